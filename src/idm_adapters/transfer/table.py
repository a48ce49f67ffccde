"""CSV, as spreadsheets and people save it."""

import csv
import io
import itertools
import json
import re
from collections.abc import Iterator, Sequence
from typing import Any, BinaryIO

from idm_adapters.transfer.columns import READERS, column_of, read_header
from idm_application.kernel.spreadsheet import safe_cell
from idm_application.transfer.ports import Remark, Row, Snapshot, Source
from idm_domain.kernel.errors import InvalidInput
from idm_domain.users.user import LOGIN_NAMES

_SEPARATORS = ",;\t|"
_PREAMBLE = 50  # lines in which the header is looked for
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*\s*', re.IGNORECASE)


def read(data: bytes) -> Source:
    lines = io.TextIOWrapper(io.BytesIO(data), "utf-8", newline="")
    top = list(itertools.islice(lines, _PREAMBLE))
    index, separator = _find_header(top)
    columns, notes = read_header(_split(top[index], separator), index + 1)
    above = [str(n) for n, line in enumerate(top[:index], 1) if any(_split(line, separator))]
    if above := above[bool(_DECLARED.fullmatch(top[0])) :]:
        notes.append(f"The header is line {index + 1}. Text above it was ignored: line {', '.join(above)}.")
    rows = _rows(itertools.chain(top[index + 1 :], lines), index + 1, separator, columns)
    return Source(rows=rows, size=max(data.count(b"\n"), data.count(b"\r")), notes=notes)


def _split(line: str, separator: str) -> list[str]:
    try:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    except csv.Error:
        return []
    return [cell.strip() for cell in cells]


def _find_header(top: Sequence[str]) -> tuple[int, str]:
    """The first line, and its separator, that names the most columns and a login name among them."""
    declared = _DECLARED.fullmatch(top[0]) if top else None
    candidates = []
    for index, line in enumerate(top):
        for separator in declared[1] if declared else _SEPARATORS:
            columns = {column_of(cell) for cell in _split(line, separator)} - {None}
            if not columns.isdisjoint(LOGIN_NAMES):
                candidates.append((len(columns), index, separator))
    if not candidates:
        raise InvalidInput(
            "The file has no header: a line that names the columns, with username, email or phone among "
            "them, separated by commas, semicolons, tabs or bars."
        )
    return max(candidates, key=lambda candidate: candidate[0])[1:]


def _rows(lines: Iterator[str], offset: int, separator: str, columns: Sequence[str | None]) -> Iterator[Row]:
    # Blanks after a closing quote are harmless, and the strict reader would stop at them.
    padding = re.compile(r'("(?:[^"]|"")*+")[ \xa0]*')
    trimmed = (
        padding.sub(r"\1", line) if '" ' in line and line.count('"') % 2 == 0 else line for line in lines
    )
    reader = csv.reader(trimmed, delimiter=separator, skipinitialspace=True, strict=True)
    while True:
        line = offset + reader.line_num + 1
        try:
            cells = [cell.strip() for cell in next(reader)]
        except StopIteration:
            return
        except csv.Error:
            yield Row(line=line, faults={"row": "A quote in this row is not closed, or text follows it."})
            continue
        if any(cells) and not _repeats_header(cells, columns):
            yield _row(line, cells, columns)


def _repeats_header(cells: Sequence[str], columns: Sequence[str | None]) -> bool:
    known = [(cell, column) for cell, column in zip(cells, columns, strict=False) if column]
    return len(known) > 1 and all(column_of(cell) == column for cell, column in known)


def _row(line: int, cells: Sequence[str], columns: Sequence[str | None]) -> Row:
    if any(cells[len(columns) :]) or len(cells) == 1 < len(set(columns) - {None}):
        fault = f"The row has {len(cells)} cell(s) where the header has {len(columns)}."
        hint = " Put quotes around a value that contains the separator." if len(cells) > 1 else ""
        return Row(line=line, faults={"row": fault + hint})
    record: dict[str, Any] = {}
    faults: dict[str, str] = {}
    for column, cell in zip(columns, cells, strict=False):
        if column is not None and cell:
            try:
                record[column] = READERS[column](_unguarded(cell), column)
            except InvalidInput as error:
                faults |= error.errors
    if "enabled" in columns and "enabled" not in faults:
        enabled = record.pop("enabled", None)
        if enabled is None and "status" not in record:
            faults["enabled"] = "enabled must be true or false"
        elif enabled is False and record.get("status", "ACTIVE").upper() == "ACTIVE":
            record["status"] = "INACTIVE"
    return Row(line=line, record=record, faults=faults)


def _unguarded(cell: str) -> str:
    """Undoes `safe_cell`, and the `="0171"` that keeps Excel from dropping zeros."""
    if formula := re.fullmatch('="([^"]*)"', cell):
        return formula[1]
    if "'" not in cell:
        return cell
    bare = re.sub(r"(?:\A|(?<=[;\t\r\n]))'", "", cell)
    return bare if safe_cell(bare) == cell else cell


def write(snapshot: Snapshot, out: BinaryIO) -> list[Remark]:
    remarks = []
    columns = [column for column in READERS if column != "enabled"]
    out.write("\ufeff".encode() + _line(columns))  # without the mark, Excel assumes a legacy code page
    for user in snapshot.users:
        out.write(_line([safe_cell(_cell(column, user.get(column))) for column in columns]))
        if "secondFactor" in user:
            name = next(user[name] for name in LOGIN_NAMES if user[name])
            remarks.append(Remark(user=name, message="The second factor is left out. JSON can hold it."))
    return remarks


def _line(cells: Sequence[str]) -> bytes:
    line = io.StringIO()
    csv.writer(line).writerow(cells)
    return line.getvalue().encode()


def _cell(column: str, value: Any) -> str:
    if isinstance(value, str):
        return value
    if column in ("roles", "permissions"):
        return "|".join(value)
    return json.dumps(value, ensure_ascii=False) if value or value is False else ""
