import pytest

from tests.integration.audit.conftest import owner  # noqa: F401
from tests.support.keycloak import KeycloakStandIn
from tests.support.smtp import MailFolder
from tests.system.whole.household import provider_settings


@pytest.fixture
def realm():
    with KeycloakStandIn() as realm:
        yield realm


@pytest.fixture
def idm_env(idm_env, realm):
    """With every optional way in turned on."""
    return idm_env | provider_settings(realm) | {"IDM_REGISTRATION": "open"}


@pytest.fixture
def mailbox(idm_env):
    return MailFolder(idm_env["IDM_MAIL_DIR"])
