"""Keeps text from becoming a formula when a spreadsheet opens a CSV file."""

import re

# Besides the start of the text, a cell can start after a semicolon, tab or line break: Excel in much of
# Europe splits at semicolons, and then ignores the quotes of a comma-separated file.
_CELL_START = r"(?:\A|(?<=[;\t\r\n]))"
# Importers can be told to trim blanks, and drop quotes and invisible characters unasked.
_IGNORED = r"(?:[^\S\t\r\n]|[\"\x00-\x08\x0e-\x1b\u200b-\u200f\u2060\ufeff])*+"
_SIGN = r"[-=+@\uff1d\uff0b\uff0d\uff20]"
_FORMULA_START = re.compile(rf"\A(?=[\t\r\n])|{_CELL_START}(?={_IGNORED}{_SIGN})")


def safe_cell(text: str) -> str:
    """Put an apostrophe wherever a spreadsheet could see a formula begin; other text is unchanged."""
    return _FORMULA_START.sub("'", text)
