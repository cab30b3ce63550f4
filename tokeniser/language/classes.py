"""Sets of word classes, as the bits of an integer: they are combined for every new word."""

from collections.abc import Iterable

from tokeniser.matching.patterns import Classes as Classes

# The classes that the engine itself gives to tokens have the same bits in every language.
_OF_CANDIDATES = ["VERB", "KNOWN", "GUESSED", "DOUBLED", "CUT_SHORT"]
_OF_TOKENS = ["WORD", "NUMBER", "EDGE", "LINE_END", "CAPITALISED", "UPPER_CASE", "HYPHENATED"]
_OF_SPELLINGS = ["RESPELT", "GLUED"]
VERB, KNOWN, GUESSED, DOUBLED, CUT_SHORT = (1 << place for place in range(5))
WORD, NUMBER, EDGE, LINE_END, CAPITALISED, UPPER_CASE, HYPHENATED = (1 << n for n in range(5, 12))
RESPELT, GLUED = 1 << 12, 1 << 13
CANDIDATE = VERB | KNOWN | GUESSED | DOUBLED | CUT_SHORT


class ClassNames(dict[str, Classes]):
    """The bit of each class, and of each word that a pattern names."""

    def __init__(self) -> None:
        self.add(_OF_CANDIDATES + _OF_TOKENS + _OF_SPELLINGS)

    def add(self, names: Iterable[str]) -> Classes:
        classes = 0
        for name in names:
            classes |= self.setdefault(name, 1 << len(self))
        return classes

    def of(self, classes: Classes) -> frozenset[str]:
        return frozenset(name for name, bit in self.items() if classes & bit)
