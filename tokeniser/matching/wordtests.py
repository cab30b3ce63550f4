"""Run all the tests of some patterns on a word's classes at once, as sums of long integers."""

from collections import defaultdict
from collections.abc import Iterable

from tokeniser.matching.patterns import Classes, Test
from tokeniser.matching.positions import members


class _Level:
    """The bits of the tests of one height, which can be run together."""

    inputs: int = 0
    wanted_off: int = 0  # the inputs of `any` and `none`
    between: int = 0  # what else lies in these tests' stretches
    lowest: int = 0
    results: int = 0
    negated: int = 0  # the results of `any`, which is the opposite of `none`


class WordTests:
    """Each test has a stretch of bits for its classes and inner tests, then one for its result.

    If all the bits of a stretch are on, then adding one to it carries into the result.
    """

    def __init__(self, tests: Iterable[Test]) -> None:
        self.classes_used: Classes = 0
        self._size = 0
        self._inputs_of_class: dict[int, int] = defaultdict(int)
        self._levels: list[_Level] = []
        self.places = {test: self._lay_out(test)[0] for test in dict.fromkeys(tests)}
        self._results = sum(1 << place for place in self.places.values())

    def passed_by(self, classes: Classes) -> int:
        """A bit, at its place, for each test that a word of these classes passes."""
        bits = 0
        for number in members(classes & self.classes_used):
            bits |= self._inputs_of_class[number]
        for level in self._levels:
            as_wanted = (bits ^ level.wanted_off) & level.inputs | level.between
            bits |= (as_wanted + level.lowest) & level.results ^ level.negated
        return bits & self._results

    def _lay_out(self, test: Test) -> tuple[int, int]:
        """Gives the place of the test's result, and its height."""
        lowest = 1 << self._size
        inputs = height = 0
        for number in members(test.classes):
            if test.quantifier == "all" or not inputs:  # otherwise one bit serves all the classes
                self._size += 1
            bit = 1 << self._size - 1
            self._inputs_of_class[number] |= bit
            inputs |= bit
        for place, inner_height in map(self._lay_out, test.tests):
            inputs |= 1 << place
            height = max(height, inner_height + 1)
        result = 1 << self._size
        self._size += 1
        self.classes_used |= test.classes

        if height == len(self._levels):
            self._levels.append(_Level())
        level = self._levels[height]
        level.inputs |= inputs
        level.between |= result - lowest - inputs
        level.lowest |= lowest
        level.results |= result
        if test.quantifier != "all":
            level.wanted_off |= inputs
        if test.quantifier == "any":
            level.negated |= result
        return self._size - 1, height
