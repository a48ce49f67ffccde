"""All that another bounded context sees of idm."""

from typing import Protocol, runtime_checkable

from idm_domain.access.permissions import Action
from idm_domain.access.resources import ResourceId


@runtime_checkable
class AuthorizationPort(Protocol):
    """One caller during one request. Get a new one for each request: it does not follow later changes."""

    def can(self, action: Action | str, resource: ResourceId | None = None) -> bool:
        """Raises `InvalidInput` for a permission that does not exist."""

    def assert_can(self, action: Action | str, resource: ResourceId | None = None) -> None:
        """Raises `AccessDenied` unless `can` holds."""

    def current_actor(self) -> str:
        """The caller's id."""

    def current_branch(self) -> str | None:
        """The caller's branch, or None for a caller who works across the tenant."""

    def current_tenant(self) -> str | None:
        """The id of the caller's tenant."""
