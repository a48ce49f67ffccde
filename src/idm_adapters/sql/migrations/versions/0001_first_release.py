"""The schema of the first release. It spells everything out, so that later code cannot change it."""

from typing import Any

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import INET, JSONB
from sqlalchemy.types import TypeEngine

from idm_adapters.sql.migrations import audit_guards_0001

revision = "0001"
down_revision = None

ID = sa.Uuid(as_uuid=False)
MOMENT = sa.DateTime(timezone=True)
LABEL = sa.Text().with_variant(sa.Text(collation="C"), "postgresql")
ROW_NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
NAMES = {
    "pk": "pk_%(table_name)s",
    "fk": "fk_%(table_name)s_%(column_0_name)s",
    "uq": "uq_%(table_name)s_%(column_0_N_name)s",
    "ix": "ix_%(table_name)s_%(column_0_N_name)s",
}


def _label(length: int) -> TypeEngine[str]:
    return sa.String(length).with_variant(sa.String(length, collation="C"), "postgresql")


def _text_or(native: TypeEngine[Any]) -> TypeEngine[Any]:
    return sa.Text().with_variant(native, "postgresql")


def _index(*columns: str, where: str | None = None) -> sa.Index:
    condition = None if where is None else sa.text(where)
    return sa.Index(None, *columns, postgresql_where=condition, sqlite_where=condition)


def upgrade() -> None:
    schema = sa.MetaData(naming_convention=NAMES)
    sa.Table(
        "audit_logs",
        schema,
        sa.Column("sequence", ROW_NUMBER, primary_key=True, autoincrement=False),
        sa.Column("event", LABEL, nullable=False),
        sa.Column("tenant_id", _text_or(ID)),
        sa.Column("actor_id", LABEL),
        sa.Column("subject_id", _text_or(ID)),
        sa.Column("entity_type", LABEL),
        sa.Column("entity_id", LABEL),
        sa.Column("details", _text_or(JSONB()), nullable=False),
        sa.Column("trace_id", LABEL),
        sa.Column("occurred_at", _text_or(MOMENT), nullable=False),
        sa.Column("recorded_at", _text_or(MOMENT), nullable=False),
        sa.Column("actor_identifier", LABEL),
        sa.Column("ip_address", _text_or(INET())),
        sa.Column("user_agent", sa.Text),
        sa.Column("actor_salt", sa.Text),
        sa.Column("actor_tombstone", sa.Text),
        sa.Column("personal_details", _text_or(JSONB())),
        sa.Column("login_digest", LABEL),
        sa.Column("subject_salt", sa.Text),
        sa.Column("subject_tombstone", sa.Text),
        sa.Column("hash", sa.Text, nullable=False),
        sa.Column("mac", sa.Text, nullable=False),
        _index("actor_id", "sequence", "tenant_id", "event"),
        _index("entity_id", "sequence", "tenant_id", "entity_type"),
        _index("entity_type", "sequence", "tenant_id"),
        _index("event", "sequence", "tenant_id"),
        _index("login_digest", where="login_digest IS NOT NULL"),
        _index("occurred_at", "sequence", "tenant_id", "event"),
        _index("subject_id", where="subject_id IS NOT NULL"),
        _index("tenant_id", "event", "entity_type"),
        _index("tenant_id", "sequence"),
    )
    sa.Table(
        "idm_attempts",
        schema,
        sa.Column("id", ID, primary_key=True),
        sa.Column("counter", LABEL, primary_key=True),
        sa.Column("expires_at", MOMENT, nullable=False),
        sa.Column("pending_until", MOMENT),
        _index("counter"),
    )
    sa.Table(
        "idm_changes",
        schema,
        sa.Column("revision", ROW_NUMBER, primary_key=True, autoincrement=False),
        sa.Column("stamp", sa.Text, nullable=False),
        sa.Column("subjects", sa.Text, nullable=False),
    )
    sa.Table(
        "idm_legal_holds",
        schema,
        sa.Column("id", ID, primary_key=True),
        sa.Column("reason", sa.Text, nullable=False),
        sa.Column("created_at", MOMENT, nullable=False),
        sa.Column("tenant_id", ID),
        sa.Column("user_id", ID),
        sa.Column("period_start", MOMENT),
        sa.Column("period_end", MOMENT),
    )
    sa.Table(
        "idm_permissions",
        schema,
        sa.Column("key", LABEL, primary_key=True),
        sa.Column("description", sa.Text),
        sa.Column("system", sa.Boolean, nullable=False),
        sa.Column("declared", sa.Text),
    )
    sa.Table(
        "idm_root_key",
        schema,
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("wrapped", sa.LargeBinary, nullable=False),
    )
    sa.Table(
        "idm_signing_keys",
        schema,
        sa.Column("kid", LABEL, primary_key=True),
        sa.Column("sealed_private_key", sa.LargeBinary, nullable=False),
        sa.Column("created_at", MOMENT, nullable=False),
        sa.Column("expires_at", MOMENT),
    )
    sa.Table(
        "idm_tenants",
        schema,
        sa.Column("id", ID, primary_key=True),
        sa.Column("key", LABEL, nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("contact_email", sa.Text),
        sa.Column("contact_phone", sa.Text),
        sa.Column("custom_fields", sa.JSON, nullable=False),
        sa.Column("allowed_email_pattern", sa.Text),
        sa.Column("role_limits", sa.JSON, nullable=False),
        sa.Column("created_at", MOMENT, nullable=False),
        sa.UniqueConstraint("key"),
    )
    sa.Table(
        "idm_roles",
        schema,
        sa.Column("id", ID, primary_key=True),
        sa.Column("key", LABEL, nullable=False),
        sa.Column("tenant_id", ID, sa.ForeignKey("idm_tenants.id")),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("description", sa.Text),
        sa.Column("permissions", sa.JSON, nullable=False),
        sa.Column("system", sa.Boolean, nullable=False),
        sa.Column("max_holders", sa.Integer),
        sa.Column("declared", sa.JSON),
        _index("key"),
        _index("tenant_id"),
    )
    sa.Table(
        "idm_users",
        schema,
        sa.Column("id", ID, primary_key=True),
        sa.Column("tenant_id", ID, sa.ForeignKey("idm_tenants.id"), nullable=False),
        sa.Column("created_at", MOMENT, nullable=False),
        sa.Column("deleted_at", MOMENT),
        sa.Column("status", LABEL, nullable=False),
        sa.Column("superadmin", sa.Boolean, nullable=False),
        sa.Column("branch_id", LABEL),
        sa.Column("search", LABEL, nullable=False),
        sa.Column("username", sa.Text),
        sa.Column("email", sa.Text),
        sa.Column("email_verified", sa.Boolean, nullable=False),
        sa.Column("email_self_entered", sa.Boolean, nullable=False),
        sa.Column("phone", sa.Text),
        sa.Column("display_name", sa.Text),
        sa.Column("first_name", sa.Text),
        sa.Column("middle_name", sa.Text),
        sa.Column("last_name", sa.Text),
        sa.Column("language", sa.Text, nullable=False),
        sa.Column("password_hash", sa.Text),
        sa.Column("custom_fields", sa.JSON, nullable=False),
        sa.Column("updated_at", MOMENT, nullable=False),
        sa.Column("last_login", MOMENT),
        sa.Column("erased_at", MOMENT),
        sa.Column("token_version", sa.Integer, nullable=False),
        sa.Column("login_version", sa.Integer, nullable=False),
        sa.Column("username_folded", LABEL, nullable=False),
        sa.Column("email_folded", LABEL, nullable=False),
        sa.Column("display_name_folded", LABEL, nullable=False),
        sa.Column("first_name_folded", LABEL, nullable=False),
        sa.Column("last_name_folded", LABEL, nullable=False),
        _index("created_at", "id"),
        _index("tenant_id", "branch_id", "status", where="deleted_at IS NULL"),
        _index("tenant_id", "created_at", "id"),
    )
    sa.Table(
        "idm_api_keys",
        schema,
        sa.Column("id", ID, primary_key=True),
        sa.Column("user_id", ID, sa.ForeignKey("idm_users.id"), nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("secret_digest", LABEL, nullable=False),
        sa.Column("scopes", sa.JSON),
        sa.Column("created_at", MOMENT, nullable=False),
        sa.Column("expires_at", MOMENT),
        sa.Column("last_used_at", MOMENT),
        _index("user_id"),
    )
    sa.Table(
        "idm_grants",
        schema,
        sa.Column("id", ID, primary_key=True),
        sa.Column("user_id", ID, sa.ForeignKey("idm_users.id"), nullable=False),
        sa.Column("role_id", ID, sa.ForeignKey("idm_roles.id")),
        sa.Column("permission", LABEL, sa.ForeignKey("idm_permissions.key")),
        sa.Column("branch_id", LABEL),
        sa.Column("resource_type", LABEL),
        sa.Column("resource_id", LABEL),
        sa.Column("expires_at", MOMENT),
        _index("permission"),
        _index("role_id"),
        _index("user_id"),
    )
    sa.Table(
        "idm_identities",
        schema,
        sa.Column("provider", _label(255), primary_key=True),
        sa.Column("subject", _label(255), primary_key=True),
        sa.Column("user_id", ID, sa.ForeignKey("idm_users.id"), nullable=False),
        sa.Column("created_at", MOMENT, nullable=False),
        sa.Column("email", LABEL),
        sa.Column("email_verified", sa.Boolean, nullable=False),
        sa.Column("last_used_at", MOMENT),
        sa.Column("sealed_tokens", sa.LargeBinary),
        sa.UniqueConstraint("user_id", "provider"),
    )
    sa.Table(
        "idm_links",
        schema,
        sa.Column("digest", _label(64), primary_key=True),
        sa.Column("user_id", ID, sa.ForeignKey("idm_users.id"), nullable=False),
        sa.Column("purpose", _label(32), nullable=False),
        sa.Column("login_version", sa.Integer, nullable=False),
        sa.Column("expires_at", MOMENT, nullable=False),
        sa.UniqueConstraint("user_id", "purpose"),
    )
    sa.Table(
        "idm_login_names",
        schema,
        sa.Column("key", LABEL, primary_key=True),
        sa.Column("user_id", ID, sa.ForeignKey("idm_users.id"), nullable=False),
        _index("user_id"),
    )
    sa.Table(
        "idm_mail_queue",
        schema,
        sa.Column("id", ID, primary_key=True),
        sa.Column("user_id", ID, sa.ForeignKey("idm_users.id"), nullable=False),
        sa.Column("kind", _label(32), nullable=False),
        sa.Column("sealed", sa.LargeBinary, nullable=False),
        sa.Column("needs_delivery", sa.Boolean, nullable=False),
        sa.Column("due_at", MOMENT, nullable=False),
        sa.Column("expires_at", MOMENT, nullable=False),
        sa.Column("attempts", sa.Integer, nullable=False),
        _index("due_at"),
        _index("user_id"),
    )
    sa.Table(
        "idm_second_factors",
        schema,
        sa.Column("user_id", ID, sa.ForeignKey("idm_users.id"), primary_key=True),
        sa.Column("sealed_seed", sa.LargeBinary, nullable=False),
        sa.Column("confirmed_at", MOMENT),
        sa.Column("last_step", sa.BigInteger, nullable=False),
        sa.Column("recovery_digests", sa.JSON, nullable=False),
    )
    sa.Table(
        "idm_sessions",
        schema,
        sa.Column("id", ID, primary_key=True),
        sa.Column("user_id", ID, sa.ForeignKey("idm_users.id"), nullable=False),
        sa.Column("kind", LABEL, nullable=False),
        sa.Column("secret_digest", LABEL),
        sa.Column("created_at", MOMENT, nullable=False),
        sa.Column("last_used_at", MOMENT, nullable=False),
        sa.Column("expires_at", MOMENT, nullable=False),
        sa.Column("idle_seconds", sa.Integer, nullable=False),
        sa.Column("revoked_at", MOMENT),
        sa.Column("ip_address", sa.Text),
        sa.Column("user_agent", sa.Text),
        sa.Column("name", sa.Text),
        _index("user_id"),
    )
    sa.Table(
        "idm_refresh_tokens",
        schema,
        sa.Column("digest", LABEL, primary_key=True),
        sa.Column("session_id", ID, sa.ForeignKey("idm_sessions.id", ondelete="CASCADE"), nullable=False),
        sa.Column("expires_at", MOMENT, nullable=False),
        sa.Column("used_at", MOMENT),
        _index("session_id"),
    )
    schema.create_all(op.get_bind(), checkfirst=False)
    audit_guards_0001.create(op.get_bind())
