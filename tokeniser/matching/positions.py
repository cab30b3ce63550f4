"""Glushkov's construction: a position for each test in a pattern, and which may follow which."""

from typing import NamedTuple

from tokeniser.matching.patterns import MAX_WORDS, Choice, Pattern, Repeat, Test


class Fragment(NamedTuple):
    """How a part of a pattern can begin and end. Sets of positions are integers."""

    first: int
    last: int
    may_be_empty: bool


_NOTHING = Fragment(0, 0, True)


class Positions:
    """The positions of one pattern. With `backwards`, it is read from its end."""

    def __init__(self, pattern: Pattern, backwards: bool = False) -> None:
        self.tests: list[Test] = []
        self.follow: list[int] = []
        self._direction = -1 if backwards else 1
        self.first, self.last, self.may_be_empty = self._add(pattern)

    def _add(self, pattern: Pattern) -> Fragment:
        if isinstance(pattern, Test):
            position = 1 << len(self.tests)
            self.tests.append(pattern)
            self.follow.append(0)
            return Fragment(position, position, False)
        if isinstance(pattern, Repeat):
            return self._repeat(pattern)
        if isinstance(pattern, Choice):
            firsts, lasts, empties = zip(*map(self._add, pattern.items), strict=True)
            return Fragment(sum(firsts), sum(lasts), any(empties))
        whole = _NOTHING
        for item in pattern.items[:: self._direction]:
            whole = self._then(whole, self._add(item))
        return whole

    def _repeat(self, repeat: Repeat) -> Fragment:
        # No match is longer than MAX_WORDS, so a repeat up to there is a loop: far fewer states.
        loops = repeat.most == MAX_WORDS
        whole = _NOTHING
        for count in range(max(repeat.least, 1) if loops else repeat.most):
            copy = self._add(repeat.item)
            is_optional = copy.may_be_empty or count >= repeat.least
            whole = self._then(whole, Fragment(copy.first, copy.last, is_optional))
        if loops:
            self._then(copy, copy)
        return whole

    def _then(self, before: Fragment, after: Fragment) -> Fragment:
        for position in members(before.last):
            self.follow[position] |= after.first
        return Fragment(
            before.first | after.first if before.may_be_empty else before.first,
            after.last | before.last if after.may_be_empty else after.last,
            before.may_be_empty and after.may_be_empty,
        )


def members(bits: int) -> list[int]:
    """The numbers in a set, highest first."""
    found = []
    while bits:
        highest = bits.bit_length() - 1
        found.append(highest)
        bits ^= 1 << highest
    return found
