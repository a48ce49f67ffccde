"""The source of the last release, from this repository's history."""

import io
import subprocess
import tarfile
from pathlib import Path

RELEASE = "16116d4"
ROOT = Path(__file__).parents[2]


def unpack_release(folder):
    """Returns the settings under which a Python process of this environment runs that release."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as tar:
        tar.extractall(folder, filter="data")
    return {"PYTHONPATH": f"{folder}/src:{folder}"}
