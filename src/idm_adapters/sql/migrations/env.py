"""Run by Alembic, inside the transaction that `migrate` has opened."""

from alembic import context

from idm_adapters.sql.migrations import VERSION_TABLE

context.configure(
    connection=context.config.attributes["connection"],
    version_table=VERSION_TABLE,
    version_table_schema=context.config.attributes["schema"],
)
context.run_migrations()
