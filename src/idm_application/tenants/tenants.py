"""Use cases: tenants and their settings."""

from collections.abc import Callable, Mapping
from typing import Any, TypedDict, Unpack

from attrs import evolve

from idm_application.kernel.caller import Caller
from idm_application.kernel.differences import differences
from idm_application.kernel.ids import new_id
from idm_application.kernel.paging import Page, PageQuery, Paging
from idm_application.kernel.unit_of_work import UnitOfWork
from idm_application.kernel.use_case import Feature, use_case
from idm_application.kernel.work import Work
from idm_application.tenants.finding import find_tenant
from idm_application.tenants.ports import TENANTS, Patterns, RoleFinder
from idm_domain.access.authority import check_superadmin, check_tenant_wide
from idm_domain.access.permissions import Builtin, parse_key
from idm_domain.access.roles import parse_holder_limit
from idm_domain.kernel.errors import Conflict
from idm_domain.kernel.events import Event
from idm_domain.kernel.names import parse_email, parse_phone
from idm_domain.kernel.text import checked_json, invalid, optional_text, parse_fields, required_text
from idm_domain.tenants import Tenant, parse_tenant_key

MAX_PATTERN = 1000


class TenantFields(TypedDict, total=False):
    name: str
    contact_email: str | None
    contact_phone: str | None
    custom_fields: Mapping[str, Any] | None
    allowed_email_pattern: str | None
    role_limits: Mapping[str, int | None] | None


class Tenants(Feature):
    """`tenant_id` is a tenant's id or key; None is the caller's own."""

    def __init__(self, unit: UnitOfWork, patterns: Patterns, find_roles: RoleFinder) -> None:
        super().__init__(unit)
        self._patterns = patterns
        self._find_roles = find_roles

    @use_case
    def create(self, caller: Caller, key: str, **fields: Unpack[TenantFields]) -> Tenant:
        """For a superadmin only. The key cannot change later."""
        caller.require(Builtin.TENANT_MANAGE)
        check_superadmin(caller.access, "create tenants")
        key = parse_tenant_key(key)
        with self._unit.change(caller) as work:
            if work.tx[TENANTS].get(key):
                raise Conflict(f"A tenant {key} already exists.", code="key_taken", field="key")
            tenant = self._edited(work, Tenant(id=new_id(), key=key, name=key, created_at=work.now), fields)
            save_tenant(work, None, tenant)
        return tenant

    @use_case
    def list(self, caller: Caller, **query: Unpack[PageQuery]) -> Page[Tenant]:
        """Needs TENANT_MANAGE. Only a superadmin sees more than their own."""
        caller.require(Builtin.TENANT_MANAGE)
        paging = Paging.of(query, ("key", "name", "created_at"), "key")
        with self._unit.read() as tx:
            tenants = tx[TENANTS].all() if caller.access.superadmin else [find_tenant(tx, caller, None)]
        return paging.cut(tenants, lambda tenant: (tenant.key, tenant.name))

    @use_case
    def get(self, caller: Caller, tenant_id: str | None = None) -> Tenant:
        """Needs TENANT_MANAGE."""
        caller.require(Builtin.TENANT_MANAGE)
        with self._unit.read() as tx:
            return find_tenant(tx, caller, tenant_id)

    @use_case
    def update(self, caller: Caller, tenant_id: str | None = None, **fields: Unpack[TenantFields]) -> Tenant:
        """A new pattern or limit applies from now on. It takes no address and no role from anybody."""
        caller.require(Builtin.TENANT_MANAGE)
        check_tenant_wide(caller.access, "change the tenant's settings")
        with self._unit.change(caller) as work:
            before = find_tenant(work.tx, caller, tenant_id)
            after = self._edited(work, before, fields)
            save_tenant(work, before, after)
        return after

    def _edited(self, work: Work, tenant: Tenant, fields: Mapping[str, object]) -> Tenant:
        def role_limits(value: object, name: str) -> dict[str, int | None]:
            given = checked_json({} if value is None else value, name)
            limits = {parse_key(key, name): parse_holder_limit(limit, name) for key, limit in given.items()}
            self._find_roles(work.tx, limits.keys() - tenant.role_limits.keys(), tenant.id, name)
            return limits

        parsers: dict[str, Callable[[object, str], Any]] = {
            "name": required_text,
            "contact_email": parse_email,
            "contact_phone": parse_phone,
            "custom_fields": lambda value, name: checked_json({} if value is None else value, name),
            "allowed_email_pattern": self._pattern,
            "role_limits": role_limits,
        }
        return evolve(tenant, **parse_fields(fields, parsers))

    def _pattern(self, value: object, name: str) -> str | None:
        pattern = optional_text(value, name, MAX_PATTERN)
        if pattern is not None and (problem := self._patterns.problem(pattern)):
            raise invalid(name, f"is not a valid regular expression: {problem}")
        return pattern


def save_tenant(work: Work, before: Tenant | None, after: Tenant) -> None:
    if after != before:
        work.tx[TENANTS].save(after)
        details = differences(before, after, ("key", *TenantFields.__annotations__))
        work.record(
            Event.TENANT_UPDATE if before else Event.TENANT_CREATE,
            "tenant",
            after.id,
            details,
            tenant_id=after.id,
        )
