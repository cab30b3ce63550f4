"""Read text in `join`'s output form."""

from bisect import bisect_left
from collections import deque
from collections.abc import Iterator
from functools import partial
from itertools import chain, pairwise
from typing import NamedTuple

import regex

from tokeniser.files.cutting import Cutter
from tokeniser.files.passages import Span, spliced
from tokeniser.joiners import joined_tokens, joined_words

_NOT_GAP = regex.compile(r"[^\s\p{Cf}]+")
_MARGIN = 2_000  # more characters than the words that a rule can see


class Labelled(NamedTuple):
    """A line with its joiners turned back to spaces, and the span of each joined verb."""

    text: str
    verbs: list[Span]


class Piece(NamedTuple):
    """A line of gold or, if that is very long, a part of it with the text on each side."""

    gold: Labelled
    offset: int
    before: str
    after: str


def read_labels(line: str, joiner: str = "_") -> Labelled:
    """A joiner counts only between two words, outside an address; elsewhere it is text."""
    line = line.rstrip("\r\n")
    verbs = []
    spaces: list[tuple[int, int, str]] = []
    for (start, end), joints in joined_words(line, joiner):
        start -= len(spaces) * (len(joiner) - 1)
        spaces += [(*joint, " ") for joint in joints]
        verbs.append((start, end - len(spaces) * (len(joiner) - 1)))
    return Labelled(spliced(line, spaces), verbs)


def read_pieces(line: str, joiner: str) -> Iterator[Piece]:
    """At least one. No verb of the gold is cut."""
    cutter = Cutter(partial(joined_tokens, joiner), wrapped=False)
    parts = (read_labels(text, joiner) for text in cutter.pieces(line.rstrip("\r\n")))
    offset, before = 0, ""
    for gold, following in pairwise(chain(parts, [Labelled("", [])])):
        yield Piece(gold, offset, before, following.text[:_MARGIN])
        offset, before = offset + len(gold.text), gold.text[-_MARGIN:]


class OtherLabels:
    """Another tool's labels for a line, which may differ from the gold's in its gaps.

    So places are counted in characters that are not gaps.
    """

    def __init__(self, line: str, joiner: str) -> None:
        self._pieces = read_pieces(line, joiner)
        self._waiting = ""  # read from this line, and not yet matched in the gold
        self._matched = 0
        self._verbs: deque[Span] = deque()

    def carried_over(self, piece: Piece) -> list[Span] | None:
        """The verbs that start in the gold's next piece. None if the texts differ."""
        wanted = "".join(_NOT_GAP.findall(piece.gold.text))
        self._read(len(wanted) + 1)
        is_last = not piece.after
        if not self._waiting.startswith(wanted) or (is_last and self._waiting != wanted):
            return None
        places = _places(piece.gold.text + piece.after)
        verbs = []
        while self._verbs and self._verbs[0][0] < self._matched + len(wanted):
            start, end = (place - self._matched for place in self._verbs.popleft())
            verbs.append((places[start], places[min(end, len(places)) - 1] + 1))
        self._waiting, self._matched = self._waiting[len(wanted) :], self._matched + len(wanted)
        return verbs

    def _read(self, size: int) -> None:
        while len(self._waiting) < size and (piece := next(self._pieces, None)):
            text, verbs = piece.gold
            places, first = _places(text), self._matched + len(self._waiting)
            self._verbs += [
                (first + bisect_left(places, start), first + bisect_left(places, end))
                for start, end in verbs
            ]
            self._waiting += "".join(_NOT_GAP.findall(text))


def _places(text: str) -> list[int]:
    return [offset for word in _NOT_GAP.finditer(text) for offset in range(*word.span())]
