"""The list of changes, from which every process learns what to drop from its cache."""

import secrets
from collections.abc import Collection

from sqlalchemy import BigInteger, Column, Connection, Integer, Table, Text, bindparam, func, select

from idm_adapters.sql.kernel.database import CHANGES_READ
from idm_adapters.sql.kernel.schema import metadata
from idm_application.checks.ports import EVERYTHING

changes = Table(
    "idm_changes",
    metadata,
    Column("revision", BigInteger().with_variant(Integer, "sqlite"), primary_key=True, autoincrement=False),
    Column("stamp", Text, nullable=False),
    Column("subjects", Text, nullable=False),
)


_MOST_SUBJECTS = 200
_ANNOUNCE = (
    changes.insert()
    .values(
        revision=select(func.coalesce(func.max(changes.c.revision), 0) + 1).scalar_subquery(),
        stamp=bindparam("new_stamp"),
        subjects=bindparam("new_subjects"),
    )
    .returning(changes.c.revision)
)


def announce(connection: Connection, changed: Collection[str]) -> None:
    """Writers run one at a time, so revisions become visible in order and without gaps."""
    if not changed:
        return
    subjects = " ".join(changed) if len(changed) <= _MOST_SUBJECTS else EVERYTHING
    announced = connection.execute(_ANNOUNCE, {"new_stamp": secrets.token_hex(8), "new_subjects": subjects})
    revision = announced.scalar_one()
    if revision % 100 == 0:
        connection.execute(changes.delete().where(changes.c.revision < revision - CHANGES_READ))
