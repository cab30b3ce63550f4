"""A word's analyses, best first: from the examples, from the tables, and by guessing."""

from functools import cached_property
from math import inf
from typing import NamedTuple

from tokeniser.bootstrap.evidence import Evidence
from tokeniser.bootstrap.grammar import MAX_WORD, MORPH, Grammar, Morphs, is_exception, plain
from tokeniser.bootstrap.modifiers import reported_in
from tokeniser.bootstrap.slots import Filling, Slots

_MOST_GUESSES = 3
_RUNNER_UP_MARGIN = 2.3  # a further guess must be a tenth as likely as the best


class Analysis(NamedTuple):
    morphs: Morphs
    table: str  # or the name of the examples that have it; empty for a guess

    @property
    def guessed(self) -> bool:
        return not self.table


class Tree:
    def __init__(self, grammar: Grammar, earlier: "Tree | None" = None) -> None:
        """What `earlier` built is used again where the grammar has not changed."""
        self.grammar = grammar
        self.taught: dict[str, list[Analysis]] = {}
        for name, examples in grammar.examples.items():
            for word, morphs in examples:
                self.taught.setdefault(word, []).append(Analysis(morphs, name))
        self._ranks = {table: rank for rank, table in enumerate(grammar.tables)}
        with reported_in(grammar):
            self._slots: Slots = Slots(grammar, earlier._slots if earlier else None)

    def parse(self, word: str, guess: bool | None = None) -> list[Analysis]:
        """The analyses of a word as it was typed: failing that, of its lower-case forms.

        Guesses come first, and only if they are likelier than any other analysis. Unless `guess`
        says otherwise, a grammar guesses if it has examples.
        """
        word, known = self._spelling(word)
        if word in self.taught or not (bool(self.taught) if guess is None else guess):
            return known
        if known and (not self.taught or is_exception(known[0].table)):
            return known
        least = max((self._evidence.score(word, each.morphs) for each in known), default=-inf)
        return self._guesses(word, known, least, _RUNNER_UP_MARGIN)[:_MOST_GUESSES] + known

    def choices(self, word: str) -> list[Analysis]:
        """What `parse` gives, and then the guesses that are less likely."""
        best = self.parse(word, guess=True)
        return best + self._guesses(self._spelling(word)[0], best, -inf, inf)

    def analyses(self, word: str) -> list[Analysis]:
        """No guesses. Examples come first, then exceptions, then the likeliest.

        With no examples, that is by fewest alternations, longest last morph, and table.
        """
        made = self.made_by_tables(word)
        taught = [made.pop(each.morphs, each) for each in dict.fromkeys(self.taught.get(word, []))]
        others = list(made.values())
        if self.taught and len(others) > 1:
            score = self._evidence.support
            others.sort(key=lambda each: (not is_exception(each.table), -score(word, each.morphs)))
        return taught + others

    def made_by_tables(self, word: str) -> dict[Morphs, Analysis]:
        made: dict[Morphs, Analysis] = {}
        with reported_in(self.grammar):
            for table, morphs, _ in sorted(self._slots.fillings(word), key=self._order):
                made.setdefault(morphs, Analysis(morphs, table))
        return made

    def _order(self, filling: Filling) -> tuple[bool, int, int, int, Morphs]:
        table, morphs, alternations = filling
        return not is_exception(table), alternations, -len(morphs[-1]), self._ranks[table], morphs

    @cached_property
    def _evidence(self) -> Evidence:
        with reported_in(self.grammar):
            return Evidence(self.grammar)

    def _spelling(self, word: str) -> tuple[str, list[Analysis]]:
        """The first spelling that has analyses, or else the one to guess at."""
        word = plain(word)
        uncapitalised = word[:1].lower() + word[1:]
        for spelling in dict.fromkeys([word, uncapitalised, word.lower()] if word else []):
            if known := self.analyses(spelling):
                return spelling, known
        return word.lower() if word.isupper() else uncapitalised, []

    def _guesses(
        self, word: str, known: list[Analysis], least: float, margin: float
    ) -> list[Analysis]:
        if len(word) > MAX_WORD or not MORPH.fullmatch(word) or not any(map(str.isalpha, word)):
            return []
        scores = self._evidence.guesses(word)
        least = max(least, max(scores.values(), default=0) - margin)
        for analysis in known:
            scores.pop(analysis.morphs, None)
        ranked = sorted(scores, key=scores.__getitem__, reverse=True)
        return [Analysis(morphs, "") for morphs in ranked if scores[morphs] > least]
