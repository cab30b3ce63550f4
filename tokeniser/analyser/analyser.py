"""The library's analyser and generator."""

import os
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from tokeniser.analyser.everyday import EverydaySpelling, as_misspelt
from tokeniser.analyser.lookup.morphology import MAX_ANALYSIS
from tokeniser.analyser.notation import GUESS, Analysis, Morph
from tokeniser.analyser.parts import Parts
from tokeniser.analyser.senses.composing import require_senses
from tokeniser.files.reading import FilePath
from tokeniser.language.finding import find_language, shipped_languages
from tokeniser.language.sources import Source, read_sources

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
        self._load(language, read_sources(roots), guess, senses)

    def _load(
        self, language: FilePath, roots: tuple[Source, ...], guess: bool, senses: bool
    ) -> None:
        found = find_language(language)
        self._parts = Parts(found, roots)
        if senses:
            require_senses(found)
        self._language = found.code if found in shipped_languages() else str(found.folder)
        self._roots = roots
        self._everyday = EverydaySpelling(self._language, roots)
        self._morphology = self._parts.morphology
        self._senses = self._parts.senses
        self._glossed = senses
        self._guess = guess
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

    def _analyse(self, word: str) -> list[Analysis]:
        analyses = self._parts.analyses(word, self._guess, self._glossed)
        if analyses and not analyses[0].guessed:
            return analyses
        return self._respelt(word) or analyses

    def _respelt(self, word: str) -> list[Analysis]:
        """A known verb in everyday spelling is likelier than one with a guessed root."""
        if standard := self._everyday.standard(word):
            return list(map(as_misspelt, self._parts.analyses(standard, False, self._glossed)))
        return []

    def __getstate__(self) -> dict[str, Any]:
        """Plain values, with the text of the user's lists, which another machine may lack."""
        return {
            "language": self._language,
            "roots": [list(source) for source in self._roots],
            "guess": self._guess,
            "senses": self._glossed,
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        # Release 0.1.0 stored the path of each list, and not its text.
        roots = tuple(
            read_sources(each)[0] if isinstance(each, str) else Source(*each)
            for each in state["roots"]
        )
        self._load(state["language"], roots, state["guess"], state["senses"])

    def __repr__(self) -> str:
        settings = self.__getstate__() | {"roots": [source.name for source in self._roots]}
        return f"Analyser({', '.join(f'{name}={value!r}' for name, value in settings.items())})"


def written_analyses(analyser: Analyser, word: str) -> list[str]:
    """`analyse` as text, without the lemmas or the cache, for a caller that keeps its own."""
    if analyser._senses or len(word) > MAX_ANALYSIS:
        return [analysis.text for analysis in analyser.analyse(word)]
    texts = analyser._parts.ordered(analyser._parts.texts(word, analyser._guess))
    if texts and GUESS not in texts[0]:
        return texts
    return [analysis.text for analysis in analyser._respelt(word)] or texts
