"""`idm keys`: the signing key and the secret key."""

from pathlib import Path

import click

from idm_adapters.cli.output import row_of
from idm_adapters.cli.shell import Shell, idm, json_option


@idm.group()
def keys() -> None:
    """Change the signing key or the secret key."""


@keys.command()
@click.option("--retire", is_flag=True, help="End all earlier keys now, because one was stolen.")
@json_option
@click.pass_obj
def rotate(shell: Shell, retire: bool, as_json: bool) -> None:
    """Sign access tokens with a new key, and list the keys in use. Nobody is logged out."""
    in_use = shell.idm.keys.rotate(shell.idm.system, retire=retire).unwrap()
    shell.table([row_of(key) for key in in_use], as_json=as_json)


@keys.command("change-secret")
@click.argument("file", required=False, type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.pass_obj
def change_secret(shell: Shell, file: Path | None) -> None:
    """Change the secret key to the one in FILE. Run it with the present key still set.

    Without FILE, the generated key file beside a SQLite database gets a new key.
    """
    try:
        secret_key = file.read_text("utf-8-sig").rstrip("\r\n") if file else None
    except UnicodeError:
        raise click.ClickException(f"{file} is not UTF-8 text.") from None
    shell.idm.keys.change_secret(shell.idm.system, secret_key).unwrap()
    if file:
        shell.say("The secret key is changed. Every start from now on needs the new one as IDM_SECRET_KEY.")
    else:
        shell.say("The secret key is changed. Back up the new key file.")
    shell.note("Backups made before now still need the earlier key.")
