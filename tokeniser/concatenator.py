"""Stage 3: find the stretches of words that a join rule accepts as one verb."""

from functools import cached_property, partial

from tokeniser.language.rulebook import JoinRule
from tokeniser.matching import loop
from tokeniser.matching.alphabet import Alphabet
from tokeniser.matching.automaton import Automaton, Condition
from tokeniser.matching.patterns import Sequence
from tokeniser.matching.positions import members


class Concatenator:
    """`propose(tokens)` gives every possible join, in the order of the text. They may overlap."""

    def __init__(self, rules: list[JoinRule], alphabet: Alphabet) -> None:
        self._rules = rules
        self._alphabet = alphabet
        self.verbs = Automaton((Condition(rule.pattern) for rule in rules), alphabet)
        self.propose = partial(loop.propose, self.verbs.start)

    def rule_of(self, join: loop.Join) -> str:
        return self._rules[members(join.rules)[-1]].name

    def stem_of(self, tokens: loop.Tokens, join: loop.Join) -> int:
        """The last token at which the join's rule can have its stem."""
        name = self.rule_of(join)
        rules = sum(1 << rule for rule in members(join.rules) if self._rules[rule].name == name)
        symbols = [piece.symbol for piece in tokens.pieces[join.first : join.last + 1]]
        up_to_stem, after_stem = self._halves
        return join.first + next(
            stem
            for stem in reversed(range(len(symbols)))
            if rules
            & up_to_stem.accepts(symbols[: stem + 1])
            & after_stem.accepts(symbols[stem + 1 :])
        )

    @cached_property
    def _halves(self) -> tuple[Automaton, Automaton]:
        firsts = (Condition(Sequence((*rule.before_stem, rule.stem))) for rule in self._rules)
        seconds = (Condition(Sequence(rule.after_stem)) for rule in self._rules)
        return Automaton(firsts, self._alphabet), Automaton(seconds, self._alphabet)
