import unicodedata
from enum import auto

import pytest
from hypothesis import given
from hypothesis import strategies as st

from idm_domain import Action, InvalidInput, RuleViolation
from idm_domain.access.permissions import known_permission, permission_key
from idm_domain.kernel.names import login_key, parse_email, parse_phone, parse_username
from idm_domain.kernel.text import checked_json
from idm_domain.users.passwords import PasswordPolicy, check_new_password
from tests.domain.worlds import user


@pytest.mark.parametrize("spelling", ["RECIPE_READ", "PERM_RECIPE_READ", "recipe:read", " perm_recipe_read "])
def test_spellings_of_a_permission_are_one(spelling):
    assert permission_key(spelling) == "RECIPE_READ"


def test_an_unknown_permission_suggests_the_nearest():
    with pytest.raises(InvalidInput, match="Did you mean RECIPE_READ"):
        known_permission("RECIPE_RAED", {"RECIPE_READ", "RECIPE_WRITE", "STOCK_READ"})


def test_an_actions_key_is_its_name_unless_mapped():
    class Production(Action):
        RECIPE_READ = auto()
        BAKE = "batch:write"

    assert [action.value for action in Production] == ["RECIPE_READ", "BATCH_WRITE"]
    assert Production.BAKE in {"BATCH_WRITE"}


@pytest.mark.parametrize(
    "spellings",
    [
        ("Ann@Example.com", " ann@example.COM "),
        ("J\u00fcrgen", "JU\u0308RGEN"),
        ("Stra\u00dfe", "STRASSE"),
        ("\uff41dmin", "admin"),
        ("+49 (30) 123-456", "+4930123456", "49.30/123456"),
    ],
)
def test_spellings_of_a_login_name_are_one(spellings):
    assert len({login_key(name) for name in spellings}) == 1


@given(st.text(max_size=12))
def test_a_login_key_ignores_the_normal_form(name):
    assert login_key(unicodedata.normalize("NFD", name)) == login_key(name) == login_key(f" {name} ")


@pytest.mark.parametrize(
    ("parse", "value"),
    [
        *[
            (parse_email, v)
            for v in (
                "ann",
                "a@b",
                "a b@c.de",
                "a@b.de\nBcc: x@y.de",
                '"a"@b.de',
                "a@b.de,c@d.de",
                "a\uff20x@b.de",
            )
        ],
        *[(parse_phone, v) for v in ("12", "call me", "1" * 21)],
        *[(parse_username, v) for v in ("ad\u200bmin", "a\x00", "a\ud800", "a\nb", "x" * 256, 7)],
    ],
    ids=lambda value: None if callable(value) else ascii(value)[:20],
)
def test_a_malformed_name_is_refused_with_its_field(parse, value):
    with pytest.raises(InvalidInput) as error:
        parse(value)
    assert list(error.value.errors) == [parse.__name__.removeprefix("parse_")]


def test_all_bad_fields_are_reported_together():
    with pytest.raises(InvalidInput) as error:
        user().edited({"email": "no", "language": "!", "password_hash": "x"})
    assert set(error.value.errors) == {"email", "language", "passwordHash"}


def test_only_a_different_email_loses_its_verification():
    ann = user(email="ann@example.com", email_verified=True)
    assert ann.edited({"email": "Ann@example.com"}).email_verified
    assert not ann.edited({"email": "other@example.com"}).email_verified


def nested(depth):
    return {"a": nested(depth - 1)} if depth > 1 else {}


def test_json_is_accepted_up_to_its_limits():
    largest = {"a": "x" * (16 * 1024 - 8)}
    assert checked_json(largest, "f") == largest
    assert checked_json(nested(32), "f") == nested(32)


@pytest.mark.parametrize(
    "value",
    [{"a": "x" * (16 * 1024 - 7)}, nested(33), {"a": float("nan")}, {"a\x00": 1}, {1: 1}, {"a": 10**30}, []],
)
def test_json_that_cannot_be_stored_is_refused(value):
    with pytest.raises(InvalidInput):
        checked_json(value, "f")


@pytest.mark.parametrize(
    ("policy", "password", "fault"),
    [
        ("classic", "Aa1!aaa", "8 characters"),
        ("classic", "aa1!aaaa", "upper-case"),
        ("classic", "AA1!AAAA", "lower-case"),
        ("classic", "Aaa!aaaa", "digit"),
        ("classic", "Aa1aaaaa", "special"),
        ("nist", "Aa1!aaaaaaaaaa", "15 characters"),
        ("nist", "common common common", "too common"),
    ],
)
def test_a_weak_password_is_told_what_it_lacks(policy, password, fault):
    with pytest.raises(RuleViolation, match=fault):
        check_new_password(password, PasswordPolicy(policy), lambda text: "common" in text)
