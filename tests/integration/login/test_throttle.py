"""What is counted together, and for how long."""

import pytest

from idm_adapters.users.hasher import Passwords
from idm_application.login import throttle
from idm_application.login.ports import ATTEMPTS
from idm_domain import Origin, RuleViolation, Throttled, Unauthenticated, Unavailable
from tests.support.use_cases import PASSWORD, entries, refused

HERE, THERE = Origin("192.0.2.1"), Origin("192.0.2.2")


@pytest.fixture
def backend():
    return "sqlite"


@pytest.fixture
def idm(open_idm, clock):
    clock.stop()
    return open_idm(IDM_THROTTLE_PER_NAME_AND_ADDRESS=1, IDM_THROTTLE_PER_NAME=3, IDM_THROTTLE_PER_ADDRESS=2)


def guess(idm, name, origin=HERE):
    return idm.auth.login(name, "Wrong-Pass-1", origin=origin).failure()


@pytest.mark.parametrize(
    ("first", "second", "together"),
    [
        ("192.0.2.1", "::ffff:192.0.2.1", True),
        ("::ffff:192.0.2.1", "::ffff:192.0.2.2", False),
        ("2001:db8::1", "2001:db8::ffff:0:0:1", True),
        ("2001:db8::1", "2001:db8:0:1::1", False),
    ],
)
def test_an_address_counts_as_its_subscriber(idm, first, second, together):
    guess(idm, "jdoe", Origin(first))
    assert type(guess(idm, "jdoe", Origin(second))) is (Throttled if together else Unauthenticated)


@pytest.mark.parametrize("address", [None, "junk"])
def test_callers_without_an_address_share_no_ceiling(idm, address):
    assert [type(guess(idm, name, Origin(address))) for name in "abc"] == [Unauthenticated] * 3


def test_the_wait_lasts_until_every_full_counter_is_free(idm, clock):
    guess(idm, "ann")
    clock.advance(seconds=100)
    guess(idm, "bob")
    assert [guess(idm, name).retry_after for name in ("ann", "bob", "eve")] == [800, 900, 800]
    clock.advance(seconds=799.5)
    assert guess(idm, "eve").retry_after == 1
    clock.advance(seconds=0.5)
    assert type(guess(idm, "eve")) is Unauthenticated


def test_throttling_is_audited_once_for_each_counter_each_time_that_it_fills(idm, clock):
    for _ in range(2):
        for name, origin in [("ann", HERE), ("bob", THERE)] * 3:
            guess(idm, name, origin)
        clock.advance(minutes=15)
    failures = entries(idm, "USER_LOGIN_FAILURE")
    assert [e.actor_identifier for e in failures if e.details["reason"] == "THROTTLED"] == ["bob", "ann"] * 2


def test_a_login_forgives_nothing_at_another_address_or_under_another_name(idm, people):
    people.add("jdoe")
    guess(idm, "jdoe", THERE)
    guess(idm, "ann")
    idm.auth.login("jdoe", PASSWORD, origin=HERE).unwrap()
    assert [type(guess(idm, "jdoe", THERE)), type(guess(idm, "ann"))] == [Throttled] * 2


def test_wrong_guesses_of_one_user_or_purpose_stop_no_other(idm, people):
    ann, bob = people.caller("ann"), people.caller("bob")
    for caller in (ann, bob):
        idm.totp.enrol(caller, PASSWORD).unwrap()
        refused(idm.totp.enrol(caller, "Wrong-Pass-1"), RuleViolation, "wrong_password")
        refused(idm.totp.confirm(caller, "wrong"), RuleViolation, "invalid_code")
        refused(idm.totp.enrol(caller, PASSWORD), Throttled)
        refused(idm.totp.confirm(caller, "wrong"), Throttled)


def test_a_guess_that_could_not_be_tried_does_not_count(idm, people, monkeypatch):
    def busy(*_):
        raise Unavailable("Too busy.")

    people.add("jdoe")
    with monkeypatch.context() as patched:
        patched.setattr(Passwords, "verify", busy)
        assert type(guess(idm, "jdoe")) is Unavailable
    monkeypatch.setattr(throttle, "_PATIENCE_SECONDS", 0)
    idm.auth.login("jdoe", PASSWORD, origin=HERE).unwrap()


def test_a_guess_under_way_holds_its_place_and_counts_as_wrong_after_a_minute(idm, clock, monkeypatch):
    def stalled(*_):
        monkeypatch.undo()
        monkeypatch.setattr(throttle, "_PATIENCE_SECONDS", 0)
        for seconds in (59, 1):
            clock.advance(seconds=seconds)
            waits.append(guess(idm, "jdoe").retry_after)

    waits = []
    monkeypatch.setattr(Passwords, "verify", stalled)
    guess(idm, "jdoe")
    assert waits == [1, 840]


def test_a_login_forgives_the_typos_at_its_own_address_only(open_idm, people):
    idm = open_idm(IDM_THROTTLE_PER_NAME_AND_ADDRESS=2, IDM_THROTTLE_PER_NAME=4)
    people.add("jdoe")
    guess(idm, "jdoe")
    idm.auth.login("jdoe", PASSWORD, origin=HERE).unwrap()
    kinds = [type(guess(idm, "jdoe", origin)) for origin in (HERE, HERE, THERE, THERE)]
    assert kinds == [Unauthenticated] * 3 + [Throttled]


def test_requests_for_mail_are_counted_by_name_and_purpose_for_a_window(open_idm, clock):
    idm = open_idm(IDM_THROTTLE_PER_NAME_AND_ADDRESS=1, IDM_REGISTRATION="open")
    for _ in range(2):
        for name in ("ann@example.com", "bob@example.com"):
            idm.account.forgot_password(name).unwrap()
            refused(idm.account.forgot_password(name), Throttled)
        clock.advance(minutes=15)
    idm.account.forgot_password("eve@example.com").unwrap()
    idm.account.register(email="eve@example.com", password=PASSWORD).unwrap()


@pytest.mark.parametrize("right", [True, False])
def test_a_database_that_fails_after_a_guess_does_not_change_the_answer(idm, people, monkeypatch, right):
    def no_answer(*_):
        raise Unavailable("The database does not answer.")

    jdoe = people.caller("jdoe")
    with idm._wired.unit.read() as tx:
        monkeypatch.setattr(type(tx[ATTEMPTS]), "remove" if right else "confirm", no_answer)
    if right:
        idm.totp.enrol(jdoe, PASSWORD).unwrap()
    else:
        refused(idm.totp.enrol(jdoe, "Wrong-Pass-1"), RuleViolation, "wrong_password")


def test_the_longest_wait_is_told_whichever_counter_has_it(idm, clock):
    for number in range(20):  # counters are digests, and so come in any order
        origin = Origin(f"192.0.2.{number}")
        guess(idm, f"ann{number}", origin)
        clock.advance(seconds=100)
        guess(idm, f"bob{number}", origin)
        assert guess(idm, f"bob{number}", origin).retry_after == 900


def test_a_wrong_guess_that_took_long_is_counted_at_once(idm, monkeypatch):
    def slow(*_):
        monkeypatch.setattr(throttle.time, "monotonic", lambda: real() + 2)

    real = throttle.time.monotonic
    monkeypatch.setattr(throttle, "_PATIENCE_SECONDS", 0)
    monkeypatch.setattr(Passwords, "verify", slow)
    guess(idm, "jdoe")
    assert guess(idm, "jdoe").retry_after == 900
