"""Commands, with their arguments and options."""

import click

from idm_adapters.cli.shell import with_commands


def facts(command=None, owner="command idm"):
    command = command or with_commands()
    yield owner, "exists"
    arguments = [parameter for parameter in command.params if isinstance(parameter, click.Argument)]
    for parameter in command.params:
        names = [f"argument {arguments.index(parameter) + 1}"] if parameter in arguments else parameter.opts
        for name in names:
            yield owner, f"takes {name}"
            yield from (
                (owner, f"takes {name} {choice}") for choice in getattr(parameter.type, "choices", ())
            )
        if parameter.required:
            yield owner, f"requires {names[0]}"
        elif type(parameter.default) in (str, int):
            yield owner, f"defaults {names[0]} to {parameter.default}"
    for name, subcommand in getattr(command, "commands", {}).items():
        yield from facts(subcommand, f"{owner} {name}")
