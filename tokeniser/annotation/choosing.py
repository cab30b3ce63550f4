"""Go through a sentence from left to right, and choose a reading for each token."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from tokeniser.analyser.notation import GUESS, Analysis
from tokeniser.annotation.ambiguity import Ambiguity, Decision, Shared
from tokeniser.annotation.candidates import Candidate, Candidates, Entry
from tokeniser.annotation.context import ContextRules
from tokeniser.annotation.features import FeatureTable
from tokeniser.annotation.patterns import Seen
from tokeniser.annotation.reading import Reading
from tokeniser.memo import Memo
from tokeniser.scanner import Kind, Token, on_one_line

_REMEMBERED_WORDS = 40_000
_REMEMBERED_AMBIGUITIES = 10_000
_LONGEST_REMEMBERED = 200  # characters
_SENTENCES_AT_ONCE = 500
_MOST_READINGS = 16  # kept for one word


class _Word:
    __slots__ = (
        "ambiguity",
        "for_analyser",
        "readings",
        "seen",
        "settled",
        "sources",
        "stem",
        "text",
    )

    def __init__(
        self,
        ambiguity: Ambiguity,
        seen: Seen,
        sources: tuple[Analysis | Entry, ...],
        text: str,
        stem: int,
        for_analyser: bool,
    ) -> None:
        self.ambiguity = ambiguity
        self.seen = seen  # before its sentence has decided
        self.sources = sources  # of its candidates
        self.text = text
        self.stem = stem
        self.for_analyser = for_analyser  # even if it turns out to have no analysis
        self.readings: dict[Decision, Reading] = {}
        self.settled: Reading | None = None  # if no sentence can change it


class Chooser:
    def __init__(
        self,
        candidates: Candidates,
        features: FeatureTable,
        rules: ContextRules,
        *,
        lists_guesses: bool,
        conjunctive: bool,
        gives_headwords: bool,
    ) -> None:
        self._candidates = candidates
        self._reads = candidates.reads | features.reads | rules.reads
        self._edge = rules.edge
        self._lists_guesses = lists_guesses
        self._conjunctive = conjunctive
        self._gives_headwords = gives_headwords
        self._shared = Shared(features, rules)
        self._ambiguities = Memo(partial(Ambiguity, self._shared), _REMEMBERED_AMBIGUITIES)
        self._words: dict[str, _Word] = {}

    def read(self, sentences: Sequence[Sequence[Token]]) -> list[list[Reading]]:
        readings = []
        for first in range(0, len(sentences), _SENTENCES_AT_ONCE):
            for words in self._words_of(sentences[first : first + _SENTENCES_AT_ONCE]):
                readings.append(self._read(words))
        return readings

    def _read(self, words: list[_Word]) -> list[Reading]:
        sentence = [self._edge]
        for word in words:
            sentence.append(word.seen)
        sentence.append(self._edge)
        readings = []
        for index, word in enumerate(words, 1):
            if (reading := word.settled) is None:
                decision = word.ambiguity.decide(sentence, index)
                sentence[index] = decision.seen
                reading = word.readings.get(decision) or self._reading(word, decision)
            readings.append(reading)
        return readings

    def _words_of(self, sentences: Sequence[Sequence[Token]]) -> list[list[_Word]]:
        """All the new words go through each step together, which suits the processor's caches."""
        found: list[list[Any]] = []
        gaps = []
        for tokens in sentences:
            words: list[_Word | None] = []
            for token in tokens:
                if (word := self._words.get(token.text)) is None:
                    gaps.append((words, len(words), token))
                words.append(word)
            found.append(words)
        new = self._new_words({token.text: token for _, _, token in gaps})
        for words, index, token in gaps:
            words[index] = new[token.text]
        return found

    def _new_words(self, tokens: dict[str, Token]) -> dict[str, _Word]:
        written = [
            (token.kind, [on_one_line(part.text) for part in token.parts or (token,)])
            for token in tokens.values()
        ]
        if len(self._words) >= _REMEMBERED_WORDS:
            # The common words came first, so the earlier half is kept.
            self._words = dict(list(self._words.items())[: _REMEMBERED_WORDS // 2])
        words = {}
        found = self._candidates.of_each(written)
        for text, (kind, parts), candidates in zip(tokens, written, found, strict=True):
            words[text] = self._word(kind, parts, candidates)
            if len(text) <= _LONGEST_REMEMBERED:
                self._words[text] = words[text]
        return words

    def _word(self, kind: Kind, parts: list[str], candidates: list[Candidate]) -> _Word:
        sources, profiles, lemmas, same = [], [], [], []
        for source, facts, given in candidates:
            sources.append(source)
            profiles.append(self._shared.profiles[facts & self._reads, given])
            lemmas.append(source.lemma)
            same.append(lemmas.index(source.lemma))
        ambiguity = self._ambiguities[tuple(profiles), tuple(same)]
        for_analyser = kind == "verb" or (self._conjunctive and kind == "word")
        stem = self._candidates.stem_of(parts) if len(parts) > 1 else 0
        word = _Word(
            ambiguity, ambiguity.alone.seen, tuple(sources), " ".join(parts), stem, for_analyser
        )
        if not ambiguity.is_open:
            word.settled = self._reading(word, ambiguity.alone)
        return word

    def _reading(self, word: _Word, decision: Decision) -> Reading:
        chosen = word.sources[decision.order[0]]
        analyses = []
        for number in decision.order:
            each = word.sources[number]
            if isinstance(each, Analysis) and (self._lists_guesses or GUESS not in each.text):
                analyses.append(each)
        headword, guessed = "", False
        if self._gives_headwords:
            headword, guessed = self._candidates.headword_of(chosen, decision.facts, word.text)
        reading = Reading(
            headword,
            decision.description.upos,
            decision.description.feats,
            guessed,
            chosen if isinstance(chosen, Analysis) else None,
            tuple(analyses) if analyses or word.for_analyser else None,
            decision.chosen_by,
            word.stem,
        )
        if len(word.readings) < _MOST_READINGS:
            word.readings[decision] = reading
        return reading
