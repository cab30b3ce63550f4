"""Find which of many patterns match a string of symbols, without running every regex."""

from collections import defaultdict
from collections.abc import Iterable

from tokeniser.alphabet import Alphabet
from tokeniser.grammar.patterns import MAX_WORDS, Choice, Pattern, Repeat, Test
from tokeniser.memo import Memo

# For each length that a pattern can match: the tests that could stand at each place.
Outline = dict[int, list[int]]


class PatternSet:
    """An index by what each pattern allows at each place leaves few regexes to be tried."""

    def __init__(self, patterns: Iterable[Pattern], alphabet: Alphabet) -> None:
        self._alphabet = alphabet
        self._regexes = []
        self._outlines: dict[int, list[tuple[int, list[int]]]] = defaultdict(list)
        for index, pattern in enumerate(patterns):
            self._regexes.append(alphabet.compile(pattern))
            for length, places in outline_of(pattern, alphabet).items():
                self._outlines[length].append((1 << index, places))
        self._allowing = [
            [self._index(length, place) for place in range(length)]
            for length in range(MAX_WORDS + 1)
        ]

    def matching(self, symbols: str, first_only: bool = False) -> list[int]:
        """The numbers of the patterns that match all of `symbols`."""
        possible = -1  # a bit for each pattern
        for allowing, symbol in zip(self._allowing[len(symbols)], symbols):  # noqa: B905 (slower)
            possible &= allowing[symbol]
        matching = []
        spelt = self._alphabet.spell(symbols) if possible else ""
        while possible:
            index = (possible & -possible).bit_length() - 1
            possible &= possible - 1
            if self._regexes[index].fullmatch(spelt):
                matching.append(index)
                if first_only:
                    break
        return matching

    def _index(self, length: int, place: int) -> Memo[str, int]:
        def allowing(symbol: str) -> int:
            passed = self._alphabet.passed[symbol]
            return sum([bit for bit, places in self._outlines[length] if passed & places[place]])

        return Memo(allowing, 10_000)


def outline_of(pattern: Pattern, alphabet: Alphabet) -> Outline:
    if isinstance(pattern, Test):
        return {1: [alphabet.tests_of([pattern])]}
    if isinstance(pattern, Choice):
        return _merged(
            each for item in pattern.items for each in outline_of(item, alphabet).values()
        )
    if isinstance(pattern, Repeat):
        once = outline_of(pattern.item, alphabet)
        parts = [once] * pattern.least + [{**once, 0: []}] * (pattern.most - pattern.least)
    else:
        parts = [outline_of(item, alphabet) for item in pattern.items]
    outline: Outline = {0: []}
    for part in parts:
        outline = _merged(start + end for start in outline.values() for end in part.values())
    return outline


def _merged(rows: Iterable[list[int]]) -> Outline:
    outline: Outline = {}
    for row in rows:
        if len(row) in outline:
            outline[len(row)] = [a | b for a, b in zip(outline[len(row)], row, strict=True)]
        elif len(row) <= MAX_WORDS:
            outline[len(row)] = row
    return outline
