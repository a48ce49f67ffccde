"""A table to be printed or downloaded, and the port that turns it into a file."""

from collections.abc import Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import Protocol, TypeAlias

from attrs import field, frozen

from idm_domain.kernel.errors import InvalidInput

Cell: TypeAlias = str | int | float | Decimal | bool | date | datetime | Sequence[str] | None

MEDIA_TYPES = {"json": "application/json", "csv": "text/csv; charset=utf-8", "pdf": "application/pdf"}
"""The media type of each format."""


@frozen
class Table:
    """Rows of plain values under named columns.

    `columns` and the keys of `summary` are the names in JSON and CSV; a PDF prints their `headings` where
    given. `chart` names numeric columns that a PDF draws as bars over the first column.
    """

    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell]] = field(repr=False)
    organisation: str = field(default="", kw_only=True)
    subtitle: str = field(default="", kw_only=True)
    summary: Mapping[str, Cell] = field(factory=dict, kw_only=True)
    headings: Mapping[str, str] = field(factory=dict, kw_only=True)
    chart: Sequence[str] = field(default=(), kw_only=True)

    def __attrs_post_init__(self) -> None:
        if not self.columns or len(set(self.columns)) != len(self.columns):
            raise InvalidInput("A table needs at least one column, and each name once.", field="columns")
        for number, row in enumerate(self.rows, start=1):
            if len(row) != len(self.columns):
                raise InvalidInput(
                    f"Row {number} has {len(row)} cells for {len(self.columns)} columns.", field="rows"
                )
        for name in self.chart:
            if name not in self.columns or not self.is_numeric(name):
                raise InvalidInput(f"The chart needs a column of numbers; {name!r} is none.", field="chart")

    def values(self, column: str) -> list[Cell]:
        index = self.columns.index(column)
        return [row[index] for row in self.rows]

    def is_numeric(self, column: str) -> bool:
        return all(value is None or is_number(value) for value in self.values(column))

    def heading(self, name: str) -> str:
        return self.headings.get(name, name)


def is_number(value: Cell) -> bool:
    return isinstance(value, int | float | Decimal) and not isinstance(value, bool)


def media_type(format: str) -> str:
    if not isinstance(format, str) or format not in MEDIA_TYPES:
        raise InvalidInput(f"The format must be one of {', '.join(MEDIA_TYPES)}.", field="format")
    return MEDIA_TYPES[format]


class Renderer(Protocol):
    def __call__(self, table: Table, format: str, *, created_at: datetime) -> bytes:
        """The table as a file in one of `MEDIA_TYPES`. Text in it stays text: no markup, no formula."""
