"""Go through a sentence from left to right, and choose a reading for each token."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from tokeniser.analyser.notation import GUESS, Analysis
from tokeniser.annotation.ambiguity import Ambiguity, Decision, Profiles
from tokeniser.annotation.candidates import Candidates, Entry
from tokeniser.annotation.context import ContextRules, Seen
from tokeniser.annotation.features import FeatureTable
from tokeniser.annotation.reading import Reading
from tokeniser.memo import Memo
from tokeniser.scanner import Token, on_one_line

_REMEMBERED_WORDS = 40_000
_REMEMBERED_AMBIGUITIES = 10_000
_LONGEST_REMEMBERED = 200  # characters
_MOST_READINGS = 16  # kept for one word


@dataclass(slots=True)
class _Word:
    ambiguity: Ambiguity
    sources: tuple[Analysis | Entry, ...]  # of its candidates
    text: str
    stem: int
    for_analyser: bool  # even if it turns out to have no analysis
    readings: dict[Decision, Reading]


# A word as its neighbours see it, and its reading, or else what its sentence must decide.
_Entry = tuple[Seen, Reading, _Word | None]
_UNDECIDED = Reading("", "", "", False, None, None, (), 0)


class Chooser:
    def __init__(
        self,
        candidates: Candidates,
        features: FeatureTable,
        rules: ContextRules,
        lists_guesses: bool,
        conjunctive: bool,
    ) -> None:
        self._candidates = candidates
        self._reads = candidates.reads | features.reads | rules.reads
        self._edge = rules.edge
        self._lists_guesses = lists_guesses
        self._conjunctive = conjunctive
        self._profiles = Profiles(features, rules)
        self._ambiguities = Memo(partial(Ambiguity, self._profiles), _REMEMBERED_AMBIGUITIES)
        self._words: dict[str, _Entry] = {}

    def read(self, tokens: Sequence[Token]) -> list[Reading]:
        known = self._words.get
        sentence, readings = [self._edge], []
        undecided = []
        for token in tokens:
            seen, reading, word = known(token[0]) or self._entry(token)
            if word:
                undecided.append((len(sentence), word))
            sentence.append(seen)
            readings.append(reading)
        sentence.append(self._edge)
        for index, word in undecided:
            decision = word.ambiguity.decide(sentence, index)
            sentence[index] = decision.seen
            readings[index - 1] = word.readings.get(decision) or self._reading(word, decision)
        return readings

    def _entry(self, token: Token) -> _Entry:
        text, _, _, kind, words = token
        parts = [on_one_line(word[0]) for word in words] if words else [on_one_line(text)]
        sources, profiles, lemmas = [], [], []
        for source, facts, given in self._candidates.of(kind, parts):
            sources.append(source)
            profiles.append(self._profiles[facts & self._reads, given])
            lemmas.append(source.lemma)
        ambiguity = self._ambiguities[tuple(profiles), tuple(map(lemmas.index, lemmas))]
        for_analyser = bool(words) or (self._conjunctive and kind == "word")
        stem = self._candidates.stem_of(parts) if words else 0
        word = _Word(ambiguity, tuple(sources), " ".join(parts), stem, for_analyser, {})
        alone = ambiguity.alone
        entry: _Entry
        if ambiguity.is_open:
            entry = alone.seen, _UNDECIDED, word
        else:
            entry = alone.seen, self._reading(word, alone), None
        if len(text) <= _LONGEST_REMEMBERED:
            if len(self._words) >= _REMEMBERED_WORDS:
                # The common words came first, so the earlier half is kept.
                self._words = dict(list(self._words.items())[: _REMEMBERED_WORDS // 2])
            self._words[text] = entry
        return entry

    def _reading(self, word: _Word, decision: Decision) -> Reading:
        sources = word.sources
        chosen = sources[decision.order[0]]
        analyses = []
        for number in decision.order:
            each = sources[number]
            if isinstance(each, Analysis) and (self._lists_guesses or GUESS not in each.text):
                analyses.append(each)
        headword, guessed = self._candidates.headword_of(chosen, decision.facts, word.text)
        reading = Reading(
            headword,
            decision.upos,
            decision.feats,
            guessed,
            chosen if isinstance(chosen, Analysis) else None,
            tuple(analyses) if analyses or word.for_analyser else None,
            decision.chosen_by,
            word.stem,
        )
        if len(word.readings) < _MOST_READINGS:
            word.readings[decision] = reading
        return reading
