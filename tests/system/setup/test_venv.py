"""make believes in no .venv that is half made."""

import subprocess
from pathlib import Path

from tools.programs import program

MAKEFILE = Path(__file__).parents[3] / "Makefile"
# Passes the Makefile's checks, then fails as `venv` does when it cannot put pip in.
BROKEN_PYTHON = """#!/bin/sh
[ "$2" = venv ] || exit 0
mkdir -p .venv/bin && touch .venv/bin/python
exit 1
"""


def test_a_half_made_venv_is_made_again_and_removed_if_that_fails(tmp_path):
    for name in (".venv/bin/python", "requirements/run.txt", "pyproject.toml"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    (tmp_path / "python").write_text(BROKEN_PYTHON)
    (tmp_path / "python").chmod(0o755)

    command = [program("make"), "--file", MAKEFILE, "run", "PYTHON=./python"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    assert done.returncode != 0
    assert not (tmp_path / ".venv").exists(), done.stderr
