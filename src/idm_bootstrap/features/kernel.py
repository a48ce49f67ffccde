"""The settings of the installation as a whole."""

from urllib.parse import urlsplit

from attrs import field, frozen

from idm_bootstrap.environment import Environment
from idm_domain.kernel.errors import Misconfigured

_WEEK = 7 * 24 * 3600


@frozen(kw_only=True)
class KernelSettings:
    database_url: str = field(repr=False)
    secret_key: str | None = field(repr=False)
    profile: str
    public_url: str | None  # without a trailing slash
    site_name: str
    cleanup_seconds: int

    @property
    def address(self) -> str:
        """Where links and providers send people: by default, where `idm serve` listens."""
        return self.public_url or "http://127.0.0.1:8080"


def read_settings(env: Environment) -> KernelSettings:
    return KernelSettings(
        database_url=(env.secret("IDM_DATABASE_URL") or "sqlite:///idm.db").strip(),
        secret_key=env.secret("IDM_SECRET_KEY", shortest=32),
        profile=env.choice("IDM_PROFILE", ("prod", "dev", "test")),
        public_url=_public_url(env),
        site_name=env.text("IDM_SITE_NAME", "idm"),
        cleanup_seconds=env.integer("IDM_CLEANUP_INTERVAL", 3600, 0, _WEEK),
    )


def _public_url(env: Environment) -> str | None:
    url = env.optional("IDM_PUBLIC_URL")
    if url is None:
        return None
    try:
        parts = urlsplit(url)
        valid = parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        valid = False
    if not valid or not url.isprintable() or any(char in url for char in "?#@ \"'<>\\"):
        raise Misconfigured(
            "IDM_PUBLIC_URL must be an address such as https://id.example.com, with no query."
        )
    return url.rstrip("/")
