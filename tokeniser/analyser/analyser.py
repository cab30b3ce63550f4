"""The library's analyser and generator."""

import os
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import Any

from tokeniser.analyser.entries import read_stems, verb_rows_of
from tokeniser.analyser.lookup.lemmas import Lemmatiser
from tokeniser.analyser.lookup.morphology import MAX_ANALYSIS, Morphology
from tokeniser.analyser.lookup.transducer import warn_if_stale
from tokeniser.analyser.manifest import read_manifest
from tokeniser.analyser.notation import GUESS, Analysis, Morph
from tokeniser.analyser.ranking.order import load_order
from tokeniser.analyser.senses.composing import Senses, has_senses, require_senses
from tokeniser.files.reading import FilePath
from tokeniser.language.finding import find_language, shipped_languages

_REMEMBERED_WORDS = 1 << 15


class Analyser:
    """Analyses the words of one language, and generates them.

    `roots` names files of more roots, stems and meanings. With `guess`, a word that no known root
    explains is analysed with unknown ones. With `senses`, each verb has an English meaning.
    """

    def __init__(
        self,
        language: FilePath,
        *,
        roots: Iterable[FilePath] = (),
        guess: bool = False,
        senses: bool = False,
    ) -> None:
        if isinstance(roots, str | os.PathLike):
            raise TypeError(f"roots is a list of files: write roots=[{os.fspath(roots)!r}]")
        found = find_language(language)
        files = list(roots)
        manifest = read_manifest(found)
        shipped = found in shipped_languages()
        if not shipped:
            warn_if_stale(manifest)
        self._settings: dict[str, Any] = {
            "language": found.code if shipped else str(found.folder),
            "roots": [str(Path(file).absolute()) for file in files],
            "guess": guess,
            "senses": senses,
        }
        if senses:
            require_senses(found)
        added = [row for file in files for row in read_stems(file)]
        self._morphology = Morphology(manifest, added)
        verb_rows = verb_rows_of(added, manifest)
        self._senses = Senses(found, verb_rows) if has_senses(found) else None
        self._glossed = senses
        self._guess = guess
        self._lemma = Lemmatiser(manifest).lemma
        self._order = load_order(*manifest.folders)
        self._remembered = lru_cache(_REMEMBERED_WORDS)(self._analyse)

    def analyse(self, word: str) -> list[Analysis]:
        """Every reading, best first. The parts of a verb are divided by spaces or underscores."""
        if not isinstance(word, str):
            raise TypeError(f"a word is a str, not {type(word).__name__}")
        return list(self._remembered(word)) if len(word) <= MAX_ANALYSIS else []

    def generate(self, analysis: Analysis | str | Iterable[Morph]) -> list[str]:
        """Every word that has this analysis, given as a result, as text or as morphs."""
        if not isinstance(analysis, Analysis | str):
            analysis = "".join(f"{form}[{']['.join(tags)}]" for form, tags in analysis)
        text = unicodedata.normalize("NFC", str(analysis).strip())
        if self._senses and len(text) <= MAX_ANALYSIS:
            text = self._senses.unmarked(text)
        return sorted(self._morphology.generate(text))

    def _texts(self, word: str) -> list[str]:
        texts = self._morphology.known(word) or self._morphology.misspelt(word)
        if self._guess and (not texts or self._morphology.manifest.always_guess):
            guesses = self._morphology.guessed(word)
            texts |= {text for text in guesses if text.replace(GUESS, "") not in texts}
        return sorted(texts, key=self._order) if len(texts) > 1 else list(texts)

    def _analyse(self, word: str) -> list[Analysis]:
        ranked = [Analysis(text, self._lemma(text)) for text in self._texts(word)]
        if self._senses:
            return [each for one in ranked for each in self._senses.marked(one, self._glossed)]
        return ranked

    def __getstate__(self) -> dict[str, Any]:
        return self._settings

    def __setstate__(self, settings: dict[str, Any]) -> None:
        Analyser.__init__(self, **settings)

    def __repr__(self) -> str:
        settings = ", ".join(f"{name}={value!r}" for name, value in self._settings.items())
        return f"Analyser({settings})"


def written_analyses(analyser: Analyser, word: str) -> list[str]:
    """`analyse` as text, without the lemmas or the cache, for a caller that keeps its own."""
    if analyser._senses or len(word) > MAX_ANALYSIS:
        return [analysis.text for analysis in analyser.analyse(word)]
    return analyser._texts(word)
