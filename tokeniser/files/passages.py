"""A file is passages of text among things to leave alone. Each passage knows its place."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from operator import itemgetter
from typing import NamedTuple

from tokeniser.files.reading import LF, count_line_ends

Span = tuple[int, int]

NO_LINE_END = re.compile("(?!)")  # for text whose breaks are not lines of its file
_POSITION = itemgetter(0)


class Passage(NamedTuple):
    """Text, with the line and the character of its file at which it starts."""

    text: str
    file: str
    line: int
    offset: int
    line_end: re.Pattern[str] = LF
    is_unit: bool = False  # a cell, a field or a Word paragraph, as against a run of lines
    # For each escape that was decoded: where it ends in `text`, and how far ahead the file is then.
    shifts: tuple[tuple[int, int], ...] = ()

    def in_file(self, position: int) -> int:
        """The offset in the file of a position in the text."""
        passed = self.shifts and bisect_right(self.shifts, position, key=_POSITION)
        return self.offset + position + (self.shifts[passed - 1][1] if passed else 0)

    def part(self, start: int, end: int, line: int) -> "Passage":
        offset = self.in_file(start)
        ahead = offset - self.offset - start
        first, last = (bisect_right(self.shifts, at, key=_POSITION) for at in (start, end))
        shifts = tuple((at - start, shift - ahead) for at, shift in self.shifts[first:last])
        return self._replace(text=self.text[start:end], line=line, offset=offset, shifts=shifts)

    def segment_ends(self) -> list[int]:
        """Where each segment of a parallel corpus ends: each line, or else the whole unit."""
        ends = [] if self.is_unit else [end.end() for end in self.line_end.finditer(self.text)]
        return ends if ends[-1:] == [len(self.text)] else [*ends, len(self.text)]


class LineCounter:
    """Gives the line of each offset in a passage, asked in the order of the text."""

    def __init__(self, passage: Passage) -> None:
        self._passage, self._line, self._offset = passage, passage.line, 0

    def at(self, offset: int) -> int:
        passed = self._passage.text[self._offset : offset]
        self._line += count_line_ends(passed, self._passage.line_end)
        self._offset = offset
        return self._line


class Change(NamedTuple):
    """What `join` or `unjoin` does to a text: `replacement` goes in place of each of its spans."""

    spans: Callable[[str], list[Span]]
    replacement: str
    applied: Callable[[str], str]  # the same in one step, which is quicker


class Excerpt:
    """A stretch of a file that can be worked on alone. This plain kind is all one passage."""

    def __init__(self, source: Passage) -> None:
        self.source = source

    def passages(self) -> Iterable[Passage]:
        return [self.source]

    def rewritten(self, change: Change) -> str:
        """The excerpt with the change made in its passages, and all else as it was."""
        return change.applied(self.source.text)


class Untouched(Excerpt):
    """A stretch with no text in it, such as a comment or the header of a table."""

    def passages(self) -> Iterable[Passage]:
        return []

    def rewritten(self, change: Change) -> str:
        return self.source.text


class Placer:
    """Gives each stretch of a file its place. It must be given them all, in order."""

    def __init__(self, file: str, line_end: re.Pattern[str]) -> None:
        self.file, self.line_end = file, line_end
        self.line, self.offset = 1, 0

    def placed(self, text: str) -> Passage:
        passage = Passage(text, self.file, self.line, self.offset, self.line_end)
        self.line += count_line_ends(text, self.line_end)
        self.offset += len(text)
        return passage


def unescaped(
    written: str, escape: re.Pattern[str], meaning: Callable[[str], str]
) -> tuple[str, tuple[tuple[int, int], ...]]:
    """The text that `written` stands for, and the `shifts` of its passage."""
    shifts: list[tuple[int, int]] = []

    def decode(match: re.Match[str]) -> str:
        text = meaning(match[0])
        ahead = (shifts[-1][1] if shifts else 0) + len(match[0]) - len(text)
        shifts.append((match.end() - ahead, ahead))
        return text

    return escape.sub(decode, written), tuple(shifts)


def spans_in(source: Passage, passage: Passage, change: Change) -> Iterator[Span]:
    """The spans that change in a passage, as places in the stretch of the file that holds it."""
    for start, end in change.spans(passage.text):
        yield passage.in_file(start) - source.offset, passage.in_file(end) - source.offset


def spliced(text: str, edits: Iterable[tuple[int, int, str]]) -> str:
    """`edits` are in order: a start, an end, and what goes in place of that."""
    pieces: list[str] = []
    position = 0
    for start, end, new in edits:
        pieces += (text[position:start], new)
        position = end
    return "".join([*pieces, text[position:]])
