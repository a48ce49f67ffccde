"""The database as its owner sees it, and a trail to work on."""

import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path

import psycopg
import pytest

from idm_domain import AuditEvent, Origin
from tests.support.use_cases import ADMIN_PASSWORD


class Owner:
    def __init__(self, url, pg_dump):
        self.url = url
        self.file = None if pg_dump else Path(url.removeprefix("sqlite:///"))
        self._pg_dump = pg_dump

    def run(self, *statements):
        """Returns the rows of the last statement."""
        if self.file:
            connection = sqlite3.connect(self.file, isolation_level=None)
        else:
            connection = psycopg.connect(self.url, autocommit=True, options="-c search_path=idm")
        with closing(connection):
            for statement in statements:
                cursor = connection.execute(statement)
            return cursor.fetchall() if cursor.description else []

    def drop_triggers(self):
        if self.file:
            names = self.run(
                "SELECT name FROM sqlite_master WHERE type = 'trigger' AND tbl_name = 'audit_logs'"
            )
            self.run(*(f"DROP TRIGGER {name}" for (name,) in names))
        else:
            names = self.run("SELECT tgname FROM pg_trigger WHERE tgrelid = 'audit_logs'::regclass")
            self.run(*(f"DROP TRIGGER {name} ON audit_logs" for (name,) in names))

    def head(self):
        return self.run("SELECT max(sequence) FROM audit_logs")[0][0]

    def dump(self):
        """In lower case. For SQLite it is every byte of the file and of its write-ahead log."""
        if self.file:
            # By another process: closing the file here would release this process's locks on it.
            command = ["cat", *self.file.parent.glob(f"{self.file.name}*")]
        else:
            command = [self._pg_dump, self.url]
        return (
            subprocess.run(command, capture_output=True, check=True).stdout.decode(errors="replace").lower()
        )


@pytest.fixture
def owner(database_url, backend, request):
    return Owner(
        database_url, request.getfixturevalue("postgres").bin("pg_dump") if backend != "sqlite" else None
    )


@pytest.fixture
def readings(idm):
    """The sequences of ten entries in a row, each with an address and a user agent."""
    token = idm.auth.login("admin", ADMIN_PASSWORD).unwrap().access_token
    caller = idm.authenticate(token, origin=Origin("192.0.2.1", "Probe/1", "trace-1")).unwrap()
    events = [AuditEvent("TEMPERATURE_RECORDED", "fridge", str(n), {"celsius": n + 0.5}) for n in range(10)]
    return [entry.sequence for entry in idm.audit.record_batch(caller, events).unwrap()]


@pytest.fixture
def acme(idm, people):
    """The administrator of a second tenant."""
    tenant = idm.tenants.create(idm.system, key="acme", name="Acme").unwrap()
    return people.caller("acme-admin", "ADMIN", tenant_id=tenant.id)
