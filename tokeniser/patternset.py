"""Find which of many patterns match a string of symbols, without running every regex."""

from collections import defaultdict
from collections.abc import Iterable
from functools import partial
from typing import NamedTuple

from tokeniser.alphabet import Alphabet
from tokeniser.language.patterns import MAX_WORDS, Choice, Pattern, Repeat, Test
from tokeniser.memo import Memo


class Row(NamedTuple):
    """For one length of match: the tests that could stand at each place, as bits."""

    places: tuple[int, ...]
    exact: bool = True  # whether any words that pass them do match


Outline = dict[int, Row]
_EMPTY: Outline = {0: Row(())}


class PatternSet:
    """An index of the patterns' outlines rules out most of them, and settles the simple ones.

    A set of patterns is an integer, with a bit for each.
    """

    def __init__(self, patterns: Iterable[Pattern], alphabet: Alphabet) -> None:
        self._alphabet = alphabet
        self._regexes = []
        self._exact = [0] * (MAX_WORDS + 1)
        # By length, place and the tests there: the patterns.
        index: dict[tuple[int, int], dict[int, int]] = defaultdict(lambda: defaultdict(int))
        for number, pattern in enumerate(patterns):
            self._regexes.append(alphabet.compile(pattern))
            for length, (places, exact) in outline_of(pattern, alphabet).items():
                self._exact[length] |= exact << number
                for place, tests in enumerate(places):
                    index[length, place][tests] |= 1 << number
        self._allowing = [
            [Memo(partial(self._allow, index[length, place]), 10_000) for place in range(length)]
            for length in range(MAX_WORDS + 1)
        ]

    def matching(self, symbols: str, first_only: bool = False) -> list[int]:
        """The numbers of the patterns that match all of `symbols`."""
        possible = -1
        allowing = self._allowing[len(symbols)]
        for place, symbol in enumerate(symbols):
            possible &= allowing[place][symbol]
        matching = []
        while possible:
            bit = possible & -possible
            possible ^= bit
            number = bit.bit_length() - 1
            exact = bit & self._exact[len(symbols)]
            if exact or self._regexes[number].fullmatch(self._alphabet.spell(symbols)):
                matching.append(number)
                if first_only:
                    break
        return matching

    def _allow(self, patterns_by_tests: dict[int, int], symbol: str) -> int:
        passed = self._alphabet.passed[symbol]
        return sum([patterns for tests, patterns in patterns_by_tests.items() if passed & tests])


def outline_of(pattern: Pattern, alphabet: Alphabet) -> Outline:
    if isinstance(pattern, Test):
        return {1: Row((alphabet.tests_of([pattern]),))}
    if isinstance(pattern, Choice):
        return _merged(row for item in pattern.items for row in outline_of(item, alphabet).values())
    if isinstance(pattern, Repeat):
        once = outline_of(pattern.item, alphabet)
        parts = [once] * pattern.least + [once | _EMPTY] * (pattern.most - pattern.least)
    else:
        parts = [outline_of(item, alphabet) for item in pattern.items]
    outline = _EMPTY
    for part in parts:
        outline = _merged(
            Row(start.places + end.places, start.exact and end.exact)
            for start in outline.values()
            for end in part.values()
        )
    return outline


def _merged(rows: Iterable[Row]) -> Outline:
    """Rows that differ in more than one place would, merged, also allow their mixtures."""
    outline: Outline = {}
    for row in rows:
        if (
            len(row.places) <= MAX_WORDS
            and (known := outline.setdefault(len(row.places), row)) != row
        ):
            pairs = list(zip(known.places, row.places, strict=True))
            exact = known.exact and row.exact and sum(a != b for a, b in pairs) <= 1
            outline[len(pairs)] = Row(tuple(a | b for a, b in pairs), exact)
    return outline
