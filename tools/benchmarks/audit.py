"""Measures the audit trail on PostgreSQL beside plain SQL. Exits with 1 if a target is missed.

Run it as `python -m tools.benchmarks.audit`.
"""

import argparse
import os
import re
import statistics
import subprocess
import sys
import time
from datetime import UTC, datetime, timedelta
from functools import partial

import psutil
import psycopg

from idm_bootstrap import Idm
from idm_domain import AuditEvent, Origin
from tests.support.postgres import Postgres
from tests.support.use_cases import PASSWORD, SETTINGS
from tools.benchmarks import machine

BATCH = 1000
ACTORS = 20
EVENTS = ("TEMPERATURE_RECORDED",) * 5 + (
    "BATCH_RELEASED",
    "LABEL_PRINTED",
    "GOODS_INSPECTED",
    "CLEANED",
    "WEIGHED",
)
START = datetime(2020, 1, 1, tzinfo=UTC)
SPAN = timedelta(days=730)


def timed(call):
    started = time.perf_counter()
    result = call()
    return time.perf_counter() - started, result


def fill(idm, count):
    """Returns the callers and the rate. Half the events are of one kind, and all are of one tenant."""
    callers = []
    for number in range(ACTORS):
        name = f"worker{number}"
        idm.users.create(idm.system, username=name, password=PASSWORD, role_names=["ADMIN"]).unwrap()
        origin = Origin(
            f"192.0.2.{number}", "Mozilla/5.0 (X11; Linux x86_64) Firefox/140.0", os.urandom(16).hex()
        )
        callers.append(
            idm.authenticate(idm.auth.login(name, PASSWORD).unwrap().access_token, origin=origin).unwrap()
        )
    spent = 0.0
    for first in range(0, count, BATCH):
        events = [
            AuditEvent(
                EVENTS[n % 10],
                "fridge",
                str(n % 997),
                {"celsius": n % 80 / 10, "probe": "A"},
                START + SPAN * (n / count),
            )
            for n in range(first, min(first + BATCH, count))
        ]
        seconds, written = timed(partial(idm.audit.record_batch, callers[first // BATCH % ACTORS], events))
        assert len(written.unwrap()) == len(events)
        spent += seconds
        print(f"\rWritten: {first + len(events):,}", end="", file=sys.stderr)
    print(file=sys.stderr)
    return callers, count / spent


def plain_insert_rate(sql, count):
    """The same rows into a table with the same indexes, in the same batches."""
    sql.execute("CREATE TABLE plain (LIKE idm.audit_logs INCLUDING ALL)")
    names = [column.name for column in sql.execute("SELECT * FROM plain").description]
    texts = ", ".join(f"{name}::text" for name in names)
    read = f"SELECT {texts} FROM idm.audit_logs a WHERE a.sequence BETWEEN %s AND %s"
    insert = f"INSERT INTO plain VALUES ({', '.join(['%s'] * len(names))})"
    spent = 0.0
    for first in range(1, count + 1, BATCH):
        rows = sql.execute(read, (first, min(first + BATCH - 1, count))).fetchall()
        started = time.perf_counter()
        with sql.transaction():
            sql.cursor().executemany(insert, rows)
        spent += time.perf_counter() - started
    sql.execute("DROP TABLE plain")
    return count / spent


def plain_read_rate(sql):
    started, count = time.perf_counter(), 0
    with sql.transaction(), sql.cursor("everything") as cursor:
        cursor.execute("SELECT * FROM idm.audit_logs ORDER BY sequence")
        while rows := cursor.fetchmany(BATCH):
            count += len(rows)
    return count / (time.perf_counter() - started)


def verify_by_command(url, total):
    """Entries a second, start-up included, and the peak of memory in MB."""
    command = [sys.executable, "-c", "from idm_bootstrap.main import main; main()", "audit", "verify"]
    started, peak = time.perf_counter(), 0
    with psutil.Popen(
        command, env=os.environ | SETTINGS | {"IDM_DATABASE_URL": url}, stdout=subprocess.PIPE
    ) as process:
        while process.status() != psutil.STATUS_ZOMBIE:
            peak = max(peak, process.memory_info().rss)
            time.sleep(0.05)
        seconds, output = time.perf_counter() - started, process.stdout.read().decode()
    assert re.search(f"1 to {total} are intact", output), output
    return total / seconds, peak / 1e6


def page_times(idm, sql, reader, filters, condition, values):
    """Milliseconds for the first page with its total, as a tenant's administrator: idm's, and plain SQL's."""
    where, values = (
        f"FROM idm.audit_logs WHERE tenant_id = %s AND {condition}",
        (reader.current_tenant(), *values),
    )

    def plain():
        rows = sql.execute(f"SELECT * {where} ORDER BY sequence DESC LIMIT 20", values).fetchall()
        return [row[0] for row in rows], sql.execute(f"SELECT count(*) {where}", values).fetchone()[0]

    def ours():
        page = idm.audit.list(reader, **filters).unwrap()
        return [entry.sequence for entry in page.content], page.total_elements

    assert ours() == plain() != ([], 0)
    return [statistics.median(timed(call)[0] for _ in range(9)) * 1000 for call in (ours, plain)]


def measure(url, count):
    """Yields (what, idm's figure, plain SQL's, the target, whether it is met)."""
    with (
        Idm.open(url, settings=SETTINGS) as idm,
        psycopg.connect(url, autocommit=True, prepare_threshold=None) as sql,
    ):
        callers, rate = fill(idm, count)
        plain = plain_insert_rate(sql, count)
        yield "Host events in batches of 1,000", f"{rate:,.0f}/s", f"{plain:,.0f}/s", "5,000/s", rate >= 5000

        sql.execute("VACUUM ANALYZE idm.audit_logs")  # as autovacuum would have, in a trail of this age
        rate, memory = verify_by_command(
            url, sql.execute("SELECT count(*) FROM idm.audit_logs").fetchone()[0]
        )
        yield (
            "`idm audit verify`",
            f"{rate:,.0f}/s",
            f"{plain_read_rate(sql):,.0f}/s",
            "20,000/s",
            rate >= 20_000,
        )
        yield "Its peak memory", f"{memory:.0f} MB", "", "200 MB", memory < 200

        actor = callers[0].current_actor()
        month = {"start": START + timedelta(60), "end": START + timedelta(91)}
        period = "occurred_at >= %s AND occurred_at < %s"
        pages = [
            ("actor", {"actor_id": actor}, "actor_id = %s"),
            ("entity", {"entity_type": "fridge", "entity_id": "7"}, "entity_type = %s AND entity_id = %s"),
            ("entity type (all entries)", {"entity_type": "fridge"}, "entity_type = %s"),
            ("event (a tenth of all entries)", {"event": EVENTS[-1]}, "event = %s"),
            ("event (half of all entries)", {"event": EVENTS[0]}, "event = %s"),
            ("period (an early month)", month, period),
            ("period (a year, half of all entries)", {"start": START, "end": START + SPAN / 2}, period),
            ("event and month", {"event": EVENTS[0], **month}, f"event = %s AND {period}"),
        ]
        for name, filters, condition in pages:
            ours, plain = page_times(idm, sql, callers[0], filters, condition, filters.values())
            yield f"A page by {name}", f"{ours:.1f} ms", f"{plain:.1f} ms", "100 ms", ours < 100


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--entries", type=int, default=1_000_000, help="size of the trail (default: 1,000,000)"
    )
    count = parser.parse_args().entries
    with Postgres(durable=True) as server:
        rows = list(measure(server.url(server.create_database()), count))
    print(f"{count:,} entries, on {machine.describe()}.\n")
    print("| Measurement | idm | Plain SQL | Target | Result |\n|---|---|---|---|---|")
    for *cells, met in rows:
        print(f"| {' | '.join(cells)} | {'met' if met else '**missed**'} |")
    return 0 if all(met for *_, met in rows) else 1


if __name__ == "__main__":
    sys.exit(main())
