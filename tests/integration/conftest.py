import pyotp
import pytest

from tests.support.smtp import MailFolder, SmtpServer
from tests.support.use_cases import PASSWORD


@pytest.fixture
def mailbox(idm_env):
    return MailFolder(idm_env["IDM_MAIL_DIR"])


@pytest.fixture
def new_smtp(tmp_path):
    """Makes a server that has not been started."""
    made = []

    def new(**options):
        made.append(SmtpServer(tmp_path, **options))
        return made[-1]

    yield new
    for server in made:
        server.stop()


@pytest.fixture
def enrol(idm, people):
    """Gives a user a second factor, and returns their authenticator and recovery codes."""

    def enrol(name):
        caller = people.login(name)
        app = pyotp.parse_uri(idm.totp.enrol(caller, PASSWORD).unwrap().uri)
        return app, idm.totp.confirm(caller, app.now()).unwrap().recovery_codes

    return enrol
