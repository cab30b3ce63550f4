"""Verbs and their counts, in columns that line up in a terminal."""

import json
import unicodedata
from collections.abc import Iterable, Iterator
from tempfile import SpooledTemporaryFile

from tokeniser.formats.verbs import VerbRow, summary

_GAP = "  "
_GUESSED = "?"
_NARROWEST, _WIDEST = 10, 50  # of a context
_IN_MEMORY = 1 << 22


def verb_table(rows: Iterable[VerbRow], with_files: bool, columns: int | None) -> Iterator[str]:
    """The contexts shrink to fit a terminal that has this many `columns`."""
    heading = ["line", "left", "verb", "right", "headword", "features"]
    widths = list(map(len, heading))
    # No row can be written until the widest is known, so they wait in a file.
    with SpooledTemporaryFile(_IN_MEMORY, "w+", encoding="ascii") as waiting:
        print(json.dumps(heading), file=waiting)
        for row in rows:
            place = f"{row.file}:{row.line}" if with_files else str(row.line)
            headword = row.headword + _GUESSED * row.guessed
            cells = [place, row.left, row.verb, row.right, headword, summary(row.features)]
            widths = list(map(max, widths, map(_width, cells)))
            waiting.write(json.dumps(cells) + "\n")
        fixed = sum(widths) - widths[1] - widths[3] + 5 * len(_GAP)
        context = max(_NARROWEST, min(_WIDEST, (columns - fixed) // 2)) if columns else _WIDEST
        widths[1], widths[3] = min(widths[1], context), min(widths[3], context)
        waiting.seek(0)
        for cells in map(json.loads, waiting):
            cells[1] = _cut(cells[1][::-1], widths[1])[::-1]
            cells[3] = _cut(cells[3], widths[3])
            line = _line(cells, widths, right_aligned=(1,))
            yield (_cut(line, columns) if columns else line) + "\n"


def count_table(counts: list[tuple[str, int]]) -> Iterator[str]:
    rows = [["headword", "count"], *([headword, str(count)] for headword, count in counts)]
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    return (_line(row, widths, right_aligned=(1,)) + "\n" for row in rows)


def _line(cells: list[str], widths: list[int], right_aligned: tuple[int, ...]) -> str:
    padded = []
    for column, (cell, width) in enumerate(zip(cells, widths, strict=True)):
        padding = " " * (width - _width(cell))
        padded.append(padding + cell if column in right_aligned else cell + padding)
    return _GAP.join(padded).rstrip()


def _width(text: str) -> int:
    return len(text) if text.isascii() else sum(map(_columns_of, text))


def _columns_of(letter: str) -> int:
    if unicodedata.category(letter) in ("Mn", "Me", "Cf"):
        return 0
    return 2 if unicodedata.east_asian_width(letter) in "WF" else 1


def _cut(text: str, width: int) -> str:
    if _width(text) <= width:
        return text
    end = width - 1
    while _width(text[:end]) >= width:
        end -= 1
    return text[:end] + "…"
