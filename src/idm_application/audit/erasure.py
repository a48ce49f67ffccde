"""Finds what the trail says of a person, and erases it. The entries stay, and still verify."""

from collections.abc import Iterable, Iterator
from functools import partial

from attrs import evolve

from idm_application.audit.chain import Chain, SealedEntry
from idm_application.audit.formats import readable
from idm_application.audit.holds import covering_hold
from idm_application.audit.ports import AUDIT_LOG, LEGAL_HOLDS, AuditFilter, AuditLog
from idm_application.audit.reading import BATCH
from idm_application.kernel.belongings import Person
from idm_application.kernel.storage import Transaction
from idm_application.kernel.work import Work
from idm_application.users.ports import USERS
from idm_domain.kernel.errors import RuleViolation
from idm_domain.kernel.events import Event
from idm_domain.kernel.names import login_key
from idm_domain.users.user import LOGIN_NAMES, User


def erase_entries(chain: Chain, work: Work, person: Person) -> None:
    """The long part holds up no other writer. What they add meanwhile is erased just before the commit."""
    newest, _ = work.tx[AUDIT_LOG].head()
    _erase_from(0, chain, work, person)
    work.under_chain.append(partial(_erase_from, newest + 1, chain, work, person))


def _erase_from(first: int, chain: Chain, work: Work, person: Person) -> None:
    log, holds = work.tx[AUDIT_LOG], work.tx[LEGAL_HOLDS].all()
    digests = {chain.login_digest(key) for key in person.login_keys}
    if any(hold.user_id == person.id for hold in holds):
        raise _held()
    for batch in _batches(
        log, AuditFilter(user_id=person.id, login_digests=digests, first_sequence=first or None)
    ):
        changed = []
        for entry in batch:
            # A failed login that matched no account is theirs if it tried a name that they have had.
            # Without a salt the digest is not sealed, and could have been planted.
            tried = entry.subject_id is None and bool(entry.subject_salt) and entry.login_digest in digests
            actor = entry.actor_id == person.id or (
                entry.actor_id is None and (entry.subject_id == person.id or tried)
            )
            subject = (entry.subject_id or entry.actor_id) == person.id or tried
            if (erased := chain.erased(entry, actor=actor, subject=subject)) is not entry:
                if covering_hold(holds, entry):
                    raise _held()
                changed.append(erased)
        log.store_erased(changed)


def _held() -> RuleViolation:
    return RuleViolation("A legal hold covers this person's entries. Release it first.", code="legal_hold")


def names_in_trail(tx: Transaction, user: User) -> Iterator[str]:
    for batch in _batches(tx[AUDIT_LOG], AuditFilter(entity_type="user", entity_id=user.id)):
        for entry in batch:
            if entry.actor_id == user.id and entry.actor_identifier:
                yield entry.actor_identifier
            if entry.subject_id == user.id:
                yield from _names_in(entry, LOGIN_NAMES)


def withdrawn_invitations(tx: Transaction, tenant_id: str, person: Person) -> Iterator[User]:
    """Those sent to one of the person's addresses. Each left a user behind whom no login name leads to."""
    for batch in _batches(
        tx[AUDIT_LOG], AuditFilter(tenant_id=tenant_id, events=[Event.INVITATION_WITHDRAW])
    ):
        for entry in batch:
            if person.login_keys.intersection(map(login_key, _names_in(entry, ["email"]))):
                user = tx[USERS].get(entry.subject_id or "")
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
