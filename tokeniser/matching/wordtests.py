"""Run all the tests of some patterns on a word's classes."""

from collections.abc import Iterable

from tokeniser.matching.patterns import Classes, Test


class WordTests:
    """Each test becomes one comparison: these bits must be set, and those clear.

    A test's result is a further bit, which the tests around it read like a class.
    """

    def __init__(self, tests: Iterable[Test], class_count: int) -> None:
        self.places = {test: place for place, test in enumerate(tests)}
        self._class_count = class_count
        self._steps: list[tuple[int, int, int]] = []  # bits to look at, their value, the result
        self._results: dict[Test, int] = {}
        # "Any of these" is run as "none of these", and its result is flipped at the end.
        self._flipped = sum(1 << n for test, n in self.places.items() if test.quantifier == "any")
        self._all = (1 << len(self.places)) - 1
        for test in self.places:
            self._result_of(test)
        self.classes_used: Classes = 0
        for looked_at, _, _ in self._steps:
            self.classes_used |= looked_at & ((1 << class_count) - 1)

    def passed_by(self, classes: Classes) -> int:
        """A bit, at its place, for each test that a word of these classes passes."""
        for looked_at, wanted, result in self._steps:
            if classes & looked_at == wanted:
                classes |= result
        return (classes >> self._class_count & self._all) ^ self._flipped

    def _result_of(self, test: Test) -> int:
        if test not in self._results:
            looked_at, wanted = self._comparison(test)
            place = self.places.get(test, len(self.places) + len(self._steps))
            self._results[test] = 1 << (self._class_count + place)
            self._steps.append((looked_at, wanted, self._results[test]))
        return self._results[test]

    def _comparison(self, test: Test) -> tuple[int, int]:
        needs_each = test.quantifier == "all"
        must_be_set, must_be_clear = (test.classes, 0) if needs_each else (0, test.classes)
        for inner in test.tests:
            if inner.quantifier != "all" and not inner.tests and inner.classes.bit_count() == 1:
                bit, means_passed = inner.classes, inner.quantifier == "any"
            else:
                bit, means_passed = self._result_of(inner), inner.quantifier != "any"
            if means_passed == needs_each:
                must_be_set |= bit
            else:
                must_be_clear |= bit
        # -1 equals no set of bits: A&!A never holds.
        return must_be_set | must_be_clear, -1 if must_be_set & must_be_clear else must_be_set
