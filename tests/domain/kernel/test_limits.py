"""Each check on a value: the last that it takes, the first that it refuses, and the field that it names."""

from datetime import UTC, datetime, timedelta, timezone

import pytest

from idm_domain import InvalidInput
from idm_domain.kernel import names, text
from tests.domain.refusals import invalid, refusal

EAST = timezone(timedelta(hours=2))
NAIVE = datetime(2030, 1, 1, tzinfo=UTC).replace(tzinfo=None)
SPELLED_OUT = "\ufdfa"  # 33 bytes once it is folded


def lists(depth):
    return [lists(depth - 1)] if depth > 1 else []


def count(value, field):
    return text.checked_count(value, field, 1, 9)


def short(check):
    return lambda value, field: check(value, field, 3)


EDGES = {
    "text": (text.checked_text, ["", " a ", "x" * 255], ["x" * 256, 7, None, "\0", "\ud800"]),
    # U+0958 is two characters in normal form C.
    "optional": (short(text.optional_text), [None, "abc"], ["abcd", "abc ", "ab\u0958", 7]),
    "required": (short(text.required_text), ["abc"], ["abcd", " ", None]),
    "long": (lambda value, field: text.required_text(value, field, 300), ["x" * 300], ["x" * 301]),
    "description": (text.optional_description, ["x" * 2000], ["x" * 2001]),
    "flag": (text.checked_flag, [True, False], [1, "true", None]),
    "count": (count, [1, 9], [0, 10, True, 1.0, "1"]),
    "list": (text.checked_list, [[], ["a"]], ["a", None, {"a": 1}]),
    "time": (
        text.checked_time,
        [datetime(1900, 1, 1, tzinfo=UTC), datetime(9998, 12, 31, tzinfo=UTC)],
        [datetime(1899, 12, 31, tzinfo=UTC), datetime(9999, 1, 1, tzinfo=UTC), NAIVE, "2030"],
    ),
    "json": (
        text.checked_json,
        [
            {"a": [None, True, 1.5, "x", 2**64 - 1]},
            {"a": lists(31)},
            {"a": "\u00e9" * 8188},
            {"a": [0] * 8185, "b": 0},
        ],
        [
            {"a": 2**64},
            {"a": lists(32)},
            {"a": "\u00e9" * 8189},
            {"a": [0] * 20000},
            {"a": "x" * 20000},
            {"a": [float("inf")]},
            {"a": object()},
            {"a": "\0"},
            {"\0": 1},
            {1: 1},
            [],
        ],
    ),
    "username": (
        names.parse_username,
        [None, "a\u00a0b", SPELLED_OUT * 60 + "x" * 20],
        ["a\tb", "a\u200bb", "a\u2028b", "a\u2029b", SPELLED_OUT * 60 + "x" * 21, 7],
    ),
    "email": (
        names.parse_email,
        [None, "Ann@Example.com", "root@localhost"],
        ["=?utf-8?q?a?=@example.com", "a\u1680b@example.com", "a\uff20b@example.com", "a@b\uff0ede", 7],
    ),
    "phone": (names.parse_phone, [None, "1" * 5, "1" * 20, "+49 (30) 1-2"], ["1" * 4, "1" * 21, "x12345", 7]),
    "language": (names.parse_language, ["de-AT", "de" + "-ab" * 11], ["deu" + "-ab" * 11, "d", "de_AT", 7]),
}


@pytest.mark.parametrize("kind", EDGES)
def test_a_value_within_the_limits_is_kept_as_it_is(kind):
    check, good, _ = EDGES[kind]
    assert [check(value, "given") for value in good] == good


@pytest.mark.parametrize("kind", EDGES)
def test_a_value_past_the_limits_is_refused_with_its_field(kind):
    check, _, bad = EDGES[kind]
    assert [refusal(check, value, "given") for value in bad] == [invalid("given")] * len(bad)


def test_a_time_is_kept_in_utc():
    kept = text.checked_time(datetime(2030, 1, 1, 2, tzinfo=EAST), "given")
    assert kept.hour == 0 and kept.tzinfo is UTC


def test_a_value_that_is_only_noted_is_cut_and_made_storable():
    assert (text.cut("a\0\ud800bc", 4), text.cut(None, 4)) == ("a\ufffd\ufffdb", None)


def test_a_phones_login_key_is_its_digits():
    assert names.login_key("+49 (30) 123-456") == "4930123456"


def test_a_language_is_english_unless_given():
    assert (names.parse_language(" "), refusal(names.parse_language, "d")) == ("en", invalid("language"))


def test_a_field_that_cannot_be_set_does_not_hide_the_faults_after_it():
    values = {"secret_hash": 1, "is_set": 1}
    assert refusal(text.parse_fields, values, {"is_set": text.checked_flag}) == invalid("secretHash", "isSet")


@pytest.mark.parametrize("huge", [[object()] * 20000, "x" * 20000], ids=["list", "text"])
def test_a_huge_value_is_refused_for_its_size_before_it_is_read(huge):
    with pytest.raises(InvalidInput, match="16 KiB"):
        text.checked_json({"a": huge}, "given")
