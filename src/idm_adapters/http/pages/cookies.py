"""The portal's cookies. Their path is /, so that a host's routes get them when idm lies under a prefix."""

import re
import secrets
from typing import Any, TypeVar

from litestar import Response
from returns.result import Success

from idm_adapters.http.call import Call
from idm_application.checks.web_requests import CSRF_COOKIE, SESSION_COOKIE
from idm_application.credentials.secret_forms import COOKIE_PREFIX, credential_id

Reply = TypeVar("Reply", bound=Response[Any])


def csrf_token(call: Call) -> str:
    """The browser's own while it has one, so that forms in its other tabs keep working."""
    sent = call.cookies.get(CSRF_COOKIE, "")
    return sent if re.fullmatch("[A-Za-z0-9_-]{43}", sent) else secrets.token_urlsafe(32)


def set_csrf(call: Call, response: Reply, token: str) -> Reply:
    response.set_cookie(CSRF_COOKIE, token, secure=call.secure, httponly=False, samesite="strict")
    return response


def set_session(call: Call, response: Reply, value: str) -> Reply:
    """Ends the session whose cookie this one overwrites, since logging out could no longer reach it."""
    earlier = call.cookies.get(SESSION_COOKIE, "")
    if session_id := credential_id(earlier, COOKIE_PREFIX):
        holder = call.idm.authenticate(earlier, origin=call.origin)
        if isinstance(holder, Success):
            call.idm.sessions.end(holder.unwrap(), session_id)  # the new login stands even if this fails
    response.set_cookie(SESSION_COOKIE, value, secure=call.secure, httponly=True, samesite="strict")
    return set_csrf(call, response, csrf_token(call))


def clear_session(call: Call, response: Reply) -> Reply:
    response.set_cookie(SESSION_COOKIE, "", max_age=0, secure=call.secure, httponly=True, samesite="strict")
    return response
