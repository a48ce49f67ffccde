"""Turns what Keycloak says about a user into the holdings that the decision weighs."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

from idm_application.federation.web_ports import Claims
from idm_domain.access.decision import Holding
from idm_domain.access.grants import Grant
from idm_domain.access.permissions import no_such, permission_key
from idm_domain.access.policy import Policy
from idm_domain.access.roles import ADMIN
from idm_domain.kernel.errors import InvalidInput, Misconfigured, Unauthenticated

RolePermissions = Mapping[str, frozenset[str] | None]  # by Keycloak's name for the role; None is all


def role_permissions(policy: Policy, known: Collection[str], renamed: Mapping[str, str]) -> RolePermissions:
    """A realm may have a role called ADMIN for any purpose, so the built-in one has to be asked for."""
    own = {key: role.permissions for key, role in policy.roles.items()}
    targets: RolePermissions = {**own, ADMIN: None}
    for key in renamed.values():
        if key not in targets:
            raise Misconfigured(f"roles: {no_such('role', key, targets)}")
    direct = {f"PERM_{key}": frozenset({key}) for key in known}
    return {**direct, **own, **{name: targets[key] for name, key in renamed.items()}}


def from_roles(claims: Claims, client_id: str, roles: RolePermissions) -> Iterator[Holding]:
    """Realm roles and this client's roles count. Another client's role of the same name does not."""
    for path in (("realm_access", "roles"), ("resource_access", client_id, "roles")):
        names = _at(claims, *path)
        if names is None:
            continue
        if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
            raise _unusable(path[0])
        yield from (Holding(roles[name], Grant(id=name)) for name in names if name in roles)


def from_permissions(granted: list[Any]) -> Iterator[Holding]:
    """Scopes name permissions, and a resource's name says where they apply. Other names give nothing."""
    for entry in granted:
        if not isinstance(entry, dict):
            continue
        name, scopes = entry.get("rsname"), entry.get("scopes")
        if isinstance(name, str) and isinstance(scopes, list) and (grant := _grant(name)):
            yield Holding(frozenset(_keys(scopes)), grant)


def single_value(claims: Claims, name: str | None) -> str | None:
    """One claim's one value, in any of the shapes that Keycloak's mappers give it.

    A value that cannot be read must not pass for none, since a caller without a branch reaches further.
    """
    if name is None:
        return None
    value = claims[name] if name in claims else _at(claims, *name.split("."))
    if value is None:
        return None
    if isinstance(value, list | dict) and len(value) == 1:  # multivalued attributes; organizations
        value = next(iter(value))
    if type(value) is int:
        value = str(value)
    if not isinstance(value, str) or not value.strip() or not value.isprintable():
        raise _unusable(name)
    return value


def _grant(name: str) -> Grant | None:
    match name.split(":", 1):
        case ["all"]:
            return Grant(id=name)
        case ["branch", branch] if branch:
            return Grant(id=name, branch_id=branch)
        case ["resource", rest] if ":" in rest:
            kind, identifier = rest.split(":", 1)
            return Grant(id=name, resource_type=kind, resource_id=identifier)
    return None


def _keys(scopes: Collection[object]) -> Iterator[str]:
    for scope in scopes:
        try:
            yield permission_key(scope)
        except InvalidInput:
            continue


def _at(claims: Claims, *path: str) -> object:
    value: object = claims
    for step in path:
        if value is None:
            break
        if not isinstance(value, Mapping):
            raise _unusable(path[0])
        value = value.get(step)
    return value


def _unusable(claim: str) -> Unauthenticated:
    return Unauthenticated(f"The token's claim {claim} has the wrong type, or not exactly one value.")
