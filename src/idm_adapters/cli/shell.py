"""The root command, what every command is given, and how a failure becomes a message."""

import importlib
import logging
import pkgutil
import sys
from collections.abc import Callable
from contextlib import AbstractContextManager, ExitStack
from functools import cached_property
from typing import TYPE_CHECKING, Any, Protocol

import click
from returns.primitives.exceptions import UnwrapFailedError

from idm_adapters.cli import commands
from idm_adapters.cli.output import Output, harmless
from idm_domain.kernel.errors import IdmError

if TYPE_CHECKING:
    from idm_application.use_cases import UseCases
    from idm_application.users.info import UserInfo

_log = logging.getLogger("idm.cli")

json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON instead of a table.")


class Serve(Protocol):
    def __call__(self, *, host: str, port: int, workers: int, policy: str | None, output: Output) -> None: ...


class Shell(Output):
    """A command's surroundings. The bootstrap says how to open the use cases and how to serve."""

    def __init__(
        self, open_idm: Callable[[Output], AbstractContextManager["UseCases"]], serve: Serve
    ) -> None:
        self.serve = serve
        self.closing = ExitStack()
        self._open_idm = open_idm

    @cached_property
    def idm(self) -> "UseCases":
        """Opened, and so migrated, on first use."""
        return self.closing.enter_context(self._open_idm(self))

    def user(self, name: str) -> "UserInfo":
        return self.idm.users.find(self.idm.system, name).unwrap()

    def password(self) -> str:
        """Asked for on a terminal, else one line of standard input. An argument would show in `ps`."""
        if sys.stdin.isatty():
            return str(click.prompt("Password", hide_input=True, confirmation_prompt=True, err=True))
        try:
            password = sys.stdin.readline().rstrip("\r\n")
        except UnicodeError:
            raise click.ClickException("The password on standard input is not valid text.") from None
        if not password:
            raise click.ClickException("Give the password on standard input, or run this on a terminal.")
        return password


class _Root(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            with ctx.obj.closing:
                return super().invoke(ctx)
        except (click.ClickException, click.Abort, click.exceptions.Exit, BrokenPipeError):
            raise
        except Exception as fault:
            raise click.ClickException(harmless(_message(fault))) from None


def _message(fault: Exception) -> str:
    error = fault.halted_container.failure() if isinstance(fault, UnwrapFailedError) else fault
    if isinstance(error, IdmError):
        unsaid = [f"  {field}: {text}" for field, text in error.errors.items() if text not in error.detail]
        return "\n".join([error.detail, *unsaid])
    if isinstance(error, OSError):
        return f"{error.filename}: {error.strerror}" if error.filename else str(error.strerror or error)
    _log.debug("unexpected error", exc_info=fault)
    return f"Unexpected {type(error).__name__}. Run it again with IDM_PROFILE=dev to see where."


@click.group(cls=_Root, context_settings={"help_option_names": ["-h", "--help"], "show_default": True})
@click.version_option(package_name="idm-core", prog_name="idm")
def idm() -> None:
    """Users, logins, roles, permissions and an audit trail.

    Settings come from the environment, above all IDM_DATABASE_URL and IDM_SECRET_KEY.
    """


def with_commands() -> click.Group:
    for module in pkgutil.iter_modules(commands.__path__):
        importlib.import_module(f"{commands.__name__}.{module.name}")
    return idm
