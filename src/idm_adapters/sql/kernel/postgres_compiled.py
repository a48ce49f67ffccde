"""A statement of SQLAlchemy's, compiled once into what libpq sends."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from hashlib import sha256
from typing import Any

import psycopg
from attrs import field, frozen
from sqlalchemy import ARRAY, BinaryExpression, BindParameter, Table, Uuid, any_, bindparam
from sqlalchemy.dialects.postgresql import psycopg as driver
from sqlalchemy.sql import operators, visitors
from sqlalchemy.types import TypeEngine

from idm_adapters.sql.kernel.schema import POSTGRES_SCHEMA
from idm_adapters.sql.kernel.statements import Values

_DIALECT = driver.dialect(paramstyle="numeric_dollar", dbapi=psycopg)  # type: ignore[no-untyped-call]

Converter = Callable[[Any], Any] | None


@frozen(eq=False)
class Compiled:
    text: bytes
    tables: frozenset[str] = frozenset()  # all that it names
    _parameters: Sequence[tuple[BindParameter[Any], str, Converter]] = ()
    _columns: Sequence[tuple[int, Callable[[Any], Any]]] = ()
    has_rows: bool = False  # that anybody wants
    name: bytes = field(init=False)

    @name.default
    def _name(self) -> bytes:
        return b"idm_" + sha256(self.text).hexdigest()[:24].encode()

    def arguments(self, values: Values) -> list[Any]:
        found = []
        for parameter, name, convert in self._parameters:
            value = values[name] if parameter.required else values.get(name, parameter.value)
            found.append(convert(value) if convert else value)
        return found

    def converted(self, rows: list[list[Any]]) -> list[list[Any]]:
        for row in rows:
            for position, convert in self._columns:
                row[position] = convert(row[position])
        return rows


@lru_cache(maxsize=512)
def compiled(statement: Any, names: tuple[str, ...]) -> Compiled:
    """`names` are those of the values, from which an INSERT or UPDATE takes its columns."""
    statement = visitors.replacement_traverse(statement, {}, _list_as_array)
    result = statement.compile(
        dialect=_DIALECT,
        column_keys=list(names),
        schema_translate_map={None: POSTGRES_SCHEMA},
        render_schema_translate=True,
    )
    parameters = [(result.binds[name], name) for name in result.positiontup]
    columns = [_loader(column.type) for column in getattr(statement, "selected_columns", ())]
    parts = [getattr(part, "table", part) for part in visitors.iterate(statement)]
    return Compiled(
        str(result).encode(),
        frozenset(part.name for part in parts if isinstance(part, Table)),
        [
            (each, name, each.type.dialect_impl(_DIALECT).bind_processor(_DIALECT))
            for each, name in parameters
        ],
        [(position, convert) for position, convert in enumerate(columns) if convert],
        has_rows=bool(columns),
    )


def _loader(kind: TypeEngine[Any]) -> Converter:
    """Ids arrive as text."""
    return None if isinstance(kind, Uuid) else kind.dialect_impl(_DIALECT).result_processor(_DIALECT, None)


def _list_as_array(element: Any, **_: Any) -> Any:
    """`IN` needs another text for each length of its list, and `= ANY` does not."""
    if (
        isinstance(element, BinaryExpression)
        and element.operator is operators.in_op
        and isinstance(element.right, BindParameter)
    ):
        return element.left == any_(bindparam(element.right.key, type_=ARRAY(element.left.type)))
    return None
