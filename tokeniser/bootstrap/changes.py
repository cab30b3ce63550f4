"""The changes that make a grammar spell an example, from the smallest up."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import cached_property
from itertools import islice

from tokeniser.bootstrap.alignment import align, joined
from tokeniser.bootstrap.contexts import vowels_of
from tokeniser.bootstrap.derivation import Derivation, derive
from tokeniser.bootstrap.differences import size_of_change
from tokeniser.bootstrap.examples import Example
from tokeniser.bootstrap.grammar import Grammar
from tokeniser.bootstrap.induction import Case, revisions
from tokeniser.bootstrap.tables import Placement

# Revisions multiply across a word's junctions, so only the smallest are followed up.
_REVISIONS_PER_JUNCTION = 4
_SPELLINGS_PER_TABLE = 8
_STEPS_PER_TABLE = 16
_MOST_TABLES = 4


class Changes:
    def __init__(
        self, grammar: Grammar, example: Example, settled: Iterable[Derivation], with_rules: bool
    ) -> None:
        """`settled` are the derivations of the examples that must go on being spelt as they are."""
        self._grammar = grammar
        self._example = example
        self._settled = settled
        self._with_rules = with_rules
        self._seams = align(example.morphs, example.word)
        self._steps_left = 0

    def smallest_first(self, placements: Iterable[Placement]) -> list[Placement]:
        nearest = sorted(placements, key=self.size)[:_MOST_TABLES]
        return sorted((each for start in nearest for each in self._spelt(*start)), key=self.size)

    def size(self, placement: Placement) -> int:
        return size_of_change(self._grammar, placement[0])

    def _spelt(self, grammar: Grammar, table: str) -> list[Placement]:
        self._steps_left = _STEPS_PER_TABLE
        revised = islice(self._revised(grammar, table, 0), _SPELLINGS_PER_TABLE)
        return [(each, table) for each in revised]

    def _revised(self, grammar: Grammar, table: str, done: int) -> Iterator[Grammar]:
        """Revise the rules at the junctions after the first `done`, until the word comes out."""
        word, morphs = self._example
        surface, junctions = derive(grammar, table, morphs)
        if surface == word:
            yield grammar
            return
        if not self._with_rules or self._seams is None:
            return
        for place, junction in enumerate(junctions[done:], done):
            wanted = joined(morphs, self._seams, junction.start, junction.end)
            if not wanted.startswith(junction.before):
                continue
            wanted = wanted.removeprefix(junction.before)
            if junction.surface == wanted or self._steps_left <= 0:
                continue
            self._steps_left -= 1
            options = revisions(
                grammar.rules[junction.rule],
                Case(junction.left, junction.right, wanted),
                self._cases.get(junction.rule, ()),
                self._morphs,
                self._vowels,
            )
            for rule in islice(options, _REVISIONS_PER_JUNCTION):
                yield from self._revised(grammar.with_rule(junction.rule, rule), table, place + 1)

    @cached_property
    def _cases(self) -> Mapping[str, Collection[Case]]:
        cases: dict[str, dict[Case, None]] = {}
        for derivation in self._settled:
            for each in derivation.junctions:
                cases.setdefault(each.rule, {})[Case(each.left, each.right, each.surface)] = None
        return cases

    @cached_property
    def _morphs(self) -> Collection[str]:
        return {morph: None for morphs in self._grammar.lists.values() for morph in morphs}

    @cached_property
    def _vowels(self) -> str:
        return vowels_of(self._grammar, self._example.morphs)
