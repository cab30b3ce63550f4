"""The parts of one language's analyser, assembled once for whatever reads words with them."""

from collections.abc import Iterable
from itertools import starmap

from tokeniser.analyser.entries import added_rows, verb_rows_of
from tokeniser.analyser.lookup.lemmas import Lemmatiser
from tokeniser.analyser.lookup.morphology import Morphology
from tokeniser.analyser.lookup.transducer import warn_if_stale
from tokeniser.analyser.manifest import read_manifest
from tokeniser.analyser.notation import GUESS, Analysis
from tokeniser.analyser.ranking.order import load_order
from tokeniser.analyser.senses.composing import Senses, has_senses
from tokeniser.language.finding import Language, shipped_languages
from tokeniser.language.sources import Source


class Parts:
    """`roots` are the user's own lists of roots, stems and meanings."""

    def __init__(self, language: Language, roots: Iterable[Source] = ()) -> None:
        self.manifest = read_manifest(language)
        if language not in shipped_languages():
            warn_if_stale(self.manifest)
        added = added_rows(roots, self.manifest)
        self.morphology = Morphology(self.manifest, added)
        verb_rows = verb_rows_of(added, self.manifest)
        self.senses = Senses(language, verb_rows) if has_senses(language) else None
        self.lemma = Lemmatiser(self.manifest).lemma
        self._order = load_order(*self.manifest.folders)

    def texts(self, word: str, guess: bool) -> set[str]:
        """The written analyses of a word."""
        texts = self.morphology.known(word) or self.morphology.misspelt(word)
        if guess and (not texts or self.manifest.always_guess):
            guesses = self.morphology.guessed(word)
            texts |= {text for text in guesses if text.replace(GUESS, "") not in texts}
        return texts

    def analyses(self, word: str, guess: bool, glossed: bool = False) -> list[Analysis]:
        """Best first, with their marks."""
        return self._marked(self.ranked(self.texts(word, guess)), glossed)

    def analyses_of_each(
        self, words: Iterable[tuple[str, bool]], glossed: bool = False
    ) -> list[list[Analysis]]:
        """Each word comes with its `guess`. A step at a time suits the processor's caches."""
        texts = list(starmap(self.texts, words))
        ranked = [self.ranked(each) if each else [] for each in texts]
        return [self._marked(each, glossed) for each in ranked] if self.senses else ranked

    def _marked(self, ranked: list[Analysis], glossed: bool) -> list[Analysis]:
        if self.senses:
            return [each for one in ranked for each in self.senses.marked(one, glossed)]
        return ranked

    def ordered(self, texts: set[str]) -> list[str]:
        """Written analyses, best first."""
        return sorted(texts, key=self._order) if len(texts) > 1 else list(texts)

    def ranked(self, texts: set[str]) -> list[Analysis]:
        """Best first, with their lemmas and without marks."""
        return [Analysis(text, self.lemma(text)) for text in self.ordered(texts)]
