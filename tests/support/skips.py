"""A pytest plugin: skips the tests whose program is missing, and closes the run with one line about it."""

import pytest

from tools.programs import MissingProgram

# Under xdist, a skip's reason is all that reaches the process that writes the line.
_NEEDS = "needs apt-get install "


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="fail the run if anything is skipped")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call():
    try:
        return (yield)
    except MissingProgram as missing:
        pytest.skip(_NEEDS + missing.packages)


pytest_runtest_setup = pytest_runtest_call


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_sessionfinish(session):
    result = yield
    terminal = session.config.pluginmanager.get_plugin("terminalreporter")
    skipped = terminal.stats.get("skipped") if terminal else None
    if not skipped or hasattr(session.config, "workerinput"):
        return result
    if session.config.getoption("--no-skips"):
        for report in skipped:
            terminal.line(f"SKIPPED {report.nodeid}: {_reason(report)}")
        terminal.line(f"Failed, because --no-skips allows no skip. {_closing_line(skipped)}", red=True)
        session.exitstatus = session.exitstatus or pytest.ExitCode.TESTS_FAILED
    else:
        terminal.line(_closing_line(skipped), yellow=True)
    return result


def _reason(report):
    return report.longrepr[2].removeprefix("Skipped: ")


def _closing_line(skipped):
    needs = [reason.removeprefix(_NEEDS) for reason in map(_reason, skipped) if reason.startswith(_NEEDS)]
    parts = []
    if others := len(skipped) - len(needs):
        parts.append(f"{others} for reasons that -rs shows")
    if packages := sorted({package for need in needs for package in need.split()}):
        parts.append(f"{len(needs)} for want of programs: apt-get install {' '.join(packages)}")
    return f"Skipped {', and '.join(parts)}"
