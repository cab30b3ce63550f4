"""The changes that make a grammar spell an example, from the smallest up."""

from collections.abc import Collection, Iterator, Mapping
from functools import cached_property
from itertools import islice

from tokeniser.bootstrap import tables
from tokeniser.bootstrap.alignment import align, joined
from tokeniser.bootstrap.contexts import vowels_of
from tokeniser.bootstrap.derivation import derive
from tokeniser.bootstrap.differences import size_of_change
from tokeniser.bootstrap.examples import Example
from tokeniser.bootstrap.grammar import Grammar, is_exception
from tokeniser.bootstrap.induction import Case, narrowings, revisions
from tokeniser.bootstrap.tree import Analysis

# Revisions multiply across a word's junctions, so only the smallest are followed up.
_REVISIONS_PER_JUNCTION = 6
_SPELLINGS_PER_TABLE = 24
_STEPS_PER_TABLE = 200
_MAX_TRIALS = 40  # each is compiled and tested, while a speaker waits


class Changes:
    def __init__(
        self, grammar: Grammar, example: Example, settled: Mapping[Example, str], with_rules: bool
    ) -> None:
        """`settled` gives the table of each example that must go on being spelt as it is."""
        self._grammar = grammar
        self._example = example
        self._settled = settled
        self._with_rules = with_rules
        self._seams = align(example.morphs, example.word)
        self._steps_left = 0

    def smallest_first(self, rivals: list[Analysis]) -> Iterator[Grammar]:
        """`rivals` are the word's wrong analyses, best first."""
        grammar, morphs = self._grammar, self._example.morphs
        placements = [
            *tables.in_old_tables(grammar, morphs),
            *tables.around_old_tables(grammar, morphs),
            tables.in_new_table(grammar, morphs),
        ]
        changed = [each for placement in placements for each in self._spelt(*placement)]
        changed += [each for rival in rivals[:1] for each in self._without(rival)]
        changed.sort(key=lambda each: size_of_change(grammar, each))
        yield from changed[:_MAX_TRIALS]
        # One word's own table may be shorter than a rule, but it teaches nothing: it comes last.
        yield from self._spelt(*self._sharing_rules(*tables.in_new_exception(grammar, morphs)))

    def _without(self, rival: Analysis) -> Iterator[Grammar]:
        """The right analysis may be there already, behind one that too wide a rule allows."""
        grammar = self._grammar
        for each in derive(grammar, rival.table, rival.morphs)[1]:
            if each.surface != each.left + each.right:
                unwanted = Case(each.left, each.right, each.surface)
                settled = self._cases.get(each.rule, ())
                rules = narrowings(grammar.rules[each.rule], unwanted, settled, self._vowels)
                for rule in islice(rules, _REVISIONS_PER_JUNCTION):
                    yield grammar.with_rule(each.rule, rule)

    def _spelt(self, grammar: Grammar, table: str) -> Iterator[Grammar]:
        self._steps_left = _STEPS_PER_TABLE
        return islice(self._revised(grammar, table, 0), _SPELLINGS_PER_TABLE)

    def _revised(self, grammar: Grammar, table: str, done: int) -> Iterator[Grammar]:
        """Revise the rules at the junctions after the first `done`, until the word comes out."""
        word, morphs = self._example
        surface, junctions = derive(grammar, table, morphs)
        if surface == word:
            yield grammar
            return
        self._steps_left -= 1
        if not self._with_rules or self._seams is None or self._steps_left < 0:
            return
        for place, junction in enumerate(junctions[done:], done):
            wanted = joined(morphs, self._seams, junction.start, junction.end)
            if not wanted.startswith(junction.before):
                continue
            wanted = wanted.removeprefix(junction.before)
            if junction.surface == wanted:
                continue
            options = revisions(
                grammar.rules[junction.rule],
                Case(junction.left, junction.right, wanted),
                self._cases.get(junction.rule, ()),
                self._morphs,
                self._vowels,
            )
            for rule in islice(options, _REVISIONS_PER_JUNCTION):
                yield from self._revised(grammar.with_rule(junction.rule, rule), table, place + 1)

    def _sharing_rules(self, grammar: Grammar, table: str) -> tables.Placement:
        """Let a new exception use the rules of older ones, where they do just what it needs."""
        if self._seams is None:
            return grammar, table
        morphs, items = self._example.morphs, list(grammar.tables[table])
        older = {
            rule: None
            for name, each in self._grammar.tables.items()
            if is_exception(name)
            for rule in each[1::2]
        }
        for place, own in enumerate(items[1::2]):
            for rule in older:
                trial = (*items[: 2 * place + 1], rule, *items[2 * place + 2 :])
                shared = grammar.with_table(table, trial)
                made = derive(shared, table, morphs)[1][place]
                if made.before + made.surface == joined(morphs, self._seams, 0, made.end):
                    grammar, items = shared.without(own), list(trial)
                    break
        return grammar, table

    @cached_property
    def _cases(self) -> Mapping[str, Collection[Case]]:
        cases: dict[str, dict[Case, None]] = {}
        for example, table in self._settled.items():
            for each in derive(self._grammar, table, example.morphs)[1]:
                cases.setdefault(each.rule, {})[Case(each.left, each.right, each.surface)] = None
        return cases

    @cached_property
    def _morphs(self) -> Collection[str]:
        return {morph: None for morphs in self._grammar.lists.values() for morph in morphs}

    @cached_property
    def _vowels(self) -> str:
        return vowels_of(self._grammar, self._example.morphs)
