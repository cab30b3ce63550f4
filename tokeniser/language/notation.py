"""Parse the rules' notation, such as `SUBJECT ka se sa? OBJECT? VERB&!PERFECT`."""

import re
from collections.abc import Callable, Iterable
from itertools import accumulate

from tokeniser.matching.patterns import (
    ANY_WORD,
    MAX_WORDS,
    Choice,
    Pattern,
    Repeat,
    Sequence,
    Test,
    any_of,
)

MAX_DEPTH = 30
_MOST_PARTS = 2_000
_TOKEN = re.compile(r"\.\.\.|[()]|\?|\{\d{1,3},\d{1,3}\}|[^\s()?{}]+|\S")
_NAME = re.compile(r"[\w'’\u0300-\u036f]+")


class PatternError(Exception):
    """The cause alone; the loader adds the place."""


def parse(text: str, resolve: Callable[[str], Pattern]) -> Pattern:
    """`resolve` gives the meaning of each word or name."""
    tokens = _TOKEN.findall(text)[::-1]
    depths = accumulate((token == "(") - (token == ")") for token in reversed(tokens))
    if max(depths, default=0) > MAX_DEPTH:
        raise PatternError(f"it nests more than {MAX_DEPTH} deep")
    pattern = _choice(tokens, resolve)
    if tokens:
        raise PatternError("')' closes nothing")
    _refuse_if_huge(pattern)
    return pattern


def _refuse_if_huge(pattern: Pattern) -> None:
    """Repeats and named patterns multiply, so a few lines can stand for millions of tests."""
    pending = [(pattern, 0)]
    for _ in range(_MOST_PARTS):
        if not pending:
            return
        part, depth = pending.pop()
        if depth > MAX_DEPTH:
            raise PatternError(f"it nests more than {MAX_DEPTH} deep")
        if isinstance(part, Repeat):
            inner: Iterable[Pattern] = [part.item] * max(part.most, 1)
        else:
            inner = part.tests if isinstance(part, Test) else part.items
        pending += [(each, depth + 1) for each in inner]
    raise PatternError(f"written out, it has more than {_MOST_PARTS:,} parts")


def _choice(tokens: list[str], resolve: Callable[[str], Pattern]) -> Pattern:
    options = [_sequence(tokens, resolve)]
    while tokens and tokens[-1] == "|":
        tokens.pop()
        options.append(_sequence(tokens, resolve))
    return _either(options)


def _sequence(tokens: list[str], resolve: Callable[[str], Pattern]) -> Pattern:
    items: list[Pattern] = []
    while tokens and tokens[-1] not in (")", "|"):
        item = _repeated(_item(tokens, resolve), tokens)
        items += item.items if isinstance(item, Sequence) else [item]
    if not items:
        raise PatternError("a word or class is missing")
    return items[0] if len(items) == 1 else Sequence(tuple(items))


def _item(tokens: list[str], resolve: Callable[[str], Pattern]) -> Pattern:
    token = tokens.pop()
    if token == "...":
        return Repeat(ANY_WORD, 0, MAX_WORDS)
    if token != "(":
        return _either([_conjunction(option, resolve) for option in token.split("|")])
    group = _choice(tokens, resolve)
    if not tokens:
        raise PatternError("'(' is never closed")
    tokens.pop()
    return group


def _repeated(item: Pattern, tokens: list[str]) -> Pattern:
    if not tokens or not re.fullmatch(r"\?|\{.+", tokens[-1]):
        return item
    mark = tokens.pop()
    least, most = (0, 1) if mark == "?" else map(int, mark[1:-1].split(","))
    if not least <= most <= MAX_WORDS:
        raise PatternError(f"{mark} must run upwards, to {MAX_WORDS} at most")
    return Repeat(item, least, most)


def _either(options: list[Pattern]) -> Pattern:
    if len(options) == 1:
        return options[0]
    tests = [option for option in options if isinstance(option, Test)]
    return any_of(tests) if len(tests) == len(options) else Choice(tuple(options))


def _conjunction(text: str, resolve: Callable[[str], Pattern]) -> Pattern:
    tests = []
    for factor in text.split("&"):
        name = factor.removeprefix("!")
        if not _NAME.fullmatch(name):
            raise PatternError(f"cannot read '{text or '|'}' as words or classes")
        meaning = resolve(name)
        if name == text:
            return meaning
        if not isinstance(meaning, Test):
            raise PatternError(f"{name} is more than one word, so & and ! do not apply to it")
        tests.append(meaning if name == factor else any_of([meaning])._replace(quantifier="none"))
    return tests[0] if len(tests) == 1 else Test("all", 0, tuple(tests))
