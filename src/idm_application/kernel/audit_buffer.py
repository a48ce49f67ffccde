"""Entries that are written apart from their caller, who neither waits for them nor suffers from them."""

import logging
import os
import threading
from collections import deque
from collections.abc import Callable, Sequence
from datetime import UTC, datetime

from idm_application.kernel.ports import Jobs
from idm_domain.kernel.events import AuditRecord, Event

CAPACITY = 50_000
_BATCH = 500
_RETRY_SECONDS = 1.0

log = logging.getLogger("idm.audit")


class _Queue:
    """One process's share. A forked child starts a new one, since its parent writes what was waiting."""

    def __init__(self) -> None:
        self.records: deque[AuditRecord] = deque()
        self.dropped = 0
        self.counting = threading.Lock()
        self.writing = threading.Lock()


class AuditBuffer:
    """Writes records in order and at least once: a commit whose answer is lost is repeated."""

    def __init__(
        self, write: Callable[[Sequence[AuditRecord]], object], jobs: Jobs, capacity: int = CAPACITY
    ) -> None:
        self._write = write
        self._capacity = capacity
        self._queues: dict[int, _Queue] = {}
        self._wake = jobs.every(_RETRY_SECONDS, self._run)

    @property
    def _queue(self) -> _Queue:
        process = os.getpid()
        return self._queues.get(process) or self._queues.setdefault(process, _Queue())

    def put(self, record: AuditRecord) -> bool:
        """Never waits and never raises. False means that the buffer is full and the record was dropped."""
        queue = self._queue
        with queue.counting:
            waiting = len(queue.records)
            if waiting < self._capacity:
                queue.records.append(record)
            else:
                queue.dropped += 1
            dropped = queue.dropped
        if waiting >= self._capacity:
            if dropped.bit_count() == 1:  # at 1, 2, 4, ...: loud, without flooding the log
                log.error("The audit buffer is full: %d entries dropped, the last %s", dropped, record.event)
            return False
        if not waiting:
            try:
                self._wake()
            except RuntimeError:  # no thread can start; the record waits for the next flush
                log.exception("The audit writer could not be woken")
        return True

    def flush(self) -> bool:
        """Writes all that was put before the call. If it cannot, it logs that and returns False."""
        queue = self._queue
        with queue.writing:
            try:
                self._drain(queue)
            except Exception as error:  # its text could quote the records, so only its kind is logged
                log.error(
                    "%d audit entries could not be written (%s), and are lost if the process ends now",
                    len(queue.records),
                    type(error).__name__,
                )
                return False
        return True

    def _run(self) -> None:
        while self.flush() and self._queue.records:
            pass

    def _drain(self, queue: _Queue) -> None:
        left = len(queue.records)
        while left:
            batch = [queue.records[index] for index in range(min(left, _BATCH))]
            self._write(batch)
            for _ in batch:
                queue.records.popleft()
            left -= len(batch)
        if dropped := queue.dropped:
            gap = AuditRecord(
                event=Event.AUDIT_DROP, occurred_at=datetime.now(UTC), details={"count": dropped}
            )
            self._write([gap])
            log.error("%d audit entries were dropped because the buffer was full", dropped)
            with queue.counting:
                queue.dropped -= dropped
