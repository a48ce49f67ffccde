"""API keys."""

from datetime import datetime
from typing import Any, ClassVar

from idm_adapters.http.call import Call
from idm_adapters.http.endpoints import route
from idm_adapters.http.shapes import Body, Instant, Page, PageQuery, View
from idm_domain.access.permissions import Builtin


class ApiKeyView(View):
    """Null `scopes` restrict nothing; an empty list allows nothing."""

    id: str
    name: str
    scopes: list[str] | None
    created_at: datetime
    expires_at: datetime | None
    last_used_at: datetime | None


class IssuedApiKeyView(ApiKeyView):
    """`key` is shown only this once."""

    key: str


class NewApiKey(Body, kw_only=True):
    """`scopes` are permissions that the owner holds. Without them the key can do all that the owner can."""

    example: ClassVar[dict[str, Any]] = {"name": "Nightly export", "scopes": ["USER_READ"]}

    name: str
    scopes: list[str] | None = None
    expires_at: Instant | None = None


@route("GET", "/api/v1/me/api-keys")
def list_own_api_keys(call: Call, query: PageQuery) -> Page[ApiKeyView]:
    """List one's own API keys."""
    return Page.of(call.idm.api_keys.list(call.caller, **query.paging()).unwrap(), ApiKeyView.of)


@route("POST", "/api/v1/me/api-keys", status=201)
def create_api_key(call: Call, body: NewApiKey) -> IssuedApiKeyView:
    """Create an API key."""
    return IssuedApiKeyView.of(call.idm.api_keys.create(call.caller, **body.given()).unwrap())


@route("GET", "/api/v1/me/api-keys/{id}")
def get_own_api_key(call: Call, id: str) -> ApiKeyView:
    """Read one of one's own API keys, without its secret."""
    return ApiKeyView.of(call.idm.api_keys.get(call.caller, id).unwrap())


@route("POST", "/api/v1/me/api-keys/{id}/rotate", status=201)
def rotate_api_key(call: Call, id: str) -> IssuedApiKeyView:
    """Give an API key a new secret. The old one ends at once."""
    return IssuedApiKeyView.of(call.idm.api_keys.rotate(call.caller, id).unwrap())


@route("DELETE", "/api/v1/me/api-keys/{id}")
def revoke_own_api_key(call: Call, id: str) -> None:
    """Revoke one of one's own API keys. A key can revoke itself."""
    call.idm.api_keys.revoke(call.caller, id).unwrap()


@route("GET", "/api/v1/users/{id}/api-keys", needs=Builtin.USER_MANAGE)
def list_user_api_keys(call: Call, id: str, query: PageQuery) -> Page[ApiKeyView]:
    """List a user's API keys."""
    return Page.of(call.idm.api_keys.list(call.caller, user_id=id, **query.paging()).unwrap(), ApiKeyView.of)


@route("DELETE", "/api/v1/users/{id}/api-keys/{keyId}", needs=Builtin.USER_MANAGE)
def revoke_user_api_key(call: Call, id: str, key_id: str) -> None:
    """Revoke a user's API key."""
    call.idm.api_keys.revoke(call.caller, key_id, user_id=id).unwrap()
