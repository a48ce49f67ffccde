"""A stored entry as readers get it: as an object, as a line of JSON with its proof, or as CSV."""

import csv
import io
import json
from collections.abc import Iterable, Iterator
from datetime import datetime
from operator import attrgetter
from typing import Any

from idm_application.audit.chain import SealedEntry, content_digest
from idm_application.kernel.spreadsheet import safe_cell
from idm_domain.audit import AuditEntry, TrailBroken
from idm_domain.kernel.text import camel

# An archive is read by writing each line again and comparing, so these members and their order are fixed
# for good. Anything else needs a new format beside this one.
_FORMAT = 1
_SHOWN = {
    name: camel(name)
    for name in (
        *("sequence", "event", "tenant_id", "actor_id", "actor_identifier", "entity_type", "entity_id"),
        *("details", "ip_address", "user_agent", "trace_id", "occurred_at", "recorded_at"),
    )
}
_PROOF = {
    name: camel(name)
    for name in (
        *("subject_id", "details", "actor_salt", "actor_tombstone", "personal_details", "login_digest"),
        *("subject_salt", "subject_tombstone", "hash", "mac"),
    )
}
_shown_values = attrgetter(*_SHOWN)
_encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


def _merged(public: dict[str, Any], personal: dict[str, Any]) -> dict[str, Any]:
    merged = public | personal
    for name in public.keys() & personal.keys():
        if isinstance(public[name], dict) and isinstance(personal[name], dict):
            merged[name] = _merged(public[name], personal[name])
    return merged


def _shown(entry: SealedEntry) -> dict[str, Any]:
    try:
        details = {**json.loads(entry.details)}
        if entry.personal_details:
            details = _merged(details, json.loads(entry.personal_details))
    except (ValueError, TypeError, AttributeError, RecursionError):
        raise TrailBroken(entry.sequence, "has details that cannot be read") from None
    return dict(zip(_SHOWN, _shown_values(entry), strict=True), details=details)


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
    line["proof"] = {"format": _FORMAT, "previous": previous}
    line["proof"] |= {key: getattr(entry, name) for name, key in _PROOF.items()}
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
