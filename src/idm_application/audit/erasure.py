"""Erases a person from every table. The user's id stays, and with it the shape of the history."""

from collections.abc import Iterable, Iterator
from datetime import datetime

from attrs import evolve

from idm_application.audit.chain import Chain, SealedEntry
from idm_application.audit.formats import readable
from idm_application.audit.holds import covering_hold
from idm_application.audit.ports import AuditFilter, AuditLog
from idm_application.audit.reading import BATCH
from idm_application.caller import Caller
from idm_application.core import Core, Work
from idm_application.lookups import find_user
from idm_application.store import Transaction
from idm_application.user_changes import UserChanges
from idm_domain.errors import RuleViolation
from idm_domain.events import Event
from idm_domain.names import login_key
from idm_domain.permissions import Builtin
from idm_domain.users import LOGIN_NAMES, User


def erase_user(core: Core, changes: UserChanges, caller: Caller, user_id: str) -> User:
    caller.require(Builtin.USER_MANAGE)
    core.audit_buffer.flush()
    chain = Chain(core.vault)
    with core.change(caller, patient=True) as work:
        user = find_user(work.tx, caller, user_id, Builtin.USER_MANAGE)
        names = _names_ever(work.tx, user)
        erased = _erase(work, changes, chain, user, names)
        for invited in _withdrawn_invitations(work.tx, user.tenant_id, names):
            _erase(work, changes, chain, invited, _names_ever(work.tx, invited))
    core.store.scrub()
    return erased


def _erase(work: Work, changes: UserChanges, chain: Chain, user: User, names: set[str]) -> User:
    erased = changes.apply(work, user, _without_person(user, work.now), Event.USER_ERASE)
    _erase_entries(work.tx.audit, chain, user, {chain.login_digest(name) for name in names})
    _remove_belongings(work.tx, user.id)  # last, since the change itself can queue mail
    return erased


def _without_person(user: User, now: datetime) -> User:
    """Lists what is kept, so that a field added to `User` later is erased by default."""
    return User(
        id=user.id,
        tenant_id=user.tenant_id,
        branch_id=user.branch_id,
        status=user.status,
        created_at=user.created_at,
        updated_at=user.updated_at,
        deleted_at=user.deleted_at or now,
        erased_at=now,
    )


def _remove_belongings(tx: Transaction, user_id: str) -> None:
    for key in tx.api_keys.of_user(user_id):
        tx.api_keys.delete(key.id)
    tx.second_factors.delete(user_id)
    tx.sessions.forget(user_id)
    tx.identities.forget(user_id)
    tx.links.forget(user_id)
    tx.mail.forget(user_id)


def _erase_entries(log: AuditLog, chain: Chain, user: User, digests: set[str]) -> None:
    holds = log.holds.all()
    if any(hold.user_id == user.id for hold in holds):
        raise _held()
    for batch in _batches(log, AuditFilter(user_id=user.id, login_digests=digests)):
        changed = []
        for entry in batch:
            # A failed login that matched no account is theirs if it tried a name that they have had.
            # Without a salt the digest is not sealed, and could have been planted.
            tried = entry.subject_id is None and bool(entry.subject_salt) and entry.login_digest in digests
            actor = entry.actor_id == user.id or (
                entry.actor_id is None and (entry.subject_id == user.id or tried)
            )
            subject = (entry.subject_id or entry.actor_id) == user.id or tried
            if (erased := chain.erased(entry, actor=actor, subject=subject)) is not entry:
                if covering_hold(holds, entry):
                    raise _held()
                changed.append(erased)
        log.store_erased(changed)


def _held() -> RuleViolation:
    return RuleViolation("A legal hold covers this person's entries. Release it first.", code="legal_hold")


def _names_ever(tx: Transaction, user: User) -> set[str]:
    """As login keys. A provider's address counts, since people try that at the login form too."""
    names = {identity.email for identity in tx.identities.of_user(user.id) if identity.email}
    for batch in _batches(tx.audit, AuditFilter(entity_type="user", entity_id=user.id)):
        for entry in batch:
            if entry.actor_id == user.id and entry.actor_identifier:
                names.add(entry.actor_identifier)
            if entry.subject_id == user.id:
                names.update(_names_in(entry, LOGIN_NAMES))
    return {*map(login_key, names), *user.login_keys.values()}


def _withdrawn_invitations(tx: Transaction, tenant_id: str, names: set[str]) -> Iterator[User]:
    """Those sent to one of these addresses. Each left a user behind whom no login name leads to."""
    for batch in _batches(tx.audit, AuditFilter(tenant_id=tenant_id, events=[Event.INVITATION_WITHDRAW])):
        for entry in batch:
            if names.intersection(map(login_key, _names_in(entry, ["email"]))):
                user = tx.users.get(entry.subject_id or "")
                if user and user.deleted_at and not user.erased_at and not user.login_keys:
                    yield user


def _names_in(entry: SealedEntry, fields: Iterable[str]) -> Iterator[str]:
    if entry.personal_details:
        for value in map(readable(entry).details.get, fields):  # a name, or its old and new value
            values = value.values() if isinstance(value, dict) else [value]
            yield from (name for name in values if isinstance(name, str))


def _batches(log: AuditLog, where: AuditFilter) -> Iterator[list[SealedEntry]]:
    while batch := log.read(where, BATCH):
        yield batch
        where = evolve(where, first_sequence=batch[-1].sequence + 1)
