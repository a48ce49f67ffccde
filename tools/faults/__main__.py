"""Runs faults against real processes on loopback, and prints what it counted. Exits with 1 on any fault."""

import argparse
import sys
import tempfile
import time
import traceback
from collections.abc import Callable
from contextlib import nullcontext
from pathlib import Path

from tests.support.postgres import Postgres
from tools.faults import endurance, kills, lifecycle, outages, staleness, upgrade
from tools.faults.site import Site
from tools.faults.tally import Tally

BOTH = ("sqlite", "postgresql")
ALL = (*BOTH, "pgbouncer")


def _outage(*kinds: outages.Outage) -> Callable[[Site, float], Tally]:
    return lambda site, scale: outages.outages(site, list(kinds), 12 * scale)


RUNS: dict[str, tuple[tuple[str, ...], Callable[[Site, float], Tally]]] = {
    "staleness": (ALL, lambda site, scale: staleness.prove(site, round(1000 * scale))),
    "kill": (BOTH, lambda site, scale: kills.kill(site, max(round(100 * scale), 1))),
    "restart": (("postgresql",), _outage(outages.stopped, outages.crashed)),
    "freeze": (("postgresql", "pgbouncer"), _outage(outages.frozen)),
    "full-disk": (BOTH, _outage(outages.disk_full)),
    "lock": (BOTH, _outage(outages.locked)),
    "replicas": (ALL, lambda site, _: lifecycle.replicas(site)),
    "sigterm": (BOTH, lambda site, _: lifecycle.sigterm(site, workers=2)),
    "newer": (BOTH, lambda site, _: lifecycle.newer_database(site)),
    "upgrade": (ALL, lambda site, scale: upgrade.rolling(site, round(200 * scale))),
    "flood": (("postgresql",), lambda site, scale: endurance.flood(site, 20 * scale)),
    "soak": (("postgresql",), lambda site, scale: endurance.soak(site, 600 * scale)),
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.faults", description=__doc__)
    parser.add_argument("runs", nargs="*", metavar="RUN", help=f"{', '.join(RUNS)} (default: all)")
    parser.add_argument("--database", choices=ALL, help="only the runs on this database")
    parser.add_argument("--scale", type=float, default=1, help="multiplies rounds and durations (default: 1)")
    arguments = parser.parse_args()
    if unknown := set(arguments.runs) - set(RUNS):
        parser.error(f"no such run: {', '.join(sorted(unknown))}; choose from {', '.join(RUNS)}")
    if not arguments.scale > 0:
        parser.error("--scale must be above 0")
    plan = [(run, kind) for run in arguments.runs or RUNS for kind in RUNS[run][0]]
    plan = [(run, kind) for run, kind in plan if arguments.database in (None, kind)]
    if not plan:
        parser.error(f"none of these runs is made on {arguments.database}")

    failed = [f"{run} on {kind}" for run, kind in plan if not _passes(run, kind, arguments.scale)]
    print(f"{len(plan) - len(failed)} passed, {len(failed)} failed", *failed, sep="\n")
    return int(bool(failed))


def _passes(run: str, kind: str, scale: float) -> bool:
    print(f"{run} on {kind}", flush=True)
    started = time.monotonic()
    try:
        with (
            tempfile.TemporaryDirectory(prefix="idm-faults-") as directory,
            nullcontext() if kind == "sqlite" else Postgres(durable=True) as postgres,
            Site(kind, Path(directory), postgres) as site,
        ):
            tally = RUNS[run][1](site, scale)
    except Exception:
        traceback.print_exc()
        return False
    print(f"{tally}\n{time.monotonic() - started:>10.0f}  seconds in all\n", flush=True)
    return tally.clean


if __name__ == "__main__":
    sys.exit(main())
