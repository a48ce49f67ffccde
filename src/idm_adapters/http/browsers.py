"""The headers that tell a browser what it may do with a reply: security headers and CORS."""

from collections.abc import Mapping

from idm_adapters.http.asgi import Headers, encode_headers
from idm_adapters.http.settings import HttpSettings

_ALWAYS = {
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
    "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
    "x-frame-options": "DENY",
    "referrer-policy": "no-referrer",
}
_SHARED = {
    "access-control-allow-credentials": "true",
    "access-control-expose-headers": "Content-Disposition, Link, Retry-After, X-Request-ID",
}
PREFLIGHT = encode_headers(
    {
        "access-control-allow-methods": "GET, POST, PUT, PATCH, DELETE",
        "access-control-allow-headers": (
            "Authorization, Content-Type, traceparent, tracestate, X-Request-ID, X-XSRF-TOKEN"
        ),
        "access-control-max-age": "600",
    }
)


class BrowserRules:
    def __init__(self, settings: HttpSettings) -> None:
        always = dict(_ALWAYS)
        if settings.https:
            always["strict-transport-security"] = "max-age=31536000"
        if settings.cors_origins:
            always["vary"] = "Origin"
        self._always = encode_headers(always)
        self._shared = {
            origin: encode_headers({**always, **_SHARED, "access-control-allow-origin": origin})
            for origin in settings.cors_origins
        }

    def headers_for(self, request: Mapping[str, str]) -> Headers:
        return self._shared.get(request.get("origin", ""), self._always)

    def allows_preflight(self, request: Mapping[str, str]) -> bool:
        return "access-control-request-method" in request and request.get("origin") in self._shared
