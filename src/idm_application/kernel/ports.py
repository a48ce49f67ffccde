"""What any use case may need from the outside, storage apart."""

from collections.abc import Callable
from datetime import datetime
from typing import Protocol

Clock = Callable[[], datetime]


class Vault(Protocol):
    """Keys that a database dump does not give away. Each purpose has a key of its own."""

    def key(self, purpose: str) -> bytes: ...

    def digest(self, purpose: str, text: str) -> str: ...

    def seal(self, purpose: str, plain: bytes) -> bytes: ...

    def unseal(self, purpose: str, sealed: bytes) -> bytes:
        """Raises `Misconfigured` if the value was altered, or sealed for another purpose."""


class Jobs(Protocol):
    def every(self, seconds: float, job: Callable[[], object]) -> Callable[[], None]:
        """Runs the job in the background until `Idm.close`. The returned function runs it early."""

    def on_close(self, job: Callable[[], object]) -> None:
        """Runs the job once, when the background jobs have stopped and the database is still open."""
