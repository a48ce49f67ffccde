"""Permissions, and the keys that name them."""

import difflib
import re
from collections.abc import Collection
from enum import StrEnum, auto
from typing import Any, Self

import attrs

from idm_domain.errors import InvalidInput
from idm_domain.text import checked_list, invalid, required_text

_KEY = re.compile(r"[A-Za-z][A-Za-z0-9]*([_:.-][A-Za-z0-9]+)*")


def parse_key(value: object, field: str) -> str:
    """The upper-case form of a role's or permission's key."""
    text = required_text(value, field)
    if not _KEY.fullmatch(text):
        raise invalid(field, "must be words of letters and digits joined by underscores, such as RECIPE_READ")
    return re.sub("[:.-]", "_", text.upper())


def permission_key(value: object, field: str = "permission") -> str:
    """`RECIPE_READ`, `PERM_RECIPE_READ` and `recipe:read` all give `RECIPE_READ`."""
    return re.sub("^(PERM_(?=[A-Z]))+", "", parse_key(value, field))


def known_permission(value: object, known: Collection[str], field: str = "permission") -> str:
    key = permission_key(value, field)
    if key not in known:
        raise InvalidInput(no_such("permission", key, known), code="unknown_permission", field=field)
    return key


def known_permissions(values: object, known: Collection[str], field: str = "permissions") -> frozenset[str]:
    return frozenset(known_permission(value, known, field) for value in checked_list(values, field))


def no_such(kind: str, key: str, known: Collection[str]) -> str:
    """A message that suggests the nearest key."""
    nearest = difflib.get_close_matches(key, known, n=1, cutoff=0.4)
    return f"There is no {kind} {key}." + (f" Did you mean {nearest[0]}?" if nearest else "")


class Action(StrEnum):
    """Base of a bounded context's actions. A member's value is its permission key.

    `auto()` makes the member's name the key; a text maps it to another.
    """

    def __new__(cls, value: str) -> Self:
        key = permission_key(value)
        member = str.__new__(cls, key)
        member._value_ = key
        return member

    @staticmethod
    def _generate_next_value_(name: str, start: int, count: int, last_values: list[Any]) -> str:
        return name


class Builtin(Action):
    """The permissions that guard idm itself."""

    USER_READ = auto()
    USER_MANAGE = auto()
    ROLE_READ = auto()
    ROLE_MANAGE = auto()
    ROLE_ASSIGN = auto()
    AUDIT_READ = auto()
    AUDIT_WRITE = auto()
    TENANT_MANAGE = auto()


BUILTIN_DESCRIPTIONS = {
    Builtin.USER_READ: "See users and what they hold",
    Builtin.USER_MANAGE: "Create, edit, lock and delete users",
    Builtin.ROLE_READ: "See roles and permissions",
    Builtin.ROLE_MANAGE: "Create, edit and delete roles",
    Builtin.ROLE_ASSIGN: "Give and take roles and permissions",
    Builtin.AUDIT_READ: "Read the audit trail",
    Builtin.AUDIT_WRITE: "Add events to the audit trail",
    Builtin.TENANT_MANAGE: "Edit the tenant's settings",
}


@attrs.frozen(kw_only=True)
class Permission:
    """A system permission is built in, or declared by a host's actions or a policy file."""

    key: str
    description: str | None = None
    system: bool = False
    # The description that a policy file last gave ("" for none); None if no file declares it.
    declared: str | None = attrs.field(default=None, repr=False)
