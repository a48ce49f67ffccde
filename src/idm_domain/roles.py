"""Roles: named sets of permissions, shared by all tenants or owned by one."""

from attrs import field, frozen

from idm_domain.text import checked_count

ADMIN = "ADMIN"


@frozen(kw_only=True)
class RoleDeclaration:
    """A role as a policy file states it."""

    name: str
    description: str | None = None
    permissions: frozenset[str] = frozenset()
    max_holders: int | None = None


@frozen(kw_only=True)
class Role:
    id: str
    key: str
    name: str
    tenant_id: str | None = None
    description: str | None = None
    permissions: frozenset[str] = frozenset()
    system: bool = False
    max_holders: int | None = None
    # What a policy file last said. The difference from the role itself is an administrator's work.
    declared: RoleDeclaration | None = field(default=None, repr=False)

    @property
    def holds_everything(self) -> bool:
        return self.key == ADMIN and self.tenant_id is None


def parse_holder_limit(value: object, name: str) -> int | None:
    return None if value is None else checked_count(value, name, 0, 1_000_000_000)
