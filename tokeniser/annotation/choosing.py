"""Go through a sentence from left to right, and choose a reading for each token."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from tokeniser.annotation.ambiguity import Ambiguity, Decision, Profiles
from tokeniser.annotation.candidates import Candidate, Candidates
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
    candidates: list[Candidate]
    parts: list[str]
    for_analyser: bool  # even if it turns out to have no analysis
    readings: dict[Decision, Reading]


# A word as its neighbours see it, and its reading, or else what its sentence must decide.
_Entry = tuple[Seen, Reading | _Word]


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
        self._reads = features.reads | rules.reads
        self._edge = rules.edge
        self._lists_guesses = lists_guesses
        self._conjunctive = conjunctive
        profiles = Profiles(features, rules, _REMEMBERED_WORDS)
        self._ambiguities = Memo(partial(Ambiguity, profiles), _REMEMBERED_AMBIGUITIES)
        self._words: dict[str, _Entry] = {}

    def read(self, tokens: Sequence[Token]) -> list[Reading]:
        known = self._words.get
        entries = [known(token[0]) or self._entry(token) for token in tokens]
        sentence = [self._edge, *[seen for seen, _ in entries], self._edge]
        readings = []
        for index, (_, word) in enumerate(entries, 1):
            if isinstance(word, _Word):
                decision = word.ambiguity.decide(sentence, index)
                sentence[index] = decision.seen
                word = word.readings.get(decision) or self._reading(word, decision)
            readings.append(word)
        return readings

    def _entry(self, token: Token) -> _Entry:
        text, _, _, kind, words = token
        parts = [on_one_line(word.text) for word in words] or [on_one_line(text)]
        candidates = self._candidates.of(kind, parts)
        lemmas: dict[str, int] = {}
        looks = [
            (each.facts & self._reads, each.given, lemmas.setdefault(each.lemma, len(lemmas)))
            for each in candidates
        ]
        for_analyser = bool(words) or (self._conjunctive and kind == "word")
        ambiguity = self._ambiguities[tuple(looks)]
        word = _Word(ambiguity, candidates, parts, for_analyser, {})
        alone = ambiguity.alone
        entry = alone.seen, word if ambiguity.is_open else self._reading(word, alone)
        if len(text) <= _LONGEST_REMEMBERED:
            if len(self._words) >= _REMEMBERED_WORDS:
                # The common words came first, so the earlier half is kept.
                self._words = dict(list(self._words.items())[: _REMEMBERED_WORDS // 2])
            self._words[text] = entry
        return entry

    def _reading(self, word: _Word, decision: Decision) -> Reading:
        ordered = [word.candidates[number] for number in decision.order]
        chosen = ordered[0]
        analyses = tuple(
            [c.analysis for c in ordered if c.analysis and (self._lists_guesses or not c.guessed)]
        )
        headword, guessed = self._candidates.headword_of(chosen, word.parts)
        reading = Reading(
            headword,
            decision.upos,
            decision.feats,
            guessed,
            chosen.analysis,
            analyses if analyses or word.for_analyser else None,
            decision.chosen_by,
            self._candidates.stem_of(word.parts),
        )
        if len(word.readings) < _MOST_READINGS:
            word.readings[decision] = reading
        return reading
