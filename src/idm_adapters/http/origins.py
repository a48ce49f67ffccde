"""Where a request came from: its address, as far as that can be trusted, and its trace id."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from ipaddress import IPv4Address, IPv4Network, IPv6Address, IPv6Network, ip_address

from idm_adapters.http.asgi import Scope
from idm_application.checks.web_requests import trace_id_of
from idm_domain.kernel.events import Origin

_WITH_PORT = re.compile(r"\[([^]]+)\](?::\d+)?|([^:]+):\d+")
_LONGEST_ADDRESS = 64
_MOST_HOPS = 16


class Origins:
    def __init__(self, trusted_proxies: Sequence[IPv4Network | IPv6Network]) -> None:
        self._proxies = trusted_proxies
        self._judge = lru_cache(maxsize=4096)(self._judge_afresh)

    def of(self, scope: Scope, headers: Mapping[str, str]) -> Origin:
        """Follows `X-Forwarded-For` from the right, for as long as a trusted proxy vouches for it."""
        client = scope.get("client")
        address, trusted = self._judge(client[0]) if client else (None, False)
        if trusted and "x-forwarded-for" in headers:
            for hop in reversed(headers["x-forwarded-for"].rsplit(",", _MOST_HOPS)):
                earlier, trusted = self._judge(hop.strip()[:_LONGEST_ADDRESS])
                address = earlier or address
                if not trusted:
                    break
        trace_id = trace_id_of(headers.get("traceparent"), headers.get("x-request-id"))
        return Origin(address, headers.get("user-agent"), trace_id)

    def came_by_https(self, scope: Scope, headers: Mapping[str, str]) -> bool:
        client = scope.get("client")
        if client and self._judge(client[0])[1] and headers.get("x-forwarded-proto") == "https":
            return True
        return scope.get("scheme") == "https"

    def _judge_afresh(self, text: str) -> tuple[str | None, bool]:
        """The address in canonical form, None for junk, and whether it is a trusted proxy's."""
        address = _parse_address(text)
        if address is None:
            return None, False
        return str(address), any(address in network for network in self._proxies)


def _parse_address(text: str) -> IPv4Address | IPv6Address | None:
    if match := _WITH_PORT.fullmatch(text):
        text = match[1] or match[2]
    try:
        address = ip_address(text.partition("%")[0])  # a zone means nothing on another machine
    except ValueError:
        return None
    return (address.ipv4_mapped or address) if isinstance(address, IPv6Address) else address
