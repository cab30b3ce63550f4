"""Write cells that a spreadsheet shows as text, and never runs as formulas."""

import re
from collections.abc import Iterable

# Spreadsheets look past white space, and in tab-separated text past an opening quotation mark.
_FORMULA = re.compile(r'[\s"]*+[-=+@]')
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')


def as_text_cell(text: str) -> str:
    """With an apostrophe before what would pass for a formula."""
    return f"'{text}" if _FORMULA.match(text) else text


def csv_row(cells: Iterable[str | int]) -> str:
    """One row of CSV, with its line end."""
    texts = (as_text_cell(cell) if isinstance(cell, str) else str(cell) for cell in cells)
    return ",".join(map(_quoted, texts)) + "\n"


def _quoted(text: str) -> str:
    """Semicolons and tabs too: where one of them is the separator, it would start a new cell."""
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
