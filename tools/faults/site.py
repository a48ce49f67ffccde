"""One database, and the servers and commands that are run against it."""

import secrets
import sqlite3
import subprocess
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import psycopg

from tests.support.pgbouncer import PgBouncer
from tests.support.postgres import Postgres
from tests.support.relay import relay_process
from tests.support.server import ADMIN_PASSWORD, IDM, Server, environment
from tests.support.wire import Reply, Wire

PASSWORD = "Correct-Horse-42!"
PERMISSION = "RECIPE_READ"
RESOURCE_BRANCH = "north"
CHECK = (
    f"/api/v1/authz/check?permission={PERMISSION}&resourceType=recipe&resourceId=1&branchId={RESOURCE_BRANCH}"
)
ROLE = "PRODUCTION_WORKER"


class Site:
    """`kind` is sqlite, postgresql, or pgbouncer, which is 2 ms away. Leaving ends all servers."""

    def __init__(self, kind: str, directory: Path, postgres: Postgres | None = None) -> None:
        self.kind = kind
        self.directory = directory
        self.postgres = postgres
        self.cleanup = ExitStack()

    def __enter__(self) -> "Site":
        self.settings = {"IDM_DATABASE_URL": f"sqlite:///{self.directory}/idm.db"}
        if self.kind != "sqlite":
            self.database = self.postgres.create_database()
            self.cleanup.callback(self.postgres.drop_database, self.database)
            url = self.postgres.url(self.database)
            if self.kind == "pgbouncer":
                pooler = self.cleanup.enter_context(PgBouncer(self.postgres))
                port = self.cleanup.enter_context(relay_process(pooler.port))
                url = pooler.url(self.database).replace(f":{pooler.port}/", f":{port}/")
            self.settings = {
                "IDM_DATABASE_URL": url,
                "IDM_SECRET_KEY": secrets.token_hex(32),
            }
        return self

    def __exit__(self, *_: object) -> None:
        self.cleanup.close()

    def serve(self, settings: dict | None = None, *, workers: int = 1, wait: bool = True) -> Server:
        server = Server(
            self.directory, self.settings | (settings or {}), workers=workers, args=["--policy", "erp"]
        )
        server.start(wait=wait)
        self.cleanup.callback(server.kill)
        return server

    def wire(self, server: Server) -> Wire:
        return self.cleanup.enter_context(Wire(server.port))

    def command(self, *arguments: str, settings: dict | None = None) -> subprocess.CompletedProcess:
        env = environment(self.settings | (settings or {}))
        return subprocess.run(
            [*IDM, *arguments], cwd=self.directory, env=env, capture_output=True, text=True, timeout=300
        )

    def connect(self):
        """A connection of the run's own, past idm and PgBouncer, that commits each statement."""
        if self.kind == "sqlite":
            return closing(sqlite3.connect(self.directory / "idm.db", timeout=30, isolation_level=None))
        return psycopg.connect(self.postgres.url(self.database), autocommit=True, options="-csearch_path=idm")

    def sql(self, statement: str) -> list[tuple]:
        with self.connect() as connection:
            cursor = connection.execute(statement)
            return cursor.fetchall() if cursor.description else []

    @contextmanager
    def writes_blocked(self) -> Iterator[None]:
        """Holds a lock that every write has to wait for, as a careless script might."""
        with self.connect() as connection:
            lock = "BEGIN IMMEDIATE" if self.kind == "sqlite" else "BEGIN; LOCK audit_logs IN EXCLUSIVE MODE"
            connection.execute(lock)
            yield
            connection.execute("ROLLBACK")


@dataclass
class Person:
    """A user who is logged in with all three kinds of credential."""

    id: str
    name: str
    token: str
    refresh_token: str
    cookie: str
    key: str
    key_id: str

    @property
    def credentials(self) -> dict[str, str]:
        return {"token": self.token, "cookie": self.cookie, "key": self.key}


class Admin:
    """The superadmin at one connection. Paths are below /api/v1."""

    def __init__(self, wire: Wire, token: str | None = None) -> None:
        self.wire = wire
        self.token = token or wire.login("admin", ADMIN_PASSWORD)["accessToken"]

    def call(self, method: str, path: str, body: Any = None) -> Reply:
        return self.wire.call(method, f"/api/v1{path}", self.token, body)

    def do(self, method: str, path: str, body: Any = None) -> Any:
        return self.call(method, path, body).expect(200, 201, 204)

    def everything(self, path: str) -> list[dict]:
        found, page, pages = [], 0, 1
        while page < pages:
            reply = self.do("GET", f"{path}{'&' if '?' in path else '?'}size=200&page={page}")
            found += reply["content"]
            page, pages = page + 1, reply["totalPages"]
        return found

    def enrol(self, role: str = ROLE, **fields: Any) -> Person:
        name = f"person-{secrets.token_hex(6)}"
        user = self.do(
            "POST", "/users", {"username": name, "password": PASSWORD, "roleNames": [role], **fields}
        )
        tokens = self.wire.login(name, PASSWORD)
        token, cookie = tokens["accessToken"], self.wire.cookie_login(name, PASSWORD)
        key = self.wire.call("POST", "/api/v1/me/api-keys", token, {"name": "key"}).expect(201)
        return Person(user["id"], name, token, tokens["refreshToken"], cookie, key["key"], key["id"])


def verdict(reply: Reply) -> str:
    """A check's answer in one word: allowed, denied, or else the status."""
    if reply.status != 200:
        return str(reply.status)
    return "allowed" if reply.json()["allowed"] else "denied"
