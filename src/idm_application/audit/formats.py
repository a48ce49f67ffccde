"""A stored entry as readers get it: as an object, as a line of JSON with its proof, or as CSV."""

import csv
import io
import json
from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import Any

from idm_application.audit.chain import SealedEntry, content_digest
from idm_application.spreadsheet import safe_cell
from idm_domain.audit import AuditEntry, TrailBroken
from idm_domain.text import camel

_SHOWN = {name: camel(name) for name in AuditEntry.__annotations__}
_PROOF = {name: camel(name) for name in SealedEntry._fields if name == "details" or name not in _SHOWN}
_encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


def _merged(public: dict[str, Any], personal: dict[str, Any]) -> dict[str, Any]:
    merged = public | personal
    for name in public.keys() & personal.keys():
        if isinstance(public[name], dict) and isinstance(personal[name], dict):
            merged[name] = _merged(public[name], personal[name])
    return merged


def _shown(entry: SealedEntry) -> dict[str, Any]:
    try:
        personal = json.loads(entry.personal_details) if entry.personal_details else {}
        details = _merged(json.loads(entry.details), personal)
    except (ValueError, TypeError, AttributeError):
        raise TrailBroken(entry.sequence, "has details that cannot be read") from None
    return {name: getattr(entry, name) for name in _SHOWN} | {"details": details}


def readable(entry: SealedEntry) -> AuditEntry:
    shown = _shown(entry)
    try:
        for name in ("occurred_at", "recorded_at"):
            shown[name] = datetime.fromisoformat(shown[name])
    except (ValueError, TypeError):
        raise TrailBroken(entry.sequence, "has a time that cannot be read") from None
    return AuditEntry(**shown)


def json_line(entry: SealedEntry, previous: str | None) -> str:
    line = {_SHOWN[name]: value for name, value in _shown(entry).items()}
    line["proof"] = {"previous": previous} | {key: getattr(entry, name) for name, key in _PROOF.items()}
    return _one_line(line)


def link_line(entry: SealedEntry) -> str:
    """Stands in for an entry that an export leaves out, and tells nothing of it but its time."""
    return _one_line(
        {"sequence": entry.sequence, "occurredAt": entry.occurred_at, "digest": content_digest(entry)}
    )


def _one_line(value: object) -> str:
    # JSON allows these three unescaped, but some readers split lines at them.
    text = _encode(value).replace("\x85", "\\u0085")
    return text.replace("\u2028", "\\u2028").replace("\u2029", "\\u2029") + "\n"


def parse_line(line: bytes) -> tuple[SealedEntry, str]:
    """The entry and the hash before it. Raises `ValueError` unless `json_line` would write just this line."""
    try:
        shown = json.loads(line)
        proof = shown["proof"]
        values = {name: shown[key] for name, key in _SHOWN.items()}
        entry = SealedEntry(**values | {name: proof[key] for name, key in _PROOF.items()})
        previous = proof["previous"]
        well_typed = type(entry.sequence) is int and isinstance(previous, str)
        if well_typed and json_line(entry, previous).encode() == line:
            return entry, previous
    except (KeyError, TypeError, RecursionError, TrailBroken):
        pass
    raise ValueError("not an audit entry")


def csv_lines(entries: Iterable[SealedEntry]) -> Iterator[str]:
    """For spreadsheets: with a byte-order mark, and no cell that can become a formula."""
    yield "\ufeff" + _csv_row(_SHOWN.values())
    for entry in entries:
        shown = _shown(entry)
        yield _csv_row((shown | {"details": _encode(shown["details"])}).values())


def _csv_row(values: Iterable[object]) -> str:
    row = io.StringIO()
    csv.writer(row).writerow(["" if value is None else safe_cell(str(value)) for value in values])
    return row.getvalue()
