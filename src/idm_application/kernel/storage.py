"""Storage as the use cases see it. Each feature declares a `Port` for each of its repositories."""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from datetime import datetime
from typing import Generic, Protocol, TypeVar

from attrs import frozen

from idm_domain.kernel.events import AuditRecord

R = TypeVar("R")


@frozen(eq=False)
class Port(Generic[R]):
    """Names a repository of the type `R`. Using one takes an import, which import-linter can judge."""

    name: str


class Transaction(Protocol):
    def __getitem__(self, port: Port[R], /) -> R:
        """The repository, within this transaction. Saving a thing also tells every process's cache of it."""


class Store(Protocol):
    """Raises `Unavailable` within seconds when the database does not answer. `patient` lifts that limit."""

    def read(self, *, patient: bool = False) -> AbstractContextManager[Transaction]:
        """One consistent snapshot."""

    def write(self, *, patient: bool = False) -> AbstractContextManager[Transaction]:
        """Runs alone among all writers in all processes. Commits on a clean exit, else rolls back."""

    def scrub(self) -> None:
        """Clears deleted values out of the database's files, as far as it can. Never raises."""


class Trail(Protocol):
    def append(self, records: Sequence[AuditRecord], now: datetime) -> object:
        """Numbers, seals and stores the records. No value in them can make this fail."""


class RootKeyRepository(Protocol):
    """The key behind the `Vault`, wrapped under the secret key."""

    def get(self) -> bytes | None: ...

    def save(self, wrapped: bytes) -> None: ...


TRAIL = Port[Trail]("trail")
ROOT_KEY = Port[RootKeyRepository]("root key")
