"""Policies: shared permissions and roles declared in a file, and how they merge with later edits."""

from collections.abc import Mapping

from attrs import evolve, frozen

from idm_domain.roles import Role, RoleDeclaration


@frozen
class Policy:
    permissions: Mapping[str, str]  # key to description, "" for none
    roles: Mapping[str, RoleDeclaration]


def merged(role: Role, declared: RoleDeclaration, *, prune: bool) -> Role:
    """Takes over what the file has changed since it was last applied, and keeps an administrator's edits.

    With `prune`, the role becomes exactly what the file says.
    """
    last = None if prune else role.declared
    changes = {
        name: getattr(declared, name)
        for name in ("name", "description", "max_holders")
        if last is None or getattr(last, name) != getattr(declared, name)
    }
    if role.declared is None and not prune:  # made by hand before: a silent file takes nothing away
        changes = {name: value for name, value in changes.items() if value is not None}
    added = declared.permissions - last.permissions if last else declared.permissions
    permissions = declared.permissions if prune else role.permissions | added
    return evolve(role, **changes, permissions=permissions, system=True, declared=declared)
