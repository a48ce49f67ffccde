"""The `idm` command, run in this process."""

import os

import pytest
from click.testing import CliRunner

from idm_adapters.cli.shell import with_commands
from idm_bootstrap.main import new_shell


def run_idm(*args, env=None, input=None):
    """Click's result, with `exit_code`, `stdout` and `stderr`. A setting of None is left out."""
    settings = {name: None if value is None else str(value) for name, value in (env or {}).items()}
    arguments = [os.fspath(argument) for argument in args]
    return CliRunner().invoke(
        with_commands(), arguments, input, settings, catch_exceptions=False, prog_name="idm", obj=new_shell()
    )


@pytest.fixture
def cli(idm_env):
    """`run_idm` on the database of the `idm` fixture."""
    return lambda *args, env=None, input=None: run_idm(*args, env=idm_env | (env or {}), input=input)
