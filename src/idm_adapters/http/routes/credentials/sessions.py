"""Sessions: one's own, and a user's for their administrator."""

from datetime import datetime
from typing import Any, ClassVar

from idm_adapters.http.call import Call
from idm_adapters.http.endpoints import route
from idm_adapters.http.shapes import Body, Page, PageQuery, View
from idm_domain.access.permissions import Builtin
from idm_domain.credentials.sessions import SessionKind


class SessionView(View):
    """`current` marks the session of this request. `expiresAt` is when it ends unless it is used again."""

    id: str
    kind: SessionKind
    name: str | None
    current: bool
    created_at: datetime
    last_used_at: datetime
    expires_at: datetime
    ip_address: str | None
    user_agent: str | None


class SessionName(Body, kw_only=True):
    """Null removes the name."""

    example: ClassVar[dict[str, Any]] = {"name": "Tablet in the bakehouse"}

    name: str | None


@route("GET", "/api/v1/me/sessions")
def list_own_sessions(call: Call, query: PageQuery) -> Page[SessionView]:
    """List one's own sessions."""
    return Page.of(call.idm.sessions.list(call.caller, **query.paging()).unwrap(), SessionView.of)


@route("DELETE", "/api/v1/me/sessions")
def end_other_sessions(call: Call) -> None:
    """End all one's own sessions but this one."""
    call.idm.sessions.end_others(call.caller).unwrap()


@route("GET", "/api/v1/me/sessions/{id}")
def get_own_session(call: Call, id: str) -> SessionView:
    """Read one of one's own sessions."""
    return SessionView.of(call.idm.sessions.get(call.caller, id).unwrap())


@route("PATCH", "/api/v1/me/sessions/{id}")
def name_session(call: Call, id: str, body: SessionName) -> SessionView:
    """Name one of one's own sessions."""
    return SessionView.of(call.idm.sessions.rename(call.caller, id, body.name).unwrap())


@route("DELETE", "/api/v1/me/sessions/{id}")
def end_own_session(call: Call, id: str) -> None:
    """End one of one's own sessions."""
    call.idm.sessions.end(call.caller, id).unwrap()


@route("GET", "/api/v1/users/{id}/sessions", needs=Builtin.USER_MANAGE)
def list_user_sessions(call: Call, id: str, query: PageQuery) -> Page[SessionView]:
    """List a user's sessions."""
    return Page.of(call.idm.sessions.list(call.caller, user_id=id, **query.paging()).unwrap(), SessionView.of)


@route("DELETE", "/api/v1/users/{id}/sessions", needs=Builtin.USER_MANAGE)
def end_user_sessions(call: Call, id: str) -> None:
    """End all of a user's sessions. Their API keys stay."""
    call.idm.sessions.end_all(call.caller, id).unwrap()


@route("DELETE", "/api/v1/users/{id}/sessions/{sessionId}", needs=Builtin.USER_MANAGE)
def end_user_session(call: Call, id: str, session_id: str) -> None:
    """End one of a user's sessions."""
    call.idm.sessions.end(call.caller, session_id, user_id=id).unwrap()
