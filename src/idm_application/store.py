"""The storage ports of the core. Each `save` also tells every process's cache that the thing changed."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from datetime import datetime
from typing import Literal, NamedTuple, Protocol

from attrs import frozen

from idm_application.audit.ports import AuditLog
from idm_application.mail_ports import Links, MailQueue
from idm_application.paging import Paging
from idm_application.ports import SigningKey
from idm_application.provider_ports import Identities
from idm_application.report_ports import Headcounts
from idm_application.transfer.ports import BulkUsers
from idm_domain.administration import Office
from idm_domain.api_keys import ApiKey
from idm_domain.permissions import Permission
from idm_domain.roles import Role
from idm_domain.second_factors import SecondFactor
from idm_domain.sessions import RefreshToken, Session
from idm_domain.tenants import Tenant
from idm_domain.users import User, UserStatus

# What a change can be about, beside a `subject`.
EVERYTHING = "*"
PERMISSIONS = "permissions"
SIGNING_KEYS = "signing-keys"


def subject(kind: Literal["user", "role", "tenant", "session", "key"], thing_id: str) -> str:
    return f"{kind}:{thing_id}"


@frozen(kw_only=True)
class UserFilter:
    now: datetime
    tenant_id: str | None = None
    branch_id: str | None = None
    status: UserStatus | None = None
    role: str | None = None
    deleted: bool = False


class UserRepository(Protocol):
    def get(self, user_id: str) -> User | None:
        """Any text is a fair id to ask for, here and in the other repositories."""

    def named(self, login_key: str) -> User | None: ...

    def owners(self, login_keys: Collection[str]) -> dict[str, str]:
        """The user id of each key that is taken."""

    def save(self, user: User, before: User | None) -> None: ...

    def note_login(self, user_id: str, now: datetime, upgraded_hash: str | None) -> None: ...

    def page(self, where: UserFilter, paging: Paging) -> tuple[list[User], int]:
        """With the total. The number of queries does not depend on the page's size."""

    def other_in_office(self, office: Office, user: User) -> bool: ...

    def count_holders(self, role_id: str, tenant_id: str | None, now: datetime) -> int:
        """Users who are not deleted and have an unexpired grant of the role."""

    def permission_granted(self, key: str, now: datetime) -> bool: ...


class RoleRepository(Protocol):
    def by_ids(self, role_ids: Iterable[str]) -> dict[str, Role]: ...

    def by_keys(self, keys: Iterable[str], tenant_id: str | None) -> dict[str, Role]:
        """Among the shared roles and the tenant's own."""

    def visible_to(self, tenant_id: str | None) -> list[Role]: ...

    def all(self) -> list[Role]: ...

    def key_taken(self, key: str, tenant_id: str | None) -> bool:
        """A shared role's key must be free in every tenant."""

    def save(self, role: Role) -> None: ...

    def delete(self, role: Role) -> None:
        """Grants of the role, which by now give nothing, go with it."""


class PermissionRepository(Protocol):
    def all(self) -> dict[str, Permission]: ...

    def known(self) -> frozenset[str]: ...

    def save(self, permission: Permission) -> None: ...

    def delete(self, key: str) -> None:
        """Grants of the permission, which by now give nothing, go with it."""


class TenantRepository(Protocol):
    def get(self, id_or_key: str) -> Tenant | None: ...

    def all(self) -> list[Tenant]: ...

    def save(self, tenant: Tenant) -> None: ...


class SessionRepository(Protocol):
    def get(self, session_id: str) -> Session | None: ...

    def of_user(self, user_id: str) -> list[Session]:
        """Those that are not revoked, oldest first. Some may have expired."""

    def save(self, session: Session, *, new: bool = False) -> None: ...

    def touch(self, last_used: Mapping[str, datetime]) -> None: ...

    def forget(self, user_id: str) -> None:
        """Removes all the user's sessions, ended ones too."""

    def refresh_token(self, digest: str) -> RefreshToken | None: ...

    def save_refresh_token(self, token: RefreshToken) -> None:
        """Once when it is issued, and once when it is used."""

    def purge(self, now: datetime) -> int:
        """Removes the sessions that are over, and says how many."""


class ApiKeyRepository(Protocol):
    def get(self, key_id: str) -> ApiKey | None: ...

    def of_user(self, user_id: str) -> list[ApiKey]: ...

    def save(self, key: ApiKey) -> None: ...

    def delete(self, key_id: str) -> None: ...

    def touch(self, last_used: Mapping[str, datetime]) -> None: ...


class SecondFactorRepository(Protocol):
    def get(self, user_id: str) -> SecondFactor | None: ...

    def save(self, factor: SecondFactor) -> None: ...

    def delete(self, user_id: str) -> None: ...


class KeyRepository(Protocol):
    def signing_keys(self) -> list[SigningKey]:
        """Oldest first."""

    def save_signing_key(self, key: SigningKey) -> None: ...

    def delete_signing_key(self, kid: str) -> None: ...

    def wrapped_root_key(self) -> bytes | None: ...

    def save_wrapped_root_key(self, wrapped: bytes) -> None: ...


class Attempt(NamedTuple):
    counter: str
    expires_at: datetime
    pending_until: datetime | None  # while its outcome is not known


class AttemptRepository(Protocol):
    def of(self, counters: Collection[str], now: datetime) -> list[Attempt]:
        """Those that have not expired, the soonest to expire first."""

    def add(self, attempt_id: str, new: Sequence[Attempt]) -> None: ...

    def confirm(self, attempt_id: str) -> None: ...

    def remove(self, attempt_id: str, reset: str | None = None) -> None:
        """Also removes the confirmed attempts of the counter `reset`."""

    def purge(self, now: datetime) -> int: ...


class Transaction(Protocol):
    @property
    def users(self) -> UserRepository: ...
    @property
    def bulk_users(self) -> BulkUsers: ...
    @property
    def roles(self) -> RoleRepository: ...
    @property
    def permissions(self) -> PermissionRepository: ...
    @property
    def tenants(self) -> TenantRepository: ...
    @property
    def sessions(self) -> SessionRepository: ...
    @property
    def api_keys(self) -> ApiKeyRepository: ...
    @property
    def second_factors(self) -> SecondFactorRepository: ...
    @property
    def keys(self) -> KeyRepository: ...
    @property
    def attempts(self) -> AttemptRepository: ...
    @property
    def headcounts(self) -> Headcounts: ...
    @property
    def audit(self) -> AuditLog: ...
    @property
    def links(self) -> Links: ...
    @property
    def mail(self) -> MailQueue: ...
    @property
    def identities(self) -> Identities: ...


class Store(Protocol):
    """Raises `Unavailable` within seconds when the database does not answer. `patient` lifts that limit."""

    def read(self, *, patient: bool = False) -> AbstractContextManager[Transaction]:
        """One consistent snapshot."""

    def write(self, *, patient: bool = False) -> AbstractContextManager[Transaction]:
        """Runs alone among all writers in all processes. Commits on a clean exit, else rolls back."""

    def scrub(self) -> None:
        """Clears deleted values out of the database's files, as far as it can. Never raises."""


class Change(NamedTuple):
    """One committed transaction. The stamp is random, and tells a restored history from the one known."""

    revision: int
    stamp: str
    subjects: str  # separated by spaces


class ChangeFeed(Protocol):
    """Both calls give the changes from `revision` on, newest first; of very many, only the newest."""

    @property
    def local(self) -> bool:
        """Whether `since` takes microseconds and waits for nothing."""

    def since(self, revision: int) -> list[Change]: ...

    async def since_async(self, revision: int) -> list[Change]: ...
