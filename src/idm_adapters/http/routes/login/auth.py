"""Logging in and out with tokens, and the keys that verify them."""

from datetime import datetime
from typing import Annotated, Any, ClassVar

from msgspec import Meta

from idm_adapters.http.call import Call
from idm_adapters.http.endpoints import route
from idm_adapters.http.shapes import Body, View
from idm_domain.kernel.text import invalid


class Credentials(Body, kw_only=True):
    """`username` takes any login name; `email` or `phone` may stand in its place."""

    example: ClassVar = {"username": "admin", "password": ""}

    username: str | None = None
    email: str | None = None
    phone: str | None = None
    password: str
    code: Annotated[str, Meta(description="The second factor, for users who have one")] | None = None


class Refresh(Body):
    refresh_token: str


class TokensView(View):
    access_token: str
    token_type: str
    expires_in: Annotated[int, Meta(description="Seconds")]
    expires_at: datetime
    refresh_token: str


@route("POST", "/api/v1/auth/login", public=True, hashes=True)
def login(call: Call, body: Credentials) -> TokensView:
    """Log in."""
    name = body.username or body.email or body.phone
    if not name:
        raise invalid("username", "is required")
    return TokensView.of(call.idm.auth.login(name, body.password, body.code, origin=call.origin).unwrap())


@route("POST", "/api/v1/auth/refresh", public=True)
def refresh(call: Call, body: Refresh) -> TokensView:
    """Exchange a refresh token for new tokens.

    A retry within 10 seconds gets the same successor. Later reuse ends the session.
    """
    return TokensView.of(call.idm.auth.refresh(body.refresh_token, origin=call.origin).unwrap())


@route("POST", "/api/v1/auth/logout")
def logout(call: Call) -> None:
    """End the caller's session."""
    call.idm.auth.logout(call.caller).unwrap()


@route("GET", "/.well-known/jwks.json", public=True)
def jwks(call: Call) -> dict[str, Any]:
    return call.idm.auth.jwks().unwrap()
