"""Runs jobs side by side, each in a forked copy of this process, which has the tests collected already."""

import os
import pickle
import signal
import tempfile
import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from shutil import rmtree
from typing import Any, NoReturn

_MEMORY = "/dev/shm" if os.access("/dev/shm", os.W_OK) else None  # spares each commit its wait for the disk


class Child:
    """What a job gets: a folder of its own, and a way to answer."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def note(self, answer: object) -> None:
        """The last one counts, however the process ends."""
        (self.folder / "answer").write_bytes(pickle.dumps(answer))

    def finish(self, answer: object) -> NoReturn:
        self.note(answer)
        os._exit(0)


def in_forks(job: Callable[[Any, Child], object], tasks: Iterable, at_once: int) -> Iterator[tuple[Any, Any]]:
    """Gives each task with its answer. Raises if a job itself fails."""
    running: dict[int, tuple[Any, Child]] = {}

    def reap() -> tuple[Any, Any]:
        process, _ = os.wait()
        task, child = running.pop(process)
        with suppress(ProcessLookupError):
            os.killpg(process, signal.SIGKILL)  # whatever a test has forked
        answer = pickle.loads((child.folder / "answer").read_bytes())
        rmtree(child.folder, ignore_errors=True)
        if isinstance(answer, Exception):
            raise answer
        return task, answer

    try:
        for task in tasks:
            child = Child(Path(tempfile.mkdtemp(prefix="idm-mutate-", dir=_MEMORY)))
            if (process := os.fork()) == 0:
                _run(job, task, child)
            running[process] = task, child
            if len(running) >= at_once:
                yield reap()
        while running:
            yield reap()
    finally:
        for process, (_, child) in running.items():
            with suppress(ProcessLookupError):
                os.killpg(process, signal.SIGKILL)
            rmtree(child.folder, ignore_errors=True)


def _run(job: Callable[[Any, Child], object], task: object, child: Child) -> NoReturn:
    try:
        os.setpgid(0, 0)
        for stream in (1, 2):
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
        child.finish(job(task, child))
    except BaseException:
        child.finish(RuntimeError(f"{task}\n{traceback.format_exc()}"))
