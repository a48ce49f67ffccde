"""The one way in which a user is created or changed, so that no route can miss a rule."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from attrs import evolve

from idm_application.caller import Caller
from idm_application.core import Work
from idm_application.credentials import new_id
from idm_application.logins import end_session
from idm_application.lookups import branch_limit, find_roles, find_tenant, refuse_api_key
from idm_application.ports import Patterns
from idm_application.store import Transaction
from idm_application.user_rules import check_authority, check_free_seat, seats
from idm_domain.administration import check_succession
from idm_domain.errors import Conflict, NotFound, RuleViolation
from idm_domain.events import Event
from idm_domain.grants import Grant
from idm_domain.permissions import Builtin, known_permissions
from idm_domain.tenants import Tenant
from idm_domain.text import camel
from idm_domain.users import EDITABLE_FIELDS, PERSONAL_FIELDS, User

Listener = Callable[[Work, User | None, User], None]


class UserChanges:
    def __init__(self, patterns: Patterns) -> None:
        self._patterns = patterns
        self.listeners: list[Listener] = []  # hear of each change, inside its transaction

    def apply(
        self,
        work: Work,
        before: User | None,
        after: User,
        event: Event,
        details: Mapping[str, Any] | None = None,
    ) -> User:
        """Checks the administration rules, saves, ends the sessions that the change ends, and audits.

        Whether the caller has the permission for this kind of change is for the use case to check.
        A change that changes nothing is checked all the same, but leaves no entry.
        """
        tx = work.tx
        if work.caller is not None:
            _check_authority(work, work.caller, before, after)
        if before and before.erased_at:
            raise Conflict("The user has been erased.", code="user_erased")
        if (
            before
            and before.deleted_at
            and event not in (Event.USER_DELETE, Event.USER_RESTORE, Event.USER_ERASE)
        ):
            raise Conflict("The user is deleted. Restore them first.", code="user_deleted")
        if after == before:
            return after
        self._check_tenant_rules(work, before, after)
        _check_names_are_free(tx, before, after)
        if before:
            after = before.succeeded_by(after, work.now)
        tx.users.save(after, before)
        public, personal = describe_change(before, after)
        work.record_about(event, after, {**public, **(details or {})}, personal=personal)
        if before and before.loses_sessions(after):
            for session in tx.sessions.of_user(after.id):
                end_session(work, after, session, event.value)
        for listener in self.listeners:
            listener(work, before, after)
        return after

    def check_email(self, tenant: Tenant, email: str | None) -> None:
        pattern = tenant.allowed_email_pattern
        if email and pattern and not self._patterns.matches(pattern, email):
            raise RuleViolation(
                "The tenant does not allow this email address.", code="email_not_allowed", field="email"
            )

    def _check_tenant_rules(self, work: Work, before: User | None, after: User) -> None:
        new_email = after.login_keys.get("email") != (before.login_keys.get("email") if before else None)
        new_roles = seats(after, work.now) - (seats(before, work.now) if before else set())
        if not (new_email or new_roles):
            return
        tenant = work.tx.tenants.get(after.tenant_id)
        if tenant is None:
            raise NotFound("There is no such tenant.")
        if new_email:
            self.check_email(tenant, after.email)
        for role in work.tx.roles.by_ids(new_roles).values():
            check_free_seat(tenant, role, lambda held: work.tx.users.count_holders(held, tenant.id, work.now))


def new_user(
    work: Work,
    caller: Caller,
    fields: Mapping[str, object],
    *,
    tenant_id: str | None,
    role_names: Iterable[str] = (),
    permissions: Iterable[str] = (),
) -> User:
    """A user for `UserChanges.apply`, by default in the caller's tenant and branch."""
    tenant = find_tenant(work.tx, caller, tenant_id)
    grants = role_grants(work.tx, role_names, tenant.id) + permission_grants(work.tx, permissions)
    if grants:
        caller.require(Builtin.ROLE_ASSIGN)
    user = User(id=new_id(), tenant_id=tenant.id, created_at=work.now, updated_at=work.now, grants=grants)
    user = user.edited(fields)
    return evolve(user, branch_id=user.branch_id or branch_limit(caller))


def role_grants(tx: Transaction, names: Iterable[str], tenant_id: str) -> tuple[Grant, ...]:
    return tuple(
        Grant(id=new_id(), role_id=role.id, role=role.key) for role in find_roles(tx, names, tenant_id)
    )


def permission_grants(tx: Transaction, keys: Iterable[str]) -> tuple[Grant, ...]:
    return tuple(
        Grant(id=new_id(), permission=key) for key in sorted(known_permissions(keys, tx.permissions.known()))
    )


def _check_authority(work: Work, caller: Caller, before: User | None, after: User) -> None:
    tx, actor = work.tx, caller.access
    roles = tx.roles.by_ids(after.role_ids | (before.role_ids if before else set()))
    check_authority(actor, before, after, roles, work.now)
    if before is None:
        return
    login_details = (before.login_keys, before.password_hash) != (after.login_keys, after.password_hash)
    if login_details and before.id == actor.user_id:
        refuse_api_key(caller, "change its owner's login details")
    check_succession(actor, before, after, lambda office: tx.users.other_in_office(office, before))


def _check_names_are_free(tx: Transaction, before: User | None, after: User) -> None:
    if before and before.login_keys == after.login_keys:
        return
    owners = tx.users.owners(list(after.login_keys.values()))
    taken = {
        name: f"This {name} is already in use."
        for name, key in after.login_keys.items()
        if owners.get(key, after.id) != after.id
    }
    if taken:
        raise Conflict(" ".join(taken.values()), code="name_taken", errors=taken)


def describe_change(before: User | None, after: User) -> tuple[dict[str, Any], dict[str, Any]]:
    """For the audit entry: what changed, in the part that stays and the part that can be erased."""
    public: dict[str, Any] = {}
    personal: dict[str, Any] = {}
    for name in (*EDITABLE_FIELDS, "status"):
        part, new = personal if name in PERSONAL_FIELDS else public, getattr(after, name)
        if before is None and new:
            part[camel(name)] = new
        elif before is not None and new != getattr(before, name):
            part[camel(name)] = {"old": getattr(before, name), "new": new}
    if before is not None and (public or personal):
        public["updatedFields"] = sorted([*public, *personal])
    old_grants = set(before.grants if before else ())
    for name, grants in (
        ("granted", set(after.grants) - old_grants),
        ("revoked", old_grants - set(after.grants)),
    ):
        if grants:
            public[name] = [
                _describe_grant(g) for g in sorted(grants, key=lambda g: (g.role or "", g.permission or ""))
            ]
    return public, {} if after.erased_at else personal


def _describe_grant(grant: Grant) -> dict[str, str]:
    values = {
        "role": grant.role,
        "permission": grant.permission,
        "branchId": grant.branch_id,
        "resourceType": grant.resource_type,
        "resourceId": grant.resource_id,
        "expiresAt": grant.expires_at.isoformat() if grant.expires_at else None,
    }
    return {name: value for name, value in values.items() if value is not None}
