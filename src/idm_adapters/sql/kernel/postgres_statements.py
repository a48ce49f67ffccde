"""A transaction on PostgreSQL, in few round trips. This is the one place that takes its locks.

BEGIN and the locks travel with the first read, and the writes with COMMIT. A read is remembered until the
transaction takes another lock or writes to one of its tables.
"""

import time
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from hashlib import blake2b
from typing import Any

import psycopg
from sqlalchemy import Connection, exc

from idm_adapters.sql.kernel.database import PATIENT_SECONDS, Mode
from idm_adapters.sql.kernel.postgres_compiled import Compiled, compiled
from idm_adapters.sql.kernel.postgres_pipeline import STATEMENT_SECONDS, Request
from idm_adapters.sql.kernel.statements import Statements, Values
from idm_application.kernel.locks import Lock, Rank

_BEGIN = {
    Mode.READ: Compiled(b"BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"),
    Mode.WRITE: Compiled(b"BEGIN ISOLATION LEVEL READ COMMITTED READ WRITE"),
}
_COMMIT = Compiled(b"COMMIT")
# The one lock of release 1.0, whose writers thus run alone among ours.
_INSTALLATION_KEY = int.from_bytes(b"idm_core")


def lock_key(lock: Lock) -> int:
    if lock.rank is Rank.INSTALLATION:
        return _INSTALLATION_KEY
    return int.from_bytes(blake2b(f"idm {lock.rank.name} {lock.name}".encode(), digest_size=8).digest()) >> 1


@cache
def _locking(limits: bool, shared: tuple[bool, ...]) -> Compiled:
    """PostgreSQL makes the calls of a SELECT from left to right."""
    calls = [f"pg_advisory_xact_lock{'_shared' * each}(${n}::bigint)" for n, each in enumerate(shared, 1)]
    if limits:  # the second frees the locks if this process freezes while it holds them
        names = ("lock_timeout", "idle_in_transaction_session_timeout")
        calls[:0] = [f"set_config('{name}', ${n}, true)" for n, name in enumerate(names, len(shared) + 1)]
    return Compiled(f"SELECT {', '.join(calls)}".encode())


class PostgresStatements(Statements):
    postgres = True

    def __init__(self, connection: Connection, mode: Mode, seconds: float | None) -> None:
        """A write waits up to `seconds` for each lock. None is patient."""
        super().__init__(connection)
        self._mode = mode
        self._patience = STATEMENT_SECONDS if seconds else PATIENT_SECONDS
        self._queue = [Request(_BEGIN[mode])] if mode in _BEGIN else []
        self._begun = self._gathering = self._failed = False
        self._remembered: dict[tuple[Compiled, str], Request] = {}
        self._limits = [f"{int((seconds or PATIENT_SECONDS) * 1000)}ms", "20s" if seconds else "600s"]
        if seconds is None:  # a patient transaction does not wait for a dead server either
            self._send(STATEMENT_SECONDS)

    @property
    def connection(self) -> Connection:
        self._send(self._patience)
        self._remembered.clear()
        self._driver.patience = self._patience
        return self._connection

    @property
    def _driver(self) -> Any:
        return self._connection.connection.driver_connection

    def rows(self, statement: Any, values: Values) -> Sequence[Sequence[Any]]:
        query = compiled(statement, ())
        key = (query, repr(values))
        if (request := self._remembered.get(key)) is None:
            request = self._remembered[key] = Request(query, query.arguments(values))
            self._queue.append(request)
        if self._gathering:
            return ()
        if self._failed or request in self._queue:
            self._send(self._patience)
        return request.rows

    def write(self, statement: Any, values: Values) -> Callable[[], int]:
        command = compiled(statement, tuple(values))
        self._queue.append(request := Request(command, command.arguments(values)))
        for key in [key for key in self._remembered if not command.tables.isdisjoint(key[0].tables)]:
            del self._remembered[key]
        return lambda: request.count

    def read_ahead(self, reads: Iterable[Callable[[], object]]) -> None:
        """Each read finds nothing at first, and leaves its statement behind."""
        self._gathering = True
        try:
            for read in reads:
                read()
        finally:
            self._gathering = False
        self._send(self._patience)

    def _take(self, locks: Sequence[Lock]) -> None:
        """A statement of its own: a read's snapshot is taken when its statement starts."""
        if self._mode is not Mode.WRITE:
            super()._take(locks)
        statement = _locking(bool(self._limits), tuple(lock.shared for lock in locks))
        self._queue.append(Request(statement, [*map(lock_key, locks), *self._limits]))
        self._limits = []
        self._remembered.clear()

    def commit(self) -> None:
        if self._mode is not Mode.PEEK:
            self._queue.append(Request(_COMMIT))
            self._send(self._patience)

    def _send(self, seconds: float) -> None:
        if self._failed:  # or what follows could run on a new connection, outside the transaction
            raise RuntimeError("The transaction has failed, and cannot go on.")
        requests, self._queue = self._queue, []
        if requests:
            self._failed = True
            self._exchange(requests, seconds)
            self._failed, self._begun = False, True

    def _exchange(self, requests: Sequence[Request], seconds: float) -> None:
        """A pooled connection can be from before a restart. Only what does not commit is ever sent twice."""
        commits, give_up = requests[-1].statement is _COMMIT, time.monotonic() + 0.5
        while commits and not self._begun and self._driver.has_hung_up() and time.monotonic() < give_up:
            self._connection.invalidate()
        while True:
            driver = self._driver
            try:
                driver.exchange(requests, seconds)
                return
            except psycopg.Error as error:
                if self._begun or commits or not driver.closed or time.monotonic() > give_up:
                    raise exc.DBAPIError.instance(None, None, error, psycopg.Error) from None
            finally:
                if driver.closed:
                    self._connection.invalidate()
