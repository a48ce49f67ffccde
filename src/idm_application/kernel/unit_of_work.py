"""Transactions: a change commits together with its audit entries, or not at all."""

import logging
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from datetime import datetime

from idm_application.kernel.audit_buffer import AuditBuffer
from idm_application.kernel.caller import Caller, invalid_credential
from idm_application.kernel.ports import Clock, Jobs
from idm_application.kernel.storage import TRAIL, Store, Transaction
from idm_application.kernel.work import Work
from idm_domain.kernel.errors import Unavailable
from idm_domain.kernel.events import AuditRecord, Origin

log = logging.getLogger("idm")

StillStands = Callable[[Transaction, Caller, datetime], bool]


class UnitOfWork:
    """Also a `Store`. Its plain `write` is for housekeeping that changes nobody's state, such as a count."""

    def __init__(self, store: Store, clock: Clock, jobs: Jobs, still_stands: StillStands) -> None:
        self._store = store
        self._still_stands = still_stands
        self.clock = clock
        self.audit_buffer = AuditBuffer(self.append_apart, jobs)
        jobs.on_close(self.audit_buffer.flush)

    def read(self, *, patient: bool = False) -> AbstractContextManager[Transaction]:
        return self._store.read(patient=patient)

    def write(self, *, patient: bool = False) -> AbstractContextManager[Transaction]:
        return self._store.write(patient=patient)

    def scrub(self) -> None:
        self._store.scrub()

    @contextmanager
    def change(self, by: Caller | Origin, *, patient: bool = False) -> Iterator[Work]:
        """Commits only if the caller has lost nothing between its authentication and this transaction."""
        with self._store.write(patient=patient) as tx:
            now = self.clock()
            if isinstance(by, Origin):
                work, intact = Work(tx, now, by, None), True
            else:
                work = Work(tx, now, by.origin, by, by.access.user_id, by.principal.identifier)
                intact = self._still_stands(tx, by, now)
            yield work
            if not intact:
                raise invalid_credential()
            if work.records:
                tx[TRAIL].append(work.records, now)
        for action in work.after_commit:
            action()

    def append_apart(self, records: Sequence[AuditRecord]) -> None:
        """In a transaction of their own."""
        with self._store.write() as tx:
            tx[TRAIL].append(records, self.clock())

    def record_apart(self, record: AuditRecord) -> None:
        """For failures and denials, after the caller's transaction has ended. Never raises."""
        try:
            self.append_apart([record])
        except Unavailable:
            self.audit_buffer.put(record)
        except Exception:
            log.exception("An audit entry for %s could not be written", record.event)
