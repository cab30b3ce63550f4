"""Stage 4: undo the joins that are well formed but wrong where they stand."""

from functools import partial

from tokeniser.language.rulebook import SplitRule
from tokeniser.matching import loop
from tokeniser.matching.alphabet import Alphabet
from tokeniser.matching.automaton import Automaton, Condition
from tokeniser.matching.patterns import EMPTY
from tokeniser.matching.positions import members


class PostProcessor:
    """A split rule undoes a join when its conditions hold inside it, to its left and its right.

    `settle(tokens, joins)` marks each join as kept or split, longest first, unless a longer one has
    its words.
    """

    def __init__(self, rules: list[SplitRule], alphabet: Alphabet) -> None:
        # Of several rules that hold, `explain` prefers one that needs no context.
        rules = self._rules = sorted(rules, key=lambda rule: rule.has_context)
        inside = (Condition(rule.pattern, rule.unless) for rule in rules)
        left = (Condition(rule.left or EMPTY, rule.not_left) for rule in rules)
        right = (Condition(rule.right or EMPTY, rule.not_right) for rule in rules)
        self._inside = Automaton(inside, alphabet)
        self._left = Automaton(left, alphabet, context="left")
        self._right = Automaton(right, alphabet, context="right")
        self.settle = partial(loop.settle, self._inside.start, self._left.start, self._right.start)

    def rule_of(self, join: loop.Join) -> str | None:
        return self._rules[members(join.split_by)[-1]].name if join.split_by else None
