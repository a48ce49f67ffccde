"""The schema of the first release."""

from alembic import op

import idm_adapters.sql.store  # noqa: F401
from idm_adapters.sql.migrations import audit_guards_0001
from idm_adapters.sql.schema import metadata

revision = "0001"
down_revision = None


def upgrade() -> None:
    metadata.create_all(op.get_bind(), checkfirst=False)
    audit_guards_0001.create(op.get_bind())
