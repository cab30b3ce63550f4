"""Group tokens into sentences."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping
from itertools import pairwise
from operator import attrgetter

import regex

from tokeniser.files.reading import hard_breaks
from tokeniser.language.abbreviations import FINAL, NUMBER, PLAIN
from tokeniser.scanner import Token, clean_form

# A stop, with the quotes and brackets that it closes. A mark that touches the next word opens it.
_STOP = regex.compile(
    r"""(?P<stop>[.!?…]++) (?: [\p{Pe}\p{Pf}.!?…] | ["'\p{Pi}] (?!\w) | [ ]\p{Pf} (?!\w) )*+""",
    regex.VERBOSE,
)
_LABEL = regex.compile(r"\d{1,3}(?:\.\d+)*|\p{L}|[ivx]{1,5}|[IVX]{1,5}")
_NAME_AFTER_PREFIX = regex.compile(r".+(\p{Lu}\p{Ll}+|(?<=-)\p{Lu})$")  # uMnu, ngu-B
_NEVER_FIRST = frozenset(",;:%")
_MOST_OPENERS = 4  # quotes, brackets and dashes before a sentence's first word
_MOST_PIECES = 5  # of an abbreviation such as k.g.r.
_START = attrgetter("start")


class SentenceFinder:
    """A line end ends a sentence; with `wrapped`, only a blank line does."""

    def __init__(self, abbreviations: Mapping[str, str], wrapped: bool = False) -> None:
        self._abbreviations = abbreviations
        self._breaks = hard_breaks(wrapped)

    def find(self, text: str, tokens: list[Token]) -> Iterator[list[Token]]:
        """The sentences of `text`, which has these tokens."""
        ends = [match.end() for match in self._breaks.finditer(text)]
        for paragraph in divided_at(tokens, [*ends, len(text)]):
            if paragraph:
                yield from self._within(text, paragraph)

    def _within(self, text: str, tokens: list[Token]) -> Iterator[list[Token]]:
        first = 0
        for match in _STOP.finditer(text, tokens[0].start, tokens[-1].start):
            stop = bisect_left(tokens, match.start(), first, key=_START)
            after = bisect_left(tokens, match.end(), stop, key=_START)
            # No token starts at a stop inside a number or an address.
            if first < stop < after and self._ends(tokens, first, stop, after, match["stop"]):
                yield tokens[first:after]
                first = after
        yield tokens[first:]

    def _ends(self, tokens: list[Token], first: int, stop: int, after: int, marks: str) -> bool:
        """Whether the sentence that starts at `first` ends with the tokens `stop:after`."""
        following = _first_word(tokens, after)
        if following is None or tokens[after].text in _NEVER_FIRST:
            return False
        closed = after > stop + len(marks)
        lower = _is_lower(following)
        if tokens[after - 1].end == following.start and not _opens_unspaced(following.text):
            return False
        # Lower case goes on with the sentence, unless the writer uses no capitals.
        if lower and (closed or marks[-1] == "…" or ".." in marks or _is_cased(tokens, first)):
            return False
        if marks != "." or tokens[stop - 1].end < tokens[stop].start:
            return True
        if stop == first + 1 and _LABEL.fullmatch(tokens[first].text):
            return False
        mark = self._mark(tokens, first, stop)
        if mark == NUMBER:
            return not any(map(str.isdigit, following.text))
        if mark == FINAL or (mark == PLAIN and closed):
            return following.text[0].isupper()
        return mark is None

    def _mark(self, tokens: list[Token], first: int, stop: int) -> str | None:
        """How the lists mark the abbreviation before this stop; None if there is none."""
        word = tokens[stop - 1].text
        name = _NAME_AFTER_PREFIX.match(word)
        bare = name[1] if name else word
        if bare.isupper() and _is_letter(bare):
            return PLAIN  # an initial
        spellings = [word]
        for index in range(stop - 3, max(first, stop - 2 * _MOST_PIECES) - 1, -2):
            piece, dot, following = tokens[index : index + 3]
            if dot.text != "." or piece.end + 1 != following.start:
                break
            spellings.insert(0, f"{piece.text}.{spellings[0]}")
        for spelling in [*spellings, bare]:
            if (mark := self._abbreviations.get(clean_form(spelling))) is not None:
                return mark
        return FINAL if len(spellings) > 1 and _is_letter(word) else None


def divided_at(tokens: list[Token], ends: list[int]) -> Iterator[list[Token]]:
    """The tokens up to each of these offsets, such as the ends of lines. A group may be empty."""
    cuts = [bisect_left(tokens, end, key=_START) for end in ends]
    return (tokens[start:end] for start, end in pairwise([0, *cuts]))


def _first_word(tokens: list[Token], index: int) -> Token | None:
    nearest = tokens[index : index + _MOST_OPENERS + 1]
    return next((token for token in nearest if token.kind not in ("punctuation", "symbol")), None)


def _is_cased(tokens: list[Token], first: int) -> bool:
    word = _first_word(tokens, first)
    return word is None or not _is_lower(word)


def _is_lower(token: Token) -> bool:
    """Not so a name behind a prefix, such as iNingizimu."""
    return token.text[0].islower() and (token.parts or [token])[0].text.islower()


def _is_letter(word: str) -> bool:
    form = clean_form(word)
    return len(form) == 1 and form.isalpha()


def _opens_unspaced(word: str) -> bool:
    """After a stop with no space: Ba opens a sentence, but the za and ZA of a domain do not."""
    return word[0].isupper() and (not word.isupper() or len(word) == 1 or len(word.split()) > 1)
