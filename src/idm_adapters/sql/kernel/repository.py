"""What all repositories share."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import islice
from typing import Any, Generic, TypeVar

from attrs import frozen
from sqlalchemy import Column, Connection, Table, bindparam, select

from idm_application.kernel.storage import Port
from idm_domain.kernel.text import as_id

T = TypeVar("T")


class Repository:
    def __init__(self, connection: Connection, changed: set[str]) -> None:
        self._connection = connection
        self._changed = changed  # announced to all caches when the transaction commits

    def _rows(self, statement: Any, parameters: dict[str, Any] | None = None) -> list[dict[str, Any]]:
        return rows_of(self._connection, statement, parameters)

    def _with_id(self, column: Column[Any], value: object) -> list[dict[str, Any]]:
        """The rows in which a column of ids has this value; none if it is no id."""
        identifier = as_id(value)
        return self._rows(_by_value(column.table, column.name), {"value": identifier}) if identifier else []

    def _put(self, table: Table, row: dict[str, Any], *, new: bool = False) -> None:
        """Inserts or updates. Writers run one at a time, so two steps are safe. `new` spares the first."""
        (key,) = table.primary_key
        if new or not self._connection.execute(table.update().where(key == row[key.name]), row).rowcount:
            self._connection.execute(table.insert(), row)


@frozen
class Binding(Generic[T]):
    """Which repository serves a port, and the tables that are its own."""

    port: Port[T]
    repository: Callable[[Connection, set[str]], T]
    tables: Sequence[Table] = ()


def rows_of(
    connection: Connection, statement: Any, parameters: dict[str, Any] | None = None
) -> list[dict[str, Any]]:
    result = connection.execute(statement, parameters)
    names = list(result.keys())
    return [dict(zip(names, row, strict=True)) for row in result.all()]


@cache
def _by_value(table: Table, column: str) -> Any:
    """Built once: building a statement costs more than running it."""
    return select(table).where(table.c[column] == bindparam("value"))


def amended(row: dict[str, Any], **values: Any) -> dict[str, Any]:
    return row | values


def batches(values: Iterable[T], size: int = 500) -> Iterator[list[T]]:
    """Both databases limit the number of parameters in a statement."""
    remaining = iter(values)
    while batch := list(islice(remaining, size)):
        yield batch
