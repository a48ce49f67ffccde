"""Tenants."""

from attrs import asdict
from sqlalchemy import Column, Table, Text, select

from idm_adapters.sql.kernel.repository import Binding, Repository
from idm_adapters.sql.kernel.schema import Id, Label, Moment, VerbatimJson, metadata
from idm_application.checks.ports import subject
from idm_application.kernel.locks import LONG_WRITE
from idm_application.tenants.ports import TENANTS
from idm_domain.kernel.text import as_id
from idm_domain.tenants import Tenant

tenants = Table(
    "idm_tenants",
    metadata,
    Column("id", Id, primary_key=True),
    Column("key", Label(), nullable=False, unique=True),
    Column("name", Text, nullable=False),
    Column("contact_email", Text),
    Column("contact_phone", Text),
    Column("custom_fields", VerbatimJson, nullable=False),
    Column("allowed_email_pattern", Text),
    Column("role_limits", VerbatimJson, nullable=False),
    Column("created_at", Moment, nullable=False),
)


class SqlTenants(Repository):
    def get(self, id_or_key: str) -> Tenant | None:
        identifier = as_id(id_or_key)
        rows = self._with(tenants.c.id, identifier) if identifier else self._with(tenants.c.key, id_or_key)
        return Tenant(**rows[0]) if rows else None

    def all(self) -> list[Tenant]:
        return [Tenant(**row) for row in self._rows(select(tenants).order_by(tenants.c.key))]

    def save(self, tenant: Tenant) -> None:
        self._under(LONG_WRITE)
        self._put(tenants, asdict(tenant))
        self._changed.add(subject("tenant", tenant.id))


BINDINGS = (Binding(TENANTS, SqlTenants, (tenants,)),)
