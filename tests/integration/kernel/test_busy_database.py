"""While another writer holds the lock, a change gives up, a clean-up waits, and no denial is lost."""

import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest

from idm_adapters.sql.kernel import database
from idm_application.kernel.unit_of_work import UnitOfWork
from idm_domain import AccessDenied, Unauthenticated, Unavailable
from tests.support.use_cases import PASSWORD, newest, refused


@pytest.fixture
def backend():
    return "sqlite"


@pytest.fixture
def long_write(idm, monkeypatch):
    @contextmanager
    def hold():
        with idm._wired.unit.write(), monkeypatch.context() as patched:
            patched.setattr(database, "LOCK_SECONDS", 0.01)
            yield

    return hold


def test_a_change_and_a_login_give_up_and_a_clean_up_waits(idm, long_write):
    with ThreadPoolExecutor() as pool:
        with long_write():
            cleanup = pool.submit(idm.cleanup.run, idm.system)
            refused(pool.submit(idm.users.create, idm.system, username="ann").result(10), Unavailable)
            refused(pool.submit(idm.auth.login, "ann", PASSWORD).result(10), Unavailable)
            time.sleep(0.05)
        cleanup.result().unwrap()


def test_a_patient_write_waits(idm, long_write):
    def write():
        with idm._wired.unit.write(patient=True):
            return "written"

    with ThreadPoolExecutor() as pool:
        with long_write():
            waiting = pool.submit(write)
            time.sleep(0.1)
        assert waiting.result() == "written"


def test_a_junk_refresh_token_is_refused_without_waiting(idm, people, long_write):
    unknown = people.tokens("admin").refresh_token[:-4] + "AAAA"
    with long_write():
        for junk in (None, unknown):
            refused(idm.auth.refresh(junk), Unauthenticated, "invalid_credential")


def test_a_denial_is_written_later_with_the_time_at_which_it_occurred(idm, people, clock, long_write):
    clock.stop()
    jdoe, then = people.caller("jdoe"), clock()
    with long_write():
        refused(idm.users.list(jdoe), AccessDenied)
        clock.advance(minutes=1)
    assert newest(idm, "ACCESS_DENIED", "actor_identifier", "occurred_at") == ("jdoe", then)


def test_a_denial_that_cannot_be_written_at_all_is_logged_and_still_a_denial(
    idm, people, monkeypatch, caplog
):
    jdoe = people.caller("jdoe")
    monkeypatch.setattr(UnitOfWork, "append_apart", lambda *_: 1 / 0)
    refused(idm.users.list(jdoe), AccessDenied)
    assert "An audit entry for ACCESS_DENIED could not be written" in caplog.text
