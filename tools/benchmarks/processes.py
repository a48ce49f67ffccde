"""Starts the servers that are not idm itself, on the server core."""

import os
import signal
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from tests.support.daemons import free_port
from tests.support.wire import NO_ANSWER, Wire
from tools.benchmarks.machine import SERVER, pinned

ROOT = Path(__file__).parents[2]


@contextmanager
def serving(
    command: list, port: int, env: dict[str, str] | None = None, cores: set[int] = SERVER
) -> Iterator[int]:
    with tempfile.TemporaryFile("w+") as log:
        with pinned(cores):
            process = subprocess.Popen(
                command, cwd=ROOT, env=os.environ | (env or {}), stdout=log, stderr=log, process_group=0
            )
        try:
            deadline = time.monotonic() + 120
            with Wire(port) as wire:
                while wire.call("GET", "/").status == NO_ANSWER:
                    if process.poll() is not None or time.monotonic() > deadline:
                        log.seek(0)
                        raise RuntimeError(f"{command} did not start:\n{log.read()}")
                    time.sleep(0.05)
            yield port
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()


def granian(python: Path | str, module: str, env: dict[str, str], *options: str, cores: set[int] = SERVER):
    """One worker with uvloop and no access log, as `idm serve` runs it."""
    port = free_port()
    command = [python, "-m", "granian", "--host=127.0.0.1", f"--port={port}", "--workers=1", "--no-ws"]
    return serving(
        [*command, *(options or ("--interface=asgi", "--loop=uvloop")), f"{module}:app"], port, env, cores
    )
