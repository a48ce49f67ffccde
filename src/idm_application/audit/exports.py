"""Streams a selection of entries."""

from collections.abc import Iterator

from attrs import evolve

from idm_application.audit.chain import SealedEntry
from idm_application.audit.checkpoints import Checkpoint
from idm_application.audit.formats import csv_lines, json_line, link_line
from idm_application.audit.ports import AUDIT_LOG, AuditFilter
from idm_application.audit.reading import (
    EVERY_ENTRY,
    batches,
    check_not_archived_since,
    latest_archive,
    scan,
)
from idm_application.kernel.storage import Store
from idm_domain.kernel.errors import InvalidInput


class Export:
    """Of the trail as long as it was at the start. Iterating raises an `IdmError` rather than end early."""

    def __init__(self, store: Store, where: AuditFilter) -> None:
        self._store = store
        with store.read() as tx:
            self._start, head = latest_archive(tx[AUDIT_LOG]), tx[AUDIT_LOG].last(EVERY_ENTRY)
        self._where = evolve(where, last_sequence=head.sequence if head else 0)

    def as_csv(self) -> Iterator[str]:
        return csv_lines(entry for entry, _ in self._selected())

    def as_json_lines(self) -> Iterator[str]:
        return (json_line(entry, previous) for entry, previous in self._selected())

    def linked_to(self, checkpoint: Checkpoint) -> Iterator[str]:
        """Ends at the checkpoint, with a link line for each entry left out after the first one selected."""
        with self._store.read() as tx:
            signed = tx[AUDIT_LOG].hashes([checkpoint.sequence]).get(checkpoint.sequence)
        if signed != checkpoint.hash:
            problem = (
                f"The checkpoint's entry {checkpoint.sequence} is not in the stored trail. Verify the trail."
            )
            raise InvalidInput(problem, code="bad_checkpoint", field="checkpoint")
        self._where = evolve(self._where, last_sequence=checkpoint.sequence)
        return self._linked(checkpoint.sequence)

    def _linked(self, end: int) -> Iterator[str]:
        selected = self._selected()
        wanted = next(selected, None)
        if wanted is None:
            return
        for entry in scan(self._store, AuditFilter(first_sequence=wanted[0].sequence, last_sequence=end)):
            if wanted is not None and wanted[0].sequence == entry.sequence:
                yield json_line(*wanted)
                wanted = next(selected, None)
            else:
                yield link_line(entry)
        self._check_whole()

    def _selected(self) -> Iterator[tuple[SealedEntry, str | None]]:
        """Each entry with the hash before it, which is None only in a damaged trail."""
        for batch in batches(self._store, self._where):
            hashes = {self._start.last: self._start.hash} | {entry.sequence: entry.hash for entry in batch}
            if missing := {entry.sequence - 1 for entry in batch} - hashes.keys():
                with self._store.read() as tx:
                    hashes |= tx[AUDIT_LOG].hashes(missing)
            for entry in batch:
                yield entry, hashes.get(entry.sequence - 1)
        self._check_whole()

    def _check_whole(self) -> None:
        with self._store.read() as tx:
            check_not_archived_since(tx[AUDIT_LOG], self._start)
