"""Makes two operations overlap on PostgreSQL in a chosen order, and takes a guard away."""

import threading
from concurrent.futures import ThreadPoolExecutor
from unittest.mock import patch

from idm_adapters.sql.kernel.postgres_statements import PostgresStatements
from idm_application.kernel.locks import CHAIN, LONG_WRITE
from tests.support.crowd import wait_for

ENTRIES = frozenset({"idm_audit_pending", "audit_logs"})


def somebody_waits(sql):
    waiting = "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"
    return sql.execute(waiting).fetchone() is not None


def overlap(sql, first, second, tables=ENTRIES):
    """Stops `first` when it has written to one of the tables and only its COMMIT is left.

    `second` runs meanwhile, until it ends or waits for a lock. Gives both results.
    """
    commit, stopped, go_on = PostgresStatements.commit, threading.Event(), threading.Event()

    def stopping(statements):
        written = {table for request in statements._queue for table in request.statement.tables}
        written |= {"audit_logs"} if statements.holds(CHAIN) or statements.holds(LONG_WRITE) else set()
        if threading.current_thread().name.startswith("first") and written & tables and not stopped.is_set():
            statements.read_ahead([])  # sends what is queued
            stopped.set()
            go_on.wait(30)
        commit(statements)

    with (
        patch.object(PostgresStatements, "commit", stopping),
        ThreadPoolExecutor(1, "first") as one,
        ThreadPoolExecutor(1, "second") as other,
    ):
        try:
            earlier = one.submit(first)
            wait_for(lambda: stopped.is_set() or earlier.done(), "the first to reach its commit")
            assert stopped.is_set(), earlier.result()
            later = other.submit(second)
            wait_for(lambda: later.done() or somebody_waits(sql), "the second to end or wait")
        finally:
            go_on.set()
        return earlier.result(), later.result()


def without_lock(rank, name=""):
    """idm believes that it holds such locks, and PostgreSQL never hears of them."""
    take = PostgresStatements._take

    def take_others(statements, locks):
        take(statements, [lock for lock in locks if not (lock.rank is rank and lock.name.startswith(name))])

    return patch.object(PostgresStatements, "_take", take_others)
