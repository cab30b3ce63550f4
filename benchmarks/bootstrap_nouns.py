"""The plain nouns of the annotated Zulu corpus, and which of them count as unseen."""

import re
import zlib
from collections import Counter

from benchmarks.bootstrap_words import Word
from benchmarks.zulu_corpus import Token, read_paragraphs, tokens_of
from tokeniser.bootstrap.grammar import Morphs
from tokeniser.files.reading import FilePath

_NOUN_OF_A_CLASS = re.compile(r"N(?!00)\d\da?")
_CLASS_PREFIX_AND_STEM = re.compile(r"(?=.* )(NPrePre\d+a? )?(BPre\d+a? )?NStem")
_PARTS = 4


def plain_nouns(file: FilePath) -> list[Word]:
    """Each distinct word, lower-cased, the commonest first."""
    seen: dict[str, Counter[Morphs]] = {}
    for token in filter(_is_plain, tokens_of(read_paragraphs(file))):
        morphs = tuple(morph.form.lower() for morph in token.morphs)
        seen.setdefault(token.word.lower(), Counter())[morphs] += 1
    return [
        Word(word, "nouns", [morphs for morphs, _ in seen[word].most_common()])
        for word in sorted(seen, key=lambda word: -seen[word].total())
    ]


def split(nouns: list[Word], part: int = 0) -> tuple[list[Word], list[Word]]:
    """The nouns that may be asked about, and the quarter that is never shown.

    By word, as the corpus's held-out paragraphs have few nouns that the others lack.
    To study errors, split the first list again, with `part` 1, 2 or 3.
    """
    unseen = [noun for noun in nouns if zlib.crc32(noun.text.encode()) % _PARTS == part]
    return [noun for noun in nouns if noun not in unseen], unseen


def stems_of(nouns: list[Word]) -> set[str]:
    return {morphs[-1] for noun in nouns for morphs in noun.analyses}


def _is_plain(token: Token) -> bool:
    tags = " ".join(tag for morph in token.morphs for tag in morph.tags)
    return bool(
        _NOUN_OF_A_CLASS.fullmatch(token.part_of_speech)
        and _CLASS_PREFIX_AND_STEM.fullmatch(tags)
        and token.word.isalpha()
        and all(morph.form.isalpha() for morph in token.morphs)
    )
