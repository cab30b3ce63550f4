"""Stage 4: undo the joins that are well formed but wrong where they stand."""

from functools import cache, reduce
from operator import or_
from typing import NamedTuple

from tokeniser.alphabet import LINE_EDGE, Alphabet
from tokeniser.language.patterns import width
from tokeniser.language.rulebook import Context, SplitRule
from tokeniser.memo import Memo
from tokeniser.patternset import PatternSet, outline_of


class Neighbours(NamedTuple):
    """A condition on the symbols to one side of a join. The nearest one mostly settles it."""

    on_left: bool
    by_nearest: Memo[str, bool | None]
    size: int
    by_window: Memo[str, bool]


class Objection(NamedTuple):
    """A split rule that fits a join's own words. It stands if all its conditions hold."""

    rule: str
    conditions: tuple[Neighbours, ...]


class PostProcessor:
    def __init__(self, rules: list[SplitRule], alphabet: Alphabet) -> None:
        self._alphabet = alphabet
        rules = sorted(rules, key=lambda rule: len(rule.contexts) > 0)
        self._patterns = PatternSet((rule.pattern for rule in rules), alphabet)
        self._exceptions = [rule.unless and alphabet.compile(rule.unless) for rule in rules]
        neighbours = cache(self._neighbours)
        self._all = [Objection(rule.name, tuple(map(neighbours, rule.contexts))) for rule in rules]
        # For the symbols of a join: those that need no context come first.
        self.objections = Memo(self._fitting, 50_000)

    def _fitting(self, symbols: str) -> list[Objection]:
        fitting = []
        for index in self._patterns.matching(symbols):
            unless = self._exceptions[index]
            if not (unless and unless.fullmatch(self._alphabet.spell(symbols))):
                fitting.append(self._all[index])
        return fitting

    def _neighbours(self, context: Context) -> Neighbours:
        pattern, on_left, wanted = context
        match = self._alphabet.compile(pattern, at_end=on_left).match

        outline = outline_of(pattern, self._alphabet)
        enough = outline[1].places[0] if 1 in outline else 0
        needed = reduce(or_, (row[-1 if on_left else 0] for row, _ in outline.values() if row), 0)

        def by_nearest(symbol: str) -> bool | None:
            passed = self._alphabet.passed[symbol]
            if passed & enough or 0 in outline:
                return wanted
            return None if passed & needed else not wanted

        def by_window(symbols: str) -> bool:
            # No rule sees past its own line, so a line's result is the same in any batch.
            if LINE_EDGE in symbols and on_left:
                symbols = symbols[symbols.rindex(LINE_EDGE) :]
            elif LINE_EDGE in symbols:
                symbols = symbols[: symbols.index(LINE_EDGE) + 1]
            return (match(self._alphabet.spell(symbols)) is not None) == wanted

        return Neighbours(on_left, Memo(by_nearest, 5_000), width(pattern), Memo(by_window, 5_000))


def upheld(objections: list[Objection], symbols: str, start: int, end: int) -> str | None:
    """The name of the first rule that splits `symbols[start:end]`, given its neighbours."""
    for rule, conditions in objections:
        for on_left, by_nearest, size, by_window in conditions:
            holds = by_nearest[symbols[start - 1 if on_left else end]]
            if holds is None:
                window = symbols[start - size : start] if on_left else symbols[end : end + size]
                holds = by_window[window]
            if not holds:
                break
        else:
            return rule
    return None
