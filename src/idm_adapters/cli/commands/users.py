"""`idm users`: list, create, reset a password."""

from collections.abc import Iterator
from itertools import count
from typing import TYPE_CHECKING, Any

import click

from idm_adapters.cli.output import row_of
from idm_adapters.cli.shell import Shell, idm, json_option

if TYPE_CHECKING:
    from idm_application.users.info import UserInfo

_COLUMNS = ("id", "username", "email", "status", "branchId", "roles", "lastLogin")
_PAGE_SIZE = 200


@idm.group()
def users() -> None:
    """List, create, import and export users."""


@users.command("list")
@click.option("--status", help="INVITED, ACTIVE, INACTIVE, LOCKED or DELETED.")
@click.option("--role", help="Only the holders of this role.")
@click.option("--branch", "branch_id", help="Only this branch.")
@click.option("--tenant", "tenant_id", help="Only this tenant, by key or id.")
@click.option("--search", "q", help="Only users whose names contain this text.")
@json_option
@click.pass_obj
def list_users(shell: Shell, /, as_json: bool, **filters: Any) -> None:
    """List users, oldest first."""
    shell.table([row_of(user) for user in _all(shell, filters)], as_json=as_json, columns=_COLUMNS)


def _all(shell: Shell, filters: dict[str, Any]) -> Iterator["UserInfo"]:
    for number in count():
        page = shell.idm.users.list(shell.idm.system, page=number, size=_PAGE_SIZE, **filters).unwrap()
        yield from page.content
        if number + 1 >= page.total_pages:
            return


@users.command()
@click.argument("username", required=False)
@click.option("--email", help="An email address, which is also a login name.")
@click.option("--phone", help="A phone number, which is also a login name.")
@click.option("--display-name", help="The name to show.")
@click.option("--role", "role_names", multiple=True, help="A role to give. Repeat it for more.")
@click.option("--branch", "branch_id", help="The user's branch.")
@click.option("--tenant", "tenant_id", help="The tenant's key or id, if not the default one.")
@click.option("--superadmin", is_flag=True, help="Give every permission in every tenant.")
@click.option("--no-password", is_flag=True, help="Set no password, as for someone who signs in elsewhere.")
@json_option
@click.pass_obj
def create(shell: Shell, /, no_password: bool, as_json: bool, **fields: Any) -> None:
    """Create a user. The password is asked for, or read from standard input."""
    if not (fields["username"] or fields["email"] or fields["phone"]):
        raise click.UsageError("Give a USERNAME, --email or --phone.")
    password = None if no_password else shell.password()
    user = row_of(shell.idm.users.create(shell.idm.system, password=password, **fields).unwrap())
    if as_json:
        shell.json(user)
    else:
        shell.table([user], columns=_COLUMNS)


@users.command("reset-password")
@click.argument("name", metavar="USER")
@click.pass_obj
def reset_password(shell: Shell, name: str) -> None:
    """Set a user's password, and end their sessions. It is asked for, or read from standard input."""
    user = shell.user(name)
    shell.idm.users.set_password(shell.idm.system, user.id, shell.password()).unwrap()
    shell.say(f"The password of {name} is changed.")
