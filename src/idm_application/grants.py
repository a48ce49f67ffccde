"""Use cases: giving and taking roles and permissions."""

from collections.abc import Callable, Iterable
from datetime import datetime
from typing import Unpack

from attrs import evolve

from idm_application.caller import Caller
from idm_application.core import Core, Feature, Work, use_case
from idm_application.credentials import new_id
from idm_application.lookups import find_roles, find_user
from idm_application.paging import Page, PageQuery, Paging
from idm_application.user_changes import UserChanges, permission_grants, role_grants
from idm_application.user_info import UserInfo, info_of
from idm_domain.errors import Conflict, NotFound
from idm_domain.events import Event
from idm_domain.grants import Grant, parse_scope
from idm_domain.permissions import Builtin, known_permission
from idm_domain.text import as_id, checked_time, invalid
from idm_domain.users import User


class Grants(Feature):
    def __init__(self, core: Core, changes: UserChanges) -> None:
        super().__init__(core)
        self._changes = changes

    @use_case
    def list(self, caller: Caller, user_id: str, **query: Unpack[PageQuery]) -> Page[Grant]:
        """Expired grants are listed too, until they are removed."""
        with self._core.store.read() as tx:
            user = find_user(tx, caller, user_id, Builtin.USER_READ)
        paging = Paging.of(query, ("role", "permission", "branch_id", "expires_at"), "permission")
        return paging.cut(
            user.grants, lambda g: (g.role, g.permission, g.branch_id, g.resource_type, g.resource_id)
        )

    @use_case
    def add(
        self,
        caller: Caller,
        user_id: str,
        *,
        role: str | None = None,
        permission: str | None = None,
        branch_id: str | None = None,
        resource_type: str | None = None,
        resource_id: str | None = None,
        expires_at: datetime | None = None,
    ) -> Grant:
        caller.require(Builtin.ROLE_ASSIGN)
        if (role is None) == (permission is None):
            raise invalid("role", "or permission is required, but not both")
        branch_id, resource_type, resource_id = parse_scope(branch_id, resource_type, resource_id)
        with self._core.change(caller) as work:
            user = find_user(work.tx, caller, user_id, Builtin.ROLE_ASSIGN)
            found = None if role is None else find_roles(work.tx, [role], user.tenant_id, "role")[0]
            grant = Grant(
                id=new_id(),
                role_id=found.id if found else None,
                role=found.key if found else None,
                permission=None if found else known_permission(permission, work.tx.permissions.known()),
                branch_id=branch_id,
                resource_type=resource_type,
                resource_id=resource_id,
                expires_at=None if expires_at is None else checked_time(expires_at, "expiresAt"),
            )
            if not grant.live(work.now):
                raise invalid("expiresAt", "must lie in the future")
            self._changes.apply(work, user, evolve(user, grants=(*user.grants, grant)), Event.GRANT_CREATE)
            if any(_same(grant, held) for held in user.grants):  # told only to those who may manage the user
                raise Conflict("The user already has this grant.", code="duplicate_grant")
            return grant

    @use_case
    def remove(self, caller: Caller, user_id: str, grant_id: str) -> None:
        caller.require(Builtin.ROLE_ASSIGN)
        with self._core.change(caller) as work:
            user = find_user(work.tx, caller, user_id, Builtin.ROLE_ASSIGN)
            kept = tuple(grant for grant in user.grants if grant.id != as_id(grant_id))
            if kept == user.grants:
                raise NotFound("There is no such grant.")
            self._changes.apply(work, user, evolve(user, grants=kept), Event.GRANT_DELETE)

    @use_case
    def set_roles(self, caller: Caller, user_id: str, role_names: Iterable[str]) -> UserInfo:
        """Replaces the role grants that have no scope and no expiry."""
        return self._replace(
            caller, user_id, "role", lambda work, user: role_grants(work.tx, role_names, user.tenant_id)
        )

    @use_case
    def set_permissions(self, caller: Caller, user_id: str, permissions: Iterable[str]) -> UserInfo:
        """Replaces the direct permissions that have no scope and no expiry."""
        return self._replace(
            caller, user_id, "permission", lambda work, _: permission_grants(work.tx, permissions)
        )

    def _replace(
        self, caller: Caller, user_id: str, kind: str, wanted: Callable[[Work, User], tuple[Grant, ...]]
    ) -> UserInfo:
        caller.require(Builtin.ROLE_ASSIGN)
        with self._core.change(caller) as work:
            user = find_user(work.tx, caller, user_id, Builtin.ROLE_ASSIGN)
            new = {getattr(grant, kind): grant for grant in wanted(work, user)}
            held = {
                getattr(grant, kind): grant for grant in user.grants if grant.plain and getattr(grant, kind)
            }
            dropped = {grant for key, grant in held.items() if key not in new}
            grants = [g for g in user.grants if g not in dropped] + [
                g for key, g in new.items() if key not in held
            ]
            return info_of(
                self._changes.apply(work, user, evolve(user, grants=tuple(grants)), Event.GRANT_REPLACE)
            )


def _same(one: Grant, other: Grant) -> bool:
    return evolve(one, id=other.id) == other
