"""What every use case is made of: the shared parts, a transaction with its audit entries, and `Result`."""

import logging
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from datetime import datetime
from functools import wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

from attrs import define, field, frozen
from returns.result import Failure, Result, Success

from idm_application.audit.buffer import AuditBuffer
from idm_application.caller import Caller
from idm_application.credentials import CredentialKind, invalid_credential
from idm_application.options import Options
from idm_application.ports import Clock, Jobs, PasswordHasher, Vault
from idm_application.store import Store, Transaction
from idm_application.throttle import Throttle
from idm_domain.administration import holds_all
from idm_domain.decision import Access, access_of
from idm_domain.errors import AccessDenied, IdmError, Unavailable
from idm_domain.events import AuditRecord, Event, Origin
from idm_domain.passwords import check_new_password
from idm_domain.text import as_id
from idm_domain.users import User

log = logging.getLogger("idm")


@define
class Work:
    """One write transaction. What it records is appended to the audit trail in the same commit."""

    tx: Transaction
    now: datetime
    origin: Origin
    caller: Caller | None  # None where a password or a link, not a permission, allows the change
    actor_id: str | None = None
    actor_identifier: str | None = None
    records: list[AuditRecord] = field(factory=list)
    after_commit: list[Callable[[], None]] = field(factory=list)

    def act_as(self, user: User) -> None:
        """Names the actor, once someone without a credential has proved who they are."""
        self.actor_id, self.actor_identifier = user.id, user.identifier

    def record(
        self,
        event: Event,
        entity_type: str | None,
        entity_id: str | None,
        details: Mapping[str, Any] | None = None,
        *,
        tenant_id: str | None,
        subject_id: str | None = None,
        personal: Mapping[str, Any] | None = None,
    ) -> None:
        """`tenant_id` is the tenant whose thing changed; None for what all tenants share."""
        if self.caller and self.caller.principal.kind is CredentialKind.API_KEY:
            details = {**(details or {}), "viaApiKey": self.caller.principal.credential_id}
        self.records.append(
            AuditRecord(
                event=event,
                occurred_at=self.now,
                tenant_id=tenant_id,
                actor_id=self.actor_id,
                actor_identifier=self.actor_identifier,
                entity_type=entity_type,
                entity_id=entity_id,
                details=details or {},
                subject_id=subject_id,
                personal=personal or {},
                origin=self.origin,
            )
        )

    def record_about(
        self,
        event: Event,
        user: User,
        details: Mapping[str, Any] | None = None,
        *,
        personal: Mapping[str, Any] | None = None,
        entity: tuple[str, str] | None = None,
    ) -> None:
        """An event about a user, or about `entity` (type and id), a thing of theirs."""
        kind, entity_id = entity or ("user", user.id)
        if entity:
            details = {"userId": user.id, **(details or {})}
        self.record(
            event, kind, entity_id, details, tenant_id=user.tenant_id, subject_id=user.id, personal=personal
        )


@frozen(kw_only=True)
class Core:
    store: Store
    clock: Clock
    vault: Vault
    passwords: PasswordHasher
    options: Options
    throttle: Throttle
    jobs: Jobs
    audit_buffer: AuditBuffer

    @contextmanager
    def change(self, by: Caller | Origin, *, patient: bool = False) -> Iterator[Work]:
        """Commits only if the caller has lost nothing between its authentication and this transaction."""
        with self.store.write(patient=patient) as tx:
            now = self.clock()
            if isinstance(by, Origin):
                work, intact = Work(tx, now, by, None), True
            else:
                work = Work(tx, now, by.origin, by, by.access.user_id, by.principal.identifier)
                intact = _still_stands(tx, by, now)
            yield work
            if not intact:
                raise invalid_credential()
            if work.records:
                tx.audit.append(work.records, now)
        for action in work.after_commit:
            action()

    def record_apart(self, record: AuditRecord) -> None:
        """For failures and denials, after the caller's transaction has ended. Never raises."""
        try:
            with self.store.write() as tx:
                tx.audit.append([record], self.clock())
        except Unavailable:
            self.audit_buffer.put(record)
        except Exception:
            log.exception("An audit entry for %s could not be written", record.event)

    def hash_new_password(self, password: object, field: str = "password") -> str:
        policy = self.options.password_policy
        return self.passwords.hash(check_new_password(password, policy, self.passwords.is_common, field))


def stored_access(tx: Transaction, user: User) -> Access:
    return access_of(user, tx.roles.by_ids(user.role_ids))


def _still_stands(tx: Transaction, caller: Caller, now: datetime) -> bool:
    kind, credential_id = caller.principal.kind, caller.principal.credential_id or ""
    if kind is CredentialKind.SYSTEM:
        return True
    if kind is CredentialKind.API_KEY:
        valid = tx.api_keys.get(credential_id) is not None
    else:
        session = tx.sessions.get(credential_id)
        valid = session is not None and session.revoked_at is None
    user = tx.users.get(caller.access.user_id) if valid else None
    return (
        user is not None
        and user.branch_id == caller.access.branch_id
        and holds_all(stored_access(tx, user), caller.access, now)
    )


class Feature:
    """Base of the classes that hold use cases."""

    def __init__(self, core: Core) -> None:
        self._core = core


F = TypeVar("F", bound=Feature)
P = ParamSpec("P")
T = TypeVar("T")


def use_case(method: Callable[Concatenate[F, P], T]) -> Callable[Concatenate[F, P], Result[T, IdmError]]:
    """Turns an `IdmError` into a `Failure`, and audits a denial.

    Rules raise instead of returning a `Result`, so that a forgotten check of one cannot let anybody in,
    and a failure always rolls its transaction back.
    """

    @wraps(method)
    def run(self: F, /, *args: P.args, **kwargs: P.kwargs) -> Result[T, IdmError]:
        try:
            return Success(method(self, *args, **kwargs))
        except IdmError as error:
            caller = args[0] if args else kwargs.get("caller")
            if isinstance(error, AccessDenied) and isinstance(caller, Caller):
                operation = f"{type(self).__name__}.{method.__name__}"
                details: dict[str, object] = {
                    "operation": operation,
                    "reason": error.code,
                    "detail": error.detail,
                }
                target = as_id(args[1]) if len(args) > 1 and isinstance(args[1], str) else None
                self._core.record_apart(caller.denial(details, None, target))
            return Failure(error)

    return run
