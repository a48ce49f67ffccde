"""Logins and locks while another process imports users, erases the one who did it, and archives the trail.

Run as a module, this is that other process.
"""

import itertools
import subprocess
import sys
import time
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from idm_bootstrap import Idm
from tests.support.crowd import Crowd
from tests.support.server import Server, environment
from tests.support.wire import Reply, Wire
from tools.benchmarks.machine import BOTH, pinned
from tools.benchmarks.processes import ROOT
from tools.benchmarks.seed import PASSWORD, settings_for
from tools.benchmarks.stage import Stage, Turn
from tools.benchmarks.user_import import write_csv
from tools.benchmarks.writes import lock_and_unlock, log_in

STEPS = ("import", "erasure", "archive")


def long_writes(stage: Stage) -> Turn:
    """Takes minutes, and so has its turn in the first round only."""
    seeded, folder = stage.seed_database(stage.far_postgres), stage.directory()
    settings = settings_for(stage.far(seeded.url), "test") | {"IDM_AUDIT_RETENTION_DAYS": "0"}
    write_csv(folder / "users.csv", 10 * stage.population.users, prefix="imported")
    names = (stage.population.username(n) for n in itertools.cycle(range(stage.population.users - 1)))
    steps = iter(STEPS)

    def during(step: str, port: int) -> dict[str, float]:
        replies: list[Reply] = []
        with ExitStack() as wires:
            for_logins, for_locks = (wires.enter_context(Wire(port)) for _ in range(2))
            requests = [
                lambda: log_in(for_logins, next(names)),
                partial(lock_and_unlock, for_locks, seeded.admin_token, seeded.user_ids[-1]),
            ]
            with Crowd(
                [lambda request=request: replies.append(request()) for request in requests], pause=0.05
            ):
                started = time.monotonic()
                command = [sys.executable, "-m", __name__, step, folder]
                subprocess.run(command, cwd=ROOT, env=environment(settings), check=True)
                print(
                    f"The {step}: {time.monotonic() - started:.0f} s, {len(replies)} requests",
                    file=sys.stderr,
                )
        return {
            f"{step}_count": sum(reply.status != 200 for reply in replies),
            f"{step}_ms": 1e3 * max(reply.seconds for reply in replies),
        }

    def turn():
        figures: dict[str, float] = {}
        for step in steps:
            with pinned(BOTH), Server(stage.directory(), settings) as server:
                figures |= during(step, server.port)
        return figures

    return turn


def _run(idm: Idm, step: str, folder: Path) -> None:
    if step == "import":
        idm.policies.apply(idm.system, "erp").unwrap()
        idm.users.create(idm.system, username="importer", password=PASSWORD, role_names=["ADMIN"]).unwrap()
        importer = idm.authenticate(idm.auth.login("importer", PASSWORD).unwrap().access_token).unwrap()
        assert idm.transfer.import_users(importer, folder / "users.csv").unwrap().users
    elif step == "erasure":  # of the actor of all those entries
        idm.users.erase(idm.system, idm.users.find(idm.system, "importer").unwrap().id).unwrap()
    else:
        assert idm.audit.archive(idm.system, folder).unwrap().entries
        idm.audit.verify(idm.system).unwrap()


if __name__ == "__main__":
    with Idm.open() as opened:
        _run(opened, sys.argv[1], Path(sys.argv[2]))
