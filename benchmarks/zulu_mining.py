"""How much of the lexicon mining finds again when it is left out: -m benchmarks.zulu_mining DATA"""

import argparse
import zlib
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from benchmarks.needs import data_folder, has
from tokeniser.analyser.notation import Analysis
from tokeniser.analyser.senses.lexicon import ATTESTED, LEXICALISED, Lexicon
from tokeniser.files.reading import read_lines
from tokeniser.language.finding import find_language
from tokeniser.language.roots import Root
from tokeniser.mining.conjunctive import Finds, mine_bitext, mine_text
from tokeniser.mining.vocabulary import Guess, Reader, Vocabulary

ZULU, ENGLISH = "zul/constitution.zul.txt", "zul/constitution.en.txt"
SWAHILI = "swa/new-testament.txt"
_STEM_TAGS = ("VRoot", "NStem")


class Find(NamedTuple):
    kind: str
    lemma: str
    meaning: str
    table: str


class Forgetful(Reader):
    """Reads as if the lexicon lacked the roots, stems and extended roots that `lost` picks."""

    def __init__(self, language: str, lost: Callable[[str], bool]) -> None:
        super().__init__(find_language(language))
        self._lost = lost
        self._known, self._guesses = _look_ups(language)
        self.entries = [entry for entry in self.entries if not lost(entry.root.form)]
        if self.senses:
            rows = [kept for row in self.senses.rows for kept in self._kept(row)]
            self.senses.lexicon = Lexicon(self.senses.extensions, rows)

    def known(self, word: str) -> list[Analysis]:
        return [each for each in self._known(word) if not any(map(self._lost, _bases(each)))]

    def guesses(self, word: str) -> list[Guess]:
        return self._guesses(word)

    def _kept(self, row: Root) -> Iterator[Root]:
        if not row.features.keys() & {ATTESTED, LEXICALISED} and not self._lost(row.form):
            yield row
        for name in (ATTESTED, LEXICALISED):
            for sequence in row.features.get(name, ()):
                if not self._lost(row.form + sequence.replace("-", "")):
                    yield row._replace(features={name: (sequence,)})


@cache
def _look_ups(
    language: str,
) -> tuple[Callable[[str], list[Analysis]], Callable[[str], list[Guess]]]:
    """Every run asks about the same words."""
    reader = Reader(find_language(language))
    return cache(reader.known), cache(reader.guesses)


def _stem_of(analysis: Analysis) -> tuple[str, str] | None:
    return next(((form, tags[0]) for form, tags in analysis.morphs if tags[0] in _STEM_TAGS), None)


def _bases(analysis: Analysis) -> list[str]:
    """The listed forms that an analysis rests on. A deverbative needs its stem and its root."""
    deverbative = [analysis.lemma] if "[NomSuf]" in analysis.text else []
    return [form for form, tags in analysis.morphs if tags[0] in _STEM_TAGS] + deverbative


def paper_finds() -> list[Find]:
    lines = read_lines(Path(__file__).with_name("zulu_finds.tsv"))
    rows = (line.rstrip("\r\n").split("\t") for line in lines if not line.startswith("#"))
    return [Find(kind, cut.replace("-", ""), meaning, table) for kind, cut, meaning, table in rows]


def recover(data: Path) -> dict[Find, tuple[int, int] | None]:
    """Each find's place in its list of proposals, and the length of that list."""
    finds = paper_finds()
    lemmas = tuple(find.lemma for find in finds)
    mined = _mine_constitution(data, Forgetful("zul", lambda form: form.startswith(lemmas)))
    proposals = {
        "root": [(stem.form, "") for stem in mined.stems if stem.is_verb],
        "sequence": [(each.root + "".join(each.forms), "") for each in mined.sequences],
        "meaning": [(each.root + "".join(each.forms), each.meaning) for each in mined.meanings],
    }
    return {
        find: _place((find.lemma, find.meaning), proposals[find.kind])
        for find in finds
        if find.kind != "hint"
    }


def _place(wanted: tuple[str, str], proposals: list[tuple[str, str]]) -> tuple[int, int] | None:
    return (proposals.index(wanted) + 1, len(proposals)) if wanted in proposals else None


def _mine_constitution(data: Path, reader: Reader) -> Finds:
    return mine_bitext(reader, list(read_lines(data / ZULU)), list(read_lines(data / ENGLISH)))


class Recovery(NamedTuple):
    lost: int  # stems that left a word of the text with no analysis
    found: int
    found_early: int  # within as many proposals as there are lost stems
    right_class: int  # of those found, with classes that are all in the list


@cache
def recover_stems(language: str, text: Path, fifth: int = 0) -> dict[str, Recovery]:
    """Leaves out a fifth of the listed roots and stems, chosen by a checksum."""

    def lost(form: str) -> bool:
        return zlib.crc32(form.lower().encode()) % 5 == fifth

    whole, forgetful = Forgetful(language, lambda _: False), Forgetful(language, lost)
    vocabulary = Vocabulary()
    for line in read_lines(text):
        vocabulary.add(line)
    needed = set()
    for word in vocabulary.analyse(whole):
        if word.analyses and not forgetful.known(word.spelling):
            plain = [each for each in word.analyses if "[NomSuf]" not in each.text]
            if plain and (stem := _stem_of(plain[0])) and lost(stem[0]):
                needed.add((stem[0].lower(), stem[1]))
    classes = {(entry.root.form.lower(), entry.slot.value) for entry in whole.entries}
    stems = mine_text(forgetful, read_lines(text)).stems
    results = {}
    for tag in _STEM_TAGS:
        wanted = {form for form, kind in needed if kind == tag}
        proposed = [stem for stem in stems if stem.is_verb == (tag == "VRoot")]
        first = {stem.form.lower(): stem.features for stem in reversed(proposed)}
        early = {stem.form.lower() for stem in proposed[: len(wanted)]}
        right = sum(
            all((form, each) in classes for each in _values(first[form]))
            for form in wanted & first.keys()
        )
        if wanted:
            results[tag] = Recovery(
                len(wanted), len(wanted & first.keys()), len(wanted & early), right
            )
    return results


def _values(features: str) -> list[str]:
    return features.partition(" ")[0].partition("=")[2].split(",")


def _print_finds(data: Path) -> None:
    places = recover(data)
    print("The paper's finds, left out of the lexicon")
    for find, place in places.items():
        result = f"place {place[0]} of {place[1]}" if place else "not found"
        print(f"  {find.kind:9}{find.lemma:12}{find.meaning:13}table {find.table:4}{result}")
    print(f"  recovered: {sum(map(bool, places.values()))} of {len(places)}")


def _print_stems(language: str, text: Path) -> None:
    print(f"A fifth of {language}'s stems left out: needed, found, early, with right features")
    for tag, recovery in recover_stems(language, text).items():
        print(f"  {tag}", *(f"{number:5}" for number in recovery))


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=data_folder, metavar="DATA")
    data = parser.parse_args(arguments).data
    if all(has(data / file, "mining the paper's finds") for file in (ZULU, ENGLISH)):
        _print_finds(data)
    for language, text in (("zul", ZULU), ("swa", SWAHILI)):
        if has(data / text, f"mining the stems of {language}"):
            _print_stems(language, data / text)


if __name__ == "__main__":
    main()
