"""API keys: long-lived credentials that act for their owner, within their scopes."""

from datetime import datetime

from attrs import field, frozen


@frozen(kw_only=True)
class ApiKey:
    id: str
    user_id: str
    name: str
    secret_digest: str = field(repr=False)
    created_at: datetime
    scopes: frozenset[str] | None = None  # None restricts nothing; an empty set allows nothing
    expires_at: datetime | None = None
    last_used_at: datetime | None = None
