"""CSV and TSV: the cells of the chosen columns are the passages."""

import re
import warnings
from collections.abc import Iterator, Sequence
from itertools import chain

from tokeniser.errors import InputWarning, TokeniserError, mistake
from tokeniser.files.headers import SEPARATORS, Heading, find_heading
from tokeniser.files.passages import (
    Change,
    Excerpt,
    LineCounter,
    Passage,
    Placer,
    Untouched,
    spliced,
    unescaped,
)
from tokeniser.files.reading import MAX_LINE, count_line_ends
from tokeniser.files.rows import Cell, OpenQuote, Row

_DOUBLED_QUOTE = re.compile('""')


def table_excerpts(
    blocks: Iterator[str], placer: Placer, columns: Sequence[str], separator: str | None
) -> Iterator[Excerpt]:
    heading, text = _heading(blocks, placer, columns, separator)
    yield Untouched(placer.placed(text[: heading.body]))
    blocks, text = chain([text[heading.body :]], blocks), ""
    is_regular = True
    for block in chain(blocks, [None]):
        text += block or ""
        try:
            rows = list(heading.dialect.rows(text, is_all=block is None))
        except OpenQuote as opening:
            line = placer.line + count_line_ends(text[: opening.args[0]], placer.line_end)
            cause = "a cell opens with a quotation mark, and does not end with one"
            raise mistake(placer.file, line, cause) from None
        if rows:
            source, text = placer.placed(text[: rows[-1].end]), text[rows[-1].end :]
            is_regular = is_regular and _check_widths(source, rows, heading)
            cells = [_cell(row, column) for row in rows for column in heading.columns]
            yield _Rows(source, cells, heading.dialect.separator)


def _heading(
    blocks: Iterator[str], placer: Placer, columns: Sequence[str], separator: str | None
) -> tuple[Heading, str]:
    """With the text that was read to find it."""
    text, heading = "", None
    while heading is None:
        text += (block := next(blocks, ""))
        is_all = not block or len(text) > MAX_LINE
        try:
            heading = find_heading(text, is_all, columns, separator or SEPARATORS, placer.line_end)
        except TokeniserError as error:
            raise mistake(placer.file, 1, str(error)) from None
    if heading.rival:
        _warn(
            f"{placer.file}: read with '{heading.dialect.separator}' between cells, though "
            f"'{heading.rival}' fits too; --separator overrides this guess"
        )
    return heading, text


def _cell(row: Row, column: int) -> Cell:
    """A row that lacks the cell has an empty one, so that a parallel corpus stays in step."""
    return row.cells[column] if column < len(row.cells) else Cell(row.end - 1, row.end - 1, False)


def _check_widths(source: Passage, rows: list[Row], heading: Heading) -> bool:
    """Whether each row has the chosen cells where they should be. Warns of one that has not."""
    width, last = heading.dialect.width, max(heading.columns, default=0)
    for row in rows:
        doubtful = row.cells if len(row.cells) <= last else row.cells[width:]
        if any(source.text[cell.start : cell.end].strip() for cell in doubtful):
            _warn(
                f"{source.file}:{LineCounter(source).at(row.start)}: the table has {width} cells "
                f"in a row, but this row has {len(row.cells)}; text in such rows may be missed"
            )
            return False
    return True


def _warn(doubt: str) -> None:
    warnings.warn(doubt, InputWarning, stacklevel=2)


class _Rows(Excerpt):
    def __init__(self, source: Passage, cells: list[Cell], separator: str) -> None:
        super().__init__(source)
        self._cells = cells
        self._separator = separator

    def passages(self) -> Iterator[Passage]:
        source, lines = self.source, LineCounter(self.source)
        for start, end, is_quoted in self._cells:
            text = source.text[start:end]
            text, shifts = unescaped(text, _DOUBLED_QUOTE, _quote) if is_quoted else (text, ())
            place = lines.at(start), source.offset + start
            yield Passage(text, source.file, *place, source.line_end, True, shifts)

    def rewritten(self, change: Change) -> str:
        special = f"{self._separator}\r\n" + '"' * (self._separator != "\t")
        needs_quotes = any(character in special for character in change.replacement)
        edits = []
        for start, end, is_quoted in self._cells:
            written = self.source.text[start:end]
            old = written.replace('""', '"') if is_quoted else written
            if (new := change.applied(old)) == old:
                continue
            if is_quoted or needs_quotes:
                new = new.replace('"', '""')
            edits.append((start, end, f'"{new}"' if needs_quotes and not is_quoted else new))
        return spliced(self.source.text, edits)


def _quote(_: str) -> str:
    return '"'
