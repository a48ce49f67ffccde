"""Finds a policy's text: one that ships with the package, or a user's file."""

import codecs
from importlib.resources import files
from os import PathLike
from pathlib import Path

from idm_domain.kernel.errors import InvalidInput

SHIPPED = ("erp",)
_MAX_BYTES = 4 << 20


def read_policy(policy: str | PathLike[str]) -> str:
    if policy in SHIPPED:
        return files(__name__).joinpath(f"{policy}.toml").read_text("utf-8")
    try:
        with Path(policy).open("rb") as file:
            data = file.read(_MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", error)
        raise _invalid(f"Cannot read the policy {policy}: {reason}. Give a file, or 'erp'.") from None
    if len(data) > _MAX_BYTES:
        raise _invalid(f"{policy} is larger than the limit of {_MAX_BYTES >> 20} MiB.")
    try:
        return data.decode(
            "utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
        )
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise _invalid(f"{policy}, line {line}: the text is not UTF-8. Save the file as UTF-8.") from None


def _invalid(detail: str) -> InvalidInput:
    return InvalidInput(detail, code="invalid_policy")
