"""One's own profile, password and access."""

from typing import ClassVar

from msgspec.structs import replace

from idm_adapters.http.call import Call
from idm_adapters.http.endpoints import route
from idm_adapters.http.routes.users.grants import GrantView
from idm_adapters.http.routes.users.users import OwnFieldsBody, PasswordChange, UserView
from idm_adapters.http.shapes import View


class ProfileChanges(OwnFieldsBody, kw_only=True):
    """An absent field stays; null clears it. A new email or phone needs `currentPassword`."""

    example: ClassVar = {"displayName": "J. Doe"}

    current_password: str | None = None


class AccessView(View):
    """`permissions` are those that hold without a resource. `grants` are the unexpired ones."""

    user_id: str
    tenant_id: str
    branch_id: str | None
    superadmin: bool
    roles: list[str]
    permissions: list[str]
    grants: list[GrantView]


@route("GET", "/api/v1/me")
def get_me(call: Call) -> UserView:
    """Read one's own account."""
    return UserView.of(call.idm.me.get(call.caller).unwrap())


@route("PATCH", "/api/v1/me", hashes=True)
def update_me(call: Call, body: ProfileChanges) -> UserView:
    """Edit one's own profile."""
    return UserView.of(call.idm.me.update(call.caller, **body.given()).unwrap())


@route("PUT", "/api/v1/me/password", hashes=True)
def change_password(call: Call, body: PasswordChange) -> None:
    """Change one's own password, and end all one's sessions."""
    call.idm.me.change_password(call.caller, body.current_password, body.new_password).unwrap()


@route("GET", "/api/v1/me/access")
def get_access(call: Call) -> AccessView:
    """Read what one may do."""
    access = call.idm.me.access(call.caller).unwrap()
    return replace(AccessView.of(access), grants=[GrantView.of(grant) for grant in access.grants])
