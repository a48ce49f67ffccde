"""What a new password must be like."""

from collections.abc import Callable
from enum import StrEnum

from idm_domain.kernel.errors import RuleViolation
from idm_domain.kernel.text import checked_text

MAX_PASSWORD = 256

_CLASSES: dict[str, Callable[[str], bool]] = {
    "an upper-case letter": str.isupper,
    "a lower-case letter": str.islower,
    "a digit": str.isdigit,
    "a special character": lambda char: not char.isalnum(),
}


class PasswordPolicy(StrEnum):
    CLASSIC = "classic"
    NIST = "nist"


def check_new_password(
    password: object, policy: PasswordPolicy, is_common: Callable[[str], bool], field: str = "password"
) -> str:
    text = checked_text(password, field, MAX_PASSWORD)
    shortest = 8 if policy is PasswordPolicy.CLASSIC else 15
    missing = [f"at least {shortest} characters"] if len(text) < shortest else []
    if policy is PasswordPolicy.CLASSIC:
        missing += [name for name, test in _CLASSES.items() if not any(map(test, text))]
    if missing:
        raise RuleViolation(f"The password needs {', '.join(missing)}.", code="weak_password", field=field)
    if is_common(text):
        raise RuleViolation("The password is too common. Choose another.", code="weak_password", field=field)
    return text
