"""What the HTTP service needs to know of its surroundings."""

from ipaddress import IPv4Network, IPv6Network

from attrs import frozen


@frozen(kw_only=True)
class HttpSettings:
    public_url: str | None = None
    trusted_proxies: tuple[IPv4Network | IPv6Network, ...] = ()
    cors_origins: frozenset[str] = frozenset()
    metrics: bool = False

    @property
    def https(self) -> bool:
        return (self.public_url or "").startswith("https:")
