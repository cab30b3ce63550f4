"""Read a word as several that were typed without their spaces: `nkase` as `nka se`."""

from collections import defaultdict

from tokeniser.language.classes import GLUED, Classes
from tokeniser.language.rulebook import Rulebook
from tokeniser.matching import loop
from tokeniser.matching.alphabet import Alphabet
from tokeniser.matching.automaton import Automaton, Condition
from tokeniser.matching.patterns import classes_asked_for, tests_in
from tokeniser.wordclasses import WordClasses

_MOST_PARTS = 5
_MOST_READINGS = 8

Words = tuple[str, ...]


class Gluing:
    """The prefixes are listed words, in an order that some join rule has before its stem."""

    def __init__(
        self, rulebook: Rulebook, words: WordClasses, alphabet: Alphabet, verbs: Automaton
    ) -> None:
        self._within_verb = verbs.anywhere
        self._words = words
        self._alphabet = alphabet
        self._aliases = {word: meant for word, meant in rulebook.aliases.items() if len(meant) > 1}
        self._may_be_glued, self._with_stem = (
            Automaton([Condition(pattern)] if pattern else [], alphabet).start
            for pattern in (rulebook.may_be_glued, rulebook.glued_to_stem)
        )
        asked_for = 0
        for rule in rulebook.joins:
            for test in (test for item in rule.before_stem for test in tests_in(item)):
                asked_for |= classes_asked_for(test)
        self._by_letter: dict[str, list[str]] = defaultdict(list)
        for word in sorted(rulebook.words, key=len, reverse=True):
            if rulebook.words[word] & asked_for and word.isalpha():
                self._by_letter[word[0]].append(word)
        self._prefix_symbols: dict[str, loop.Symbol] = {}

    def readings(self, form: str, symbol: loop.Symbol) -> list[Words]:
        """The sequences of words that a word with this symbol may also be."""
        if form in self._aliases:
            return [self._aliases[form]]
        found: list[Words] = []
        if form and loop.step(self._may_be_glued, symbol).is_accepting:
            self._divide(form, (), self._within_verb, self._with_stem, found)
        return found[:_MOST_READINGS]

    def symbols(self, words: Words, capitals: Classes) -> tuple[loop.Symbol, ...]:
        first, *others = words
        return self._symbol(first, capitals), *map(self._symbol, others)

    def _divide(
        self, rest: str, before: Words, verb: loop.State, with_stem: loop.State, found: list[Words]
    ) -> None:
        """The states are those of the join rules, and of the pattern for a glued stem."""
        for prefix in self._by_letter.get(rest[0], ()):
            if not rest.startswith(prefix):
                continue
            if prefix not in self._prefix_symbols:
                self._prefix_symbols[prefix] = self._symbol(prefix)
            symbol = self._prefix_symbols[prefix]
            onward = loop.step(verb, symbol)
            if prefix == rest:
                if before and (onward.is_accepting or not onward.is_final):
                    found.append((*before, rest))
                    return
            elif not onward.is_final and len(before) + 1 < _MOST_PARTS:
                glued = loop.step(with_stem, symbol)
                self._divide(rest[len(prefix) :], (*before, prefix), onward, glued, found)
        if (
            before
            and not with_stem.is_final
            and loop.step(with_stem, self._symbol(rest)).is_accepting
        ):
            found.append((*before, rest))

    def _symbol(self, word: str, capitals: Classes = 0) -> loop.Symbol:
        classes = self._words.as_written(word) | GLUED | capitals
        return self._alphabet[classes & self._alphabet.classes_used]
