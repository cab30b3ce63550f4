"""Go through a sentence from left to right, and choose a reading for each token."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from tokeniser.analyser.notation import GUESS, Analysis
from tokeniser.annotation.ambiguity import Ambiguity, Decision, Profiles
from tokeniser.annotation.candidates import Candidate, Candidates, Entry
from tokeniser.annotation.context import ContextRules, Seen
from tokeniser.annotation.features import FeatureTable
from tokeniser.annotation.reading import Reading
from tokeniser.memo import Memo
from tokeniser.scanner import Token, on_one_line

_REMEMBERED_WORDS = 40_000
_REMEMBERED_AMBIGUITIES = 10_000
_LONGEST_REMEMBERED = 200  # characters
_SENTENCES_AT_ONCE = 500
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

    def read(self, sentences: Sequence[Sequence[Token]]) -> list[list[Reading]]:
        readings = []
        for first in range(0, len(sentences), _SENTENCES_AT_ONCE):
            batch = sentences[first : first + _SENTENCES_AT_ONCE]
            entries = self._entries({token[0]: token for tokens in batch for token in tokens})
            readings += [self._read([entries[token[0]] for token in tokens]) for tokens in batch]
        return readings

    def _read(self, entries: list[_Entry]) -> list[Reading]:
        sentence, readings = [self._edge], []
        undecided = []
        for seen, reading, word in entries:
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

    def _entries(self, tokens: dict[str, Token]) -> dict[str, _Entry]:
        """All the new words go through each step together, which suits the processor's caches."""
        known = self._words.get
        entries = {text: entry for text in tokens if (entry := known(text))}
        new = [token for text, token in tokens.items() if text not in entries]
        written = [(t.kind, [on_one_line(word.text) for word in t.parts or (t,)]) for t in new]
        words = list(map(self._word, written, self._candidates.of_each(written)))
        if len(self._words) >= _REMEMBERED_WORDS:
            # The common words came first, so the earlier half is kept.
            self._words = dict(list(self._words.items())[: _REMEMBERED_WORDS // 2])
        for (text, *_), word in zip(new, words, strict=True):
            alone = word.ambiguity.alone
            if word.ambiguity.is_open:
                entries[text] = alone.seen, _UNDECIDED, word
            else:
                entries[text] = alone.seen, self._reading(word, alone), None
            if len(text) <= _LONGEST_REMEMBERED:
                self._words[text] = entries[text]
        return entries

    def _word(self, written: tuple[str, list[str]], candidates: list[Candidate]) -> _Word:
        kind, parts = written
        sources, profiles, lemmas = [], [], []
        for source, facts, given in candidates:
            sources.append(source)
            profiles.append(self._profiles[facts & self._reads, given])
            lemmas.append(source.lemma)
        ambiguity = self._ambiguities[tuple(profiles), tuple(map(lemmas.index, lemmas))]
        for_analyser = kind == "verb" or (self._conjunctive and kind == "word")
        stem = self._candidates.stem_of(parts)
        return _Word(ambiguity, tuple(sources), " ".join(parts), stem, for_analyser, {})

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
