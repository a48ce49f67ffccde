"""The public surface as lines of the form `owner | fact`, and which differences between two sets break users.

Facts are worded so that a compatible change only adds lines. The exception is a fact that starts with
"requires": it is a demand on the user, which may go but must not appear on something that was released.
"""

import re
from pathlib import Path

from tools.release.surface import commands, http, python, settings

PINNED = Path(__file__).with_name("pinned.txt")


def current() -> set[str]:
    return {
        f"{owner} | {fact}" for part in (python, http, commands, settings) for owner, fact in part.facts()
    }


def pinned() -> set[str]:
    return set(PINNED.read_text("utf-8").splitlines())


def _relaxes(line: str, old: set[str]) -> bool:
    limit = re.fullmatch(r"(.* to keep (max|min)\w+ )(-?\d+)", line)
    if limit is None:
        return False
    start, new = limit[1], int(limit[3])
    before = [int(earlier.removeprefix(start)) for earlier in old if earlier.startswith(start)]
    return any(new >= value if limit[2] == "max" else new <= value for value in before)


def breaks(old: set[str], new: set[str]) -> list[str]:
    owners = {line.partition(" | ")[0] for line in old}
    gone = [f"gone: {line}" for line in old - new if " | requires " not in line]
    demands = [
        f"new demand: {line}"
        for line in new - old
        if " | requires " in line and line.partition(" | ")[0] in owners and not _relaxes(line, old)
    ]
    return sorted(gone + demands)
