"""Finding a tenant on a caller's behalf. Another tenant is absent."""

from idm_application.kernel.caller import Caller
from idm_application.kernel.storage import Transaction
from idm_application.tenants.ports import TENANTS
from idm_domain.kernel.errors import NotFound
from idm_domain.kernel.text import required_text
from idm_domain.tenants import Tenant


def tenant_name(caller: Caller, tenant_id: str | None) -> str:
    """An id or a key. None and "me" stand for the caller's own."""
    name = "me" if tenant_id is None else required_text(str(tenant_id), "tenantId").lower()
    return caller.access.tenant_id or "" if name == "me" else name


def find_tenant(tx: Transaction, caller: Caller, tenant_id: str | None) -> Tenant:
    tenant = tx[TENANTS].get(tenant_name(caller, tenant_id))
    if tenant is None or not caller.sees(tenant.id):
        raise NotFound("There is no such tenant.")
    return tenant
