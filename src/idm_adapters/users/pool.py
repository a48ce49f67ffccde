"""The threads that hash, kept few and at low priority so that a flood of logins cannot starve checks."""

import contextlib
import os
import sys
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from idm_domain.kernel.errors import Throttled, Unavailable

T = TypeVar("T")

QUEUE_DEPTH = 64
_MAX_THREADS = 8  # an Argon2id hash holds 64 MiB while it runs
_NICENESS = 5  # on a busy core a hash still gets about a quarter of the time


class HashingPool:
    def __init__(self) -> None:
        # By process id: a forked child inherits neither the threads nor a lock that one of them holds.
        self._pools: dict[int, tuple[ThreadPoolExecutor, threading.Semaphore]] = {}

    def run(self, work: Callable[[], T]) -> T:
        """Waits for the result. Raises `Throttled` at once if the queue is full."""
        pid = os.getpid()
        executor, places = self._pools.get(pid) or self._pools.setdefault(pid, _new_pool())
        if not places.acquire(blocking=False):
            raise Throttled("Too many passwords are being checked. Try again shortly.", retry_after=2)
        try:
            try:
                future = executor.submit(work)
            except RuntimeError as error:
                raise Unavailable("Passwords cannot be checked at the moment.") from error
            return future.result()
        finally:
            places.release()

    def close(self) -> None:
        if pool := self._pools.pop(os.getpid(), None):
            pool[0].shutdown()


def _new_pool() -> tuple[ThreadPoolExecutor, threading.Semaphore]:
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    threads = min(cores, _MAX_THREADS)
    executor = ThreadPoolExecutor(threads, "idm-hash", initializer=_lower_priority)
    return executor, threading.Semaphore(threads + QUEUE_DEPTH)


def _lower_priority() -> None:
    if sys.platform == "linux":  # elsewhere the priority is the whole process's
        thread = threading.get_native_id()
        with contextlib.suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, thread, os.getpriority(os.PRIO_PROCESS, thread) + _NICENESS)
