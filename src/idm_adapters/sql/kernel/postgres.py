"""PostgreSQL. It keeps no state in a session, so it works behind PgBouncer in transaction mode."""

import asyncio
import os
import time
from collections.abc import Generator
from typing import Any

import psycopg
from psycopg.conninfo import conninfo_to_dict
from sqlalchemy import Connection, create_engine

from idm_adapters.sql.kernel.database import PATIENT_SECONDS, Database
from idm_adapters.sql.kernel.postgres_changes import ChangesQuery
from idm_adapters.sql.kernel.schema import POSTGRES_SCHEMA
from idm_application.checks.ports import Change
from idm_domain.kernel.errors import Misconfigured

_TAKE_WRITER_LOCK = f"SELECT pg_advisory_xact_lock({int.from_bytes(b'idm_core')})"
_STATEMENT_SECONDS = 4.0


class _Deadlined(psycopg.Connection[Any]):
    """Gives up on a server that is frozen or cut off, which no setting of the server's or of TCP's can do."""

    patience = _STATEMENT_SECONDS

    def wait(self, gen: Generator[Any, Any, Any], *args: Any, **kwargs: Any) -> Any:
        return super().wait(self._until(gen, time.monotonic() + self.patience), *args, **kwargs)

    def _until(self, gen: Generator[Any, Any, Any], deadline: float) -> Generator[Any, Any, Any]:
        try:
            waiting_for = next(gen)
            while True:
                ready = yield waiting_for
                if not ready and time.monotonic() > deadline:
                    self.pgconn.finish()
                    raise psycopg.OperationalError(f"no answer within {self.patience:g} seconds")
                waiting_for = gen.send(ready)
        except StopIteration as done:
            return done.value


class Postgres(Database):
    schema = POSTGRES_SCHEMA
    local = False

    def __init__(self, url: str) -> None:
        super().__init__()
        try:
            given = conninfo_to_dict(url)
        except psycopg.Error:  # its message can quote the password
            raise Misconfigured("IDM_DATABASE_URL is not a valid PostgreSQL URL.") from None
        self._parameters: dict[str, Any] = {
            "connect_timeout": 2,
            "application_name": "idm",
            "target_session_attrs": "primary",  # a standby lags, and would confirm a stale cache
            **given,
            "client_encoding": "utf8",
        }
        self._idle: list[_Deadlined] = []  # for the feed: one for each query that has run at the same time
        self.engine = create_engine(
            "postgresql+psycopg://",
            creator=self._open,
            pool_size=8,
            max_overflow=8,
            pool_timeout=2,
            pool_use_lifo=True,
            hide_parameters=True,
            use_native_hstore=False,
            execution_options={"schema_translate_map": {None: POSTGRES_SCHEMA}},
        )

    def _open(self) -> _Deadlined:
        return _Deadlined.connect(autocommit=True, prepare_threshold=None, **self._parameters)

    def _begin(self, connection: Connection, write: bool, seconds: float | None) -> None:
        driver: Any = connection.connection.driver_connection
        driver.patience = _STATEMENT_SECONDS  # a patient transaction does not wait for a dead server either
        if not write:
            connection.exec_driver_sql("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY")
        else:
            # The idle limit frees the lock if this process freezes while it holds it.
            connection.exec_driver_sql(
                "BEGIN ISOLATION LEVEL READ COMMITTED READ WRITE;"
                f" SET LOCAL lock_timeout = {int((seconds or PATIENT_SECONDS) * 1000)};"
                f" SET LOCAL idle_in_transaction_session_timeout = '{20 if seconds else 600}s';"
                + (_TAKE_WRITER_LOCK if seconds else "")
            )
        if seconds is None:
            driver.patience = PATIENT_SECONDS
            if write:
                connection.exec_driver_sql(_TAKE_WRITER_LOCK)

    def since(self, revision: int) -> list[Change]:
        while True:
            reused = self._take()
            connection = reused or self._open_for_feed()
            try:
                changes = ChangesQuery(connection.pgconn, revision).wait()
                self._idle.append(connection)
                return changes
            except BaseException as error:
                self._failed(connection, error, retry=reused is not None)

    async def since_async(self, revision: int) -> list[Change]:
        if os.name == "nt":  # its default event loop cannot watch a socket
            return await asyncio.to_thread(self.since, revision)
        loop = asyncio.get_running_loop()
        while True:
            reused = self._take()
            connection = reused or await loop.run_in_executor(None, self._open_for_feed)
            try:
                changes = await ChangesQuery(connection.pgconn, revision).wait_async(loop)
                self._idle.append(connection)
                return changes
            except BaseException as error:
                self._failed(connection, error, retry=reused is not None)

    def _take(self) -> _Deadlined | None:
        try:
            return self._idle.pop()
        except IndexError:
            return None

    def _open_for_feed(self) -> _Deadlined:
        try:
            return self._open()
        except psycopg.Error as error:
            raise self._away(error) from None

    def _failed(self, connection: _Deadlined, error: BaseException, *, retry: bool) -> None:
        """Returns only if another try makes sense: the connection may be from before a restart."""
        connection.close()
        if not isinstance(error, psycopg.Error | OSError):
            raise error
        if not retry or isinstance(error, TimeoutError):
            raise self._away(error) from None

    def scrub(self) -> None:
        """Nothing: only VACUUM FULL overwrites old rows, and it shuts out readers while it runs."""

    def close(self) -> None:
        while connection := self._take():
            connection.close()
        super().close()

    def _after_fork(self) -> None:
        self._idle = []  # psycopg leaves another process's connections open when it collects them
        super()._after_fork()
