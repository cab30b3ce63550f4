"""Find the joiners that a text already holds. This needs no language."""

import warnings
from bisect import bisect_right
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import groupby
from operator import attrgetter, itemgetter

import regex

from tokeniser.errors import InputWarning
from tokeniser.files.passages import Span, spliced
from tokeniser.masking import without_markup
from tokeniser.scanner import Token, scan

_WORD_END = r"[\p{L}\p{M}][\p{Cf}'’]?"
_WORD_START = r"['’‘`\p{Cf}]?\p{L}"  # as in Sesotho's 'mitsa
_ONE_WORD = regex.compile(r"[\w\p{Cf}'’‘`‐‑-]{0,100}")
_START = attrgetter("start")


def joined_words(text: str, joiner: str) -> Iterator[tuple[Span, list[Span]]]:
    """The span of each word that joiners have made, with the spans of those joiners.

    A joiner counts only between two words. In an address, a tag or a placeholder it is text.
    """
    if joiner in ("", " "):
        return
    text = without_markup(text)
    for start, end, spans in _by_line(text, [each.span() for each in _finder(joiner)(text)]):
        fused = ((left - start, right - start, _letters_for(joiner)) for left, right in spans)
        tokens = scan(spliced(text[start:end], fused))
        places = [bisect_right(tokens, left - start, key=_START) - 1 for left, _ in spans]
        for place, group in groupby(zip(places, spans, strict=True), key=itemgetter(0)):
            if (token := tokens[place]).kind == "word":
                yield (start + token.start, start + token.end), [span for _, span in group]


def joints(text: str, joiner: str) -> list[Span]:
    """The spans of the joiners between words."""
    return [span for _, spans in joined_words(text, joiner) for span in spans]


def joined_tokens(joiner: str, text: str) -> list[Token]:
    """Where joined text can be cut: the places are right, but not the texts."""
    return scan(without_markup(text).replace(joiner, _letters_for(joiner)))


def unjoin(text: str, joiner: str) -> str:
    return spliced(text, ((start, end, " ") for start, end in joints(text, joiner)))


def gaps_left(
    text: str, joiner: str, held: list[Span], gaps_of: Callable[[str], list[Span]]
) -> list[Span]:
    """The gaps still to join in a text that has the joints `held`.

    The text is read as if they were spaces, so that a second joining decides as the first did.
    """
    warnings.warn(
        f"the text already has '{joiner}' between words, so unjoin could not restore it; "
        "choose another sign with --joiner",
        InputWarning,
        stacklevel=3,
    )
    gaps = gaps_of(spliced(text, ((*span, " " * len(joiner)) for span in held)))
    in_names: set[Span] = set()
    # A joint that is no gap of a verb is part of a name, such as user_o, which must not grow.
    for joint in sorted(set(held).difference(gaps)):
        in_names.update(_linked(text, joint, gaps, in_names))
    settled = in_names.union(held)
    return [gap for gap in gaps if gap not in settled]


def _letters_for(joiner: str) -> str:
    """With these for its joiners, a verb is one word to the scanner, and keeps its length."""
    return "x" * len(joiner)


@lru_cache(maxsize=8)
def _finder(joiner: str) -> Callable[[str], Iterator[regex.Match[str]]]:
    sign = regex.escape(joiner)
    return regex.compile(f"{sign}(?<=(?:{_WORD_END}){sign})(?={_WORD_START})").finditer


def _by_line(text: str, spans: list[Span]) -> Iterator[tuple[int, int, list[Span]]]:
    """The start and end of each line that has any of the spans, with those."""
    end = 0

    def line_end(span: Span) -> int:
        nonlocal end
        if span[1] > end:
            end = text.find("\n", span[1]) + 1 or len(text)
        return end

    for stop, group in groupby(spans, key=line_end):
        within = list(group)
        yield text.rfind("\n", 0, within[0][0]) + 1, stop, within


def _linked(text: str, joint: Span, gaps: list[Span], known: set[Span]) -> Iterator[Span]:
    """The new gaps on each side of a joint, for as long as only one word lies between each two."""
    place = bisect_right(gaps, joint)
    for indexes in (range(place - 1, -1, -1), range(place, len(gaps))):
        last = joint
        for gap in map(gaps.__getitem__, indexes):
            if gap in known or not _ONE_WORD.fullmatch(text, min(last, gap)[1], max(last, gap)[0]):
                break
            yield (last := gap)
