"""The core's settings. Each feature reads its own beside its wiring."""

from urllib.parse import urlsplit

from attrs import field, frozen

from idm_application.options import Options
from idm_bootstrap.environment import Environment
from idm_domain.errors import Misconfigured
from idm_domain.passwords import PasswordPolicy

_DAY = 24 * 3600


@frozen(kw_only=True)
class Settings:
    database_url: str = field(repr=False)
    secret_key: str | None = field(repr=False)
    admin_password: str | None = field(repr=False)
    jwt_secret: str | None = field(repr=False)
    profile: str
    public_url: str | None  # without a trailing slash
    issuer: str
    audience: str
    password_hash: str
    bcrypt_cost: int
    options: Options

    @property
    def address(self) -> str:
        """Where links and providers send people: by default, where `idm serve` listens."""
        return self.public_url or "http://127.0.0.1:8080"


def read_settings(env: Environment) -> Settings:
    return Settings(
        database_url=(env.secret("IDM_DATABASE_URL") or "sqlite:///idm.db").strip(),
        secret_key=env.secret("IDM_SECRET_KEY", shortest=32),
        admin_password=env.secret("IDM_ADMIN_PASSWORD"),
        jwt_secret=env.secret("JWT_SECRET", shortest=32),
        profile=env.choice("IDM_PROFILE", ("prod", "dev", "test")),
        public_url=_public_url(env),
        issuer=env.text("IDM_ISSUER", "idm"),
        audience=env.text("IDM_AUDIENCE", "idm"),
        password_hash=env.choice("IDM_PASSWORD_HASH", ("bcrypt", "argon2id")),
        bcrypt_cost=env.integer("IDM_BCRYPT_COST", 12, 10, 16),
        options=Options(
            access_token_ttl=env.seconds("IDM_ACCESS_TOKEN_TTL", 8 * 3600),
            refresh_token_ttl=env.seconds("IDM_REFRESH_TOKEN_TTL", 7 * _DAY),
            session_ttl=env.seconds("IDM_SESSION_TTL", 30 * _DAY),
            cookie_idle=env.seconds("IDM_COOKIE_IDLE_TTL", 30 * 60),
            cookie_ttl=env.seconds("IDM_COOKIE_TTL", 12 * 3600),
            cookie_sessions_per_user=env.integer("IDM_COOKIE_SESSIONS_PER_USER", 0, low=0),
            password_policy=PasswordPolicy(env.choice("IDM_PASSWORD_POLICY", tuple(PasswordPolicy))),
            throttle_window=env.seconds("IDM_THROTTLE_WINDOW", 15 * 60),
            failures_per_name_and_address=env.integer("IDM_THROTTLE_PER_NAME_AND_ADDRESS", 5),
            failures_per_name=env.integer("IDM_THROTTLE_PER_NAME", 50),
            failures_per_address=env.integer("IDM_THROTTLE_PER_ADDRESS", 100),
            cache_size=env.integer("IDM_CACHE_SIZE", 20_000),
        ),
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
