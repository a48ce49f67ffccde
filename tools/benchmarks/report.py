"""Turns figures into the table and the chart of docs/evidence/performance.md."""

import re
import statistics
from collections.abc import Mapping, Sequence
from pathlib import Path

from tools.benchmarks.rows import Row, unit

_BARS = {
    "bare.rate": ("Litestar, no authentication", False),
    "bearer.rate": ("idm check, bearer token", True),
    "cookie.rate": ("idm check, cookie", True),
    "api_key.rate": ("idm check, API key", True),
    "fastapi_idm.rate": ("FastAPI route with idm", True),
    "pocketbase_quiet.rate": ("PocketBase, request log off", False),
    "pocketbase.rate": ("PocketBase", False),
    "fastapi_users.rate": ("FastAPI route with fastapi-users", False),
    "django.rate": ("Django with Simple JWT", False),
}


def medians(samples: Mapping[str, list[float]]) -> dict[str, float]:
    return {name: statistics.median(values) for name, values in samples.items()}


def number(value: float) -> str:
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"


def table(rows: Sequence[Row], samples: Mapping[str, list[float]], *, judged: bool = True) -> str:
    """The manual gets the figures alone, without the columns that judge them."""
    figures = medians(samples)
    lines = [("Measurement", "idm", "Range", "Beside", "Ratio", "Target", "Result")]
    for row in rows:
        suffix, seen = unit(row.figure), samples[row.figure]
        lines.append(
            (
                row.label,
                number(figures[row.figure]) + suffix,
                f"{number(min(seen))} to {number(max(seen))}",
                number(figures[row.beside]) + suffix if row.beside else "",
                number(row.value(figures)) if row.beside else "",
                f"{row.target[0]} {row.target[1]}{'' if row.beside else suffix}" if row.target else "",
                {True: "met", False: "**missed**", None: ""}[row.met(figures)],
            )
        )
    lines = lines if judged else [line[:-2] for line in lines]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    lines.insert(1, tuple("-" * width for width in widths))
    return "\n".join(f"| {' | '.join(map(str.ljust, line, widths))} |" for line in lines)


def sizing(figures: Mapping[str, float]) -> str:
    """How many workers one core of PostgreSQL carries, in the two ways that a worker can use it."""
    busy = 100 / max(figures["bearer.database_percent"], 1)
    unshared = figures["database.read_rate"] / figures["alone.rate"]
    return "\n".join(
        [
            "| Traffic at each worker | Workers for one core of PostgreSQL | Checks a second in all |",
            "| --- | --- | --- |",
            f"| 32 requests at a time, which share reads | {busy:.0f} "
            f"| {round(busy * figures['bearer.rate'], -3):,.0f} |",
            f"| One request after another, each with its own read | {unshared:.0f} "
            f"| {round(figures['database.read_rate'], -3):,.0f} |",
        ]
    )


def chart(figures: Mapping[str, float]) -> str:
    bars = sorted(((figures[name], *bar) for name, bar in _BARS.items()), reverse=True)
    height = 56 + 30 * len(bars)
    title = "Correct answers a second, one worker on one core"
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="760" height="{height}" viewBox="0 0 760 {height}" '
        f'role="img" font-family="system-ui, sans-serif" font-size="14" fill="#1f2933">',
        f"<title>{title}</title>",
        f'<rect width="760" height="{height}" fill="#fff"/>',
        f'<text x="16" y="28" font-size="16" font-weight="600">{title}</text>',
    ]
    for position, (rate, label, ours) in enumerate(bars):
        top, width = 46 + 30 * position, 430 * rate / bars[0][0]
        colour = "#1d62c9" if ours else "#a3adb8"
        parts += [
            f'<text x="250" y="{top + 15}" text-anchor="end">{label}</text>',
            f'<rect x="260" y="{top}" width="{width:.1f}" height="20" fill="{colour}"/>',
            f'<text x="{268 + width:.1f}" y="{top + 15}">{number(rate)}</text>',
        ]
    return "\n".join([*parts, "</svg>", ""])


def replace_section(page: Path, name: str, text: str) -> None:
    """Rewrites what stands between `<!-- name -->` and `<!-- /name -->`."""
    pattern = re.compile(f"(<!-- {name} -->).*(<!-- /{name} -->)", re.DOTALL)
    content, found = pattern.subn(lambda match: f"{match[1]}\n{text}\n{match[2]}", page.read_text())
    if not found:
        raise ValueError(f"{page} has no section marked {name}")
    page.write_text(content)
