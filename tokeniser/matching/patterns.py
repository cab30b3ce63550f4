"""Patterns over words: regular expressions whose letters are tests on a word's classes."""

from collections.abc import Iterable, Iterator
from functools import reduce
from operator import or_
from typing import NamedTuple

MAX_WORDS = 16  # in one match; bounds the work that any rule can cause

Classes = int  # a set of word classes, with a bit for each


class Test(NamedTuple):
    """A condition on one word: `any`, `all` or `none` of the classes and inner tests hold."""

    quantifier: str
    classes: Classes
    tests: tuple["Test", ...] = ()


class Sequence(NamedTuple):
    items: tuple["Pattern", ...]


class Choice(NamedTuple):
    items: tuple["Pattern", ...]


class Repeat(NamedTuple):
    item: "Pattern"
    least: int
    most: int


Pattern = Test | Sequence | Choice | Repeat
ANY_WORD = Test("all", 0)
EMPTY = Sequence(())


def width(pattern: Pattern) -> int:
    """The most words that the pattern can match."""
    if isinstance(pattern, Test):
        return 1
    if isinstance(pattern, Repeat):
        return pattern.most * width(pattern.item)
    widths = map(width, pattern.items)
    return sum(widths) if isinstance(pattern, Sequence) else max(widths)


def tests_in(pattern: Pattern) -> Iterator[Test]:
    if isinstance(pattern, Test):
        yield pattern
    elif isinstance(pattern, Repeat):
        yield from tests_in(pattern.item)
    else:
        for item in pattern.items:
            yield from tests_in(item)


def requires(test: Test, classes: Classes) -> bool:
    """Whether only a word in one of these classes can pass the test."""
    inner = (requires(each, classes) for each in test.tests)
    if test.quantifier == "any":
        return not test.classes & ~classes and all(inner)
    return test.quantifier == "all" and (bool(test.classes & classes) or any(inner))


def classes_asked_for(test: Test) -> Classes:
    """The classes that a test names, other than to refuse them."""
    if test.quantifier == "none":
        return 0
    return reduce(or_, map(classes_asked_for, test.tests), test.classes)


def any_of(tests: Iterable[Test]) -> Test:
    classes, inner = 0, list[Test]()
    for test in tests:
        classes |= test.classes if test.quantifier == "any" else 0
        inner += test.tests if test.quantifier == "any" else [test]
    return Test("any", classes, tuple(inner))
