"""Changes to JSON and CSV that keep their syntax, since random bytes rarely get past it."""

import json
from copy import deepcopy

ODD_TEXTS = [
    *("", " ", "\0", "\ud800", "\n", "\u202e", "ﷺ" * 200, "İß", "x" * 256, "*", "/", "=1+1", "²", "ADMIN"),
    *(
        "0",
        "-1",
        "1e999",
        "9" * 30,
        "9" * 5000,
        "{}",
        "[]",
        "null",
        "[" * 2000,
        "{noop}x",
        "default",
        "admin",
    ),
    *("0001-01-01T00:00:00+23:59", "9999-12-31T23:59:59-23:59", "2026-02-30", "31.12.9999 24:00"),
]
ODD_VALUES = [
    None,
    True,
    False,
    0,
    -1,
    2**31,
    2**63,
    10**30,
    -(10**18),
    1.5,
    1e308,
    float("nan"),
    [],
    {},
    [[]],
]


def mutate_json(data, chance, mutate_bytes):
    """In one document, or in one line of many. None if that is not JSON."""
    lines = data.splitlines(keepends=True)
    if not (len(lines) > 1 and lines[0].endswith(b"}\n")):
        lines = [data]
    at = chance.randrange(len(lines))
    try:
        value = _changed(json.loads(lines[at]), chance, mutate_bytes)
        text = json.dumps(value, ensure_ascii=False, separators=(",", ":"))
    except (ValueError, RecursionError):
        return None
    lines[at] = text.encode(errors="backslashreplace") + (b"\n" if len(lines) > 1 else b"")
    return b"".join(lines)


def _changed(document, chance, mutate_bytes):
    root = [document]
    places = list(_places(root))
    holder, key = chance.choice(places)
    old, way = holder[key], chance.randrange(6)
    if way == 0 and holder is not root:
        del holder[key]
    elif way == 1:
        other, other_key = chance.choice(places)
        holder[key] = deepcopy(other[other_key])
    elif way == 2 and isinstance(old, list):
        holder[key] = old + deepcopy(old)
    elif way < 5 and isinstance(old, str) and old.startswith('{"'):  # realms and archives nest JSON as text
        holder[key] = json.dumps(_changed(json.loads(old), chance, mutate_bytes))
    elif way < 4 and isinstance(old, str):
        holder[key] = mutate_bytes(old.encode(errors="replace"), 300).decode(errors="replace")
    else:
        holder[key] = chance.choice(
            ODD_TEXTS if way == 4 and isinstance(old, str) else ODD_VALUES + ODD_TEXTS
        )
    return root[0]


def _places(holder):
    for key, value in holder.items() if isinstance(holder, dict) else enumerate(holder):
        yield holder, key
        if isinstance(value, dict | list):
            yield from _places(value)


def mutate_cell(data, chance):
    cells = data.split(b",")
    cells[chance.randrange(len(cells))] = chance.choice(ODD_TEXTS).encode(errors="surrogatepass")
    return b",".join(cells)
