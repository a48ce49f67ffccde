"""Use cases: one's own profile, password and access."""

from collections.abc import Mapping
from typing import TypedDict, Unpack

from attrs import evolve, frozen

from idm_application.audit.personal_data import PersonalData, personal_data
from idm_application.caller import Caller
from idm_application.core import Core, Feature, use_case
from idm_application.credentials import invalid_credential
from idm_application.logins import Logins
from idm_application.lookups import own_user, refuse_api_key
from idm_application.user_changes import UserChanges
from idm_application.user_info import UserInfo, info_of
from idm_domain.errors import AccessDenied
from idm_domain.events import Event
from idm_domain.grants import Grant
from idm_domain.text import camel


class ProfileFields(TypedDict, total=False):
    """Hosts may base rules on the username and the custom fields, so those are an administrator's to set."""

    email: str | None
    phone: str | None
    display_name: str | None
    first_name: str | None
    middle_name: str | None
    last_name: str | None
    language: str | None


@frozen(kw_only=True)
class OwnAccess:
    """`permissions` are those for which `can` holds without a resource. `grants` are the unexpired ones."""

    user_id: str
    tenant_id: str | None
    branch_id: str | None
    superadmin: bool
    roles: list[str]
    permissions: list[str]
    grants: list[Grant]


class OwnAccount:
    """Changes to one's own account, by whichever route they come."""

    def __init__(self, core: Core, changes: UserChanges, logins: Logins) -> None:
        self._core = core
        self._changes = changes
        self._logins = logins

    def update(self, caller: Caller, fields: Mapping[str, object], current_password: str | None) -> UserInfo:
        with self._core.store.read() as tx:
            seen = own_user(tx, caller)
        if seen.edited(fields).login_keys != seen.login_keys:
            refuse_api_key(caller, "change its owner's login details")
            self._logins.confirm_password(seen, current_password, caller.origin)
        with self._core.change(caller) as work:
            user = own_user(work.tx, caller)
            if user.login_version != seen.login_version:
                raise invalid_credential()
            after = user.edited(fields, by_self=True)
            return info_of(self._changes.apply(work, user, after, Event.USER_UPDATE))

    def change_password(self, caller: Caller, current_password: str | None, new_password: str) -> None:
        refuse_api_key(caller, "change its owner's login details")
        with self._core.store.read() as tx:
            seen = own_user(tx, caller)
        self._logins.confirm_password(seen, current_password, caller.origin)
        hashed = self._core.hash_new_password(new_password, "newPassword")
        with self._core.change(caller) as work:  # fails if another password change ended this session
            user = own_user(work.tx, caller)
            self._changes.apply(work, user, evolve(user, password_hash=hashed), Event.PASSWORD_CHANGE)


class Me(Feature):
    def __init__(self, core: Core, own: OwnAccount) -> None:
        super().__init__(core)
        self._own = own

    @use_case
    def get(self, caller: Caller) -> UserInfo:
        with self._core.store.read() as tx:
            return info_of(own_user(tx, caller))

    @use_case
    def update(
        self, caller: Caller, *, current_password: str | None = None, **fields: Unpack[ProfileFields]
    ) -> UserInfo:
        """A new email or phone needs `current_password`."""
        for name in fields.keys() - ProfileFields.__annotations__.keys():
            raise AccessDenied(f"{camel(name)} is not part of one's own profile.", field=camel(name))
        return self._own.update(caller, fields, current_password)

    @use_case
    def change_password(self, caller: Caller, current_password: str | None, new_password: str) -> None:
        """Ends all one's sessions, this one too."""
        self._own.change_password(caller, current_password, new_password)

    @use_case
    def export(self, caller: Caller) -> PersonalData:
        """All that is stored about the caller."""
        return personal_data(self._core, caller)

    @use_case
    def access(self, caller: Caller) -> OwnAccess:
        access = caller.access
        grants = [holding.grant for holding in access.holdings if holding.grant.live(caller.now)]
        return OwnAccess(
            user_id=access.user_id,
            tenant_id=access.tenant_id,
            branch_id=access.branch_id,
            superadmin=access.superadmin,
            roles=sorted(grant.role for grant in grants if grant.role and grant.plain),
            permissions=sorted(key for key in caller.known if caller.can(key)),
            grants=grants,
        )
