"""The settings that the core's use cases depend on."""

from datetime import timedelta

from attrs import frozen

from idm_domain.passwords import PasswordPolicy


@frozen(kw_only=True)
class Options:
    access_token_ttl: timedelta
    refresh_token_ttl: timedelta
    session_ttl: timedelta
    cookie_idle: timedelta
    cookie_ttl: timedelta
    cookie_sessions_per_user: int  # 0 for no cap
    password_policy: PasswordPolicy
    throttle_window: timedelta
    failures_per_name_and_address: int
    failures_per_name: int
    failures_per_address: int
    cache_size: int
