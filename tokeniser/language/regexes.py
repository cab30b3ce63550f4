"""The one check for the regexes that users write: a bad one is named, and a runaway is stopped."""

import re
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import accumulate, islice
from math import inf
from operator import mul
from re import _parser  # type: ignore[attr-defined]
from typing import Any, Protocol

import regex

from tokeniser.possessive import compile_possessive

SECONDS = 1.0  # for one regex on one word
MAX_REPEATS = 100_000  # the regex library unrolls counted repeats as it compiles
_SECONDS_A_WORD = 0.002  # on average, so that a regex just under the limit is stopped too
_LONG_WORD = 100
_FEW_WAYS = 200_000  # to match a long word, which `re` tries in milliseconds
_FEW_CHOICES = 40
# Nothing backtracks into these, so their work adds to the rest instead of multiplying it.
_TRIED_ONCE = ("ASSERT", "ASSERT_NOT", "ATOMIC_GROUP", "POSSESSIVE_REPEAT")

Blame = Callable[[str], Exception]  # makes the error for a cause, with the regex's file and line


class Regex(Protocol):
    """What a compiled regex is asked to do."""

    def search(self, text: str, /) -> object: ...
    def fullmatch(self, text: str, /) -> object: ...
    def findall(self, text: str, /) -> list[Any]: ...
    def sub(self, replacement: str, text: str, /) -> str: ...


def compile_regex(source: str, blame: Blame, *replacements: str) -> Regex:
    """A regex in the syntax of `re`. Only one that could run away pays for a time limit."""
    try:
        plain = re.compile(source)
        for replacement in replacements:
            plain.sub(replacement, "")
        tree = _parser.parse(source)
        if _unrolled(tree) > MAX_REPEATS:
            raise blame(f"runaway regex: '{source}' repeats too often for any word")
        return compile_possessive(source) if _ways(tree) <= _FEW_WAYS else _Timed(source, blame)
    except (re.error, regex.error, IndexError, OverflowError, RecursionError) as error:
        raise blame(f"'{source}' is not a valid regular expression: {error}") from None


class _Timed:
    def __init__(self, source: str, blame: Blame) -> None:
        self._pattern = regex.compile(source, regex.VERSION0)
        self._blame = blame
        self._allowance = SECONDS

    def search(self, text: str, /) -> object:
        return self._run(self._pattern.search, text)

    def fullmatch(self, text: str, /) -> object:
        return self._run(self._pattern.fullmatch, text)

    def findall(self, text: str, /) -> list[Any]:
        return self._run(self._pattern.findall, text)  # type: ignore[no-any-return]

    def sub(self, replacement: str, text: str, /) -> str:
        return self._run(self._pattern.sub, replacement, text)  # type: ignore[no-any-return]

    def _run(self, method: Callable[..., Any], *arguments: str) -> Any:
        # CPU time, so that a busy or suspended machine does not make a sound regex a runaway.
        start = time.thread_time()
        try:
            result = method(*arguments, concurrent=False, timeout=SECONDS)
            spent = time.thread_time() - start
            self._allowance = min(SECONDS, self._allowance + _SECONDS_A_WORD) - spent
            if self._allowance > 0:
                return result
        except (TimeoutError, MemoryError):
            pass
        self._allowance = SECONDS
        cause = f"runaway regex: '{self._pattern.pattern}' takes too long on '{arguments[-1]}'"
        raise self._blame(cause)


def _ways(tree: Any) -> float:
    """At least as many as the ways in which backtracking can try a parsed regex at one place."""
    paths, aside = 1.0, 0.0
    for operation, value in tree:
        inner = list(map(_ways, _subtrees(value)))
        ways = sum(inner) or 1
        if operation.name == "BRANCH":
            ways = _ways_of_choice(value[1], inner)
        elif operation.name.endswith("_REPEAT"):
            least, most = (min(count, _LONG_WORD) for count in value[:2])
            ways = sum(islice(accumulate(inner * most, mul, initial=1.0), least, None))
        if operation.name in _TRIED_ONCE:
            aside += paths * ways
        else:
            paths *= ways
        if paths + aside > _FEW_WAYS:
            return inf
    return paths + aside


def _ways_of_choice(choices: list[Any], ways: list[float]) -> float:
    """Choices that start with different letters exclude each other."""
    if len(choices) > _FEW_CHOICES:  # to rule each one out is work too
        return sum(ways)
    by_letter: defaultdict[str, float] = defaultdict(float)
    for choice, count in zip(choices, ways, strict=True):
        for letter in _first_letters(choice) or [""]:
            by_letter[letter] += count
    return by_letter.pop("", 0) + max(by_letter.values(), default=0)


def _first_letters(tree: Any) -> set[str]:
    """Empty unless the regex plainly starts with one of some ASCII letters."""
    items = tree[0][1] if tree and tree[0][0].name == "IN" else tree[:1]
    if all(operation.name == "LITERAL" and value < 128 for operation, value in items):
        return {chr(value).lower() for _, value in items}
    return set()


def _unrolled(tree: Any) -> int:
    """How many items a parsed regex has when its counted repeats are written out."""
    size = 0
    for operation, value in tree:
        times = max(1, value[0]) if operation.name.endswith("_REPEAT") else 1
        size += times * max(1, sum(map(_unrolled, _subtrees(value))))
    return size


def _subtrees(value: object) -> Iterator[Any]:
    if isinstance(value, _parser.SubPattern):
        yield value
    elif isinstance(value, list | tuple):
        for item in value:
            yield from _subtrees(item)
