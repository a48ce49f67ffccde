"""The HTTP service's settings."""

import re
from ipaddress import IPv4Network, IPv6Network, ip_network

from idm_adapters.http.metrics import require_extra
from idm_adapters.http.settings import HttpSettings
from idm_bootstrap.environment import Environment
from idm_bootstrap.features.kernel import read_settings
from idm_domain.kernel.errors import Misconfigured

_ORIGIN = re.compile(r"https?://([a-z0-9_.-]+|\[[0-9a-f:]+\])(:\d{1,5})?")


def http_settings(env: Environment) -> HttpSettings:
    settings = HttpSettings(
        public_url=read_settings(env).public_url,
        trusted_proxies=tuple(map(_network, env.items("IDM_TRUSTED_PROXIES"))),
        cors_origins=frozenset(map(_origin, env.items("IDM_CORS_ORIGINS"))),
        metrics=env.flag("IDM_METRICS"),
    )
    if settings.metrics:
        require_extra()
    return settings


def _network(text: str) -> IPv4Network | IPv6Network:
    try:
        return ip_network(text, strict=False)
    except ValueError:
        raise Misconfigured(
            f"IDM_TRUSTED_PROXIES takes addresses and networks, such as 10.0.0.0/8, not {text!r}."
        ) from None


def _origin(text: str) -> str:
    """In the form in which a browser sends it. There is no wildcard, since cookies are allowed."""
    origin = text.lower().removesuffix("/")
    if not _ORIGIN.fullmatch(origin):
        raise Misconfigured(f"IDM_CORS_ORIGINS takes origins, such as https://app.example.com, not {text!r}.")
    return origin.removesuffix(":443" if origin.startswith("https:") else ":80")
