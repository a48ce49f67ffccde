"""The installer, on a PATH that holds nothing but stand-ins for apt-get, sudo and update-rc.d."""

import os
import shutil

import pytest

from tools import programs
from tools.programs import MissingProgram, Program, main, program

# Installs a package by linking to `true`, unless it is named in UNAVAILABLE.
APT_GET = """
for last; do :; done
echo "apt-get $last" >> "$LOG"
[ "$last" = update ] && exit
[ "$last" = "$UNAVAILABLE" ] && exit 100
ln -s true "${0%/*}/${last%-light}"
"""


class Machine:
    def __init__(self, folder):
        self.bin, self.log = folder / "bin", folder / "log"
        self.bin.mkdir()
        for name in ("env", "ln"):
            (self.bin / name).symlink_to(shutil.which(name))
        self.add("true", "")
        self.add("apt-get", APT_GET)
        self.add("update-rc.d", 'echo "update-rc.d $*" >> "$LOG"')

    def add(self, name, script):
        (self.bin / name).write_text(f"#!/bin/sh\n{script}\n")
        (self.bin / name).chmod(0o755)

    def calls(self):
        """Those since the last look."""
        lines = self.log.read_text().splitlines() if self.log.exists() else []
        self.log.unlink(missing_ok=True)
        return lines


@pytest.fixture
def machine(tmp_path, monkeypatch):
    machine = Machine(tmp_path)
    monkeypatch.setenv("PATH", str(machine.bin))
    monkeypatch.setenv("LOG", str(machine.log))
    monkeypatch.setattr(programs, "SBIN", ())
    monkeypatch.setattr(programs, "FOR_TESTS", ("chromium", "nginx", "pgbouncer"))
    monkeypatch.setattr(os, "geteuid", lambda: 0)
    return machine


@pytest.fixture
def try_once(tmp_path):
    return ["--try-once", str(tmp_path / "failed")]


def test_root_installs_only_what_is_missing_says_so_and_leaves_its_service_off(machine, capsys):
    machine.add("google-chrome", "")
    machine.add("pgbouncer", "")

    assert main([]) is None
    assert machine.calls() == ["apt-get update", "apt-get nginx-light", "update-rc.d nginx disable"]
    assert capsys.readouterr().err == "Installing nginx-light with apt-get\n"
    assert main([]) is None
    assert machine.calls() == []


def test_a_user_installs_through_sudo_once_it_takes_no_password(machine, try_once, monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    assert main(try_once) is None
    machine.add("sudo", '[ "$1" = -n ] && exit 1; echo "asked for a password" >> "$LOG"')
    assert main(try_once) is None
    assert machine.calls() == []

    machine.add("sudo", '[ "$1" = -n ] && shift && echo sudo >> "$LOG" && exec "$@"')
    assert main(["chromium", *try_once]) is None
    assert machine.calls() == ["sudo", "sudo", "apt-get update", "sudo", "apt-get chromium"]


def test_a_failed_install_holds_up_no_other_and_is_repeated_only_on_demand(machine, try_once, monkeypatch):
    monkeypatch.setenv("UNAVAILABLE", "chromium")

    assert main(try_once) is None
    assert program("nginx") and program("pgbouncer")
    assert "apt-get chromium" in machine.calls()
    assert main(try_once) is None
    assert machine.calls() == []
    assert main([]).endswith("apt-get install chromium")
    assert machine.calls() == ["apt-get update", "apt-get chromium"]


def test_without_apt_nothing_is_tried(machine, try_once, capsys):
    (machine.bin / "apt-get").unlink()

    assert main(try_once) is None
    assert capsys.readouterr().err == ""
    assert main(["nginx"]).endswith("apt-get install nginx-light")


def test_a_browser_that_does_not_start_counts_as_missing(machine):
    machine.add("chromium-browser", "exit 1")

    with pytest.raises(MissingProgram):
        program("chromium")


def test_what_is_not_on_the_path_is_found_by_running_code(monkeypatch):
    monkeypatch.setitem(programs.PROGRAMS, "here", Program("a", python="import sys"))
    monkeypatch.setitem(programs.PROGRAMS, "absent", Program("b", python="import no_such_module"))

    with pytest.raises(MissingProgram, match=r"apt-get install b$"):
        program("here", "absent")
