"""Stage 4: undo the joins that are well formed but wrong where they stand."""

from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

import regex

from tokeniser.alphabet import LINE_EDGE, Alphabet, PatternSet
from tokeniser.grammar.model import Context, SplitRule
from tokeniser.grammar.patterns import width
from tokeniser.memo import Memo


class Neighbours(NamedTuple):
    """A condition on the `size` symbols to one side of a join."""

    on_left: bool
    size: int
    hold: Memo[bool]


class Objection(NamedTuple):
    """A split rule that fits a join's own words. It stands if all its conditions hold."""

    rule: str
    conditions: tuple[Neighbours, ...]


class PostProcessor:
    def __init__(self, rules: list[SplitRule], alphabet: Alphabet) -> None:
        self._alphabet = alphabet
        self._compile = cache(alphabet.compile)  # on first use: a short text needs few of them
        self._rules = sorted(rules, key=lambda rule: len(rule.contexts) > 0)
        self._patterns = PatternSet((rule.pattern for rule in self._rules), alphabet)
        neighbours = cache(self._neighbours)
        self._objections = [
            Objection(rule.name, tuple(map(neighbours, rule.contexts))) for rule in self._rules
        ]
        self.objections: Callable[[str], list[Objection]] = Memo(self._fit, 50_000).__getitem__

    def _fit(self, symbols: str) -> list[Objection]:
        return [
            self._objections[index]
            for index in self._patterns.matching(symbols)
            if (unless := self._rules[index].unless) is None
            or not self._compile(unless).fullmatch(self._alphabet.spell(symbols))
        ]

    def _neighbours(self, context: Context) -> Neighbours:
        pattern = cache(partial(self._compile, context.pattern, context.on_left))
        holds = partial(self._holds, context, pattern)
        return Neighbours(context.on_left, width(context.pattern), Memo(holds, 5_000))

    def _holds(
        self, context: Context, pattern: Callable[[], regex.Pattern[str]], symbols: str
    ) -> bool:
        """No rule sees past its own line, so a line's result is the same in any batch."""
        if context.on_left:
            found = pattern().search(
                self._alphabet.spell(symbols[max(0, symbols.rfind(LINE_EDGE)) :])
            )
        else:
            found = pattern().match(
                self._alphabet.spell(symbols[: symbols.find(LINE_EDGE) + 1 or None])
            )
        return (found is not None) == context.wanted


def upheld(objections: list[Objection], symbols: str, start: int, end: int) -> str | None:
    """The name of the first rule that splits `symbols[start:end]`, given its neighbours."""
    for rule, conditions in objections:
        for on_left, size, hold in conditions:
            if not hold[symbols[start - size : start] if on_left else symbols[end : end + size]]:
                break
        else:
            return rule
    return None
