"""Each credential is good up to the moment of its expiry, whether it is in the cache or not."""

import asyncio
import os
from datetime import timedelta
from uuid import uuid4

import pytest

from idm_adapters.sql.kernel import database
from idm_application.kernel.caller import CredentialKind
from idm_domain import Origin, Unauthenticated
from tests.support.smtp import eventually
from tests.support.use_cases import PASSWORD, newest, refused


@pytest.fixture
def backend():
    return "sqlite"


@pytest.fixture
def issue(idm, people, clock):
    """Makes a credential of jdoe's, and says for how many seconds it is good."""
    clock.stop()
    people.add("jdoe")

    def issue(kind):
        if kind == "token":
            return people.tokens("jdoe").access_token, 8 * 3600
        if kind == "cookie":
            return idm.auth.login_with_cookie("jdoe", PASSWORD).unwrap(), 30 * 60
        end = clock() + timedelta(hours=1)
        return idm.api_keys.create(people.login("jdoe"), "script", expires_at=end).unwrap().key, 3600

    return issue


@pytest.mark.parametrize("kind", ["token", "cookie", "key"])
def test_a_cached_credential_ends_at_its_expiry(idm, issue, clock, kind):
    credential, seconds = issue(kind)
    idm.authenticate(credential).unwrap()
    clock.advance(seconds=seconds)
    refused(idm.authenticate(credential), Unauthenticated, "invalid_credential")
    refused(asyncio.run(idm.authenticate_async(credential)), Unauthenticated, "invalid_credential")


def test_a_use_keeps_a_cookie_alive_in_every_process(idm, open_idm, issue, clock):
    cookie, seconds = issue("cookie")
    idm.authenticate(cookie).unwrap()
    with open_idm() as elsewhere:
        for _ in range(2):
            clock.advance(seconds=60)
            elsewhere.authenticate(cookie).unwrap()
    clock.advance(seconds=seconds - 1)
    idm.authenticate(cookie).unwrap()


def test_a_short_idle_limit_is_not_reached_while_the_cookie_is_in_use(open_idm, issue, clock):
    idm = open_idm(IDM_COOKIE_IDLE_TTL=50)
    cookie = idm.auth.login_with_cookie("jdoe", PASSWORD).unwrap()
    for seconds in (5, 49, 49):
        clock.advance(seconds=seconds)
        idm.authenticate(cookie).unwrap()


@pytest.mark.parametrize("kind", ["token", "cookie", "key"])
def test_a_denial_names_where_the_credential_came_from(idm, issue, kind):
    caller = asyncio.run(idm.authenticate_async(issue(kind)[0], origin=Origin("192.0.2.1"))).unwrap()
    idm.users.list(caller).failure()
    assert newest(idm, "ACCESS_DENIED", "actor_identifier", "ip_address") == ("jdoe", "192.0.2.1")


@pytest.mark.parametrize("junk", [None, b"a.b.c", "\ud800", "a.b", "a." * 5000], ids=lambda j: ascii(j)[:9])
def test_what_cannot_be_a_credential_is_refused_like_a_wrong_one(idm, junk):
    refused(idm.authenticate(junk), Unauthenticated, "invalid_credential")


def test_a_keys_last_use_is_written_by_close(idm, open_idm, people, issue, clock):
    key, _ = issue("key")
    with open_idm() as elsewhere:
        elsewhere.authenticate(key).unwrap()
    assert [each.last_used_at for each in idm.api_keys.list(people.login("jdoe")).unwrap().content] == [
        clock()
    ]


def test_a_use_that_meets_a_busy_database_is_written_the_next_time(idm, open_idm, issue, clock, monkeypatch):
    (cookie, seconds), (key, _), write = issue("cookie"), issue("key"), idm._authentication.last_use.flush
    for _ in range(2):
        clock.advance(seconds=seconds - 1)
        for credential in (cookie, key):
            idm.authenticate(credential).unwrap()
        with idm._wired.unit.write(), monkeypatch.context() as patched:
            patched.setattr(database, "LOCK_SECONDS", 0.01)
            write()
        write()
    open_idm().authenticate(cookie).unwrap()


def test_a_use_reaches_other_processes_by_itself(idm, people, issue, clock):
    (key, _), owner = issue("key"), people.login("jdoe")
    idm.authenticate(key).unwrap()
    eventually(lambda: idm.api_keys.list(owner).unwrap().content[0].last_used_at == clock())


def test_a_cookie_whose_session_is_gone_is_refused_even_with_a_use_still_unwritten(idm, people, clock):
    jdoe = people.add("jdoe")
    cookie = idm.auth.login_with_cookie("jdoe", PASSWORD).unwrap()
    clock.advance(minutes=2)
    idm.authenticate(cookie).unwrap()
    idm.users.erase(idm.system, jdoe.id).unwrap()
    refused(idm.authenticate(cookie), Unauthenticated)


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_a_forked_child_leaves_its_parents_uses_to_the_parent(idm, clock):
    uses = idm._wired.authentication.last_use
    uses.note(CredentialKind.COOKIE, session := str(uuid4()), clock())
    if (child := os.fork()) == 0:
        os._exit(uses.unwritten(session) is not None)
    assert os.waitpid(child, 0)[1] == 0
