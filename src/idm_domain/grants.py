"""Grants: a role or one permission given to a user, perhaps within a scope or until a time."""

from datetime import datetime

from attrs import frozen

from idm_domain.text import invalid, optional_text


@frozen(kw_only=True)
class Grant:
    """Has either `role` (a key) with `role_id`, or `permission`; and at most one kind of scope."""

    id: str
    role_id: str | None = None
    role: str | None = None
    permission: str | None = None
    branch_id: str | None = None
    resource_type: str | None = None
    resource_id: str | None = None
    expires_at: datetime | None = None

    @property
    def plain(self) -> bool:
        """Whether it has no scope and no expiry."""
        return self.branch_id is None and self.resource_type is None and self.expires_at is None

    def live(self, now: datetime) -> bool:
        return self.expires_at is None or now < self.expires_at


def parse_scope(
    branch_id: object, resource_type: object, resource_id: object
) -> tuple[str | None, str | None, str | None]:
    given = {"branchId": branch_id, "resourceType": resource_type, "resourceId": resource_id}
    scope = {name: optional_text(value, name) for name, value in given.items()}
    for name, value in given.items():
        if value is not None and scope[name] is None:  # a blank scope must not widen into none
            raise invalid(name, "must not be blank")
    branch, kind, identifier = scope.values()
    if (kind is None) != (identifier is None):
        raise invalid("resourceType", "and resourceId must be given together")
    if branch is not None and kind is not None:
        raise invalid("branchId", "cannot be combined with a resource: a scope is one or the other")
    return branch, kind, identifier
