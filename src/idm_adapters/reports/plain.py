"""JSON and CSV, which need no extra."""

import csv
import io
import math
from collections.abc import Sequence
from datetime import UTC, date, datetime
from decimal import Decimal

import msgspec

from idm_application.kernel.spreadsheet import safe_cell
from idm_application.reports.table import Cell, Table, is_number

_JSON = msgspec.json.Encoder(decimal_format="number")


def as_json(table: Table, created_at: datetime) -> bytes:
    names = [as_text(name) for name in table.columns]
    document = {
        "title": as_text(table.title),
        "subtitle": as_text(table.subtitle),
        "organisation": as_text(table.organisation),
        "createdAt": as_text(created_at),
        "summary": {as_text(name): _json_value(value) for name, value in table.summary.items()},
        "rows": [dict(zip(names, map(_json_value, row), strict=True)) for row in table.rows],
    }
    return _JSON.encode(document) + b"\n"


def as_csv(table: Table) -> bytes:
    out = io.StringIO()
    writer = csv.writer(out)
    writer.writerow(map(_csv_cell, table.columns))
    writer.writerows(map(_csv_cell, row) for row in table.rows)
    # Without the byte-order mark, Excel reads the file in the system's legacy encoding.
    return out.getvalue().encode("utf-8-sig")


def as_text(value: Cell) -> str:
    """Any cell as text that UTF-8 can hold."""
    match value:
        case None:
            return ""
        case str():
            return value if value.isascii() else value.encode(errors="backslashreplace").decode()
        case bool():
            return "true" if value else "false"
        case datetime() if value.tzinfo:
            return value.astimezone(UTC).isoformat(timespec="seconds").replace("+00:00", "Z")
        case date():
            return value.isoformat()
        case Sequence():
            return ", ".join(map(as_text, value))
        case _:
            return as_text(str(value))


def finite(value: Cell) -> float | None:
    """The cell's number, if it is one that can be computed with."""
    if is_number(value) and isinstance(value, int | float | Decimal) and math.isfinite(value):
        return float(value)
    return None


def _json_value(value: Cell) -> object:
    if value is None or isinstance(value, bool) or finite(value) is not None:
        return value
    if isinstance(value, Sequence) and not isinstance(value, str):
        return [as_text(item) for item in value]
    return as_text(value)


def _csv_cell(value: Cell) -> str:
    # A negative number is no formula, and has to stay a number to be summed.
    return as_text(value) if finite(value) is not None else safe_cell(as_text(value))
