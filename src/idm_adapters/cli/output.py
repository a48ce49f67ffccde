"""What a command shows: results on standard output, everything else on standard error."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import datetime
from typing import Protocol

import click
import msgspec
from attrs import AttrsInstance, asdict

from idm_domain.kernel.text import camel

_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


class Advance(Protocol):
    def __call__(self, steps: int = 1, /, *, total: int | None = None) -> None: ...


def harmless(text: str) -> str:
    """Users' text with the characters escaped that would steer a terminal."""
    return _CONTROLS.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


def row_of(thing: AttrsInstance) -> dict[str, object]:
    """Its fields under the names that they have in the HTTP API."""
    return {camel(name): value for name, value in asdict(thing, recurse=False).items()}


class Output:
    def say(self, text: str) -> None:
        click.echo(harmless(text))

    def note(self, text: str) -> None:
        click.echo(harmless(text), err=True)

    def json(self, value: object) -> None:
        click.echo(msgspec.json.format(msgspec.json.encode(value)))

    def table(
        self, rows: Sequence[Mapping[str, object]], *, as_json: bool = False, columns: Sequence[str] = ()
    ) -> None:
        """JSON has every field; the table has `columns`, or else those of the first row."""
        if as_json:
            self.json(rows)
            return
        from rich.cells import cell_len

        # Laid out here, since Rich's tables are slow for long lists and wrap ids beyond copying.
        columns = columns or list(rows[0] if rows else ())
        lines = [[re.sub("([A-Z])", r" \1", column).upper() for column in columns]]
        lines += [[_cell(row.get(column)) for column in columns] for row in rows]
        widths = [max(map(cell_len, cells)) for cells in zip(*lines, strict=True)]
        for line in lines:
            padded = (cell + " " * (width - cell_len(cell)) for cell, width in zip(line, widths, strict=True))
            click.echo("  ".join(padded).rstrip())

    @contextmanager
    def progress(self, label: str, total: int | None = None) -> Iterator[Advance]:
        """A bar on a terminal; elsewhere one line when the work has ended."""
        from rich.console import Console
        from rich.progress import MofNCompleteColumn, Progress

        columns = (*Progress.get_default_columns(), MofNCompleteColumn())
        with Progress(*columns, console=Console(stderr=True), redirect_stdout=False) as bar:
            task = bar.add_task(label, total=total)

            def advance(steps: int = 1, /, *, total: int | None = None) -> None:
                bar.update(task, advance=steps, total=total)

            yield advance


def _cell(value: object) -> str:
    if isinstance(value, list | tuple):
        return ", ".join(map(_cell, value))
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, datetime):
        return f"{value:%Y-%m-%d %H:%M:%S}Z"
    return "" if value is None else harmless(str(value)).replace("\n", "\\n")
