"""All that another bounded context sees of idm."""

from typing import Protocol, runtime_checkable

from attrs import field, frozen

from idm_domain.permissions import Action


def _text(value: object) -> str:
    return str(value)


def _text_or_none(value: object) -> str | None:
    return None if value is None else str(value)


@frozen
class ResourceId:
    """One of the host's things. `tenant` is a tenant's id or key; leaving it out means the caller's own."""

    type: str
    id: str = field(converter=_text)
    branch: str | None = field(default=None, converter=_text_or_none)
    tenant: str | None = field(default=None, converter=_text_or_none)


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
