"""Hooks around `os.fork`, for servers that open idm first and fork their workers afterwards."""

import os
from collections.abc import Callable
from typing import Literal
from weakref import WeakMethod

When = Literal["before", "after_in_parent", "after_in_child"]

_hooks: dict[When, dict[int, WeakMethod[Callable[[], None]]]] = {
    "before": {},
    "after_in_parent": {},
    "after_in_child": {},
}


def at_fork(method: Callable[[], None], when: When = "after_in_child") -> None:
    """Calls a bound method at each fork, in order of registration, without keeping its object alive."""
    hooks = _hooks[when]
    reference = WeakMethod(method, lambda dead: hooks.pop(id(dead), None))
    hooks[id(reference)] = reference


def _run(when: When) -> None:
    for reference in list(_hooks[when].values()):
        if method := reference():
            method()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=lambda: _run("before"),
        after_in_parent=lambda: _run("after_in_parent"),
        after_in_child=lambda: _run("after_in_child"),
    )
