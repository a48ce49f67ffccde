"""A user as callers see one: no hash, no counters."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any

from attrs import fields, frozen

from idm_domain.users import User, UserStatus


@frozen(kw_only=True)
class UserInfo:
    """`roles` and `permissions` are the grants that have no scope and no expiry."""

    id: str
    tenant_id: str
    username: str | None
    email: str | None
    email_verified: bool
    phone: str | None
    display_name: str | None
    first_name: str | None
    middle_name: str | None
    last_name: str | None
    language: str
    branch_id: str | None
    status: UserStatus
    superadmin: bool
    roles: list[str]
    permissions: list[str]
    custom_fields: Mapping[str, Any]
    created_at: datetime
    updated_at: datetime
    last_login: datetime | None
    deleted_at: datetime | None


_COPIED = [field.name for field in fields(UserInfo) if field.name not in ("roles", "permissions")]


def info_of(user: User) -> UserInfo:
    copied = {name: getattr(user, name) for name in _COPIED}
    return UserInfo(**copied, roles=user.plain_roles, permissions=user.plain_permissions)
