import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from idm_domain import InvalidInput
from idm_domain.kernel.names import login_key, parse_email, parse_phone, parse_username
from idm_domain.kernel.text import checked_json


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
