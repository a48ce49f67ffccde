from functools import partial

import jwt
import pytest
from returns.result import Success

from idm_adapters.users.hasher import Passwords
from idm_application.users.ports import USERS
from idm_domain import Action, InvalidInput, Origin, RuleViolation, Throttled, Unauthenticated
from tests.support.use_cases import PASSWORD, People, at_once, entries, refused

HERE, THERE = Origin("192.0.2.1"), Origin("192.0.2.2")
one_database = pytest.mark.parametrize("backend", ["sqlite"])


@pytest.fixture
def hashed(idm, monkeypatch):
    """The passwords that were really tried."""
    tried, passwords = [], Passwords
    verify = passwords.verify
    monkeypatch.setattr(passwords, "verify", lambda self, *args: tried.append(args[0]) or verify(self, *args))
    return tried


def test_any_login_name_in_any_spelling_logs_in(idm, people):
    user = people.add("J\u00fcrgen", email="Ann@Example.com", phone="+49 30 123456")
    for name in (" JU\u0308RGEN ", "ann@example.com", "+49(30)12-34-56"):
        token = idm.auth.login(name, PASSWORD).unwrap().access_token
        assert idm.authenticate(token).unwrap().current_actor() == user.id
    assert idm.users.get(idm.system, user.id).unwrap().last_login is not None


@one_database
def test_the_token_verifies_against_the_jwks_and_has_the_documented_claims(idm, people):
    user = people.add("jdoe", "SALES_STAFF", branch_id="north")
    tokens = people.tokens("jdoe")
    key = jwt.PyJWKSet.from_dict(idm.auth.jwks().unwrap())[
        jwt.get_unverified_header(tokens.access_token)["kid"]
    ]
    claims = jwt.decode(tokens.access_token, key, ["RS256"], audience="idm", issuer="idm")
    assert claims["exp"] - claims["iat"] == tokens.expires_in == 28800
    assert (claims["sub"], claims["userId"], claims["tenantId"]) == (user.id, user.id, user.tenant_id)
    assert (claims["username"], claims["branchId"], claims["roles"]) == ("jdoe", "north", ["SALES_STAFF"])
    assert claims["permissions"] == ["CUSTOMER_READ", "ORDER_READ", "ORDER_WRITE", "STOCK_READ"]
    assert tokens.access_token not in repr(tokens)


def test_failures_look_alike_cost_one_hash_each_and_are_audited_with_the_real_reason(idm, people, hashed):
    people.add("jdoe")
    people.add("keyless", password=None)
    idm.users.lock(idm.system, people.add("locked").id).unwrap()
    idm.users.delete(idm.system, people.add("gone").id).unwrap()
    tries = {
        "UNKNOWN_USER": ("nobody", PASSWORD),
        "WRONG_PASSWORD": ("jdoe", "Wrong-Pass-1"),
        "NO_PASSWORD": ("keyless", ""),
        "USER_LOCKED": ("locked", PASSWORD),
        "USER_DELETED": ("gone", PASSWORD),
    }
    errors = [refused(idm.auth.login(*pair), Unauthenticated) for pair in tries.values()]
    assert len({(error.code, error.detail) for error in errors}) == 1
    assert len(hashed) == len(tries)
    audited = {
        entry.details["reason"]: entry.actor_identifier for entry in entries(idm, "USER_LOGIN_FAILURE")
    }
    assert audited == {reason: name for reason, (name, _) in tries.items()}


def test_an_overlong_name_is_refused_and_leaves_a_bounded_entry(idm):
    result = idm.auth.login("x" * 5000, PASSWORD, origin=Origin("junk", "y" * 5000))
    assert "255" in refused(result, InvalidInput).detail
    (entry,) = entries(idm, "USER_LOGIN_FAILURE")
    assert len(repr(entry)) < 2000


def test_five_failures_throttle_that_name_at_that_address_on_every_replica(idm, people, open_idm, clock):
    people.add("jdoe")
    for _ in range(5):
        refused(idm.auth.login("JDoe", "Wrong-Pass-1", origin=HERE), Unauthenticated)
    replica = open_idm()
    for _ in range(3):
        assert 890 < refused(replica.auth.login("jdoe", PASSWORD, origin=HERE), Throttled).retry_after <= 900
    assert [e.details["reason"] for e in entries(idm, "USER_LOGIN_FAILURE")].count("THROTTLED") == 1
    idm.auth.login("jdoe", PASSWORD, origin=THERE).unwrap()
    clock.advance(minutes=15)
    idm.auth.login("jdoe", PASSWORD, origin=HERE).unwrap()


@one_database
def test_a_name_and_an_address_each_have_a_ceiling(open_idm):
    idm = open_idm(IDM_THROTTLE_PER_NAME=3, IDM_THROTTLE_PER_ADDRESS=3)
    for n in range(3):
        refused(idm.auth.login("jdoe", "x", origin=Origin(f"192.0.2.{n}")), Unauthenticated)
        refused(idm.auth.login(f"user{n}", "x", origin=Origin(f"2001:db8::{n}")), Unauthenticated)
    refused(idm.auth.login("jdoe", "x", origin=Origin("192.0.2.99")), Throttled)
    refused(idm.auth.login("another", "x", origin=Origin("2001:db8::99")), Throttled)


def test_a_login_forgives_earlier_typos(idm, people):
    people.add("jdoe")
    for _ in range(2):
        for _ in range(4):
            refused(idm.auth.login("jdoe", "Wrong-Pass-1"), Unauthenticated)
        idm.auth.login("jdoe", PASSWORD).unwrap()


def test_eight_correct_logins_at_once_all_succeed(idm, people):
    people.add("jdoe")
    results = at_once(*[partial(idm.auth.login, "jdoe", PASSWORD, origin=HERE)] * 8)
    assert all(isinstance(result, Success) for result in results)


def test_of_twenty_wrong_passwords_at_once_five_are_tried_and_counted(idm, people, open_idm, hashed):
    people.add("jdoe")
    replicas = [idm, open_idm()] * 10
    results = at_once(
        *[partial(replica.auth.login, "jdoe", "Wrong-Pass-1", origin=HERE) for replica in replicas]
    )
    kinds = [type(result.failure()) for result in results]
    assert (len(hashed), kinds.count(Unauthenticated), kinds.count(Throttled)) == (5, 5, 15)


@one_database
def test_a_lock_during_a_login_wins(idm, people, monkeypatch):
    user, passwords = people.add("jdoe"), Passwords
    verify = passwords.verify
    monkeypatch.setattr(
        passwords, "verify", lambda *args: idm.users.lock(idm.system, user.id).unwrap() and verify(*args)
    )
    refused(idm.auth.login("jdoe", PASSWORD), Unauthenticated)
    assert idm.users.get(idm.system, user.id).unwrap().status == "LOCKED"


@pytest.mark.parametrize(
    "password", ["Aa1!" + "x" * 69, "Aa1!" + "\u00e9" * 64], ids=["73 letters", "64 accents"]
)
@one_database
def test_every_character_of_a_long_password_counts(idm, people, password):
    people.add("jdoe", password=password)
    refused(idm.auth.login("jdoe", password[:-1] + "y"), Unauthenticated)
    idm.auth.login("jdoe", password).unwrap()


def test_a_hash_is_upgraded_at_login_and_ends_no_session(idm, people, open_idm):
    user = people.add("jdoe")
    earlier = people.tokens("jdoe")
    People(open_idm(IDM_PASSWORD_HASH="argon2id")).tokens("jdoe")
    with idm._wired.unit.read() as tx:
        assert tx[USERS].get(user.id).password_hash.startswith("$argon2id$")
    idm.authenticate(earlier.access_token).unwrap()


def test_five_hundred_permissions_fit_a_small_token_and_all_work(open_idm):
    many = Action("Many", {f"THING_NUMBER_{n}_READ": f"THING_NUMBER_{n}_READ" for n in range(500)})
    idm = open_idm([many])
    people = People(idm)
    people.add("jdoe", permissions=list(many))
    token = people.tokens("jdoe").access_token
    assert len(token) < 4000
    assert not {"roles", "permissions"} & jwt.decode(token, options={"verify_signature": False}).keys()
    assert all(map(idm.authenticate(token).unwrap().can, many))


def test_changing_ones_password_needs_the_current_one_and_ends_every_session(idm, people):
    user = people.add("jdoe")
    other, me = people.tokens("jdoe"), people.login("jdoe")
    refused(idm.users.set_password(me, user.id, "Another-Pass-7"), InvalidInput)
    refused(idm.me.change_password(me, "Wrong-Pass-1", "Another-Pass-7"), RuleViolation, "wrong_password")
    refused(idm.me.change_password(me, PASSWORD, "Password1!"), RuleViolation, "weak_password")
    idm.me.change_password(me, PASSWORD, "Another-Pass-7").unwrap()
    refused(idm.authenticate(other.access_token), Unauthenticated)
    refused(idm.auth.refresh(other.refresh_token), Unauthenticated)
    refused(idm.auth.login("jdoe", PASSWORD), Unauthenticated)
    idm.auth.login("jdoe", "Another-Pass-7").unwrap()


@one_database
def test_guessing_the_current_password_is_throttled(idm, people):
    me = people.caller("jdoe")
    for _ in range(5):
        refused(idm.me.update(me, email="new@example.com", current_password="Wrong-Pass-1"), RuleViolation)
    refused(idm.me.change_password(me, PASSWORD, "Another-Pass-7"), Throttled)
