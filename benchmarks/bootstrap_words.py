"""Nouns and verbs of the annotated corpora, drawn into a lesson and a test."""

import random
import re
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from benchmarks.zulu_corpus import CORPUS, Token, read_paragraphs, tokens_of
from tokeniser.bootstrap.examples import Example
from tokeniser.bootstrap.grammar import Morphs

CORPORA = {"Swati": CORPUS.replace(".ZU.", ".SS."), "Zulu": CORPUS}
TAUGHT, TESTED = 50, 250  # of each kind of word
_KINDS = {"nouns": (r"N(?!00)\d\da?", "NStem"), "verbs": ("V", "VRoot")}


class Word(NamedTuple):
    text: str
    kind: str
    analyses: list[Morphs]  # all that the annotators gave it, the commonest first

    @property
    def has_sound_change(self) -> bool:
        return self.text not in map("".join, self.analyses)


class Draw(NamedTuple):
    lesson: list[Word]  # a noun and a verb in turn
    test: list[Word]


def read_words(data: Path, language: str) -> tuple[list[Word], list[str]]:
    """The distinct nouns and verbs in lower case, and the stems of them all."""
    analyses: dict[str, Counter[Morphs]] = {}
    kinds: dict[str, str] = {}
    stems = set()
    for token in tokens_of(read_paragraphs(data / CORPORA[language])):
        if found := _kind_and_stem(token):
            word = token.word.lower()
            kinds.setdefault(word, found[0])
            stems.add(found[1])
            morphs = tuple(morph.form.lower() for morph in token.morphs)
            analyses.setdefault(word, Counter())[morphs] += 1
    words = [
        Word(word, kinds[word], [morphs for morphs, _ in analyses[word].most_common()])
        for word in sorted(analyses)
    ]
    return words, sorted(stems)


def draw(words: list[Word], seed: int) -> Draw:
    chance = random.Random(seed)
    nouns, verbs = (
        chance.sample([word for word in words if word.kind == kind], TAUGHT + TESTED)
        for kind in _KINDS
    )
    mixed = [word for pair in zip(nouns, verbs, strict=True) for word in pair]
    return Draw(mixed[: 2 * TAUGHT], mixed[2 * TAUGHT :])


def examples_of(words: list[Word]) -> list[Example]:
    return [Example(word.text, word.analyses[0]) for word in words]


def _kind_and_stem(token: Token) -> tuple[str, str] | None:
    """Only for a word of letters with one stem and at least one affix."""
    spelt = token.word.isalpha() and all(morph.form.isalpha() for morph in token.morphs)
    for kind, (part_of_speech, tag) in _KINDS.items():
        if spelt and len(token.morphs) > 1 and re.fullmatch(part_of_speech, token.part_of_speech):
            stems = [morph.form.lower() for morph in token.morphs if tag in morph.tags]
            return (kind, stems[0]) if len(stems) == 1 else None
    return None
