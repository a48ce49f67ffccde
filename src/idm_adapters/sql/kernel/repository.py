"""What all repositories share."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import islice
from typing import Any, Generic, TypeVar

from attrs import frozen
from sqlalchemy import Column, Connection, Table, bindparam, select

from idm_adapters.sql.kernel.statements import Statements
from idm_application.kernel.locks import Lock
from idm_application.kernel.storage import Port
from idm_domain.kernel.text import as_id

T = TypeVar("T")


class Repository:
    def __init__(self, sql: Statements) -> None:
        self._sql = sql
        self._changed = sql.changed

    @property
    def _connection(self) -> Connection:
        return self._sql.connection

    def _rows(self, statement: Any) -> list[dict[str, Any]]:
        """Of a statement that was built for the occasion."""
        return rows_of(self._connection, statement)

    def _read(self, statement: Any, /, **values: Any) -> list[dict[str, Any]]:
        """Of a statement that is made once. Only these can be read ahead."""
        names = _names(statement)
        return [dict(zip(names, row, strict=True)) for row in self._sql.rows(statement, values)]

    def _with(self, column: Column[Any], value: object) -> list[dict[str, Any]]:
        return self._read(_by_value(column.table, column.name), value=value)

    def _with_id(self, column: Column[Any], value: object) -> list[dict[str, Any]]:
        """The rows in which a column of ids has this value; none if it is no id."""
        identifier = as_id(value)
        return self._with(column, identifier) if identifier else []

    def _insert(self, table: Table, row: dict[str, Any]) -> None:
        self._sql.write(_insert(table), row)

    def _update(self, column: Column[Any], value: object, /, **values: Any) -> None:
        self._sql.write(_update(column.table, column.name), {"chosen": value, **values})

    def _delete(self, column: Column[Any], value: object) -> None:
        self._sql.write(_delete(column.table, column.name), {"chosen": value})

    def _put(self, table: Table, row: dict[str, Any]) -> None:
        """Inserts or updates. Two steps are safe under the lock that covers the row."""
        (key,) = table.primary_key
        if not self._connection.execute(table.update().where(key == row[key.name]), row).rowcount:
            self._insert(table, row)

    def _under(self, lock: Lock) -> None:
        """A use case that forgets its lock fails at once, and not just now and then."""
        if not self._sql.holds(lock):
            raise RuntimeError(f"This write needs the lock {lock.rank.name} {lock.name}")


@frozen
class Binding(Generic[T]):
    """Which repository serves a port, and the tables that are its own."""

    port: Port[T]
    repository: Callable[[Statements], T]
    tables: Sequence[Table] = ()


def rows_of(
    connection: Connection, statement: Any, parameters: dict[str, Any] | None = None
) -> list[dict[str, Any]]:
    result = connection.execute(statement, parameters)
    names = list(result.keys())
    return [dict(zip(names, row, strict=True)) for row in result.all()]


@cache
def _by_value(table: Table, column: str) -> Any:
    return select(table).where(table.c[column] == bindparam("value"))


@cache
def _insert(table: Table) -> Any:
    return table.insert().inline()


@cache
def _update(table: Table, column: str) -> Any:
    return table.update().where(table.c[column] == bindparam("chosen"))


@cache
def _delete(table: Table, column: str) -> Any:
    return table.delete().where(table.c[column] == bindparam("chosen"))


@cache
def _names(statement: Any) -> list[str]:
    return list(statement.selected_columns.keys())


def amended(row: dict[str, Any], **values: Any) -> dict[str, Any]:
    return row | values


def batches(values: Iterable[T], size: int = 500) -> Iterator[list[T]]:
    """Both databases limit the number of parameters in a statement."""
    remaining = iter(values)
    while batch := list(islice(remaining, size)):
        yield batch
