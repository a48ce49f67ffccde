"""The store: a transaction with its repositories, which announces what it changed."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property

from sqlalchemy import Connection, bindparam, func, select

from idm_adapters.sql.audit import SqlAuditLog
from idm_adapters.sql.bulk_users import SqlBulkUsers
from idm_adapters.sql.catalogue import SqlPermissions, SqlRoles, SqlTenants
from idm_adapters.sql.credentials import SqlApiKeys, SqlAttempts, SqlKeys, SqlSecondFactors, SqlSessions
from idm_adapters.sql.database import CHANGES_READ, Database
from idm_adapters.sql.headcounts import SqlHeadcounts
from idm_adapters.sql.identities import SqlIdentities
from idm_adapters.sql.mail import SqlLinks, SqlMailQueue
from idm_adapters.sql.tables import changes
from idm_adapters.sql.users import SqlUsers
from idm_application.ports import Vault
from idm_application.store import EVERYTHING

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


class SqlTransaction:
    def __init__(self, connection: Connection, vault: Vault) -> None:
        self._connection = connection
        self._vault = vault
        self.changed: set[str] = set()
        self.users = SqlUsers(connection, self.changed)
        self.bulk_users = SqlBulkUsers(connection, self.changed)
        self.roles = SqlRoles(connection, self.changed)
        self.permissions = SqlPermissions(connection, self.changed)
        self.tenants = SqlTenants(connection, self.changed)
        self.sessions = SqlSessions(connection, self.changed)
        self.api_keys = SqlApiKeys(connection, self.changed)
        self.second_factors = SqlSecondFactors(connection, self.changed)
        self.keys = SqlKeys(connection, self.changed)
        self.attempts = SqlAttempts(connection, self.changed)
        self.headcounts = SqlHeadcounts(connection)
        self.links = SqlLinks(connection)
        self.mail = SqlMailQueue(connection)
        self.identities = SqlIdentities(connection)

    @cached_property
    def audit(self) -> SqlAuditLog:
        return SqlAuditLog(self._connection, self._vault)

    def announce(self) -> None:
        """Writers run one at a time, so revisions become visible in order and without gaps."""
        if not self.changed:
            return
        subjects = " ".join(self.changed) if len(self.changed) <= _MOST_SUBJECTS else EVERYTHING
        announced = self._connection.execute(
            _ANNOUNCE, {"new_stamp": secrets.token_hex(8), "new_subjects": subjects}
        )
        revision = announced.scalar_one()
        if revision % 100 == 0:
            self._connection.execute(changes.delete().where(changes.c.revision < revision - CHANGES_READ))


class SqlStore:
    def __init__(self, database: Database, vault: Vault) -> None:
        self.database = database
        self._vault = vault

    @contextmanager
    def read(self, *, patient: bool = False) -> Iterator[SqlTransaction]:
        with self.database.transaction(write=False, patient=patient) as connection:
            yield SqlTransaction(connection, self._vault)

    @contextmanager
    def write(self, *, patient: bool = False) -> Iterator[SqlTransaction]:
        with self.database.transaction(write=True, patient=patient) as connection:
            transaction = SqlTransaction(connection, self._vault)
            yield transaction
            transaction.announce()

    def scrub(self) -> None:
        self.database.scrub()
