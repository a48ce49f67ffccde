"""Users, and the changes that they can go through."""

from collections.abc import Callable, Mapping
from datetime import datetime
from enum import StrEnum
from typing import Any, TypedDict

from attrs import evolve, field, frozen

from idm_domain.errors import Conflict, InvalidInput
from idm_domain.grants import Grant
from idm_domain.names import login_key, parse_email, parse_language, parse_phone, parse_username
from idm_domain.text import checked_flag, checked_json, optional_text, parse_fields


class UserStatus(StrEnum):
    INVITED = "INVITED"
    ACTIVE = "ACTIVE"
    INACTIVE = "INACTIVE"
    LOCKED = "LOCKED"


class UserFields(TypedDict, total=False):
    """What can be set on a user directly. None clears a value."""

    username: str | None
    email: str | None
    email_verified: bool
    phone: str | None
    display_name: str | None
    first_name: str | None
    middle_name: str | None
    last_name: str | None
    language: str | None
    branch_id: str | None
    superadmin: bool
    custom_fields: Mapping[str, Any] | None


_PARSERS: dict[str, Callable[[object, str], Any]] = {
    "username": parse_username,
    "email": parse_email,
    "email_verified": checked_flag,
    "phone": parse_phone,
    "display_name": optional_text,
    "first_name": optional_text,
    "middle_name": optional_text,
    "last_name": optional_text,
    "language": parse_language,
    "branch_id": optional_text,
    "superadmin": checked_flag,
    "custom_fields": lambda value, name: checked_json({} if value is None else value, name),
}
EDITABLE_FIELDS = tuple(_PARSERS)
LOGIN_NAMES = ("username", "email", "phone")
PERSONAL_FIELDS = (*LOGIN_NAMES, "display_name", "first_name", "middle_name", "last_name", "custom_fields")


@frozen(kw_only=True)
class User:
    id: str
    tenant_id: str
    created_at: datetime
    updated_at: datetime
    username: str | None = None
    email: str | None = None
    email_verified: bool = False
    email_self_entered: bool = False  # by the user, as opposed to an administrator or an import
    phone: str | None = None
    display_name: str | None = None
    first_name: str | None = None
    middle_name: str | None = None
    last_name: str | None = None
    language: str = "en"
    branch_id: str | None = None
    status: UserStatus = UserStatus.ACTIVE
    superadmin: bool = False
    password_hash: str | None = field(default=None, repr=False)
    grants: tuple[Grant, ...] = ()
    custom_fields: Mapping[str, Any] = field(factory=dict)
    last_login: datetime | None = None
    deleted_at: datetime | None = None
    erased_at: datetime | None = None
    token_version: int = 0  # access tokens carry it, and end when it moves
    login_version: int = 0  # mailed links carry it, and end when it moves

    @property
    def active(self) -> bool:
        return self.status is UserStatus.ACTIVE and self.deleted_at is None

    @property
    def email_in_doubt(self) -> bool:
        """Only the user says that the address is theirs, so it may be a stranger's."""
        return self.email is not None and self.email_self_entered and not self.email_verified

    @property
    def identifier(self) -> str:
        """The name under which the user appears in the audit trail."""
        return self.username or self.email or self.phone or self.id

    @property
    def role_ids(self) -> set[str]:
        return {grant.role_id for grant in self.grants if grant.role_id is not None}

    @property
    def plain_roles(self) -> list[str]:
        return sorted(grant.role for grant in self.grants if grant.role and grant.plain)

    @property
    def plain_permissions(self) -> list[str]:
        return sorted(grant.permission for grant in self.grants if grant.permission and grant.plain)

    @property
    def login_keys(self) -> dict[str, str]:
        """By field, for the login names that are set."""
        return {name: login_key(value) for name in LOGIN_NAMES if (value := getattr(self, name))}

    def edited(self, changes: Mapping[str, object], *, by_self: bool = False) -> "User":
        """Applies `UserFields`, reporting every bad one. A new email is unverified unless said otherwise."""
        user = evolve(self, **parse_fields(changes, _PARSERS))
        if not (keys := user.login_keys):
            raise InvalidInput("A user needs a username, an email or a phone.", field="username")
        new_email = keys.get("email") != self.login_keys.get("email")
        if not new_email and (user.email or "").lower() != (self.email or "").lower():
            # straße.example and strasse.example are one login name, but two mailboxes.
            raise InvalidInput(
                "The new email only respells the present one. Change it to another address first.",
                field="email",
            )
        if new_email and user.email_self_entered != by_self:
            user = evolve(user, email_self_entered=by_self)
        if user.email_verified and (user.email is None or (new_email and "email_verified" not in changes)):
            return evolve(user, email_verified=False)
        return user

    def with_status(self, status: UserStatus, *sources: UserStatus) -> "User":
        """Moves to `status` from one of `sources`. Being there already is fine."""
        if self.status is not status and self.status not in sources:
            raise Conflict(
                f"The user is {self.status} and cannot become {status} this way.", code="wrong_status"
            )
        return evolve(self, status=status)

    def succeeded_by(self, after: "User", now: datetime) -> "User":
        """`after`, stamped so that the tokens and links which this change ends are ended."""
        ended = self.loses_sessions(after)
        rights = (self.grants, self.branch_id, self.superadmin) != (
            after.grants,
            after.branch_id,
            after.superadmin,
        )
        return evolve(
            after,
            updated_at=now,
            token_version=self.token_version + (ended or rights),
            login_version=self.login_version + (ended or self.login_keys != after.login_keys),
        )

    def loses_sessions(self, after: "User") -> bool:
        blocked = not after.active and (after.status, after.deleted_at) != (self.status, self.deleted_at)
        return blocked or after.password_hash != self.password_hash
