"""`idm cleanup`."""

import click

from idm_adapters.cli.shell import Shell, idm, json_option


@idm.command()
@json_option
@click.pass_obj
def cleanup(shell: Shell, as_json: bool) -> None:
    """Remove expired sessions, links, queued mail, counters and signing keys."""
    removed = shell.idm.cleanup.run(shell.idm.system).unwrap()
    shell.table([{"kind": kind, "removed": count} for kind, count in removed.items()], as_json=as_json)
