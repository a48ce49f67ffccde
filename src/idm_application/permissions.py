"""Use cases: the catalogue of permissions, which all tenants share."""

from typing import Unpack

from attrs import evolve

from idm_application.caller import Caller
from idm_application.core import Feature, Work, use_case
from idm_application.differences import differences
from idm_application.paging import Page, PageQuery, Paging
from idm_application.store import Transaction
from idm_domain.administration import check_superadmin
from idm_domain.errors import Conflict, NotFound, RuleViolation
from idm_domain.events import Event
from idm_domain.permissions import Builtin, Permission, no_such, permission_key
from idm_domain.text import optional_description

_AUDITED = ("key", "description", "system")


class Permissions(Feature):
    @use_case
    def list(self, caller: Caller, **query: Unpack[PageQuery]) -> Page[Permission]:
        caller.require(Builtin.ROLE_READ)
        paging = Paging.of(query, ("key",), "key")
        with self._core.store.read() as tx:
            return paging.cut(tx.permissions.all().values(), lambda p: (p.key, p.description))

    @use_case
    def get(self, caller: Caller, key: str) -> Permission:
        caller.require(Builtin.ROLE_READ)
        with self._core.store.read() as tx:
            return _find(tx, key)

    @use_case
    def create(self, caller: Caller, key: str, *, description: str | None = None) -> Permission:
        check_may_change_catalogue(caller)
        permission = Permission(
            key=permission_key(key, "key"), description=optional_description(description, "description")
        )
        with self._core.change(caller) as work:
            if permission.key in work.tx.permissions.known():
                raise Conflict(
                    f"A permission {permission.key} already exists.", code="key_taken", field="key"
                )
            save_permission(work, None, permission)
        return permission

    @use_case
    def update(self, caller: Caller, key: str, *, description: str | None) -> Permission:
        check_may_change_catalogue(caller)
        with self._core.change(caller) as work:
            before = _find(work.tx, key)
            after = evolve(before, description=optional_description(description, "description"))
            save_permission(work, before, after)
        return after

    @use_case
    def delete(self, caller: Caller, key: str) -> None:
        check_may_change_catalogue(caller)
        with self._core.change(caller) as work:
            permission = _find(work.tx, key)
            if permission.system:
                raise RuleViolation(
                    f"{permission.key} is a system permission and cannot be deleted.",
                    code="system_permission",
                )
            delete_permission(work, permission)


def check_may_change_catalogue(caller: Caller) -> None:
    caller.require(Builtin.ROLE_MANAGE)
    check_superadmin(caller.access, "change what all tenants share")


def save_permission(work: Work, before: Permission | None, after: Permission) -> None:
    if after != before:
        work.tx.permissions.save(after)
        event = Event.PERMISSION_UPDATE if before else Event.PERMISSION_CREATE
        work.record(event, "permission", after.key, differences(before, after, _AUDITED), tenant_id=None)


def delete_permission(work: Work, permission: Permission) -> None:
    key = permission.key
    if roles := sorted(role.key for role in work.tx.roles.all() if key in role.permissions):
        raise Conflict(f"The permission {key} is still part of {', '.join(roles[:10])}.", code="in_use")
    if work.tx.users.permission_granted(key, work.now):
        raise Conflict(f"The permission {key} is still granted to a user.", code="in_use")
    work.tx.permissions.delete(key)
    work.record(
        Event.PERMISSION_DELETE, "permission", key, differences(permission, None, _AUDITED), tenant_id=None
    )


def _find(tx: Transaction, key: str) -> Permission:
    key, permissions = permission_key(key, "key"), tx.permissions.all()
    if key not in permissions:
        raise NotFound(no_such("permission", key, permissions))
    return permissions[key]
