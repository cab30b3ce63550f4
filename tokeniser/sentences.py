"""Group tokens into sentences."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from operator import attrgetter
from pathlib import Path
from typing import TypeVar, overload

import regex

from tokeniser.files.reading import hard_breaks
from tokeniser.language.abbreviations import FINAL, NUMBER, parse_abbreviations
from tokeniser.language.finding import RULES
from tokeniser.language.sources import ABBREVIATIONS, SPEECH, Settings, lists_in
from tokeniser.language.speech import Speech, parse_speech
from tokeniser.quotations import REACH, names_speaker
from tokeniser.scanner import Token, clean_form
from tokeniser.stops import Stop, end_of_markup, find_stops

_LABEL = regex.compile(r"\d{1,3}(?:\.\d+)*[a-z]?|\p{L}|[ivx]{1,5}|[IVX]{1,5}")
_ITEM = regex.compile(r"(?:[a-z]|[ivx]{1,5})[.)] +\p{Lu}")  # of a list: b. Ba
_NUMERAL = regex.compile(r".*\d|[IVX]{2,}$")
_VERSE = regex.compile(r"\p{Lu}\p{Ll}{1,3}\. ?\d{1,3}:\d{1,3}\b")  # of any book: Joh. 3:16
_NAME_AFTER_PREFIX = regex.compile(r".+(\p{Lu}\p{Ll}+|(?<=-)\p{Lu})$")  # uMnu, ngu-B
_NEVER_FIRST = frozenset(",;:%")
_NOT_WORDS = ("punctuation", "symbol")
_MOST_PIECES = 5  # of an abbreviation such as k.g.r.
_INITIAL = "initial"  # beside the marks of the lists
_START = attrgetter("start")

Item = TypeVar("Item")  # a token, plain or annotated


@dataclass(frozen=True, slots=True)
class Sentence(Sequence[Item]):
    """`text` is the input from `start` to `end`. Iterating and indexing give the `tokens`."""

    text: str
    start: int
    end: int
    tokens: list[Item] = field(repr=False, hash=False)

    def __len__(self) -> int:
        return len(self.tokens)

    def __iter__(self) -> Iterator[Item]:
        return iter(self.tokens)

    @overload
    def __getitem__(self, index: int) -> Item: ...
    @overload
    def __getitem__(self, index: slice) -> list[Item]: ...
    def __getitem__(self, index: int | slice) -> Item | list[Item]:
        return self.tokens[index]

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class SentenceFinder:
    """A line end ends a sentence; with `wrapped`, only a blank line does."""

    abbreviations: Mapping[str, str]
    wrapped: bool = False
    speech: Speech = field(default_factory=lambda: parse_speech(()))

    def sentences(self, text: str, tokens: list[Token]) -> list[Sentence[Token]]:
        """The sentences of `text`, which has these tokens."""
        spans = ((each[0].start, each[-1].end, each) for each in self.find(text, tokens))
        return [Sentence(text[start:end], start, end, each) for start, end, each in spans]

    def find(self, text: str, tokens: list[Token]) -> Iterator[list[Token]]:
        """The tokens of each sentence."""
        ends = [match.end() for match in hard_breaks(self.wrapped).finditer(text)]
        for paragraph in divided_at(tokens, [*ends, len(text)]):
            if paragraph:
                yield from _Paragraph(self, text, paragraph).sentences()


def load_finder(settings: Settings, folders: Iterable[Path], wrapped: bool) -> SentenceFinder:
    """With the lists in a language's shipped `folders`, and then the user's own."""
    folders = [RULES, *folders]
    abbreviations = parse_abbreviations(lists_in(folders, ABBREVIATIONS) + settings.abbreviations)
    speech = parse_speech(lists_in(folders, SPEECH) + settings.speech)
    return SentenceFinder(abbreviations, wrapped, speech)


class _Paragraph:
    """Places are indexes of tokens."""

    def __init__(self, finder: SentenceFinder, text: str, tokens: list[Token]) -> None:
        self._abbreviations = finder.abbreviations
        self._speech = finder.speech
        self._text = text
        self._tokens = tokens
        self._opening = self._next_word(0)  # the sentence's first word, after any label

    def sentences(self) -> Iterator[list[Token]]:
        tokens = self._tokens
        first, following = 0, self._opening
        for stop in find_stops(self._text, tokens[0].start, tokens[-1].end):
            at = bisect_left(tokens, stop.start, first, key=_START)
            after = bisect_left(tokens, stop.end, at, key=_START)
            # No token starts at a stop inside a number or an address.
            if at <= self._opening or at == after or tokens[at].start != stop.start:
                continue
            if following < after:
                following = self._next_word(after)
            if following == len(tokens):
                break
            if stop.marks == "." and not stop.ends_block and self._is_label(at):
                self._opening = following if at == self._opening + 1 else self._opening
            elif stop.ends_block or self._ends(stop, at, after, following):
                yield tokens[first:after]
                first, self._opening = after, following
        yield tokens[first:]

    def _next_word(self, place: int) -> int:
        """The first word from `place` on that is not part of markup."""
        markup_end = 0
        for index in range(place, len(self._tokens)):
            text, start, _, kind, _ = self._tokens[index]
            if start >= markup_end:
                if kind not in _NOT_WORDS:
                    return index
                if text[0] in "<&\\[":
                    markup_end = end_of_markup(self._text, start)
        return len(self._tokens)

    def _is_label(self, stop: int) -> bool:
        """Whether the stop follows a list's label, at a sentence's start or as the first item."""
        label = self._tokens[stop - 1]
        if label.end < self._tokens[stop].start:
            return False
        if stop - 1 == self._opening:
            return bool(_LABEL.fullmatch(label.text))
        return label.text in ("1", "a", "i") and self._tokens[stop - 2].text == ":"

    def _ends(self, stop: Stop, at: int, after: int, following: int) -> bool:
        """Whether the tokens `at:after` end the sentence. The next word is at `following`."""
        tokens, marks = self._tokens, stop.marks
        word = tokens[following]
        if tokens[after].text in _NEVER_FIRST:
            return False
        if not marks:
            return _opens_with_verb(word)
        if stop.end == word.start and not _opens_unspaced(word.text):
            return False
        closed = stop.quoted or stop.bracketed
        trails_off = marks[-1] == "…" or ".." in marks
        # Lower case goes on with the sentence, unless the writer uses no capitals.
        lower = _is_lower(word) and not _ITEM.match(self._text, word.start)
        if lower and (closed or trails_off or not _is_lower(tokens[self._opening])):
            return False
        if stop.quoted:
            start = after + (tokens[after].text in "-–—")
            if names_speaker(self._speech, tokens[start : start + REACH], marks == "."):
                return False
        if marks != "." or tokens[at - 1].end < stop.start:
            return True
        if _VERSE.match(self._text, tokens[at - 1].start) or self._is_inside_abbreviation(at):
            return False
        mark = self._mark(at)
        if mark == NUMBER:
            return not (stop.has_digits or _NUMERAL.match(word.text))
        if mark == FINAL or (closed and mark is not None):
            return word.text[0].isupper()
        return mark is None or (mark == _INITIAL and _opens_with_verb(word))

    def _mark(self, stop: int) -> str | None:
        """How the lists mark the abbreviation before this stop; None if there is none."""
        word = self._tokens[stop - 1].text
        name = _NAME_AFTER_PREFIX.match(word)
        bare = name[1] if name else word
        spellings = self._spellings(stop)
        is_listed = len(spellings) > 1 and clean_form(spellings[0]) in self._abbreviations
        if bare.isupper() and _is_letter(bare) and not is_listed:
            in_degrees = stop > 1 and self._tokens[stop - 2].text == "°"
            return FINAL if in_degrees else _INITIAL
        for spelling in [*spellings, bare]:
            if (mark := self._abbreviations.get(clean_form(spelling))) is not None:
                return mark
        return FINAL if len(spellings) > 1 and _is_letter(word) else None

    def _spellings(self, stop: int) -> list[str]:
        """What this stop may end, longest first: k.g.r, g.r and r."""
        spellings = [self._tokens[stop - 1].text]
        for index in range(stop - 3, max(self._opening, stop - 2 * _MOST_PIECES) - 1, -2):
            piece, dot, following = self._tokens[index : index + 3]
            if dot.text != "." or piece.end + 1 != following.start:
                break
            spellings.insert(0, f"{piece.text}.{spellings[0]}")
        return spellings

    def _is_inside_abbreviation(self, stop: int) -> bool:
        """As the first stop of Ph.D. is."""
        dot, following = self._tokens[stop : stop + 2]
        return dot.end == following.start and any(
            clean_form(spelling) in self._abbreviations
            for spelling in self._spellings(stop + 2)[:-1]
        )


def divided_at(tokens: list[Token], ends: list[int]) -> Iterator[list[Token]]:
    """The tokens up to each of these offsets, such as the ends of lines. A group may be empty."""
    cuts = [bisect_left(tokens, end, key=_START) for end in ends]
    return (tokens[start:end] for start, end in pairwise([0, *cuts]))


def _opens_with_verb(token: Token) -> bool:
    """Not so a name that only looks like one, such as Le Roux."""
    return bool(token.parts) and token.text[0].isupper() and not token.parts[-1].text.istitle()


def _is_lower(token: Token) -> bool:
    """Not so a name behind a prefix, such as iNingizimu."""
    return token.text[0].islower() and (token.parts or [token])[0].text.islower()


def _is_letter(word: str) -> bool:
    form = clean_form(word)
    return len(form) == 1 and form.isalpha()


def _opens_unspaced(word: str) -> bool:
    """After a stop with no space: Ba opens a sentence, but the za and ZA of a domain do not."""
    return word[0].isupper() and (not word.isupper() or len(word) == 1 or len(word.split()) > 1)
