"""`idm users reset-totp`: the way back in for an administrator whom nobody else may manage."""

import click

from idm_adapters.cli.commands.users import users
from idm_adapters.cli.shell import Shell


@users.command("reset-totp")
@click.argument("user")
@click.pass_obj
def reset_totp(shell: Shell, user: str) -> None:
    """Remove the second factor of USER, a login name or id, and end their sessions."""
    shell.idm.totp.reset(shell.idm.system, shell.user(user).id).unwrap()
    shell.say(f"{user} has no second factor now.")
