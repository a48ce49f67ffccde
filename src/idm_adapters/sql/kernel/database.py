"""What differs between SQLite and PostgreSQL, and the transaction that both give."""

import logging
import time
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Lock

from sqlalchemy import Connection, Engine, exc

from idm_application.checks.ports import Change
from idm_application.kernel.forking import at_fork
from idm_domain.kernel.errors import Unavailable

LOCK_SECONDS = 3  # how long a writer waits for its turn
PATIENT_SECONDS = 3600
CHANGES_READ = 500  # a process further behind than this empties its cache

log = logging.getLogger("idm.sql")


def changes_query(table: str, revision: str) -> str:
    return (
        f"SELECT revision, stamp, subjects FROM {table} WHERE revision >= {revision}"  # noqa: S608
        f" ORDER BY revision DESC LIMIT {CHANGES_READ}"
    )


class DatabaseAway(Unavailable):
    """`cause` is for the operator. Callers get the plain detail."""

    def __init__(self, cause: object) -> None:
        super().__init__("The database does not answer. Try again shortly.")
        self.cause = str(cause).strip().partition("\n")[0]  # further lines can quote a row


class Database(ABC):
    """Also the `ChangeFeed`. The driver is in autocommit mode, and `_begin` opens each transaction itself."""

    engine: Engine
    schema: str | None
    local: bool

    def __init__(self) -> None:
        self._writer = Lock()  # this process's writers queue here, not on pooled connections
        self._complained = 0.0
        at_fork(self._after_fork)

    def _after_fork(self) -> None:
        self._writer = Lock()
        self.engine.dispose(close=False)

    @abstractmethod
    def _begin(self, connection: Connection, write: bool, seconds: float | None) -> None:
        """A write waits up to `seconds` for the lock that all writers take. None is patient."""

    @abstractmethod
    def since(self, revision: int) -> list[Change]: ...

    @abstractmethod
    async def since_async(self, revision: int) -> list[Change]: ...

    @abstractmethod
    def scrub(self) -> None: ...

    def close(self) -> None:
        self.engine.dispose()

    @contextmanager
    def transaction(self, *, write: bool, patient: bool = False) -> Iterator[Connection]:
        started, writer = time.monotonic(), self._writer
        if write and not writer.acquire(timeout=PATIENT_SECONDS if patient else LOCK_SECONDS):
            raise self._away("another write takes too long")
        try:
            left = None if patient else max(0.5, LOCK_SECONDS - (time.monotonic() - started))
            with self._connect(write, left) as connection:
                yield connection
                connection.commit()
        except (exc.IntegrityError, exc.DataError) as error:
            raise RuntimeError(
                f"The database refused a statement: {DatabaseAway(error.orig).cause}"
            ) from None
        except (exc.DBAPIError, exc.TimeoutError) as error:
            raise self._away(getattr(error, "orig", error)) from None
        finally:
            if write:
                writer.release()

    def _connect(self, write: bool, seconds: float | None, retry: bool = True) -> Connection:
        started, connection = time.monotonic(), self.engine.connect()
        try:
            self._begin(connection, write, seconds)
        except BaseException as error:
            connection.close()
            # A pooled connection from before a restart fails at once, and the pool then drops them all.
            if retry and getattr(error, "connection_invalidated", False) and time.monotonic() - started < 0.5:
                return self._connect(write, seconds, retry=False)
            raise
        return connection

    def _away(self, cause: object) -> DatabaseAway:
        error = DatabaseAway(cause)
        if time.monotonic() - self._complained > 5:
            self._complained = time.monotonic()
            log.warning("The database is unavailable: %s", error.cause)
        return error
