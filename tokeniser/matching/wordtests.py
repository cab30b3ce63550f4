"""Run all the tests of some patterns on a word's classes."""

from collections.abc import Iterable

from tokeniser.matching.patterns import Classes, Test
from tokeniser.matching.positions import members
from tokeniser.matching.running import letters

_DIGIT_TO_BYTE = bytes.maketrans(b"01", b"\0\1")


class WordTests:
    """Works on a row of bytes: one for each class, then each test, then each test inside those."""

    def __init__(self, tests: Iterable[Test], class_count: int) -> None:
        self.places = {test: place for place, test in enumerate(tests)}
        self.classes_used: Classes = 0
        self._results = slice(class_count, class_count + len(self.places))
        self._size = self._results.stop
        self._steps: list[tuple[int, bool, tuple[int, ...]]] = []
        self._planned: dict[Test, int] = {}
        for test in self.places:
            self._plan(test)

    def passed_by(self, classes: Classes) -> bytes:
        """A byte, at its place, for whether a word of these classes passes each test."""
        digits = f"{classes:b}".encode()[::-1]
        values = bytearray(digits.translate(_DIGIT_TO_BYTE).ljust(self._size, b"\0"))
        letters.run_tests(self._steps, values)
        return bytes(values[self._results])

    def _plan(self, test: Test) -> int:
        """Adds the steps that work a test out, and gives the place of its result."""
        place = self._planned.get(test)
        if place is None:
            inputs = [*members(test.classes), *map(self._plan, test.tests)]
            if test in self.places:
                place = self._results.start + self.places[test]
            else:
                place, self._size = self._size, self._size + 1
            # "Any of these" is the opposite of "none of these".
            conditions = tuple(2 * each + (test.quantifier == "all") for each in inputs)
            self._steps.append((place, test.quantifier != "any", conditions))
            self._planned[test] = place
            self.classes_used |= test.classes
        return place
