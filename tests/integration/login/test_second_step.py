"""What must still hold between one step of a login, or of a change to login details, and the next."""

import re

import pytest

from idm_adapters.users.hasher import Passwords
from idm_application.users.ports import USERS
from idm_domain import AccessDenied, Conflict, InvalidInput, Origin, Unauthenticated
from tests.support.use_cases import PASSWORD, newest, refused


@pytest.fixture
def backend():
    return "sqlite"


@pytest.fixture
def jdoe(people, clock):
    clock.stop()
    return people.add("jdoe")


@pytest.fixture
def pages(idm):
    return idm._wired.pages.login


def test_a_password_that_is_changed_while_it_is_checked_lets_nobody_in(idm, jdoe, monkeypatch):
    def change_first(*args):
        monkeypatch.undo()
        idm.users.set_password(idm.system, jdoe.id, "Another-Pass-7").unwrap()
        return Passwords.verify(*args)

    monkeypatch.setattr(Passwords, "verify", change_first)
    refused(idm.auth.login("jdoe", PASSWORD), Unauthenticated, "invalid_login")
    assert newest(idm, "USER_LOGIN_FAILURE", "details") == ({"reason": "CHANGED_MEANWHILE"},)


def test_a_blocked_user_is_not_asked_for_a_code_nor_counted_as_guessing_one(idm, jdoe, enrol):
    _, recovery = enrol("jdoe")
    idm.users.lock(idm.system, jdoe.id).unwrap()
    for n in range(6):
        attempt = idm.auth.login("jdoe", PASSWORD, recovery[0], origin=Origin(f"192.0.2.{n}"))
        refused(attempt, Unauthenticated, "invalid_login")


def test_being_asked_for_the_code_is_no_wrong_guess(idm, jdoe, enrol):
    _, recovery = enrol("jdoe")
    for _ in range(6):
        refused(idm.auth.login("jdoe", PASSWORD), Unauthenticated, "second_factor_required")
    idm.auth.login_with_cookie("jdoe", PASSWORD, recovery[0]).unwrap()


def test_a_ticket_lasts_five_minutes(idm, pages, jdoe, enrol, clock):
    _, recovery = enrol("jdoe")
    early = pages.start("jdoe", PASSWORD).unwrap().ticket
    clock.advance(seconds=1)
    late = pages.start("jdoe", PASSWORD).unwrap().ticket
    clock.advance(seconds=299)
    refused(pages.finish(early, recovery[0]), Unauthenticated, "login_expired")
    refused(pages.finish(late, "wrong", origin=Origin("192.0.2.1")), Unauthenticated, "invalid_code")
    assert newest(idm, "USER_LOGIN_FAILURE", "actor_identifier", "ip_address") == ("jdoe", "192.0.2.1")
    assert pages.finish(late, recovery[0]).unwrap().user.id == jdoe.id
    assert newest(idm, "USER_LOGIN_SUCCESS", "details")[0]["method"] == "password"
    assert pages.start("jdoe", PASSWORD, recovery[1]).unwrap().user.id == jdoe.id


def test_erasure_reaches_a_wrong_code_that_came_with_a_ticket(idm, pages, jdoe, enrol):
    enrol("jdoe")
    pages.finish(pages.start("jdoe", PASSWORD).unwrap().ticket, "wrong").failure()
    idm.users.erase(idm.system, jdoe.id).unwrap()
    assert newest(idm, "USER_LOGIN_FAILURE", "actor_identifier") == (None,)


def test_the_page_gives_no_ticket_for_a_wrong_password_and_audits_a_long_name(idm, pages, jdoe):
    refused(pages.start("jdoe", "Wrong-Pass-1"), Unauthenticated, "invalid_login")
    for name in (None, "x" * 256):
        assert list(refused(pages.start(name, PASSWORD), InvalidInput).errors) == ["username"]
    assert newest(idm, "USER_LOGIN_FAILURE", "actor_identifier", "details") == (
        "x" * 255,
        {"reason": "NAME_TOO_LONG"},
    )


def test_without_a_password_a_login_counts_as_recent_for_ten_minutes(idm, people, jdoe, clock):
    caller = people.login("jdoe")
    with idm._wired.unit.write() as tx:  # as if a provider had made the account
        user = tx[USERS].get(jdoe.id)
        tx[USERS].save(user.with_password(None).unwrap(), user)
    clock.advance(minutes=10)
    idm.totp.enrol(caller, None).unwrap()
    clock.advance(seconds=1)
    refused(idm.totp.enrol(caller, None), AccessDenied, "recent_login_required")


def test_an_enrolment_that_is_not_confirmed_counts_for_nothing(idm, people, jdoe):
    caller = people.login("jdoe")
    refused(idm.totp.confirm(caller, "123456"), Conflict, "totp_not_enrolled")
    assert idm.totp.status(caller).unwrap().recovery_codes_left == 0
    idm.totp.enrol(caller, PASSWORD).unwrap()
    for _ in range(6):
        refused(idm.totp.disable(caller, PASSWORD, "123456"), Conflict, "totp_not_enrolled")
    people.login("jdoe")


def test_a_confirmed_factor_is_shown_exported_and_not_enrolled_again(idm, people, jdoe, enrol, clock):
    _, recovery = enrol("jdoe")
    assert all(re.fullmatch("[A-Z2-7]{4}(-[A-Z2-7]{4}){5}", code) for code in recovery)
    caller = idm.authenticate(idm.auth.login("jdoe", PASSWORD, recovery[0]).unwrap().access_token).unwrap()
    assert idm.totp.status(caller).unwrap().enabled_at == clock()
    assert idm.me.export(caller).unwrap().second_factor_since == clock()
    refused(idm.totp.enrol(caller, PASSWORD), Conflict, "totp_enabled")
    refused(idm.totp.confirm(caller, recovery[1]), Conflict, "totp_enabled")


def test_an_api_key_enrols_no_second_factor_even_with_the_password(idm, people, jdoe):
    key = idm.authenticate(idm.api_keys.create(people.login("jdoe"), "script").unwrap().key).unwrap()
    refused(idm.totp.enrol(key, PASSWORD), AccessDenied, "api_key_not_allowed")


def test_the_app_shows_the_tenants_name_once_it_has_one(idm, people, jdoe):
    caller = people.login("jdoe")
    assert idm.totp.enrol(caller, PASSWORD).unwrap().uri.endswith("issuer=idm")
    idm.tenants.update(idm.system, name="Bakery").unwrap()
    assert idm.totp.enrol(caller, PASSWORD).unwrap().uri.endswith("issuer=Bakery")


def test_a_session_that_has_been_purged_is_no_recent_login(idm, people, jdoe):
    caller = people.login("jdoe")
    with idm._wired.unit.write() as tx:
        user = tx[USERS].get(jdoe.id)
        tx[USERS].save(user.with_password(None).unwrap(), user)
    idm.auth.logout(caller).unwrap()
    idm.cleanup.run(idm.system).unwrap()
    refused(idm.totp.enrol(caller, None), AccessDenied, "recent_login_required")
