"""The list of changes, from which every process learns what to drop from its cache."""

import secrets

from sqlalchemy import BigInteger, Column, Integer, Table, Text, bindparam, func, select

from idm_adapters.sql.kernel.database import CHANGES_READ
from idm_adapters.sql.kernel.schema import metadata
from idm_adapters.sql.kernel.statements import Statements
from idm_application.checks.ports import EVERYTHING
from idm_application.kernel.locks import REVISION

changes = Table(
    "idm_changes",
    metadata,
    Column("revision", BigInteger().with_variant(Integer, "sqlite"), primary_key=True, autoincrement=False),
    Column("stamp", Text, nullable=False),
    Column("subjects", Text, nullable=False),
)


_MOST_SUBJECTS = 200
_NEWEST = select(func.coalesce(func.max(changes.c.revision), 0)).scalar_subquery()
_ANNOUNCE = (
    changes.insert()
    .inline()
    .values(revision=_NEWEST + 1, stamp=bindparam("new_stamp"), subjects=bindparam("new_subjects"))
)
_PRUNE = changes.delete().where(changes.c.revision < _NEWEST - CHANGES_READ)


def announce(sql: Statements) -> None:
    """Revisions become visible in order and without gaps. The lock for that travels with the commit."""
    if not sql.changed:
        return
    subjects = " ".join(sql.changed) if len(sql.changed) <= _MOST_SUBJECTS else EVERYTHING
    stamp = secrets.token_hex(8)
    sql.lock([REVISION])
    sql.write(_ANNOUNCE, {"new_stamp": stamp, "new_subjects": subjects})
    if stamp < "04":  # one time in 64
        sql.write(_PRUNE, {})
