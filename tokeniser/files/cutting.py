"""Cut a stream of text into passages of bounded size that can be tokenised apart."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import accumulate, islice, pairwise

from tokeniser.files.passages import Change, LineCounter, Passage, Span
from tokeniser.files.reading import LF, hard_breaks
from tokeniser.scanner import Token

Tokenise = Callable[[str], list[Token]]
FindSentences = Callable[[str, list[Token]], Iterable[list[Token]]]

LONGEST_PASSAGE = 100_000  # characters
_MARGIN = 500  # more characters than the words that a rule can see
_REACH = 1_000  # how far back to look for a place between tokens
_SENTENCE_REACH = 10_000
_MOST_TRIES = 50


class Cutter:
    """Cuts at line ends, or with `wrapped` at blank lines, which no rule sees across.

    A line or paragraph that is too long is cut where that changes no join, and between
    sentences if there is a `find` and it finds any.
    """

    def __init__(
        self, tokenise: Tokenise, wrapped: bool, find: FindSentences | None = None
    ) -> None:
        self._tokenise = tokenise
        self._wrapped = wrapped
        self._find = find

    def divided(self, passage: Passage) -> list[Passage]:
        """A cell or a field, in pieces if it is long."""
        if len(passage.text) <= LONGEST_PASSAGE or not passage.is_unit:
            return [passage]
        lines = LineCounter(passage)
        ends = accumulate(map(len, self.cut([passage.text])), initial=0)
        return [passage.part(start, end, lines.at(start)) for start, end in pairwise(ends)]

    def bounding(self, change: Change) -> Change:
        """The same change, which takes a long cell or field in pieces."""
        spans, applied = partial(self._spans, change), partial(self._applied, change)
        return Change(spans, change.replacement, applied)

    def _spans(self, change: Change, text: str) -> list[Span]:
        spans, offset = [], 0
        for piece in self.pieces(text):
            spans += [(offset + start, offset + end) for start, end in change.spans(piece)]
            offset += len(piece)
        return spans

    def _applied(self, change: Change, text: str) -> str:
        return "".join(map(change.applied, self.pieces(text)))

    def pieces(self, text: str) -> Iterable[str]:
        """A text whole, unless it is long."""
        return [text] if len(text) <= LONGEST_PASSAGE else self.cut([text])

    def cut(self, blocks: Iterable[str], line_end: re.Pattern[str] = LF) -> Iterator[str]:
        """The text of `blocks`, which hold whole lines, each passage as soon as it is complete."""
        breaks = hard_breaks(wrapped=True) if self._wrapped else line_end
        to_last_break = re.compile(f"(?s).*(?:{breaks.pattern})")
        text = ""
        for block in blocks:
            text += block
            start = 0
            while end := self._end(text, start, to_last_break):
                end += text.startswith("\r\n", end - 1)
                yield text[start:end]
                start = end
            text = text[start:]
        if text:
            yield text

    def _end(self, text: str, start: int, to_last_break: re.Pattern[str]) -> int | None:
        limit = start + LONGEST_PASSAGE
        if match := to_last_break.match(text, start, limit):
            return match.end()
        if len(text) <= limit:
            return None
        if self._find:
            for reach in (_REACH, _SENTENCE_REACH):
                if place := self._place(text, limit, reach, self._find):
                    return place
        # Only a huge token needs more than one step.
        places = (self._place(text, end, _REACH, None) for end in range(limit, len(text), _REACH))
        return next(filter(None, places), len(text))

    def _place(self, text: str, end: int, reach: int, find: FindSentences | None) -> int | None:
        """The start of a late sentence or token within `reach` of `end`."""
        offset = end - reach - 2 * _MARGIN
        window = text[offset:end]
        tokens = self._tokenise(window)
        if not tokens:
            return end - _MARGIN
        if find:
            # The window starts in mid-sentence, which may mislead the finder about the first end.
            tokens = [sentence[0] for sentence in find(window, tokens)][2:]
        places = [t.start for t in reversed(tokens) if _MARGIN <= t.start < _MARGIN + reach]
        if not places:
            return None
        harmless = (at for at in islice(places, _MOST_TRIES) if self._is_harmless(window, at))
        return offset + next(harmless, places[0])

    def _is_harmless(self, window: str, place: int) -> bool:
        before, after = window[place - _MARGIN : place], window[place : place + _MARGIN]
        apart = self._tokenise(before) + self._tokenise(after)
        return [t.text for t in apart] == [t.text for t in self._tokenise(before + after)]
