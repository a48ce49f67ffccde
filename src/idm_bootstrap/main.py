"""The entry point of the `idm` command. Storage and the web framework load only when they are used."""

from typing import TYPE_CHECKING, Any

from idm_adapters.cli.output import Output
from idm_adapters.cli.shell import Shell, with_commands
from idm_bootstrap.environment import Environment
from idm_bootstrap.logs import start_logging

if TYPE_CHECKING:
    from idm_bootstrap.idm import Idm


def main() -> None:
    start_logging(serving=False)
    with_commands().main(prog_name="idm", obj=new_shell())


def new_shell() -> Shell:
    return Shell(_open, _serve)


def _open(output: Output) -> "Idm":
    from idm_bootstrap.idm import Idm

    idm = Idm(Environment())
    if idm.first_password:
        output.note(f"Log in as admin with the password {idm.first_password}\nIt is shown only this once.")
    return idm


def _serve(**options: Any) -> None:
    from idm_bootstrap.server import serve

    serve(**options)


if __name__ == "__main__":
    main()
