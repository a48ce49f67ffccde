"""Times calls inside one process. The peers' environment imports this too."""

import time
from collections.abc import Callable, Sequence
from typing import Any


def microseconds_per_call(
    calls: Sequence[tuple[Callable, tuple, Any]], seconds: float, read: Callable = lambda answer: answer
) -> float:
    """Takes (function, arguments, expected answer). A first, untimed pass checks every answer."""
    for function, arguments, expected in calls:
        if (answer := read(function(*arguments))) != expected:
            raise AssertionError(f"{function.__name__} answered {answer!r}, not {expected!r}")
    passes, started = 0, time.perf_counter()
    while (elapsed := time.perf_counter() - started) < seconds or not passes:
        for function, arguments, _ in calls:
            function(*arguments)
        passes += 1
    return elapsed / (passes * len(calls)) * 1e6
