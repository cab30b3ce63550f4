"""Run all the tests of some patterns on a word's classes."""

from collections.abc import Iterable

from tokeniser.matching.patterns import Classes, Test
from tokeniser.matching.positions import members


class WordTests:
    """Works on a row of bytes: one for each class, then each test, then each test inside those.

    A word has few classes, so its row is made by changing that of a word with none.
    """

    def __init__(self, tests: Iterable[Test], class_count: int) -> None:
        self.places = {test: place for place, test in enumerate(tests)}
        self.classes_used: Classes = 0
        self._results = slice(class_count, class_count + len(self.places))
        self._values = bytearray(self._results.stop)
        self._unmet = [0] * len(self._values)  # how many of a test's conditions do not hold
        # Of each value: the tests that read it, with what they want it to be.
        self._readers: list[list[tuple[int, int]]] = [[] for _ in self._values]
        self._planned: dict[Test, int] = {}
        for test in self.places:
            self._plan(test)

    def passed_by(self, classes: Classes) -> bytes:
        """A byte, at its place, for whether a word of these classes passes each test."""
        values, unmet = self._values.copy(), self._unmet.copy()
        changed = members(classes)
        for place in changed:  # which grows as it is read
            value = values[place] = 1 - values[place]
            for test, wanted in self._readers[place]:
                before = unmet[test]
                after = unmet[test] = before - 1 if value == wanted else before + 1
                if not before or not after:
                    changed.append(test)
        return bytes(values[self._results])

    def _plan(self, test: Test) -> int:
        """Adds a test to the row, and gives its place."""
        place = self._planned.get(test)
        if place is None:
            inputs = [*members(test.classes), *map(self._plan, test.tests)]
            place = self._results.start + self.places[test] if test in self.places else self._grow()
            # "Any of these" is the opposite of "none of these".
            wanted = int(test.quantifier == "all")
            for each in inputs:
                self._readers[each].append((place, wanted))
                self._unmet[place] += self._values[each] != wanted
            self._values[place] = bool(self._unmet[place]) == (test.quantifier == "any")
            self._planned[test] = place
            self.classes_used |= test.classes
        return place

    def _grow(self) -> int:
        self._values.append(0)
        self._unmet.append(0)
        self._readers.append([])
        return len(self._values) - 1
