"""The public names of the domain. Bounded contexts import from here, and from nothing else of idm."""

from idm_domain.audit import AuditEntry, AuditEvent, AuditPort, TrailBroken
from idm_domain.authorization import AuthorizationPort, ResourceId
from idm_domain.errors import (
    AccessDenied,
    Conflict,
    IdmError,
    InvalidInput,
    Misconfigured,
    NotFound,
    RuleViolation,
    Throttled,
    Unauthenticated,
    Unavailable,
)
from idm_domain.events import Origin
from idm_domain.grants import Grant
from idm_domain.permissions import Action, Permission
from idm_domain.roles import Role
from idm_domain.tenants import Tenant
from idm_domain.users import UserStatus

__all__ = [
    "AccessDenied",
    "Action",
    "AuditEntry",
    "AuditEvent",
    "AuditPort",
    "AuthorizationPort",
    "Conflict",
    "Grant",
    "IdmError",
    "InvalidInput",
    "Misconfigured",
    "NotFound",
    "Origin",
    "Permission",
    "ResourceId",
    "Role",
    "RuleViolation",
    "Tenant",
    "Throttled",
    "TrailBroken",
    "Unauthenticated",
    "Unavailable",
    "UserStatus",
]
