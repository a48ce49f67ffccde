"""Tenants' email patterns, on RE2: no pattern and no address can take more than linear time."""

from functools import lru_cache
from typing import Any

import re2


@lru_cache(maxsize=128)
def _compiled(pattern: str) -> Any:
    options = re2.Options()
    options.case_sensitive = False
    options.log_errors = False
    options.max_mem = 1 << 20
    return re2.compile(pattern, options)


class Re2Patterns:
    def problem(self, pattern: str) -> str | None:
        try:
            _compiled(pattern)
        except re2.error as error:
            reason = error.args[0]
            return reason.decode(errors="replace") if isinstance(reason, bytes) else str(reason)
        return None

    def matches(self, pattern: str, text: str) -> bool:
        return _compiled(pattern).fullmatch(text) is not None
