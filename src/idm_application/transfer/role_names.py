"""Keys for another system's role names."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable

_PREFIX = "IMPORTED_"


def keys_for(names: Iterable[str], shared: Collection[str]) -> dict[str, str]:
    """No name gets the key of a shared role, and no two names get one key."""
    spelled = {name: _spelled(name) for name in names}
    keys = {name: _PREFIX + key if key in shared else key for name, key in spelled.items()}
    uses = Counter(keys.values())
    # A digest, not a counter: the key must not pass to another role when the realm is exported again.
    return {
        name: key if uses[key] == 1 and key not in shared else f"{key}_{_digest(name)}"
        for name, key in keys.items()
    }


def _spelled(name: str) -> str:
    letters = "".join(
        char for char in unicodedata.normalize("NFKD", name.upper()) if not unicodedata.combining(char)
    )
    key = "_".join(re.findall("[A-Z0-9]+", letters.upper()))[:200].rstrip("_")
    if not key or any(char.isalnum() and not char.isascii() for char in letters):
        key = f"{key}_{_digest(name)}".lstrip("_")
    return key if key[0].isalpha() else f"ROLE_{key}"


def _digest(name: str) -> str:
    return "X" + hashlib.sha256(name.encode()).hexdigest()[:8].upper()
