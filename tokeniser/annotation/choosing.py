"""Go through a sentence from left to right, and choose a reading for each token."""

from collections.abc import Sequence
from functools import partial

from tokeniser.analyser.notation import GUESS, Analysis
from tokeniser.annotation.ambiguity import Ambiguity, Decision, Shared
from tokeniser.annotation.candidates import Candidate, Candidates, Entry
from tokeniser.annotation.context import ContextRules
from tokeniser.annotation.features import FeatureTable
from tokeniser.annotation.reading import Reading
from tokeniser.memo import Memo
from tokeniser.scanner import Kind, Token, on_one_line

_REMEMBERED_WORDS = 40_000
_REMEMBERED_AMBIGUITIES = 10_000
_LONGEST_REMEMBERED = 200  # characters
_SENTENCES_AT_ONCE = 500
_MOST_READINGS = 16  # kept for one word


class _Word:
    __slots__ = ("ambiguity", "for_analyser", "readings", "sources", "stem", "text")

    def __init__(
        self,
        ambiguity: Ambiguity,
        sources: tuple[Analysis | Entry, ...],
        text: str,
        stem: int,
        for_analyser: bool,
    ) -> None:
        self.ambiguity = ambiguity
        self.sources = sources  # of its candidates
        self.text = text
        self.stem = stem
        self.for_analyser = for_analyser  # even if it turns out to have no analysis
        self.readings: dict[Decision, Reading] = {}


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
            batch = sentences[first : first + _SENTENCES_AT_ONCE]
            words = self._words_of(batch)
            readings += [self._read(tokens, words) for tokens in batch]
        return readings

    def _read(self, tokens: Sequence[Token], words: dict[str, _Word]) -> list[Reading]:
        own, sentence = [], [self._edge]
        for token in tokens:
            word = words[token[0]]
            own.append(word)
            sentence.append(word.ambiguity.alone.seen)
        sentence.append(self._edge)
        readings = []
        for index, word in enumerate(own, 1):
            decision = word.ambiguity.alone
            if word.ambiguity.is_open:
                decision = word.ambiguity.decide(sentence, index)
                sentence[index] = decision.seen
            readings.append(word.readings.get(decision) or self._reading(word, decision))
        return readings

    def _words_of(self, sentences: Sequence[Sequence[Token]]) -> dict[str, _Word]:
        """All the new words go through each step together, which suits the processor's caches."""
        words, new = {}, {}
        for tokens in sentences:
            for token in tokens:
                if (known := self._words.get(text := token[0])) is None:
                    new[text] = token
                else:
                    words[text] = known
        written = [
            (token.kind, [on_one_line(part.text) for part in token.parts or (token,)])
            for token in new.values()
        ]
        if len(self._words) >= _REMEMBERED_WORDS:
            # The common words came first, so the earlier half is kept.
            self._words = dict(list(self._words.items())[: _REMEMBERED_WORDS // 2])
        found = self._candidates.of_each(written)
        for text, (kind, parts), candidates in zip(new, written, found, strict=True):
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
        return _Word(ambiguity, tuple(sources), " ".join(parts), stem, for_analyser)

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
