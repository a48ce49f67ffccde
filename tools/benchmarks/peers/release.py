"""The last release of idm as a peer, on a database that it has made itself."""

import json
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from types import SimpleNamespace

from tests.support.released import unpack_release
from tests.support.server import Server, environment
from tools.benchmarks.load import Side
from tools.benchmarks.machine import SERVER, pinned
from tools.benchmarks.seed import settings_for
from tools.benchmarks.stage import Stage, checks


def _seeded(stage: Stage, url: str) -> tuple[subprocess.Popen, dict[str, str], list[str]]:
    folder = stage.directory()
    source = unpack_release(folder)
    command = [sys.executable, "-P", Path(__file__).with_name("release_process.py"), url]
    with pinned(SERVER):
        process = subprocess.Popen(
            [*command, *stage.population.arguments()],
            cwd=folder,
            env=environment(settings_for(url, "test") | source),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
    stage.enter_context(process)
    return process, source, json.loads(process.stdout.readline())


def released_checks(stage: Stage) -> Side:
    url = stage.new_database()
    process, source, tokens = _seeded(stage, url)
    process.stdin.close()
    with pinned(SERVER):
        server = stage.enter_context(Server(stage.directory(), settings_for(url, "prod") | source))
    return checks(server, SimpleNamespace(population=stage.population), tokens)


def released_authenticate(stage: Stage) -> Callable[[], dict[str, float]]:
    process, _, _ = _seeded(stage, f"sqlite:///{stage.directory()}/idm.db")

    def turn():
        print(file=process.stdin, flush=True)
        return {"us": float(process.stdout.readline())}

    return turn
