"""Strategies for small worlds, in which grants, branches and resources often meet."""

from datetime import UTC, datetime, timedelta
from itertools import product

from hypothesis import strategies as st

from idm_domain import ResourceId, UserStatus
from idm_domain.access.grants import Grant
from idm_domain.access.roles import Role
from idm_domain.users.user import User

NOW = datetime(2030, 1, 1, tzinfo=UTC)
HOUR = timedelta(hours=1)
PERMISSIONS = ("A_READ", "A_WRITE", "B_READ")
BRANCHES = (None, "north", "south")
TENANTS = ("one", "two")
ROLES = {
    key: Role(id=key, key=key, name=key, permissions=frozenset(permissions))
    for key, permissions in {
        "ADMIN": (),
        "READER": ("A_READ", "B_READ"),
        "WRITER": ("A_READ", "A_WRITE"),
    }.items()
}
RESOURCES = [None] + [
    ResourceId("doc", number, branch, tenant)
    for number, branch, tenant in product("12", BRANCHES, (None, *TENANTS))
]

permissions = st.sampled_from(PERMISSIONS)
resources = st.sampled_from(RESOURCES)
key_scopes = st.none() | st.frozensets(permissions)


@st.composite
def grants(draw):
    what = draw(st.sampled_from([*ROLES, *PERMISSIONS]))
    scope = draw(
        st.sampled_from(
            [
                {},
                {},
                {"branch_id": "north"},
                {"branch_id": "south"},
                {"resource_type": "doc", "resource_id": "1"},
            ]
        )
    )
    expiry = draw(st.sampled_from([None, None, NOW - HOUR, NOW, NOW + HOUR, NOW + 3 * HOUR]))
    held = {"role": what, "role_id": what} if what in ROLES else {"permission": what}
    return Grant(id=str(draw(st.uuids())), expires_at=expiry, **held, **scope)


def user(name="u", **fields):
    return User(
        **{"id": name, "tenant_id": "one", "created_at": NOW, "updated_at": NOW, "username": name} | fields
    )


def role_grant(key, **fields):
    return Grant(id=key, role=key, role_id=key, **fields)


users = st.builds(
    user,
    tenant_id=st.sampled_from(TENANTS),
    branch_id=st.sampled_from(BRANCHES),
    status=st.sampled_from([UserStatus.ACTIVE] * 6 + list(UserStatus)),
    deleted_at=st.sampled_from([None] * 8 + [NOW]),
    superadmin=st.sampled_from([False] * 6 + [True]),
    grants=st.lists(grants(), max_size=4).map(tuple),
)
