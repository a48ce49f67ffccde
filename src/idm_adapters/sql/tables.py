"""The core's tables. The migrations create them; a test keeps the two in step."""

from sqlalchemy import BigInteger, Boolean, Column, ForeignKey, Index, Integer, LargeBinary, Table, Text

from idm_adapters.sql.schema import Id, Label, Moment, VerbatimJson, metadata

tenants = Table(
    "idm_tenants",
    metadata,
    Column("id", Id, primary_key=True),
    Column("key", Label(), nullable=False, unique=True),
    Column("name", Text, nullable=False),
    Column("contact_email", Text),
    Column("contact_phone", Text),
    Column("custom_fields", VerbatimJson, nullable=False),
    Column("allowed_email_pattern", Text),
    Column("role_limits", VerbatimJson, nullable=False),
    Column("created_at", Moment, nullable=False),
)

permissions = Table(
    "idm_permissions",
    metadata,
    Column("key", Label(), primary_key=True),
    Column("description", Text),
    Column("system", Boolean, nullable=False),
    Column("declared", Text),
)

roles = Table(
    "idm_roles",
    metadata,
    Column("id", Id, primary_key=True),
    Column("key", Label(), nullable=False, index=True),
    Column("tenant_id", ForeignKey(tenants.c.id), index=True),
    Column("name", Text, nullable=False),
    Column("description", Text),
    Column("permissions", VerbatimJson, nullable=False),
    Column("system", Boolean, nullable=False),
    Column("max_holders", Integer),
    Column("declared", VerbatimJson),
)

# Python folds these for searching and sorting, because the two databases would each do it their own way.
FOLDED = ("username", "email", "display_name", "first_name", "last_name")

users = Table(
    "idm_users",
    metadata,
    Column("id", Id, primary_key=True),
    Column("tenant_id", ForeignKey(tenants.c.id), nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("deleted_at", Moment),
    Column("status", Label(), nullable=False),
    Column("superadmin", Boolean, nullable=False),
    Column("branch_id", Label()),
    Column("search", Label(), nullable=False),
    Column("username", Text),
    Column("email", Text),
    Column("email_verified", Boolean, nullable=False),
    Column("email_self_entered", Boolean, nullable=False),
    Column("phone", Text),
    Column("display_name", Text),
    Column("first_name", Text),
    Column("middle_name", Text),
    Column("last_name", Text),
    Column("language", Text, nullable=False),
    Column("password_hash", Text),
    Column("custom_fields", VerbatimJson, nullable=False),
    Column("updated_at", Moment, nullable=False),
    Column("last_login", Moment),
    Column("erased_at", Moment),
    Column("token_version", Integer, nullable=False),
    Column("login_version", Integer, nullable=False),
    *(Column(f"{name}_folded", Label(), nullable=False) for name in FOLDED),
)
_not_deleted = users.c.deleted_at.is_(None)
Index(None, users.c.created_at, users.c.id)
Index(None, users.c.tenant_id, users.c.created_at, users.c.id)
# Small enough to count the users of a list from, without reading the table.
Index(
    None,
    users.c.tenant_id,
    users.c.branch_id,
    users.c.status,
    postgresql_where=_not_deleted,
    sqlite_where=_not_deleted,
)

login_names = Table(
    "idm_login_names",
    metadata,
    Column("key", Label(), primary_key=True),
    Column("user_id", ForeignKey(users.c.id), nullable=False, index=True),
)

grants = Table(
    "idm_grants",
    metadata,
    Column("id", Id, primary_key=True),
    Column("user_id", ForeignKey(users.c.id), nullable=False, index=True),
    Column("role_id", ForeignKey(roles.c.id), index=True),
    Column("permission", ForeignKey(permissions.c.key), index=True),
    Column("branch_id", Label()),
    Column("resource_type", Label()),
    Column("resource_id", Label()),
    Column("expires_at", Moment),
)

sessions = Table(
    "idm_sessions",
    metadata,
    Column("id", Id, primary_key=True),
    Column("user_id", ForeignKey(users.c.id), nullable=False, index=True),
    Column("kind", Label(), nullable=False),
    Column("secret_digest", Label()),
    Column("created_at", Moment, nullable=False),
    Column("last_used_at", Moment, nullable=False),
    Column("expires_at", Moment, nullable=False),
    Column("idle_seconds", Integer, nullable=False),
    Column("revoked_at", Moment),
    Column("ip_address", Text),
    Column("user_agent", Text),
    Column("name", Text),
)

refresh_tokens = Table(
    "idm_refresh_tokens",
    metadata,
    Column("digest", Label(), primary_key=True),
    Column("session_id", ForeignKey(sessions.c.id, ondelete="CASCADE"), nullable=False, index=True),
    Column("expires_at", Moment, nullable=False),
    Column("used_at", Moment),
)

api_keys = Table(
    "idm_api_keys",
    metadata,
    Column("id", Id, primary_key=True),
    Column("user_id", ForeignKey(users.c.id), nullable=False, index=True),
    Column("name", Text, nullable=False),
    Column("secret_digest", Label(), nullable=False),
    Column("scopes", VerbatimJson),
    Column("created_at", Moment, nullable=False),
    Column("expires_at", Moment),
    Column("last_used_at", Moment),
)

second_factors = Table(
    "idm_second_factors",
    metadata,
    Column("user_id", ForeignKey(users.c.id), primary_key=True),
    Column("sealed_seed", LargeBinary, nullable=False),
    Column("confirmed_at", Moment),
    Column("last_step", BigInteger, nullable=False),
    Column("recovery_digests", VerbatimJson, nullable=False),
)

signing_keys = Table(
    "idm_signing_keys",
    metadata,
    Column("kid", Label(), primary_key=True),
    Column("sealed_private_key", LargeBinary, nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("expires_at", Moment),
)

root_key = Table(
    "idm_root_key",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    Column("wrapped", LargeBinary, nullable=False),
)

attempts = Table(
    "idm_attempts",
    metadata,
    Column("id", Id, primary_key=True),
    Column("counter", Label(), primary_key=True, index=True),
    Column("expires_at", Moment, nullable=False),
    Column("pending_until", Moment),
)

changes = Table(
    "idm_changes",
    metadata,
    Column("revision", BigInteger().with_variant(Integer, "sqlite"), primary_key=True, autoincrement=False),
    Column("stamp", Text, nullable=False),
    Column("subjects", Text, nullable=False),
)
