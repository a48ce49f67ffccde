"""Use case: applying a policy file."""

from collections.abc import Callable
from contextlib import suppress
from os import PathLike

from attrs import frozen

from idm_application.access.permissions import check_may_change_catalogue, delete_permission, save_permission
from idm_application.access.policy_file import parse_policy
from idm_application.access.ports import PERMISSIONS, ROLES
from idm_application.access.roles import delete_role, save_role
from idm_application.kernel.caller import Caller
from idm_application.kernel.ids import new_id
from idm_application.kernel.unit_of_work import UnitOfWork
from idm_application.kernel.use_case import Feature, use_case
from idm_application.kernel.work import Work
from idm_domain.access.authority import check_role_change
from idm_domain.access.permissions import BUILTIN_DESCRIPTIONS, Permission
from idm_domain.access.policy import Policy
from idm_domain.access.roles import Role
from idm_domain.kernel.errors import InvalidInput
from idm_domain.kernel.events import AuditRecord
from idm_domain.kernel.results import value_of


@frozen
class PolicyChange:
    """One thing that applying a policy changed or, in a dry run, would change."""

    action: str  # create, update or delete
    kind: str  # permission or role
    key: str
    summary: str


class _DryRun(Exception):
    """Rolls the transaction back, so that a dry run takes the very steps of a real one."""


class Policies(Feature):
    """Policy files, which declare shared permissions and roles. Only a superadmin applies one."""

    def __init__(self, unit: UnitOfWork, read: Callable[[str | PathLike[str]], str]) -> None:
        super().__init__(unit)
        self._read = read

    @use_case
    def apply(
        self, caller: Caller, policy: str | PathLike[str], *, dry_run: bool = False, prune: bool = False
    ) -> list[PolicyChange]:
        """`policy` is "erp" or a file's path.

        Nothing is taken away, and administrators' edits stay. With `prune`, the file's roles become exactly
        what it says, and roles and permissions that came from any policy file and are not in this one go.
        """
        check_may_change_catalogue(caller)
        text = self._read(policy)
        with suppress(_DryRun), self._unit.change(caller) as work:
            declared = parse_policy(text, str(policy), work.tx[PERMISSIONS].known())
            if prune and not (declared.permissions or declared.roles):
                raise InvalidInput(
                    f"{policy} declares nothing, so pruning would remove everything.", code="invalid_policy"
                )
            _apply_permissions(work, declared, prune)
            _apply_roles(work, caller, declared, prune)
            if prune:
                _prune(work, caller, declared)
            if dry_run:
                raise _DryRun
        return [_change(record) for record in work.records]


def _apply_permissions(work: Work, policy: Policy, prune: bool) -> None:
    existing = work.tx[PERMISSIONS].all()
    for key, description in policy.permissions.items():
        if key in BUILTIN_DESCRIPTIONS:
            continue
        before = existing.get(key)
        after = value_of((before or Permission(key=key)).merged(description, prune=prune))
        save_permission(work, before, after)


def _apply_roles(work: Work, caller: Caller, policy: Policy, prune: bool) -> None:
    existing = work.tx[ROLES].by_keys(policy.roles, None)
    for key, declaration in policy.roles.items():
        before = existing.get(key)
        after = value_of((before or Role(id=new_id(), key=key, name=key)).merged(declaration, prune=prune))
        for role in filter(None, (before, after)):
            check_role_change(caller.access, role, work.now)
        save_role(work, before, after)


def _prune(work: Work, caller: Caller, policy: Policy) -> None:
    for role in work.tx[ROLES].visible_to(None):
        if role.declared is not None and role.key not in policy.roles:
            check_role_change(caller.access, role, work.now)
            delete_role(work, role)
    used = {key for role in policy.roles.values() for key in role.permissions}
    for key, permission in work.tx[PERMISSIONS].all().items():
        if permission.declared is not None and key not in policy.permissions and key not in used:
            delete_permission(work, permission)


def _change(record: AuditRecord) -> PolicyChange:
    kind, action = record.event.lower().split("_")
    details = record.details
    if action == "update":
        parts = [name for name in details["updatedFields"] if name != "permissions"]
        for sign, name in (("+", "added"), ("-", "removed")):
            parts += [sign + key for key in details.get("permissions", {}).get(name, ())]
        summary = ", ".join(parts) or "only the declaration; nothing is taken away without pruning"
    else:
        summary = ", ".join(details.get("permissions", ())) or details["description"] or ""
    return PolicyChange(action, kind, record.entity_id or "", summary)
