"""How the `idm` command logs, by profile."""

import logging
import os
import sys

from idm_adapters.kernel.logs import configure_logging


def start_logging(*, serving: bool) -> None:
    """A command other than `serve` logs only warnings, and readably if a person is watching."""
    if os.environ.get("IDM_PROFILE", "").strip().lower() == "dev":
        configure_logging(as_json=False, level=logging.DEBUG)
    elif serving:
        configure_logging(as_json=True, level=logging.INFO)
    else:
        configure_logging(as_json=not sys.stderr.isatty(), level=logging.WARNING)
