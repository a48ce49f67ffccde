"""Which cores do what, and what the figures were taken on."""

import os
import platform
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import psutil

_CORES = sorted(os.sched_getaffinity(0))
# Every server under test gets the same one core. The load and PostgreSQL share another, on any machine, so
# that figures from machines of different sizes can be compared.
SERVER = {_CORES[0]}
LOAD = {_CORES[-1]}
BOTH = SERVER | LOAD


@contextmanager
def pinned(cores: set[int]) -> Iterator[None]:
    """Pins this thread, and with it every process and thread that it starts meanwhile."""
    before = os.sched_getaffinity(0)
    os.sched_setaffinity(0, cores)
    try:
        yield
    finally:
        os.sched_setaffinity(0, before)


def stolen_since_now() -> Callable[[], float]:
    """The share of the CPU time asked for that went to other virtual machines."""

    def times() -> tuple[float, float]:
        spent = psutil.cpu_times()
        return spent.steal, sum(spent) - spent.idle - spent.iowait

    stolen, asked = times()
    return lambda: (times()[0] - stolen) / (times()[1] - asked)


def busy_since_now() -> Callable[[], float]:
    """The share of the two cores' time in which they had work."""

    def times() -> tuple[float, float]:
        cores = [spent for core, spent in enumerate(psutil.cpu_times(percpu=True)) if core in BOTH]
        return sum(spent.idle + spent.iowait for spent in cores), sum(map(sum, cores))

    idle, total = times()
    return lambda: 1 - (times()[0] - idle) / (times()[1] - total)


def describe() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = psutil.virtual_memory().total / 2**30
    return (
        f"{len(_CORES)} cores of {model[1] if model else platform.machine()}, {memory:.0f} GiB, "
        f"Python {platform.python_version()}"
    )
