"""Put a tokeniser's language together with its analyser and its reading data."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from tokeniser.analyser.building.tags import read_glossary
from tokeniser.analyser.lookup.morphology import MAX_ANALYSIS
from tokeniser.analyser.manifest import has_morphology
from tokeniser.analyser.notation import Analysis
from tokeniser.analyser.parts import Parts
from tokeniser.analyser.senses.composing import require_senses
from tokeniser.annotation.candidates import Candidates, Grammar
from tokeniser.annotation.choosing import Chooser
from tokeniser.annotation.context import ContextRules
from tokeniser.annotation.data import ReadingData
from tokeniser.annotation.facts import Vocabulary
from tokeniser.annotation.features import FeatureTable
from tokeniser.annotation.reading import Reading
from tokeniser.api import Tokeniser
from tokeniser.explanation import explain
from tokeniser.language.finding import LANGUAGE_FILE, Language, find_language
from tokeniser.language.sources import Settings
from tokeniser.respelling import standard_words
from tokeniser.scanner import Token
from tokeniser.sentences import Sentence


class SentenceReader:
    """Reads the sentences that a tokeniser has cut.

    `guess` is the flag of `split --analyse`, and None for other callers. Without the flag, the
    analyses of a guessed root are not listed, and a language that writes its verbs as one word
    guesses no root, which would take several times as long. A caller that has no use for
    `headwords` saves the time of generating them.
    """

    def __init__(
        self,
        tokeniser: Tokeniser,
        guess: bool | None = None,
        senses: bool = False,
        headwords: bool = True,
    ) -> None:
        self._tokeniser, self._senses = tokeniser, senses
        self._arguments = tokeniser, guess, senses, headwords
        language = _language_of(tokeniser._settings)
        roots = [each for each in tokeniser._settings.roots if each.name != str(language.root_list)]
        # A language that has no analyser still gets what its `reading/` files can say.
        self._parts = (
            Parts(language, roots) if guess is not None or has_morphology(language) else None
        )
        if senses:
            require_senses(language)
        conjunctive = not tokeniser._pipeline.rulebook.joins
        data = ReadingData(language)
        tags = read_glossary(*(self._parts.manifest.folders if self._parts else ()))
        vocabulary = Vocabulary(data.lines("tests"), tags)
        features = FeatureTable(data, vocabulary)
        respell = partial(standard_words, tokeniser._pipeline)
        grammar = Grammar(self._analyse, self._generate, self._join_rule, respell)
        candidates = Candidates(data, vocabulary, features, grammar, guess if conjunctive else None)
        rules = ContextRules(data, vocabulary)
        self._chooser = Chooser(
            candidates,
            features,
            rules,
            lists_guesses=guess is not False,
            conjunctive=conjunctive,
            gives_headwords=headwords,
        )

    def read(self, sentences: Sequence[Sequence[Token]]) -> list[list[Reading]]:
        """The reading of each token of each sentence. Many at once are read faster."""
        return self._chooser.read(sentences)

    def read_text(self, text: str) -> Iterator[tuple[Sentence[Token], list[Reading]]]:
        """Each sentence of a text, with the readings of its tokens."""
        sentences = self._tokeniser.sentences(text)
        return zip(sentences, self.read(sentences), strict=True)

    def _analyse(self, words: list[tuple[str, bool]]) -> list[list[Analysis]]:
        if not self._parts:
            return [[] for _ in words]
        bounded = ((word if len(word) <= MAX_ANALYSIS else "", guess) for word, guess in words)
        return self._parts.analyses_of_each(bounded, self._senses)

    def _generate(self, analysis: str) -> list[str]:
        if not (parts := self._parts):
            return []
        plain = parts.senses.unmarked(analysis) if parts.senses else analysis
        return sorted(parts.morphology.generate(plain))

    def _join_rule(self, verb: str) -> str:
        joins = explain(self._tokeniser._pipeline, verb)
        return next((each.joined_by for each in joins if each.end - each.start == len(verb)), "")

    def __reduce__(self) -> tuple[Any, ...]:
        return SentenceReader, self._arguments


def _language_of(settings: Settings) -> Language:
    """A tokeniser has the text of a user's own language, but the transducers stay in its folder."""
    if settings.shipped:
        return find_language(settings.language)
    files = (Path(source.name) for source in reversed(settings.rules))
    return find_language(next(file.parent for file in files if file.name == LANGUAGE_FILE))
