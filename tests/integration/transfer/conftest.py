import io
import itertools
import json

import pytest

from idm_bootstrap import Idm
from tests.support.use_cases import SETTINGS


@pytest.fixture
def file(tmp_path):
    """Saves text, bytes or a JSON value, and returns the path."""
    numbers = itertools.count()

    def save(content):
        text = content if isinstance(content, str | bytes) else json.dumps(content, indent=1)
        path = tmp_path / f"users-{next(numbers)}"
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return path

    return save


@pytest.fixture
def load(idm, file):
    def run(content, caller=None, **options):
        return idm.transfer.import_users(caller or idm.system, file(content), **options)

    return run


@pytest.fixture
def export(idm):
    def run(of=idm, caller=None, **options):
        out = io.BytesIO()
        of.transfer.export_users(caller or of.system, out, **options).unwrap()
        return out.getvalue()

    return run


@pytest.fixture
def stored(idm, export):
    """The users' records by login name, without the first administrator."""

    def users(of=idm, **options):
        records = json.loads(export(of, **options))["users"]
        return {u["username"] or u["email"] or u["phone"]: u for u in records if u["username"] != "admin"}

    return users


@pytest.fixture
def elsewhere(new_database):
    """A new installation, with another secret key and no policy."""
    settings = SETTINGS | {"IDM_SECRET_KEY": "the secret key of another installation"}
    with Idm.open(new_database(empty=True), settings=settings) as other:
        yield other
