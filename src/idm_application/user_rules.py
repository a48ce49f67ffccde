"""The rules that bind a change to one user and an import of many alike."""

from collections.abc import Callable, Mapping
from datetime import datetime

from idm_domain.administration import check_superadmin, check_user_change
from idm_domain.decision import Access, access_of
from idm_domain.errors import RuleViolation
from idm_domain.roles import Role
from idm_domain.tenants import Tenant
from idm_domain.users import User


def check_authority(
    actor: Access, before: User | None, after: User, roles: Mapping[str, Role], now: datetime
) -> None:
    """`roles` has, by id, at least those that the user holds before and after."""
    check_user_change(actor, access_of(before, roles) if before else None, access_of(after, roles), now)
    vouched_for = before.login_keys.get("email") if before and before.email_verified else None
    if after.email_verified and after.login_keys.get("email") != vouched_for:
        # Provider sign-in links by verified email across all tenants.
        check_superadmin(actor, "declare an email address verified")


def seats(user: User, now: datetime) -> set[str]:
    """The ids of the roles against whose holder limits the user counts."""
    if user.deleted_at:
        return set()
    return {grant.role_id for grant in user.grants if grant.role_id and grant.live(now)}


def check_free_seat(tenant: Tenant, role: Role, count_holders: Callable[[str], int]) -> None:
    """`count_holders` gets the role's id, and is asked only if there is a limit."""
    limit = tenant.holder_limit(role)
    if limit is not None and count_holders(role.id) >= limit:
        raise RuleViolation(f"The role {role.key} is limited to {limit} holders.", code="holder_limit")
