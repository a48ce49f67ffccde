"""Fonts, and fitting text into columns. Nothing here reads markup, so a cell cannot carry any."""

import unicodedata
from collections.abc import Sequence
from datetime import UTC, datetime
from importlib.resources import files
from io import BytesIO

from reportlab.pdfbase.pdfmetrics import registerFont, stringWidth
from reportlab.pdfbase.ttfonts import TTFont

from idm_adapters.reports.plain import as_text
from idm_application.reports.table import Cell

REGULAR = "idm-regular"
BOLD = "idm-bold"


def _register(name: str, style: str) -> frozenset[int]:
    file = files("font_source_sans_pro") / "files" / f"SourceSansPro-{style}.ttf"
    font = TTFont(name, BytesIO(file.read_bytes()))
    registerFont(font)
    return frozenset(font.face.charToGlyph)


_GLYPHS = _register(REGULAR, "Regular") & _register(BOLD, "Semibold")


def printable(value: Cell) -> str:
    """A cell as one line for people. A character that the font lacks is spelt out, not dropped."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, datetime):
        return (value.astimezone(UTC) if value.tzinfo else value).strftime("%Y-%m-%d %H:%M")
    text = " ".join(unicodedata.normalize("NFC", as_text(value)).split())
    return "".join(c if ord(c) in _GLYPHS and c.isprintable() else f"[U+{ord(c):04X}]" for c in text)


def wrap(text: str, font: str, size: float, width: float) -> list[str]:
    """Break between words, and inside a word only where it is wider than the column."""
    if stringWidth(text, font, size) <= width:
        return [text]
    lines: list[str] = []
    start, used = 0, 0.0
    for position, character in enumerate(text):
        used += stringWidth(character, font, size)
        if used > width and position > start and character != " ":
            end = _break_before(text, start, position)
            lines.append(text[start:end].rstrip())
            start, used = end, stringWidth(text[end : position + 1], font, size)
    return [*lines, text[start:]]


def _break_before(text: str, start: int, position: int) -> int:
    for marks in (" ", "@-_./"):
        if (found := max(text.rfind(mark, start, position) for mark in marks)) > start:
            return found + 1
    return position


def shorten(text: str, font: str, size: float, width: float) -> str:
    if stringWidth(text, font, size) <= width:
        return text
    return wrap(text, font, size, width - size)[0] + "…"


def share(wanted: Sequence[float], available: float) -> list[float]:
    """Column widths that fill `available`. Narrow columns get all they want, and the wide ones give way."""
    if sum(wanted) <= available:
        spare = (available - sum(wanted)) / len(wanted)
        return [width + spare for width in wanted]
    widths = list(wanted)
    for done, index in enumerate(sorted(range(len(wanted)), key=wanted.__getitem__)):
        widths[index] = min(wanted[index], available / (len(wanted) - done))
        available -= widths[index]
    return widths
