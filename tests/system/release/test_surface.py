import subprocess
import sys
from pathlib import Path

import pytest

from tools.release.surface import breaks, pinned

ROOT = Path(__file__).parents[3]


@pytest.fixture(scope="module")
def surface():
    """From a process of its own, since reading the Django integration configures Django."""
    program = "from tools.release.surface import current; print(*current(), sep='\\n')"
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return set(done.stdout.splitlines())


def test_nothing_that_was_released_breaks(surface):
    assert breaks(pinned(), surface) == []


def test_whatever_is_public_was_pinned_on_purpose(surface):
    assert sorted(surface ^ pinned()) == [], "If this is meant to be public for good, run 'make pin'."


def test_a_removal_or_a_new_demand_is_a_break_and_an_addition_is_not():
    old = {"f | takes a", "f | requires a"}
    assert breaks(old, {"f | takes a", "f | takes b", "g | requires c"}) == []
    assert breaks(old, {"f | takes b", "f | requires b"}) == [
        "gone: f | takes a",
        "new demand: f | requires b",
    ]


def test_a_limit_may_be_raised_but_not_lowered():
    line = "f | requires size to keep maximum {}".format
    assert breaks({line(200)}, {line(500)}) == []
    assert breaks({line(200)}, {line(100)}) == [f"new demand: {line(100)}"]
