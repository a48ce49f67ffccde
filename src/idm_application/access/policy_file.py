"""Reading a policy from TOML. Every error names the line."""

import re
import tomllib
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import Any

from idm_domain.access.permissions import Builtin, known_permission, parse_key, permission_key
from idm_domain.access.policy import Policy
from idm_domain.access.roles import ADMIN, RoleDeclaration, parse_holder_limit
from idm_domain.kernel.errors import InvalidInput
from idm_domain.kernel.text import checked_list, optional_description, required_text

_ROLE_FIELDS = ("name", "description", "permissions", "max_holders")


def parse_policy(text: str, source: str = "policy", existing: Collection[str] = ()) -> Policy:
    """Roles may use the file's own permissions, the built-in ones and those in `existing`."""
    try:
        document = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        problem = error if isinstance(error, tomllib.TOMLDecodeError) else "a value is too large or too deep"
        raise InvalidInput(f"{source} is not valid TOML: {problem}", code="invalid_policy") from None
    return _Reader(text, source).policy(document, existing)


class _Reader:
    def __init__(self, text: str, source: str) -> None:
        self._lines = [line.partition("#")[0] for line in text.split("\n")]
        self._source = source

    def policy(self, document: dict[str, Any], existing: Collection[str]) -> Policy:
        for section in document.keys() - {"permissions", "roles"}:
            with self._at(section):
                raise InvalidInput(
                    f"{section!r} is unknown; a policy has [permissions] and [roles.KEY] tables"
                )
        permissions = self._permissions(document.get("permissions", {}))
        known = {*permissions, *Builtin, *existing}
        with self._at("roles"):
            tables = _table(document.get("roles", {}), "roles")
        roles: dict[str, RoleDeclaration] = {}
        for name, table in tables.items():
            with self._at("roles", name):
                key = parse_key(name, "a role's key")
                if key == ADMIN or key in roles:
                    raise InvalidInput(
                        f"the role {key} is {'built in' if key == ADMIN else 'declared twice'}"
                    )
                table = _table(table, f"the role {key}")
            roles[key] = self._role(name, key, table, permissions, known)
        return Policy(permissions, roles)

    def _permissions(self, value: object) -> dict[str, str]:
        with self._at("permissions"):
            pairs = (
                [(name, "") for name in value]
                if isinstance(value, list)
                else _table(value, "permissions").items()
            )
        permissions: dict[str, str] = {}
        for name, description in pairs:
            with self._at("permissions", str(name)):
                key = permission_key(name, "a permission's key")
                if key in permissions:
                    raise InvalidInput(f"the permission {key} is declared twice")
                permissions[key] = optional_description(description, f"the description of {key}") or ""
        return permissions

    def _role(
        self, name: str, key: str, table: dict[str, Any], declared: Collection[str], known: Collection[str]
    ) -> RoleDeclaration:
        for field in table.keys() - _ROLE_FIELDS:
            with self._at("roles", name, field):
                raise InvalidInput(f"{field!r} is unknown; a role has {', '.join(_ROLE_FIELDS)}")
        with self._at("roles", name, "permissions"):
            entries = checked_list(table.get("permissions", []), "permissions")
        permissions: set[str] = set()
        for entry in entries:
            with self._at("roles", name, str(entry)):
                permissions |= _expand(entry, declared, known)
        with self._at("roles", name, "max_holders"):
            max_holders = parse_holder_limit(table.get("max_holders"), "max_holders")
        with self._at("roles", name):
            return RoleDeclaration(
                name=required_text(table.get("name", key), "name"),
                description=optional_description(table.get("description"), "description"),
                permissions=frozenset(permissions),
                max_holders=max_holders,
            )

    @contextmanager
    def _at(self, *path: str) -> Iterator[None]:
        """The TOML parser keeps no positions, so a line is found by looking for each word in turn."""
        try:
            yield
        except InvalidInput as error:
            line = 0
            for word in path:
                pattern = re.compile(rf"(?<!\w){re.escape(word[:255])}(?!\w)")
                line = next(
                    (n for n in range(line, len(self._lines)) if pattern.search(self._lines[n])), line
                )
            raise InvalidInput(
                f"{self._source}, line {line + 1}: {error.detail}", code="invalid_policy"
            ) from None


def _table(value: object, what: str) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise InvalidInput(f"{what} must be a table")
    return value


def _expand(entry: object, declared: Collection[str], known: Collection[str]) -> set[str]:
    if not (isinstance(entry, str) and entry.endswith(("_*", ":*"))):
        return {known_permission(entry, known)}
    prefix = permission_key(entry[:-2]) + "_"
    matches = {key for key in declared if key.startswith(prefix)}
    if not matches:
        raise InvalidInput(f"{prefix}* matches no permission that this file declares")
    return matches
