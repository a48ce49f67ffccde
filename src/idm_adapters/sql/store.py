"""The store: a transaction with the repositories of all features, which announces what it changed."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, TypeVar

from sqlalchemy import Connection

from idm_adapters.sql import (
    access,
    account,
    audit,
    credentials,
    federation,
    login,
    mail,
    reports,
    tenants,
    transfer,
    users,
)
from idm_adapters.sql.checks import announce
from idm_adapters.sql.kernel import root_key
from idm_adapters.sql.kernel.database import Database
from idm_adapters.sql.kernel.repository import Binding
from idm_application.audit.chain import Chain
from idm_application.kernel.storage import Port

R = TypeVar("R")


def all_bindings(chain: Chain) -> list[Binding[Any]]:
    features = (
        root_key,
        tenants,
        access,
        users,
        credentials,
        login,
        mail,
        account,
        federation,
        reports,
        transfer,
    )
    return [*audit.bindings(chain), *(binding for feature in features for binding in feature.BINDINGS)]


class SqlTransaction:
    def __init__(self, connection: Connection, bindings: Mapping[Port[Any], Binding[Any]]) -> None:
        self.connection = connection
        self.changed: set[str] = set()
        self._bindings = bindings

    def __getitem__(self, port: Port[R], /) -> R:
        binding: Binding[R] = self._bindings[port]
        return binding.repository(self.connection, self.changed)


class SqlStore:
    def __init__(self, database: Database, bindings: Iterable[Binding[Any]]) -> None:
        self.database = database
        self._bindings = {binding.port: binding for binding in bindings}

    @contextmanager
    def read(self, *, patient: bool = False) -> Iterator[SqlTransaction]:
        with self.database.transaction(write=False, patient=patient) as connection:
            yield SqlTransaction(connection, self._bindings)

    @contextmanager
    def write(self, *, patient: bool = False) -> Iterator[SqlTransaction]:
        with self.database.transaction(write=True, patient=patient) as connection:
            transaction = SqlTransaction(connection, self._bindings)
            yield transaction
            announce(connection, transaction.changed)

    def scrub(self) -> None:
        self.database.scrub()
