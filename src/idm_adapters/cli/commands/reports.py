"""`idm report`."""

import os
import sys
import tempfile
from pathlib import Path

import click

from idm_adapters.cli.shell import Shell, idm

_FORMATS = ("json", "csv", "pdf")


@idm.command()
@click.argument("name", type=click.Choice(["users", "access", "monthly"]))
@click.option("--format", type=click.Choice(_FORMATS), help="By default the ending of --output, else json.")
@click.option("--status", help="For users and access: only users of this status.")
@click.option("--month", metavar="YYYY-MM", help="For monthly; by default the present month.")
@click.option("--tenant", default="default", help="A tenant's key or id.")
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, path_type=Path),
    help="A file instead of standard output.",
)
@click.pass_obj
def report(
    shell: Shell,
    name: str,
    format: str | None,
    status: str | None,
    month: str | None,
    tenant: str,
    output: Path | None,
) -> None:
    """Write the user list, the access review or the monthly report."""
    if (status if name == "monthly" else month) is not None:
        raise click.UsageError(f"{'--status' if name == 'monthly' else '--month'} does not apply to {name}.")
    ending = output.suffix[1:].lower() if output else None
    format = format or (ending if ending in _FORMATS else "json")
    if format == "pdf" and output is None and sys.stdout.isatty():
        raise click.UsageError("A PDF cannot be shown on a terminal. Give --output FILE.")
    reports, system = shell.idm.reports, shell.idm.system
    if name == "monthly":
        made = reports.monthly(system, format=format, month=month, tenant_id=tenant).unwrap()
    else:
        make = reports.users if name == "users" else reports.access
        made = make(system, format=format, status=status, tenant_id=tenant).unwrap()
    if output is None:
        click.echo(made.content, nl=False)
    else:
        _write(output, made.content)
        shell.note(f"Wrote {output}.")


def _write(file: Path, content: bytes) -> None:
    """Whole or not at all, and for its owner's eyes only: a report names people."""
    if file.exists() and not file.is_file():  # a pipe or a device must not be replaced
        file.write_bytes(content)
        return
    try:
        with tempfile.TemporaryDirectory(dir=file.resolve().parent, prefix=".idm-") as folder:
            draft = Path(folder, "report")
            draft.write_bytes(content)
            draft.chmod(0o600)
            os.replace(draft, file.resolve())
    except OSError as error:
        raise click.ClickException(f"Cannot write {file}: {error.strerror}.") from None
