"""Background load: threads that repeat an action until the `with` block ends."""

import threading
import time
from collections.abc import Callable, Iterable
from typing import Self


class Crowd:
    """One thread for each action. The first error of any of them is raised when the block ends."""

    def __init__(self, actions: Iterable[Callable[[], object]], pause: float = 0) -> None:
        self._pause = pause
        self._over = threading.Event()
        self._errors: list[BaseException] = []
        self._threads = [threading.Thread(target=self._repeat, args=(one,), daemon=True) for one in actions]

    def __enter__(self) -> Self:
        for thread in self._threads:
            thread.start()
        return self

    def __exit__(self, kind: object, *_: object) -> None:
        self._over.set()
        for thread in self._threads:
            thread.join()
        if self._errors and kind is None:
            raise self._errors[0]

    def _repeat(self, action: Callable[[], object]) -> None:
        try:
            while not self._over.wait(self._pause):
                action()
        except BaseException as error:
            self._errors.append(error)


def wait_for(condition: Callable[[], object], what: str, seconds: float = 60) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise AssertionError(f"waited {seconds} s in vain for {what}")
        time.sleep(0.01)
