"""Sets of word classes, as the bits of an integer: they are combined for every new word."""

from collections.abc import Iterable

Classes = int

# The classes that the engine itself gives to tokens have the same bits in every language.
_BUILT_IN = "VERB KNOWN GUESSED DOUBLED WORD NUMBER EDGE LINE_END CAPITALISED UPPER_CASE HYPHENATED"
VERB, KNOWN, GUESSED, DOUBLED, WORD, NUMBER, EDGE, LINE_END, CAPITALISED, UPPER_CASE, HYPHENATED = (
    1 << place for place in range(len(_BUILT_IN.split()))
)
CANDIDATE = VERB | KNOWN | GUESSED | DOUBLED


class ClassNames(dict[str, Classes]):
    """The bit of each class, and of each word that a pattern names."""

    def __init__(self) -> None:
        self.add(_BUILT_IN.split())

    def add(self, names: Iterable[str]) -> Classes:
        classes = 0
        for name in names:
            classes |= self.setdefault(name, 1 << len(self))
        return classes

    def of(self, classes: Classes) -> frozenset[str]:
        return frozenset(name for name, bit in self.items() if classes & bit)
