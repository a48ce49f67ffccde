"""What a new password must be like."""

from functools import partial

import pytest

from idm_domain.kernel.errors import RuleViolation
from idm_domain.users.passwords import PasswordPolicy, check_new_password
from tests.domain.refusals import refusal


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


@pytest.mark.parametrize(
    ("policy", "password"), [("classic", "Aa1!aaaa"), ("classic", "Aa1!" * 64), ("nist", "a" * 15)]
)
def test_a_password_at_the_limits_is_taken(policy, password):
    assert check_new_password(password, PasswordPolicy(policy), lambda _: False) == password


@pytest.mark.parametrize(
    ("password", "code"),
    [("short", "weak_password"), ("Common-1", "weak_password"), ("Aa1!" * 64 + "a", "invalid_input")],
    ids=["short", "common", "long"],
)
def test_a_refused_password_names_its_field(password, code):
    check = partial(refusal, check_new_password, password, PasswordPolicy.CLASSIC, "Common-1".__eq__)
    assert (check(), check("newPassword")) == ((code, "password"), (code, "newPassword"))
