"""The words of a conjunctively written text, and what the analyser makes of each."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from tokeniser.analyser.entries import Entry, Slot, listed_entries
from tokeniser.analyser.lookup.morphology import MAX_WORD
from tokeniser.analyser.notation import Analysis
from tokeniser.analyser.parts import Parts
from tokeniser.files.reading import FilePath, Progress
from tokeniser.language.finding import Language
from tokeniser.language.sources import read_sources
from tokeniser.mining.examples import example_at
from tokeniser.scanner import clean_form, scan


class Guess(NamedTuple):
    analysis: Analysis
    stem: str
    slot: Slot


class Reader(Parts):
    """The analyser's parts, which show more than `Analyser` does. Analyses have no marks."""

    def __init__(
        self, language: Language, roots: Iterable[FilePath] = (), progress: Progress | None = None
    ) -> None:
        super().__init__(language, read_sources(roots))
        self._progress = progress  # is told of each word looked up
        self.entries: list[Entry] = list(listed_entries(self.manifest))

    def known(self, word: str) -> list[Analysis]:
        """Best first."""
        return self._ranked(self.morphology.known(word))

    def guesses(self, word: str) -> list[Guess]:
        """Best first."""
        found = sorted(self.morphology.guessed_stems(word))
        ranked = self._ranked({text for text, _, _ in found})
        places = {analysis.text: place for place, analysis in enumerate(ranked)}
        found.sort(key=lambda guess: places[guess[0]])
        return [Guess(ranked[places[text]], stem, slot) for text, stem, slot in found]

    def _ranked(self, texts: set[str]) -> list[Analysis]:
        if self._progress:
            self._progress(1)
        return self.ranked(texts)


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
