"""Fit a grammar to one example at a time, without breaking an earlier one."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

from tokeniser.bootstrap.alignment import align, mismatch
from tokeniser.bootstrap.changes import Changes
from tokeniser.bootstrap.contexts import vowels_of
from tokeniser.bootstrap.derivation import Derivation, derivations, derive
from tokeniser.bootstrap.differences import Edit, edits
from tokeniser.bootstrap.examples import Example
from tokeniser.bootstrap.grammar import Grammar, Morphs, is_learned
from tokeniser.bootstrap.modifiers import reported_in
from tokeniser.bootstrap.roles import Roles
from tokeniser.bootstrap.shapes import sound
from tokeniser.bootstrap.tables import placements
from tokeniser.bootstrap.tree import Tree
from tokeniser.errors import TokeniserError

_Settled = dict[Example, tuple[str, Derivation]]  # the table that spells each example, and how


class Outcome(NamedTuple):
    edits: list[Edit]  # none if the grammar was right already, or could not be made right
    failure: str = ""


class Learner:
    """The grammar keeps each example that is learned, and that makes it its word's best analysis.

    The lists, rules and tables are changed to make the example too, and so the words like it.
    """

    def __init__(
        self, grammar: Grammar, earlier: Iterable[Example] = (), with_rules: bool = True
    ) -> None:
        """Those of the `earlier` examples that the grammar gets right will stay right."""
        self._tree = Tree(grammar)
        self._with_rules = with_rules
        self._given = dict.fromkeys(earlier)
        wanted: dict[str, set[Morphs]] = {}
        for word, morphs in self._given:
            wanted.setdefault(word, set()).add(morphs)
        for word in [word for word in wanted if word not in self._tree.taught]:
            ranked = (analysis.morphs for analysis in self._tree.analyses(word))
            for morphs in takewhile(wanted[word].__contains__, ranked):
                grammar = grammar.with_example(Example(word, morphs))
        self.grammar = grammar
        self._roles = Roles(grammar, [each.morphs for each in [*grammar.taught(), *self._given]])
        with reported_in(grammar):
            self._settled: _Settled = {
                example: found
                for example in grammar.taught()
                if (found := _spelling(grammar, example, grammar.tables))
            }

    @property
    def tree(self) -> Tree:
        """Compiled when asked for, since learning a file of examples does not need it."""
        if self._tree.grammar is not self.grammar:
            self._tree = Tree(self.grammar, self._tree)
        return self._tree

    def learn(self, example: Example) -> Outcome:
        """It replaces what the grammar was once taught for the word, unless that is given again."""
        self._given[example] = None
        kept = [each for each in self.grammar.taught() if each.word == example.word]
        outdated = [each for each in kept if each not in self._given]
        settled = {each: how for each, how in self._settled.items() if each not in outdated}
        grammar, outcome = self.grammar, Outcome([])
        if example not in kept:
            with reported_in(grammar):
                grammar, settled, outcome = self._fitted(example, settled)
        if not outcome.failure:
            self.grammar, self._settled = grammar.with_example(example, outdated), settled
            outcome.edits.extend(Edit(1, f"drop the example {each}") for each in outdated)
        return outcome

    def _fitted(self, example: Example, settled: _Settled) -> tuple[Grammar, _Settled, Outcome]:
        before, (word, morphs) = self.grammar, example
        if found := _spelling(before, example, before.tables):
            return before, {**settled, example: found}, Outcome(self._promotion(example))
        stem = self._roles.stem_place(morphs, remember=True)
        changes = Changes(before, example, [how for _, how in settled.values()], self._with_rules)
        options = placements(before, morphs, stem, self._tables_of_other_kinds(example))
        homes = [home for home in options if self._compiles(home[0])]
        for grammar, table in changes.smallest_first(homes):
            if (still := self._still_spelt(grammar, settled)) is not None:
                still[example] = table, derive(grammar, table, morphs)
                return grammar, still, Outcome(list(edits(before, grammar)))
        if failure := self._failure(example, bool(homes)):
            return before, settled, Outcome([], failure)
        grammar, table = min(homes, key=changes.size)
        note = (
            f"keep {word} as irregular: the rules give {derive(grammar, table, morphs).surface}, "
            "and no small change to them spells both it and the earlier examples"
        )
        return grammar, settled, Outcome([*edits(before, grammar), Edit(1, note)])

    def _promotion(self, example: Example) -> list[Edit]:
        """Judged by the tree that was last compiled, which is the one that the user has seen."""
        for best in self._tree.analyses(example.word)[:1]:
            if best.morphs != example.morphs:
                return [Edit(1, f"prefer it to {'+'.join(best.morphs)}")]
        return []

    def _tables_of_other_kinds(self, example: Example) -> set[str]:
        """Suffixes that follow a consonant, as on a verb, are kept from those after a vowel."""
        vowels = vowels_of(self.grammar, example.morphs)

        def kind(morphs: Morphs) -> str:
            stem = self._roles.stem_place(morphs)
            return sound(morphs[stem][-1], vowels) if stem < len(morphs) - 1 else ""

        founders = {table: each for each, (table, _) in reversed(self._settled.items())}
        return {
            table
            for table, founder in founders.items()
            if is_learned(table) and kind(founder.morphs) != kind(example.morphs)
        }

    def _compiles(self, grammar: Grammar) -> bool:
        """A table that stands inside another may grow too big."""
        if any(item in grammar.tables for items in grammar.tables.values() for item in items):
            try:
                Tree(replace(grammar, examples={}), self._tree)
            except TokeniserError:
                return False
        return True

    def _still_spelt(self, grammar: Grammar, settled: _Settled) -> _Settled | None:
        changed = {name for name, rule in self.grammar.rules.items() if grammar.rules[name] != rule}
        still = dict(settled)
        for example, (table, how) in settled.items() if changed else ():
            if any(junction.rule in changed for junction in how.junctions):
                if not (found := _spelling(grammar, example, [table])):
                    return None
                still[example] = found
        return still

    def _failure(self, example: Example, has_a_table: bool) -> str:
        if align(example.morphs, example.word) is None:
            return mismatch(example.morphs, example.word)
        if not has_a_table:
            return "its morphs would make a table inside another too big"
        if not self._with_rules:
            return "it needs a rule, and rules are not being learned"
        return ""


def _spelling(
    grammar: Grammar, example: Example, tables: Iterable[str]
) -> tuple[str, Derivation] | None:
    for table in tables:
        for derivation in derivations(grammar, table, example.morphs):
            if derivation.surface == example.word:
                return table, derivation
    return None
