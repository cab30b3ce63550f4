"""The words of a conjunctively written text, and what the analyser makes of each."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from tokeniser.analyser.entries import (
    Entry,
    Slot,
    listed_entries,
    read_stems,
    verb_rows_of,
)
from tokeniser.analyser.lookup.lemmas import Lemmatiser
from tokeniser.analyser.lookup.morphology import MAX_WORD, Morphology
from tokeniser.analyser.manifest import read_manifest
from tokeniser.analyser.notation import Analysis
from tokeniser.analyser.ranking.order import load_order
from tokeniser.analyser.senses.composing import Senses, has_senses
from tokeniser.files.reading import FilePath, Progress
from tokeniser.language.finding import Language
from tokeniser.mining.examples import example_at
from tokeniser.scanner import clean_form, scan


class Guess(NamedTuple):
    analysis: Analysis
    stem: str
    slot: Slot


class Reader:
    """The analyser's parts, which show more than `Analyser` does. Analyses have no marks."""

    def __init__(
        self, language: Language, roots: Iterable[FilePath] = (), progress: Progress | None = None
    ) -> None:
        self._progress = progress  # is told of each word looked up
        self.manifest = read_manifest(language)
        added = [row for file in roots for row in read_stems(file)]
        verb_rows = verb_rows_of(added, self.manifest)
        self.senses = Senses(language, verb_rows) if has_senses(language) else None
        self.entries: list[Entry] = list(listed_entries(self.manifest))
        self._morphology = Morphology(self.manifest, added)
        self._lemma = Lemmatiser(self.manifest).lemma
        self._order = load_order(*self.manifest.folders)

    def known(self, word: str) -> list[Analysis]:
        """Best first."""
        return self._ranked(self._morphology.known(word))

    def guesses(self, word: str) -> list[Guess]:
        """Best first."""
        found = sorted(self._morphology.guessed_stems(word))
        ranked = self._ranked({text for text, _, _ in found})
        places = {analysis.text: place for place, analysis in enumerate(ranked)}
        found.sort(key=lambda guess: places[guess[0]])
        return [Guess(ranked[places[text]], stem, slot) for text, stem, slot in found]

    def _ranked(self, texts: set[str]) -> list[Analysis]:
        if self._progress:
            self._progress(1)
        return [Analysis(text, self._lemma(text)) for text in sorted(texts, key=self._order)]


@dataclass(eq=False)
class Word:
    """A word of the text, in all its spellings."""

    example: str
    spellings: Counter[str] = field(default_factory=Counter)
    analyses: list[Analysis] = field(default_factory=list)  # best first; a guess once it is chosen

    @property
    def uses(self) -> int:
        return self.spellings.total()

    @property
    def spelling(self) -> str:
        """The one with fewest capitals, since a title may give any word some."""
        return min(self.spellings, key=lambda each: (sum(map(str.isupper, each)), each))


class Vocabulary:
    def __init__(self) -> None:
        self.words: dict[str, Word] = {}

    def add(self, line: str) -> list[Word]:
        """Counts the words of a line, and gives them in their order."""
        texts = words_of(line)
        words = []
        for index, text in enumerate(texts):
            form = clean_form(text)
            if form not in self.words:
                self.words[form] = Word(example_at(texts, index))
            self.words[form].spellings[text] += 1
            words.append(self.words[form])
        return words

    def analyse(self, reader: Reader) -> list[Word]:
        for word in self.words.values():
            word.analyses = reader.known(word.spelling)
        return list(self.words.values())


def words_of(line: str) -> list[str]:
    return [each.text for each in scan(line) if each.kind == "word" and len(each.text) <= MAX_WORD]
