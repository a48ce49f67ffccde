"""The two parts of a write that the whole installation takes in turn, with PostgreSQL 2 ms away."""

import statistics
import time
from collections import defaultdict
from unittest.mock import patch

from idm_adapters.sql.kernel.postgres_statements import PostgresStatements, lock_key
from idm_application.kernel.locks import CHAIN, REVISION
from idm_bootstrap import Idm
from tools.benchmarks.seed import PASSWORD, settings_for
from tools.benchmarks.stage import Stage, Turn

WAITING = 50


def chain(stage: Stage) -> Turn:
    """From the answer that grants the chain's lock to that of the commit, which is how long it is held."""
    settings = settings_for(stage.far(stage.written.url), "test")
    idm, name = stage.enter_context(Idm.open(settings=settings)), stage.population.username(0)
    send = PostgresStatements._exchange

    def held_ms(waiting: int) -> float:
        answers = defaultdict(list)

        def timed(sql: PostgresStatements, *arguments) -> None:
            send(sql, *arguments)
            if sql.holds(CHAIN):
                answers[sql].append(time.perf_counter())

        sealer, parcels = idm._wired.unit._trail, []
        with patch.object(sealer, "_place_of", lambda parcel, _: parcels.append(parcel)):
            for _ in range(waiting):
                idm.auth.login(name, PASSWORD).unwrap()
        with patch.object(PostgresStatements, "_exchange", timed):
            sealer._in_group(parcels, [])
        return 1e3 * sum(times[-1] - times[0] for times in answers.values())

    def turn():
        one, many = (statistics.median(held_ms(n) for _ in range(3)) for n in (1, WAITING))
        return {"one_ms": one, "many_ms": many, "rate": 1e3 * WAITING / many}

    return turn


def revisions(stage: Stage) -> Turn:
    """The lock, the new revision and the commit are one message, so the distance plays no part."""
    script = stage.directory() / "announce.sql"
    script.write_text(
        f"BEGIN \\; SELECT pg_advisory_xact_lock({lock_key(REVISION)}) \\; INSERT INTO idm.idm_changes"
        " SELECT max(revision) + 1, 'bench', 'nothing' FROM idm.idm_changes \\; COMMIT"
    )

    def turn():
        rate = stage.pgbench(script, stage.written.url)
        return {"rate": rate, "ms": 1e3 / rate}

    return turn
