"""Old and new values of a role, permission or tenant, as an audit entry shows them."""

from collections.abc import Iterable
from typing import Any

from idm_domain.kernel.text import camel


def differences(before: object | None, after: object | None, names: Iterable[str]) -> dict[str, Any]:
    """The values themselves for a thing that is created or deleted; else the changed ones, old and new."""
    if before is None or after is None:
        return {camel(name): _value(before or after, name) for name in names}
    changed: dict[str, Any] = {}
    for name in names:
        old, new = getattr(before, name), getattr(after, name)
        if old != new and isinstance(old, frozenset):
            changed[camel(name)] = {"added": sorted(new - old), "removed": sorted(old - new)}
        elif old != new:
            changed[camel(name)] = {"old": old, "new": new}
    return {"updatedFields": sorted(changed), **changed}


def _value(thing: object, name: str) -> Any:
    value = getattr(thing, name)
    return sorted(value) if isinstance(value, frozenset) else value
