"""Background jobs, each on a thread of its own, so that a slow one holds up no other."""

import logging
import time
from collections.abc import Callable
from threading import Event, Thread

from idm_application.kernel.forking import at_fork
from idm_domain.kernel.errors import Unavailable

_STOP_SECONDS = 10

log = logging.getLogger("idm.jobs")


def _run(job: Callable[[], object]) -> None:
    try:
        job()
    except Unavailable:
        pass  # the store has logged it, and the next run tries again
    except Exception:
        log.exception("A background job failed")


class _Worker:
    def __init__(self, seconds: float, job: Callable[[], object]) -> None:
        self._seconds = seconds
        self._job = job
        self.stopped = False
        self.start()

    def start(self) -> None:
        self._due = Event()
        self.thread = Thread(target=self._loop, name="idm-job", daemon=True)
        self.thread.start()

    def wake(self) -> None:
        self._due.set()

    def _loop(self) -> None:
        while True:
            self._due.wait(self._seconds)
            self._due.clear()
            if self.stopped:
                return
            _run(self._job)


class ThreadJobs:
    def __init__(self) -> None:
        self._workers: list[_Worker] = []
        self._closing: list[Callable[[], object]] = []
        at_fork(self._restart)

    def every(self, seconds: float, job: Callable[[], object]) -> Callable[[], None]:
        self._workers.append(worker := _Worker(seconds, job))
        return worker.wake

    def on_close(self, job: Callable[[], object]) -> None:
        self._closing.append(job)

    def close(self) -> None:
        workers, self._workers = self._workers, []
        for worker in workers:
            worker.stopped = True
            worker.wake()
        give_up = time.monotonic() + _STOP_SECONDS
        for worker in workers:
            worker.thread.join(max(0, give_up - time.monotonic()))
        while self._closing:
            _run(self._closing.pop())

    def _restart(self) -> None:
        for worker in self._workers:
            worker.start()
