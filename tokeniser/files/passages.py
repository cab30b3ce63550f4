"""Cut a stream of text into passages of bounded size that can be tokenised apart."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple

from tokeniser.api import Tokeniser
from tokeniser.files.decoding import count_line_ends
from tokeniser.files.reading import hard_breaks

if TYPE_CHECKING:  # `join` need not wait for its patterns to compile
    from tokeniser.sentences import SentenceFinder

LONGEST_PASSAGE = 100_000  # characters
_MARGIN = 500  # more characters than the words that a rule can see
_REACH = 1_000  # how far back to look for a place between tokens
_SENTENCE_REACH = 10_000
_MOST_TRIES = 50


class Passage(NamedTuple):
    """Text, with the line and the character of its file at which it starts."""

    text: str
    file: str
    line: int
    offset: int


def placed(texts: Iterable[str], file: str) -> Iterator[Passage]:
    line, offset = 1, 0
    for text in texts:
        yield Passage(text, file, line, offset)
        line += count_line_ends(text)
        offset += len(text)


class LineCounter:
    """Gives the line of each offset in a passage, asked in the order of the text."""

    def __init__(self, passage: Passage) -> None:
        self._text, self._line, self._offset = passage.text, passage.line, 0

    def at(self, offset: int) -> int:
        self._line += count_line_ends(self._text[self._offset : offset])
        self._offset = offset
        return self._line


class Cutter:
    """Cuts at line ends, or with `wrapped` at blank lines, which no rule sees across.

    A line or paragraph that is too long is cut where that changes no join, and between
    sentences if there is a `finder` and it finds any.
    """

    def __init__(
        self, tokeniser: Tokeniser, wrapped: bool, finder: "SentenceFinder | None" = None
    ) -> None:
        self._tokeniser = tokeniser
        self._finder = finder
        self._to_last_break = re.compile(f"(?s).*(?:{hard_breaks(wrapped).pattern})")

    def cut(self, blocks: Iterable[str]) -> Iterator[str]:
        """The text of `blocks`, which hold whole lines, each passage as soon as it is complete."""
        text = ""
        for block in blocks:
            text += block
            start = 0
            while end := self._end(text, start):
                end += text.startswith("\r\n", end - 1)
                yield text[start:end]
                start = end
            text = text[start:]
        if text:
            yield text

    def _end(self, text: str, start: int) -> int | None:
        limit = start + LONGEST_PASSAGE
        if match := self._to_last_break.match(text, start, limit):
            return match.end()
        if len(text) <= limit:
            return None
        if self._finder:
            for reach in (_REACH, _SENTENCE_REACH):
                if place := self._place(text, limit, reach, self._finder):
                    return place
        # Only a huge token needs more than one step.
        places = (self._place(text, end, _REACH, None) for end in range(limit, len(text), _REACH))
        return next(filter(None, places), len(text))

    def _place(
        self, text: str, end: int, reach: int, finder: "SentenceFinder | None"
    ) -> int | None:
        """The start of a late sentence or token within `reach` of `end`."""
        offset = end - reach - 2 * _MARGIN
        window = text[offset:end]
        tokens = self._tokeniser.tokenise(window)
        if not tokens:
            return end - _MARGIN
        if finder:
            # The window starts in mid-sentence, which may mislead the finder about the first end.
            tokens = [sentence[0] for sentence in finder.find(window, tokens)][2:]
        places = [t.start for t in reversed(tokens) if _MARGIN <= t.start < _MARGIN + reach]
        if not places:
            return None
        harmless = (at for at in islice(places, _MOST_TRIES) if self._is_harmless(window, at))
        return offset + next(harmless, places[0])

    def _is_harmless(self, window: str, place: int) -> bool:
        join = self._tokeniser.join
        before, after = window[place - _MARGIN : place], window[place : place + _MARGIN]
        return join(before) + join(after) == join(before + after)
