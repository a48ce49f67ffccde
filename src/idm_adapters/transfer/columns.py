"""The columns of a CSV file: what people call them, and how their cells read."""

import difflib
import json
import re
from collections.abc import Callable, Sequence
from typing import Any

from idm_domain.kernel.errors import InvalidInput
from idm_domain.kernel.text import camel, fold, invalid
from idm_domain.users.profile import PROFILE_FIELDS

_YES = {"true", "t", "yes", "y", "1", "x", "on", "wahr", "ja", "vrai", "oui", "verdadero", "sí"}
_NO = {"false", "f", "no", "n", "0", "off", "falsch", "nein", "faux", "non", "falso"}
_YEAR_FIRST = re.compile(r"(?P<year>\d{4})/(?P<month>\d\d?)/(?P<day>\d\d?)\b")
_DOTTED = re.compile(r"(?P<day>\d\d?)\.(?P<month>\d\d?)\.(?P<year>\d{4})\b")


def _text(cell: str, column: str) -> str:
    return cell


def _flag(cell: str, column: str) -> bool:
    if fold(cell) not in _YES | _NO:
        raise invalid(column, "must be true or false")
    return fold(cell) in _YES


def _time(cell: str, column: str) -> str:
    """ISO 8601 for the spellings that can mean only one day. 01/02/2030 is not among them."""
    found = _YEAR_FIRST.match(cell) or _DOTTED.match(cell)
    if found is None:
        return cell
    return f"{found['year']}-{found['month']:0>2}-{found['day']:0>2}{cell[found.end() :]}"


def _keys(cell: str, column: str) -> list[str]:
    return [key.strip() for key in re.split(r"[,;|\r\n]", cell) if key.strip()]


def _json(cell: str, column: str) -> Any:
    try:
        return json.loads(cell)
    except (ValueError, RecursionError):
        raise invalid(column, "must be JSON") from None


# In the order of an export.
READERS: dict[str, Callable[[str, str], Any]] = {
    "id": _text,
    "tenant": _text,
    "username": _text,
    "email": _text,
    "emailVerified": _flag,
    "emailSelfEntered": _flag,
    "phone": _text,
    **dict.fromkeys(map(camel, PROFILE_FIELDS), _text),
    "branchId": _text,
    "status": _text,
    "superadmin": _flag,
    "roles": _keys,
    "permissions": _keys,
    "grants": _json,
    "identities": _json,
    "customFields": _json,
    "createdAt": _time,
    "updatedAt": _time,
    "lastLogin": _time,
    "deletedAt": _time,
    "passwordHash": _text,
    "enabled": _flag,
}
_OTHER_NAMES = {
    "tenant": "tenantid tenantkey",
    "username": "login loginname user benutzername",
    "email": "mail emailaddress emailadresse",
    "phone": "phonenumber telephone mobile telefon",
    "displayName": "name fullname",
    "firstName": "givenname vorname",
    "lastName": "surname familyname nachname",
    "language": "locale",
    "branchId": "branch",
    "roles": "role rolenames",
    "createdAt": "datejoined",
    "enabled": "active isactive isenabled accountenabled aktiv",
}
_BY_HEADING = {column.lower(): column for column in READERS} | {
    name: column for column, names in _OTHER_NAMES.items() for name in names.split()
}
# Ignoring one of these would let in somebody who is meant to stay out.
_BLOCKING = re.compile(
    "(is|account|user)?(disabled|deactivated|locked|blocked|inactive|deleted|suspended|banned|archived)"
    "(out|at|on|until)?|(account|user)(status|state)|gesperrt|deaktiviert|inaktiv|gelöscht"
)
_PASSWORD = {
    "password",
    "passwort",
    "kennwort",
    "hash",
    "hashedpassword",
    "encryptedpassword",
    "passworddigest",
}


def column_of(heading: str) -> str | None:
    return _BY_HEADING.get(_plain(heading))


def _plain(heading: str) -> str:
    return re.sub(r"[\W_]", "", fold(heading))


def read_header(headings: Sequence[str], line: int) -> tuple[list[str | None], list[str]]:
    """The column of each heading, and a note on each heading that is ignored."""
    columns = [column_of(heading) for heading in headings]
    notes, faults = [], []
    for index, (heading, column) in enumerate(zip(headings, columns, strict=True)):
        if column is not None and (first := columns.index(column)) < index:
            faults.append(f'"{headings[first]}" and "{heading}" both mean {column}. Remove one.')
        elif column is None and heading:
            if advice := _unsafe_to_ignore(_plain(heading), columns):
                faults.append(f'The column "{heading}" is unknown. {advice}')
            notes.append(f'The column "{heading}" is unknown and was ignored.')
    if faults:
        raise InvalidInput(f"Line {line}: {' '.join(faults)}")
    return columns, notes


def _unsafe_to_ignore(plain: str, present: Sequence[str | None]) -> str | None:
    if plain in _PASSWORD and "passwordHash" not in present:
        return "Name it passwordHash; a password in plain text needs {noop} in front of it."
    if _BLOCKING.fullmatch(plain):
        return "Use status (ACTIVE, INACTIVE or LOCKED) or enabled (true or false)."
    absent = {column.lower(): column for column in READERS if column not in present}
    near = difflib.get_close_matches(plain, absent, n=1, cutoff=0.85)
    return f"Did you mean {absent[near[0]]}?" if near else None
