"""A connection to PostgreSQL that sends many statements in one round trip, in libpq's pipeline mode."""

import selectors
import time
from collections.abc import Generator, Sequence
from typing import Any, Self

import psycopg
from attrs import define, field
from psycopg import pq
from psycopg.adapt import PyFormat, Transformer
from psycopg.types.string import TextLoader

from idm_adapters.sql.kernel.database import LOCK_SECONDS
from idm_adapters.sql.kernel.postgres_compiled import Compiled

STATEMENT_SECONDS = LOCK_SECONDS + 1.0
# A plan that was made for an almost empty table would go on scanning it as it grows.
_PLAN_SECONDS = 10.0
_DISCARD_PLANS = b"DISCARD PLANS"
_PREPARED_AMISS = ("0A000", "26000", "42P05")  # its table has changed, it is gone, or its name is taken

Selector = getattr(selectors, "PollSelector", selectors.SelectSelector)  # unlike epoll, nothing to set up


@define(eq=False)
class Request:
    statement: Compiled
    arguments: Sequence[Any] = ()
    rows: list[list[Any]] = field(factory=list)
    count: int = 0  # of the rows that it wrote


class PipelinedConnection(psycopg.Connection[Any]):
    """Gives up on a server that is frozen or cut off, which no setting of the server's or of TCP's can do."""

    patience = STATEMENT_SECONDS  # for what goes through psycopg's own cursors

    def set_up(self) -> Self:
        """A pooler makes up the process id. Behind one, the next transaction may find nothing prepared."""
        self.adapters.register_loader("uuid", TextLoader)
        self._transformer = Transformer(self)
        self._direct = self.execute("SELECT pg_backend_pid()").fetchone() == (self.pgconn.backend_pid,)
        self._names: dict[bytes, bytes] = {}  # by its text, the name of each prepared statement
        self._plans_until = time.monotonic() + _PLAN_SECONDS
        return self

    def exchange(self, requests: Sequence[Request], seconds: float) -> None:
        """Fills in the answers, or raises the first error, after which the server has skipped the rest."""
        try:
            self.pgconn.enter_pipeline_mode()
            awaited = self._send(requests)
            self.pgconn.pipeline_sync()
            results = _results(self.pgconn, seconds)
            self.pgconn.exit_pipeline_mode()
        except BaseException:
            self.pgconn.finish()  # in the middle of an exchange, it is of no further use
            raise
        for position, (answered, result) in enumerate(zip(awaited, results, strict=True)):
            if result.status == pq.ExecStatus.FATAL_ERROR:
                for text in awaited[position:]:
                    if isinstance(text, bytes):
                        del self._names[text]
                error = _error(result)
                if error.sqlstate in _PREPARED_AMISS:
                    self.pgconn.finish()
                raise error
            if isinstance(answered, Request):
                self._take_in(answered, result)

    def _send(self, requests: Sequence[Request]) -> list[Request | bytes | None]:
        """Says what each result will answer: a request, the preparing of a text, or neither."""
        pgconn = self.pgconn
        awaited: list[Request | bytes | None] = []
        for request in requests:
            text, arguments = request.statement.text, request.arguments
            # In text and without a type: the statement has a cast wherever the column does not tell.
            values = self._transformer.dump_sequence(arguments, [PyFormat.TEXT] * len(arguments))
            if not self._direct:
                pgconn.send_query_params(text, values)
            else:
                if text not in self._names:
                    self._names[text] = request.statement.name
                    pgconn.send_prepare(self._names[text], text)
                    awaited.append(text)
                pgconn.send_query_prepared(self._names[text], values)
            awaited.append(request)
        if self._direct and time.monotonic() > self._plans_until:
            self._plans_until = time.monotonic() + _PLAN_SECONDS
            pgconn.send_query_params(_DISCARD_PLANS, None)
            awaited.append(None)
        return awaited

    def _take_in(self, request: Request, result: pq.abc.PGresult) -> None:
        if result.status != pq.ExecStatus.TUPLES_OK:
            request.count = result.command_tuples or 0
        elif result.ntuples and request.statement.has_rows:
            self._transformer.set_pgresult(result)
            request.rows = request.statement.converted(self._transformer.load_rows(0, result.ntuples, list))

    def has_hung_up(self) -> bool:
        """A server has nothing to say on an idle connection but goodbye."""
        with Selector() as selector:
            selector.register(self.pgconn.socket, selectors.EVENT_READ)
            return bool(selector.select(0))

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


def _results(pgconn: pq.abc.PGconn, seconds: float) -> list[pq.abc.PGresult]:
    """Asks `is_busy` as seldom as it can: each call hands the interpreter to another thread."""
    results: list[pq.abc.PGresult] = []
    deadline = time.monotonic() + seconds
    with Selector() as selector:
        selector.register(pgconn.socket, selectors.EVENT_READ)
        while pgconn.flush():  # the server may have to be rid of answers before it takes more
            selector.modify(pgconn.socket, selectors.EVENT_READ | selectors.EVENT_WRITE)
            _wait(selector, pgconn, deadline, seconds)
            selector.modify(pgconn.socket, selectors.EVENT_READ)
        while True:
            while pgconn.is_busy():
                _wait(selector, pgconn, deadline, seconds)
            if (result := pgconn.get_result()) is None:
                raise psycopg.OperationalError("the connection is lost")
            if result.status == pq.ExecStatus.PIPELINE_SYNC:
                return results
            results.append(result)
            pgconn.get_result()  # the None that ends each statement, which never waits


def _wait(selector: selectors.BaseSelector, pgconn: pq.abc.PGconn, deadline: float, seconds: float) -> None:
    if not selector.select(deadline - time.monotonic()):
        raise psycopg.OperationalError(f"no answer within {seconds:g} seconds")
    pgconn.consume_input()


def _error(result: pq.abc.PGresult) -> psycopg.Error:
    state, message = (
        (result.error_field(name) or b"").decode(errors="replace")
        for name in (pq.DiagnosticField.SQLSTATE, pq.DiagnosticField.MESSAGE_PRIMARY)
    )
    try:
        return psycopg.errors.lookup(state)(message)
    except KeyError:
        return psycopg.OperationalError(message or "the connection is lost")
