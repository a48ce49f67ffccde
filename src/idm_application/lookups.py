"""Finding things on a caller's behalf. Another tenant's things are absent."""

from collections.abc import Iterable

from idm_application.caller import Caller
from idm_application.credentials import CredentialKind
from idm_application.store import Transaction
from idm_domain.errors import AccessDenied, InvalidInput, NotFound
from idm_domain.permissions import no_such, parse_key
from idm_domain.roles import Role
from idm_domain.tenants import Tenant
from idm_domain.text import checked_list, required_text
from idm_domain.users import User


def find_tenant(tx: Transaction, caller: Caller, tenant_id: str | None) -> Tenant:
    """By id or key. None and "me" stand for the caller's own."""
    name = "me" if tenant_id is None else required_text(str(tenant_id), "tenantId").lower()
    tenant = tx.tenants.get(caller.access.tenant_id or "" if name == "me" else name)
    if tenant is None or not caller.sees(tenant.id):
        raise NotFound("There is no such tenant.")
    return tenant


def find_user(tx: Transaction, caller: Caller, user_id: str, permission: str) -> User:
    """A user of the caller's tenant and branch, on whom the caller has the permission."""
    caller.require(permission)
    user = tx.users.get(user_id)
    if user is None or not caller.sees(user.tenant_id):
        raise NotFound("There is no such user.")
    if branch_limit(caller) not in (None, user.branch_id):
        raise AccessDenied("You manage only the users of your own branch.", code="other_branch")
    return user


def branch_limit(caller: Caller) -> str | None:
    """The one branch whose users the caller may see, if it is limited to one."""
    return None if caller.access.superadmin else caller.access.branch_id


def own_user(tx: Transaction, caller: Caller) -> User:
    user = tx.users.get(caller.access.user_id)
    if user is None:
        raise InvalidInput("This caller has no account here.", code="no_account")
    return user


def refuse_api_key(caller: Caller, what: str) -> None:
    if caller.principal.kind is CredentialKind.API_KEY:
        raise AccessDenied(f"An API key cannot {what}.", code="api_key_not_allowed")


def find_roles(tx: Transaction, names: Iterable[str], tenant_id: str, field: str = "roleNames") -> list[Role]:
    keys = sorted({parse_key(name, field) for name in checked_list(names, field)})
    roles = tx.roles.by_keys(keys, tenant_id)
    for key in keys:
        if key not in roles:
            known = [role.key for role in tx.roles.visible_to(tenant_id)]
            raise InvalidInput(no_such("role", key, known), code="unknown_role", field=field)
    return [roles[key] for key in keys]
