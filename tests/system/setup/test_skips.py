"""What a run does about missing programs, in one process and under xdist."""

from pathlib import Path

import pytest

CONFTEST = """
import tools.programs

tools.programs.SBIN = ()
pytest_plugins = ["tests.support.skips"]
"""
NEEDING_PROGRAMS = """
import pytest
from tools.programs import program

@pytest.fixture(scope="module")
def pooler():
    return program("pgbouncer")

def test_in_the_body():
    program("nginx", "pgbouncer")

@pytest.mark.parametrize("turn", [1, 2])
def test_in_a_fixture(pooler, turn):
    pass
"""


@pytest.fixture(params=[(), ("-p", "xdist", "-n2")], ids=["alone", "xdist"])
def run(request, pytester, monkeypatch):
    """`run(*options, **files)` runs pytest where there is no program, with one more test that passes."""
    monkeypatch.setenv("PYTHONPATH", str(Path(__file__).parents[3]))
    monkeypatch.setenv("PATH", str(pytester.path))
    monkeypatch.setenv("PYTEST_DISABLE_PLUGIN_AUTOLOAD", "1")

    def run_(*options, **files):
        pytester.makepyfile(conftest=CONFTEST, test_plain="def test_plain(): pass", **files)
        return pytester.runpytest_subprocess("-q", *request.param, *options)

    return run_


def test_missing_programs_skip_their_tests_and_one_closing_line_names_the_packages(run):
    result = run(test_programs=NEEDING_PROGRAMS)

    result.assert_outcomes(passed=1, skipped=3)
    assert result.ret == 0
    assert result.outlines[-1] == "Skipped 3 for want of programs: apt-get install nginx-light pgbouncer"
    assert result.stdout.str().count("nginx") == 1


def test_any_other_error_still_fails(run):
    result = run(test_broken="def test_broken(): raise RuntimeError('nginx did not start')")

    result.assert_outcomes(passed=1, failed=1)
    assert "Skipped" not in result.stdout.str()


@pytest.mark.parametrize(
    "source",
    [
        NEEDING_PROGRAMS,
        "import pytest\n@pytest.mark.skip\ndef test_marked(): pass",
        "import pytest\npytest.importorskip('no_such_module')",
    ],
    ids=["program", "mark", "module"],
)
def test_no_skips_fails_the_run_for_a_skip_of_any_kind(run, source):
    result = run("--no-skips", test_skipping=source)

    assert result.ret == pytest.ExitCode.TESTS_FAILED
    result.stdout.fnmatch_lines(["SKIPPED test_skipping.py*", "Failed, because --no-skips*"])


def test_no_skips_passes_a_run_without_any(run):
    assert run("--no-skips").ret == 0
