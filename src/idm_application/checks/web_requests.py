"""Which credential a web request carries, and the CSRF rule. The same for every web adapter."""

import hmac
import re
from collections.abc import Mapping
from os import urandom

from idm_application.credentials.secret_forms import COOKIE_PREFIX
from idm_application.kernel.caller import invalid_credential
from idm_domain.kernel.errors import AccessDenied, Unauthenticated

SESSION_COOKIE = "session_id"
CSRF_COOKIE = "XSRF-TOKEN"
CSRF_HEADER = "X-XSRF-TOKEN"
CSRF_FIELD = "_csrf"
SAFE_METHODS = frozenset({"GET", "HEAD", "OPTIONS"})

_TRACEPARENT = re.compile(r"[0-9a-f]{2}-(?!0{32})([0-9a-f]{32})-[0-9a-f]{16}-[0-9a-f]{2}(-.*)?")
_REQUEST_ID = re.compile(r"[A-Za-z0-9._:/+=-]{1,128}")


def credential_of(
    method: str, authorization: str | None, cookies: Mapping[str, str], echo: str | None
) -> str:
    """A bearer credential if there is one, else the session cookie.

    `echo` is the CSRF header or form field. Raises `Unauthenticated`, or `AccessDenied` under the CSRF rule.
    """
    if authorization:
        scheme, _, value = authorization.partition(" ")
        if scheme.lower() == "bearer":
            if value.strip().startswith(COOKIE_PREFIX + "."):
                raise invalid_credential()
            return value.strip()
    session = cookies.get(SESSION_COOKIE)
    if session is None or not session.startswith(COOKIE_PREFIX + "."):
        raise Unauthenticated(
            "Send an access token or an API key as 'Authorization: Bearer', or log in.", code="no_credential"
        )
    if method.upper() not in SAFE_METHODS:
        check_csrf(cookies, echo)
    return session


def check_csrf(cookies: Mapping[str, str], echo: str | None) -> None:
    expected = cookies.get(CSRF_COOKIE)
    if not (expected and echo and hmac.compare_digest(ascii(expected), ascii(echo))):
        raise AccessDenied(
            f"Echo the cookie {CSRF_COOKIE} in the header {CSRF_HEADER} or the field {CSRF_FIELD}.",
            code="csrf",
        )


def trace_id_of(traceparent: str | None, request_id: str | None) -> str:
    """The client's trace id if it is safe to log and to send back, else a new one."""
    if traceparent and (match := _TRACEPARENT.fullmatch(traceparent)):
        return match[1]
    if request_id and _REQUEST_ID.fullmatch(request_id):
        return request_id
    return urandom(16).hex()
