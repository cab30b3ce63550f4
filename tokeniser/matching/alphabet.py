"""Give one symbol to all the tokens that no pattern can tell apart."""

from collections.abc import Iterable
from itertools import count

from tokeniser.matching import loop
from tokeniser.matching.loop import MOST_SYMBOLS
from tokeniser.matching.patterns import Classes, Pattern, Test, tests_in
from tokeniser.matching.wordtests import WordTests


class Alphabet(dict[Classes, loop.Symbol]):
    """The symbol for a token of these classes. `word` and `line_end` are classes too."""

    def __init__(self, patterns: Iterable[Pattern], word: Classes, line_end: Classes) -> None:
        tests = [Test("any", word), Test("any", line_end)]
        tests += (test for pattern in patterns for test in tests_in(pattern))
        self._tests = WordTests(tests)
        self._word, self._line_end = word, line_end
        self.places = self._tests.places
        self.classes_used = self._tests.classes_used
        self._by_tests: dict[int, loop.Symbol] = {}
        self._by_readings: dict[object, loop.Symbol] = {}
        self._numbers = count()

    def with_readings(
        self, alone: loop.Symbol, readings: tuple[tuple[loop.Symbol, ...], ...]
    ) -> loop.Symbol:
        """A symbol that patterns may take for `alone`, or for any of these sequences."""
        symbol = self._by_readings.get((alone, readings))
        if symbol is None:
            symbol = loop.Symbol(next(self._numbers), alone.passed, alone.is_word, False)
            symbol.readings = readings
            if symbol.number < MOST_SYMBOLS:
                self._by_readings[alone, readings] = symbol
        return symbol

    def __missing__(self, classes: Classes) -> loop.Symbol:
        passed = self._tests.passed_by(classes)
        symbol = self._by_tests.get(passed)
        if symbol is None:
            is_word, is_line_end = bool(classes & self._word), bool(classes & self._line_end)
            symbol = loop.Symbol(next(self._numbers), passed, is_word, is_line_end)
            if symbol.number < MOST_SYMBOLS:
                self._by_tests[passed] = symbol
        if len(self) >= MOST_SYMBOLS:
            self.clear()
        self[classes] = symbol
        return symbol
