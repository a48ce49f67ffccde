"""What a new password must be like."""

import pytest

from idm_domain.kernel.errors import RuleViolation
from idm_domain.users.passwords import PasswordPolicy, check_new_password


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
