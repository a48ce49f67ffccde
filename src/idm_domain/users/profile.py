"""A user's profile: the texts that describe a person, and that no rule rests on.

A field declared on `Profile` is checked, stored, shown, audited, exported, imported and erased by that alone.
"""

from collections.abc import Callable
from typing import Any, TypedDict

from attrs import field, fields, frozen

from idm_domain.kernel.names import parse_language
from idm_domain.kernel.text import optional_text

Parser = Callable[[object, str], Any]


def _text(default: str | None = None, *, parse: Parser = optional_text, personal: bool = True) -> Any:
    """A value that is not `personal` goes into the part of an audit entry that cannot be erased."""
    return field(default=default, metadata={"parse": parse, "personal": personal})


@frozen(kw_only=True)
class Profile:
    display_name: str | None = _text()
    first_name: str | None = _text()
    middle_name: str | None = _text()
    last_name: str | None = _text()
    language: str = _text("en", parse=parse_language, personal=False)


class ProfileArguments(TypedDict, total=False):
    """`Profile` as keyword arguments, which type checkers cannot derive. Nothing reads it at run time."""

    display_name: str | None
    first_name: str | None
    middle_name: str | None
    last_name: str | None
    language: str | None


PROFILE_PARSERS: dict[str, Parser] = {each.name: each.metadata["parse"] for each in fields(Profile)}
PROFILE_FIELDS = tuple(PROFILE_PARSERS)
PERSONAL_PROFILE_FIELDS = tuple(each.name for each in fields(Profile) if each.metadata["personal"])
ALWAYS_SET = tuple(each.name for each in fields(Profile) if each.default is not None)
