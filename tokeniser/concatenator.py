"""Stage 3: find the stretches of words that a join rule accepts as one verb."""

from functools import cache

from tokeniser.alphabet import Alphabet
from tokeniser.language.patterns import Sequence, width
from tokeniser.language.rulebook import JoinRule
from tokeniser.memo import Memo
from tokeniser.patternset import PatternSet

# The words from a start up to an end are a verb, by the rule of this name.
Join = tuple[int, int, str]


class Concatenator:
    def __init__(self, rules: list[JoinRule], alphabet: Alphabet) -> None:
        self._rules = rules
        self._alphabet = alphabet
        self._compile = cache(alphabet.compile)
        self._widest = max((width(rule.pattern) for rule in rules), default=0)
        self._patterns = PatternSet((rule.pattern for rule in rules), alphabet)
        self._rule_for = Memo(self._first_rule, 50_000)
        self._stretches = Memo(self._longest_first, 100)

    def joins(self, symbols: str) -> list[Join]:
        """Every possible join, longest first, so that a short one never steals from a long one."""
        joins = []
        for start, end in self._stretches[len(symbols)]:
            if (rule := self._rule_for[symbols[start:end]]) is not None:
                joins.append((start, end, rule))
        return joins

    def stem_position(self, symbols: str, name: str) -> int:
        """The last place at which the rule of this name can have its stem."""
        spell = self._alphabet.spell
        return max(
            position
            for rule in self._rules
            if rule.name == name
            for position in range(len(symbols))
            if self._compile(Sequence(rule.before_stem)).fullmatch(spell(symbols[:position]))
            and self._compile(Sequence(rule.after_stem)).fullmatch(spell(symbols[position + 1 :]))
        )

    def _longest_first(self, words: int) -> list[tuple[int, int]]:
        sizes = range(min(words, self._widest), 1, -1)
        return [(start, start + size) for size in sizes for start in range(words - size + 1)]

    def _first_rule(self, symbols: str) -> str | None:
        matching = self._patterns.matching(symbols, first_only=True)
        return self._rules[matching[0]].name if matching else None
