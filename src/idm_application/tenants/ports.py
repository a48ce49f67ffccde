"""What tenants need from the outside."""

from collections.abc import Iterable
from typing import Protocol

from idm_application.kernel.storage import Port, Transaction
from idm_domain.tenants import Tenant


class TenantRepository(Protocol):
    def get(self, id_or_key: str) -> Tenant | None: ...

    def all(self) -> list[Tenant]: ...

    def save(self, tenant: Tenant) -> None: ...


class Patterns(Protocol):
    """Regular expressions that run in linear time."""

    def problem(self, pattern: str) -> str | None:
        """What is wrong with the pattern, if anything."""

    def matches(self, pattern: str, text: str) -> bool:
        """Whether the whole text matches, ignoring case."""


class RoleFinder(Protocol):
    def __call__(self, tx: Transaction, names: Iterable[str], tenant_id: str, field: str, /) -> object:
        """Raises `InvalidInput` unless the tenant can use a role of each name."""


TENANTS = Port[TenantRepository]("tenants")
