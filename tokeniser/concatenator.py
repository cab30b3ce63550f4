"""Stage 3: find the stretches of words that a join rule accepts as one verb."""

from functools import cache
from typing import NamedTuple

from tokeniser.alphabet import Alphabet, PatternSet
from tokeniser.grammar.model import JoinRule
from tokeniser.grammar.patterns import Sequence, width
from tokeniser.memo import Memo


class Join(NamedTuple):
    """The words from `start` up to `end` are a verb, by the rule of this name."""

    start: int
    end: int
    rule: str


class Concatenator:
    def __init__(self, rules: list[JoinRule], alphabet: Alphabet) -> None:
        # Where several rules accept the same words, the file's order must not choose the name.
        self._rules = sorted(rules, key=lambda rule: (width(rule.pattern), rule.name))
        self._alphabet = alphabet
        self._compile = cache(alphabet.compile)
        self._widest = width(self._rules[-1].pattern) if rules else 0
        self._patterns = PatternSet((rule.pattern for rule in self._rules), alphabet)
        self._rule_for = Memo(self._first_rule, 50_000)

    def joins(self, symbols: str) -> list[Join]:
        """Every possible join, longest first, so that a short one never steals from a long one."""
        return [
            Join(start, start + size, rule)
            for size in range(min(len(symbols), self._widest), 1, -1)
            for start in range(len(symbols) - size + 1)
            if (rule := self._rule_for[symbols[start : start + size]]) is not None
        ]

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

    def _first_rule(self, symbols: str) -> str | None:
        matching = self._patterns.matching(symbols)
        return self._rules[matching[0]].name if matching else None
