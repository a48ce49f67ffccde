"""Reads long stretches of the trail in constant memory, and checks them on the way."""

import json
from collections.abc import Iterable, Iterator

from attrs import evolve, frozen

from idm_application.audit.chain import GENESIS, Chain, SealedEntry
from idm_application.audit.ports import AUDIT_LOG, AuditFilter, AuditLog
from idm_application.kernel.storage import Store
from idm_domain.audit import TrailBroken
from idm_domain.kernel.errors import Conflict
from idm_domain.kernel.events import Event

BATCH = 1000
EVERY_ENTRY = AuditFilter()
ARCHIVINGS = AuditFilter(events=[Event.AUDIT_ARCHIVE])


@frozen
class Stretch:
    """The entries from `first` to `last`. `hash` is that of the last."""

    first: int
    last: int
    hash: str


def archived_stretch(archiving: SealedEntry) -> Stretch:
    try:
        details = json.loads(archiving.details)
        return Stretch(int(details["first"]), int(details["last"]), str(details["hash"]))
    except (ValueError, TypeError, KeyError, OverflowError):
        raise TrailBroken(archiving.sequence, "was changed or moved") from None


def latest_archive(log: AuditLog) -> Stretch:
    """The stored trail begins right after this stretch.

    The entry that says so is part of the chain, so removing the oldest entries cannot pass for an archive.
    """
    archiving = log.last(ARCHIVINGS)
    return Stretch(0, 0, GENESIS) if archiving is None else archived_stretch(archiving)


def check_not_archived_since(log: AuditLog, start: Stretch) -> None:
    if latest_archive(log) != start:
        raise Conflict("Entries were archived in the meantime. Run this again.", code="audit_changed")


def batches(store: Store, where: AuditFilter) -> Iterator[list[SealedEntry]]:
    """Each batch is read in a short transaction of its own, so a slow reader holds nothing up."""
    last = None
    while True:
        with store.read(patient=True) as tx:
            found = tx[AUDIT_LOG].read(where, BATCH)
        # Batches overlap by one entry, or a second row with that sequence would go unseen.
        if fresh := found[1:] if found and found[0] == last else found:
            yield fresh
        if len(found) < BATCH:
            return
        last = found[-1]
        if last.sequence == where.first_sequence:
            raise TrailBroken(last.sequence, "was inserted: its sequence is used twice")
        where = evolve(where, first_sequence=last.sequence)


def scan(store: Store, where: AuditFilter) -> Iterator[SealedEntry]:
    for batch in batches(store, where):
        yield from batch


def checked(chain: Chain, entries: Iterable[SealedEntry], after: int, previous: str) -> Iterator[SealedEntry]:
    """Raises `TrailBroken` at the first entry that is not the true successor of the one before."""
    for expected, entry in enumerate(entries, after + 1):
        if entry.sequence > expected:
            raise TrailBroken(expected, f"was removed: the next one is {entry.sequence}")
        if entry.sequence < expected:
            raise TrailBroken(entry.sequence, "was inserted: its sequence is not free")
        if problem := chain.fault(previous, entry):
            raise TrailBroken(expected, problem)
        previous = entry.hash
        yield entry


def checked_since(
    store: Store, chain: Chain, start: Stretch, last: int | None = None
) -> Iterator[SealedEntry]:
    """The stored entries. An archive run that takes some away meanwhile is not mistaken for tampering."""
    try:
        yield from checked(chain, scan(store, AuditFilter(last_sequence=last)), start.last, start.hash)
    except TrailBroken:
        with store.read() as tx:
            check_not_archived_since(tx[AUDIT_LOG], start)
        raise
