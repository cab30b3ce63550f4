"""Find the rows and cells of CSV and TSV. The csv module keeps neither places nor quoting."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from tokeniser.files.reading import LF, MAX_LINE, split_lines
from tokeniser.possessive import compile_possessive

_QUOTED = compile_possessive(r' *"((?:[^"]++|"")*+)("?) *')


class Cell(NamedTuple):
    """The span of a cell's text, inside its quotes if it has them."""

    start: int
    end: int
    is_quoted: bool


class Row(NamedTuple):
    start: int
    end: int  # after its line end
    cells: list[Cell]


class OpenQuote(Exception):
    """A cell opens with a quotation mark that nothing closes. Carries its position."""


class Dialect(NamedTuple):
    """`width` is the number of cells in a row, or 0 while that is not known."""

    separator: str
    line_end: re.Pattern[str]
    width: int = 0

    def rows(self, text: str, is_all: bool, start: int = 0) -> Iterator[Row]:
        """The rows of some whole lines, up to one that needs more of the file to be complete."""
        bare = self._bare_cell()
        while start < len(text) and (row := self._row(text, start, is_all, bare)):
            yield row
            start = row.end

    def _bare_cell(self) -> re.Pattern[str]:
        stray = r"|\r(?!\n|\Z)" if self.line_end == LF else ""
        return compile_possessive(rf"(?:[^{re.escape(self.separator)}\r\n]++{stray})*+")

    def _row(self, text: str, start: int, is_all: bool, bare: re.Pattern[str]) -> Row | None:
        # Most TSV is written with no quoting at all, so there a quotation mark may be just text.
        may_be_text = self.separator == "\t"
        try:
            row = self._read(text, start, bare, quoting=True)
        except OpenQuote as opening:
            quoted = _QUOTED.match(text, opening.args[0])
            if quoted and not quoted[2] and not is_all and len(text) - start < MAX_LINE:
                return None
            if not may_be_text:
                raise
            return self._read(text, start, bare, quoting=False)
        if may_be_text and self._is_unquoted(text, row):
            return self._read(text, start, bare, quoting=False)
        return row

    def _is_unquoted(self, text: str, row: Row) -> bool:
        """Whether quotes have swallowed tabs, though each line is a full row without them."""
        if text.count("\t", row.start, row.end) < len(row.cells):
            return False
        lines = split_lines(text[row.start : row.end], self.line_end)
        widths = {line.count("\t") + 1 for line in lines if line.strip("\r\n")}
        return widths == {self.width} or (not self.width and len(widths) == 1 < len(lines))

    def _read(self, text: str, start: int, bare: re.Pattern[str], quoting: bool) -> Row:
        cells = []
        position = start
        while True:
            quoted = _QUOTED.match(text, position) if quoting else None
            rest = bare.match(text, quoted.end() if quoted else position)
            assert rest  # it matches an empty text too
            if not quoted:
                cells.append(Cell(position, rest.end(), False))
            elif quoted[2] and not rest[0]:
                cells.append(Cell(*quoted.span(1), True))
            elif quoted[2] and self.separator != "\t" and not self.line_end.search(quoted[1]):
                cells.append(Cell(position, rest.end(), False))  # as in: "Ee," a realo
            else:
                raise OpenQuote(position)
            position = rest.end() + 1
            if not self.separator or not text.startswith(self.separator, rest.end()):
                position += text.startswith("\r\n", rest.end())
                return Row(start, min(position, len(text)), cells)
