"""Erases a person from every table. The user's id stays, and with it the shape of the history."""

import json
from collections.abc import Iterator
from datetime import datetime

from attrs import evolve

from idm_application.audit.chain import Chain, SealedEntry
from idm_application.audit.holds import covering_hold
from idm_application.audit.ports import AuditFilter, AuditLog
from idm_application.audit.reading import BATCH
from idm_application.caller import Caller
from idm_application.core import Core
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
    with core.change(caller, patient=True) as work:
        user = find_user(work.tx, caller, user_id, Builtin.USER_MANAGE)
        erased = changes.apply(work, user, _without_person(user, work.now), Event.USER_ERASE)
        _erase_entries(work.tx.audit, Chain(core.vault), user)
        _remove_belongings(work.tx, user.id)  # last, since the change itself can queue mail
    core.store.scrub()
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


def _erase_entries(log: AuditLog, chain: Chain, user: User) -> None:
    holds = log.holds.all()
    if any(hold.user_id == user.id for hold in holds):
        raise _held()
    digests = {chain.login_digest(login_key(name)) for name in _names_ever(log, user)}
    for batch in _batches(log, AuditFilter(user_id=user.id, login_digests=digests)):
        changed = []
        for entry in batch:
            # A failed login that matched no account is theirs if it tried a name that they have had.
            tried = entry.subject_id is None and entry.login_digest in digests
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


def _names_ever(log: AuditLog, user: User) -> set[str]:
    names = set(user.login_keys.values())
    for batch in _batches(log, AuditFilter(user_id=user.id)):
        for entry in batch:
            if entry.actor_id == user.id and entry.actor_identifier:
                names.add(entry.actor_identifier)
            if entry.subject_id == user.id and entry.personal_details:
                personal = json.loads(entry.personal_details)
                for value in map(personal.get, LOGIN_NAMES):  # a name, or its old and new value
                    values = value.values() if isinstance(value, dict) else [value]
                    names.update(name for name in values if isinstance(name, str))
    return names


def _batches(log: AuditLog, where: AuditFilter) -> Iterator[list[SealedEntry]]:
    while batch := log.read(where, BATCH):
        yield batch
        where = evolve(where, first_sequence=batch[-1].sequence + 1)
