"""Tell a table's separator, its header and the chosen columns from its first rows."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from tokeniser.errors import TokeniserError
from tokeniser.files.rows import Dialect, OpenQuote, Row

# The rarer in prose comes first, and wins a tie.
SEPARATORS = "\t;,"
_SAMPLE = 200  # rows
_EXCELS_HINT = re.compile(r'"?sep=(.)"?(?:\r\n?|\n)')
_MOST_TITLES = 10  # rows of one cell above a table that has no named column
_MOST_FULL_TITLES = 3  # rows above the header that look like rows of the table
_MOST_NAMES = 20


class Heading(NamedTuple):
    dialect: Dialect
    columns: list[int]  # counted from 0
    body: int  # the offset of the first row to read
    rival: str = ""  # a separator that fits as well


class _Reading(NamedTuple):
    """The rows that are not empty, as one separator divides them."""

    dialect: Dialect
    rows: list[Row]
    texts: list[list[str]]

    @property
    def width(self) -> int:
        widths = Counter(len(row.cells) for row in self.rows if len(row.cells) > 1)
        return max(widths, key=widths.__getitem__, default=1)

    @property
    def fit(self) -> float:
        """The share of rows with the usual number of cells, less those with halves of quotes."""
        width, fit = self.width, 0.0
        for row, texts in zip(self.rows, self.texts, strict=True):
            if len(texts) > 1:
                # Prose has no tabs, so they count for more, and in ragged rows too.
                fit += 2 if self.dialect.separator == "\t" else len(texts) == width
                cells = zip(row.cells, texts, strict=True)
                fit -= any('"' in text and not cell.is_quoted for cell, text in cells) / 2
        return fit / max(len(self.rows), 1)


def find_heading(
    text: str, is_all: bool, wanted: Sequence[str], separators: str, line_end: re.Pattern[str]
) -> Heading | None:
    """None if more of the file is needed to tell."""
    hint = _EXCELS_HINT.match(text)
    start = hint.end() if hint else 0
    readings = [
        _read(text, is_all, start, Dialect(separator, line_end))
        for separator in (hint[1] if hint else separators)
    ]
    readings.sort(key=lambda reading: -reading.fit)
    is_enough = is_all or any(len(reading.rows) >= _SAMPLE for reading in readings)
    if not readings[0].rows:
        return Heading(readings[0].dialect, [], start) if is_all else None
    if all(_number(name, readings[0].width) is not None for name in wanted):
        if readings[0].width > 1 or is_enough:
            return _by_number(readings, wanted, start)
        return None
    # A title may be the name of a column too, so a row of several names comes first.
    for fewest in (2, 1) if is_enough else (2,):
        for reading in readings:
            if heading := _by_name(reading, wanted, fewest):
                return heading
    if is_enough:
        raise TokeniserError(_absence(readings[0], wanted))
    return None


def _read(text: str, is_all: bool, start: int, dialect: Dialect) -> _Reading:
    reading = _Reading(dialect, [], [])
    with suppress(OpenQuote):  # it is reported later, if this is the separator
        filled = (
            (row, texts)
            for row in dialect.rows(text, is_all, start)
            if any(texts := [text[cell.start : cell.end].strip() for cell in row.cells])
        )
        for row, texts in islice(filled, _SAMPLE):
            reading.rows.append(row)
            reading.texts.append(texts)
    return reading


def _by_number(readings: list[_Reading], wanted: Sequence[str], start: int) -> Heading:
    best, *others = readings
    columns = sorted({int(name) - 1 for name in wanted})
    dialect = best.dialect._replace(width=best.width)
    divided = [row for row in best.rows if len(row.cells) > 1]
    below = [row for row in best.rows if divided and row.start >= divided[0].start]
    if columns == [0] and dialect.separator != "\t" and len(divided) * 2 <= len(below):
        return Heading(dialect._replace(separator="", width=1), columns, start)  # commas in a list
    if divided and len(best.rows) - len(below) <= _MOST_TITLES:
        start = divided[0].start
    is_tied = others and others[0].fit == best.fit > 0 and best.dialect.separator != "\t"
    return Heading(dialect, columns, start, others[0].dialect.separator if is_tied else "")


def _by_name(reading: _Reading, wanted: Sequence[str], fewest: int) -> Heading | None:
    for index, (row, names) in enumerate(zip(reading.rows, reading.texts, strict=True)):
        if sum(map(bool, names)) < fewest:
            continue
        places = [_places(name, names) for name in wanted]
        if not all(places) or _is_data(reading, index, [found[0] for found in places]):
            continue
        for name, found in zip(wanted, places, strict=True):
            if len(found) > 1:
                numbers = " and ".join(str(place + 1) for place in found)
                raise TokeniserError(f"columns {numbers} are named '{name}'; give a number")
        dialect = reading.dialect._replace(width=len(names))
        if len(names) == 1:  # a list under a heading, whose commas are text
            dialect = dialect._replace(separator="")
        return Heading(dialect, sorted({found[0] for found in places}), row.end)
    return None


def _is_data(reading: _Reading, index: int, columns: list[int]) -> bool:
    """Whether a row that has the wanted names is only data, as with nso in a column of codes."""
    names = reading.texts[index]
    full_rows_above = sum(len(row) == len(names) and all(row) for row in reading.texts[:index])
    if len(names) == 1 or not full_rows_above:
        return False
    others = [row for row in reading.texts if len(row) == len(names) and row is not names]
    return full_rows_above > _MOST_FULL_TITLES or any(
        names[column].isdecimal() or any(row[column] == names[column] for row in others)
        for column in columns
    )


def _places(name: str, names: list[str]) -> list[int]:
    if (number := _number(name, len(names))) is not None:
        return [number]
    exact = [place for place, each in enumerate(names) if each == name]
    return exact or [place for place, each in enumerate(names) if _loose(each) == _loose(name)]


def _number(name: str, width: int) -> int | None:
    """A number beyond the last column may still be a name, such as a year."""
    is_number = name.isdecimal() and len(name) < 10 and 1 <= int(name) <= width
    return int(name) - 1 if is_number else None


def _loose(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name.replace('""', '"')).casefold().split())


def _absence(reading: _Reading, wanted: Sequence[str]) -> str:
    fullest = max(reading.texts, key=lambda row: (len(row) == reading.width, all(row)))
    missing = next((name for name in wanted if not _places(name, fullest)), wanted[0])
    names = ", ".join(repr(name[:40]) for name in fullest[:_MOST_NAMES])
    return f"no column '{missing}'; the table has {len(fullest)}, counted from 1: {names}"
