import json
import shutil
import stat
import subprocess
import sys

import jwt
import pyotp
import pytest

from idm_bootstrap import Idm
from idm_domain.kernel.errors import AccessDenied, Conflict, InvalidInput, Misconfigured, Unauthenticated
from tests.support.cli import run_idm
from tests.support.use_cases import ADMIN_PASSWORD, PASSWORD, SETTINGS, at_once, refused

one_database = pytest.mark.parametrize("backend", ["sqlite"])
NEW_SECRET = "another secret key, long enough to be one"
GENERATED = SETTINGS | {"IDM_SECRET_KEY": None}


def kid(token):
    return jwt.get_unverified_header(token)["kid"]


def published(idm):
    return [key["kid"] for key in idm.auth.jwks().unwrap()["keys"]]


def test_rotation_logs_nobody_out_and_the_old_key_leaves_once_its_tokens_have_expired(
    idm, people, cli, clock
):
    before = people.tokens("admin")
    new, old = json.loads(cli("keys", "rotate", "--json").stdout)
    after = people.tokens("admin")
    assert published(idm) == [kid(after.access_token), kid(before.access_token)] == [new["kid"], old["kid"]]
    assert (new["expiresAt"], bool(old["expiresAt"])) == (None, True)
    keys = jwt.PyJWKSet.from_dict(idm.auth.jwks().unwrap())
    for token in (before.access_token, after.access_token):
        jwt.decode(token, keys[kid(token)].key, ["RS256"], audience="idm")

    clock.advance(hours=7, minutes=59)
    idm.authenticate(before.access_token).unwrap()
    clock.advance(minutes=3)
    assert published(idm) == [new["kid"]]
    idm.authenticate(idm.auth.refresh(before.refresh_token).unwrap().access_token).unwrap()


@one_database
def test_a_token_does_not_outlive_its_key_in_a_cache(idm, open_idm, clock):
    lasting = open_idm(IDM_ACCESS_TOKEN_TTL="86400").auth.login("admin", ADMIN_PASSWORD).unwrap().access_token
    idm.keys.rotate(idm.system).unwrap()
    idm.authenticate(lasting).unwrap()
    clock.advance(hours=9)
    refused(idm.authenticate(lasting), Unauthenticated)


@one_database
def test_retiring_holds_at_once_in_another_process_and_clients_go_on_by_refreshing(idm, idm_env, people):
    first = people.tokens("admin")
    idm.keys.rotate(idm.system).unwrap()
    second = people.tokens("admin")
    cookie = idm.auth.login_with_cookie("admin", ADMIN_PASSWORD).unwrap()
    for tokens in (first, second):
        idm.authenticate(tokens.access_token).unwrap()
    command = [sys.executable, "-m", "idm_bootstrap.main", "keys", "rotate", "--retire"]
    subprocess.run(command, env=idm_env, check=True, capture_output=True)
    for tokens in (first, second):
        refused(idm.authenticate(tokens.access_token), Unauthenticated)
        renewed = idm.auth.refresh(tokens.refresh_token).unwrap().access_token
        idm.authenticate(renewed).unwrap()
        assert published(idm) == [kid(renewed)]
    idm.authenticate(cookie).unwrap()
    retired = idm.audit.list(idm.system, event="SIGNING_KEY_RETIRE").unwrap().content
    assert {entry.entity_id for entry in retired} == {kid(first.access_token), kid(second.access_token)}


@one_database
def test_rotations_at_once_leave_one_key_that_signs(idm, people):
    results = at_once(*[lambda: idm.keys.rotate(idm.system).unwrap()] * 2)
    (signing,) = [key.kid for key in max(results, key=len) if key.expires_at is None]
    assert (kid(people.tokens("admin").access_token), len(published(idm))) == (signing, 3)


@one_database
def test_keys_are_a_superadmins_and_a_shared_secret_cannot_be_rotated_here(idm, open_idm, people):
    boss = people.caller("boss", "ADMIN")
    refused(idm.keys.rotate(boss), AccessDenied, "superadmin_only")
    refused(idm.keys.change_secret(boss, NEW_SECRET), AccessDenied, "superadmin_only")
    shared = open_idm(JWT_SECRET="s" * 32)
    assert "JWT_SECRET" in refused(shared.keys.rotate(shared.system), Conflict).detail


def test_a_new_secret_key_keeps_credentials_second_factors_and_the_audit_chain(
    idm, open_idm, people, cli, clock, tmp_path
):
    jdoe = people.caller("jdoe")
    key = idm.api_keys.create(jdoe, "till").unwrap().key
    app = pyotp.TOTP(idm.totp.enrol(jdoe, PASSWORD).unwrap().secret)
    idm.totp.confirm(jdoe, app.at(clock())).unwrap()
    tokens = people.tokens("admin")
    (tmp_path / "checkpoint").write_text(cli("audit", "checkpoint").stdout)
    (tmp_path / "new.key").write_text(NEW_SECRET + "\n")

    changed = cli("keys", "change-secret", tmp_path / "new.key")
    assert changed.exit_code == 0
    assert NEW_SECRET not in changed.output
    with pytest.raises(Misconfigured, match="IDM_SECRET_KEY"):
        open_idm()
    for instance in (idm, open_idm(IDM_SECRET_KEY=NEW_SECRET)):
        clock.advance(seconds=30)
        instance.auth.login("jdoe", PASSWORD, app.at(clock())).unwrap()
        instance.authenticate(key).unwrap()
        instance.authenticate(tokens.access_token).unwrap()
        tokens = instance.auth.refresh(tokens.refresh_token).unwrap()
    verified = cli(
        "audit", "verify", "--checkpoint", tmp_path / "checkpoint", env={"IDM_SECRET_KEY": NEW_SECRET}
    )
    assert verified.exit_code == 0, verified.output
    assert idm.audit.list(idm.system, event="SECRET_KEY_CHANGE").unwrap().total_elements == 1


@one_database
def test_an_unfit_secret_key_changes_nothing(idm, open_idm):
    for secret in (
        None,
        "short",
        NEW_SECRET + " ",
        f"{NEW_SECRET}\nmore",
        SETTINGS["IDM_SECRET_KEY"],
        b"k" * 40,
    ):
        assert list(refused(idm.keys.change_secret(idm.system, secret), InvalidInput).errors) == ["secretKey"]
    assert open_idm().audit.list(idm.system, event="SECRET_KEY_CHANGE").unwrap().content == []


@pytest.fixture(scope="module")
def installation(tmp_path_factory):
    """A folder with a database and its generated key, and an access token from there."""
    folder = tmp_path_factory.mktemp("installation")
    with Idm.open(f"sqlite:///{folder}/own.db", settings=GENERATED) as idm:
        return folder, idm.auth.login("admin", ADMIN_PASSWORD).unwrap().access_token


class TestTheGeneratedKeyFile:
    @pytest.fixture
    def url(self, tmp_path):
        return f"sqlite:///{tmp_path}/own.db"

    @pytest.fixture
    def file(self, tmp_path):
        return tmp_path / "own.db.key"

    @pytest.fixture
    def token(self, installation, tmp_path):
        folder, token = installation
        shutil.copytree(folder, tmp_path, dirs_exist_ok=True)
        return token

    def test_it_gets_a_new_key_and_the_old_one_opens_nothing(self, url, file, token):
        old = file.read_text().strip()
        assert run_idm("keys", "change-secret", env=GENERATED | {"IDM_DATABASE_URL": url}).exit_code == 0
        (new,) = file.read_text().split()
        assert new != old
        assert stat.S_IMODE(file.stat().st_mode) == 0o600
        with Idm.open(url, settings=GENERATED) as idm:
            idm.authenticate(token).unwrap()
        with pytest.raises(Misconfigured):
            Idm.open(url, settings=SETTINGS | {"IDM_SECRET_KEY": old})

    @pytest.mark.parametrize(
        ("write", "moment", "committed"), [(1, "before", 0), (1, "after", 0), (2, "before", 1)]
    )
    def test_a_crash_at_any_step_leaves_a_database_that_opens(
        self, url, file, token, write, moment, committed
    ):
        script = f"""
import itertools, os
from idm_bootstrap import Idm
idm, replace, writes = Idm.open({url!r}, settings={GENERATED!r}), os.replace, itertools.count(1)
def dying(*paths):
    due = next(writes) == {write}
    if not due or {moment!r} == "after":
        replace(*paths)
    if due:
        os._exit(9)
os.replace = dying
idm.keys.change_secret(idm.system)
"""
        assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 9
        with Idm.open(url, settings=GENERATED) as idm:
            idm.authenticate(token).unwrap()
            assert idm.audit.list(idm.system, event="SECRET_KEY_CHANGE").unwrap().total_elements == committed
            idm.keys.change_secret(idm.system).unwrap()
        assert len(file.read_text().split()) == 1

    def test_changes_at_once_leave_the_key_that_won(self, url, file, token):
        with Idm.open(url, settings=GENERATED) as idm:
            at_once(*[lambda: idm.keys.change_secret(idm.system).unwrap()] * 4)
        assert len(file.read_text().split()) == 1
        with Idm.open(url, settings=GENERATED) as idm:
            idm.authenticate(token).unwrap()

    def test_it_is_left_alone_once_the_key_has_moved_to_the_setting(self, url, file, token):
        old = file.read_text()
        with Idm.open(url, settings=GENERATED) as idm:
            idm.keys.change_secret(idm.system, NEW_SECRET).unwrap()
            refused(idm.keys.change_secret(idm.system), Misconfigured)
        assert file.read_text() == old
        with Idm.open(url, settings=SETTINGS | {"IDM_SECRET_KEY": NEW_SECRET}) as idm:
            idm.authenticate(token).unwrap()
