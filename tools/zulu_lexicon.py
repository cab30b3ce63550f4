"""Derive the Zulu lexicon from the data: python -m tools.zulu_lexicon DATA

It rewrites nouns.tsv from the line that opens with "# Derived", and names the verb roots that the
data has and verbroots/zul.tsv lacks. It compiles the grammar, and so needs foma.
"""

import argparse
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from benchmarks.zulu_corpus import CORPUS, Token, read_paragraphs, set_aside, tokens_of
from tokeniser.analyser.building.compiling import compile_grammar, store
from tokeniser.analyser.lookup.morphology import Morphology
from tokeniser.analyser.lookup.transducer import is_current
from tokeniser.analyser.manifest import Manifest, read_manifest
from tokeniser.analyser.notation import parse_morphs
from tokeniser.files.reading import read_lines, read_text
from tokeniser.files.writing import replacing
from tokeniser.language.finding import Language, find_language
from tokeniser.language.roots import parse_roots, read_roots
from tools.zulu_sources import SOURCES

NOUNS = "nouns.tsv"
DICTIONARY = "zul/wiktionary.tsv"
DERIVED = "# Derived"
HEADER = f"""{DERIVED} by `python -m tools.zulu_lexicon`, which rewrites all below this line,
# from the SADiLaR-II corpus (less its held-out tenth) and Wiktionary.
"""
_OFTEN = 0.3
_PREFIX_TAG = re.compile(r"(?:BPre|NPrePre|NPre)(\d+a?)")


class Noun(NamedTuple):
    stem: str
    noun_class: str
    place: bool = False  # its locative has no suffix


def write_nouns(language: Language, tokens: list[Token], dictionary: Path) -> int:
    manifest = read_manifest(language)
    file = manifest.folder / NOUNS
    written = read_text(file).partition(DERIVED)[0]
    grammar = _compiled(manifest)
    listed = {
        Noun(row.form, noun_class)
        for row in parse_roots(written, str(file))
        for noun_class in row.features.get("class", ())
    }
    nouns = _with_other_number(set(_corpus_nouns(grammar, tokens)))
    nouns |= _with_other_number(set(_dictionary_nouns(grammar, dictionary, listed | nouns)))
    rows = [*_rows(nouns - listed), *_bare_rows(nouns | listed, tokens)]
    with replacing(file) as stream:
        stream.write(written + HEADER + "".join(rows))
    _compiled(manifest)
    return len(rows)


def _compiled(manifest: Manifest) -> Morphology:
    if not is_current(manifest):
        store(manifest, compile_grammar(manifest))
    return Morphology(manifest)


def _corpus_nouns(grammar: Morphology, tokens: list[Token]) -> Iterator[Noun]:
    """A stem counts in a class if the annotators give it that class and the grammar agrees."""
    confirmed, places = set(), set()
    readings_of = cache(lambda word: set(_readings(grammar, word)))
    for token in set(tokens):
        stem = next((m.form.lower() for m in token.morphs if m.tags[0] == "NStem"), None)
        if stem is None:
            continue
        readings = {noun for noun in readings_of(token.word.lower()) if noun.stem == stem}
        tags = [found[1] for m in token.morphs if (found := _PREFIX_TAG.fullmatch(m.tags[0]))]
        for noun_class in SOURCES["classes"].get(tags[-1], tags[-1:]) if tags else ():
            if Noun(stem, noun_class) in readings:
                confirmed.add(Noun(stem, noun_class))
                break
        if token.morphs[-1].tags[0] == "NStem" and ("e", ("LocPre",)) in token.morphs:
            places |= {noun for noun in readings if noun.place}
    confirmed |= {noun for noun in places if noun._replace(place=False) in confirmed}
    return filter(_is_sound, confirmed)


def _readings(grammar: Morphology, word: str) -> Iterator[Noun]:
    """Each way to read the word as a noun with a prefix, whatever its stem."""
    for analysis in grammar.guessed(word):
        morphs = parse_morphs(analysis)
        tags = [morph.tags[0] for morph in morphs]
        if "NStem" in tags[1:] and not {"DimSuf", "AugSuf"} & set(tags):
            place = tags.index("NStem")
            if tags[place - 1] in ("BPre", "NPrePre"):
                noun = Noun(morphs[place].form, morphs[place - 1].tags[1])
                yield noun
                if ("e", ("LocPre",)) in morphs and "LocSuf" not in tags:
                    yield noun._replace(place=True)


def _dictionary_nouns(grammar: Morphology, dictionary: Path, known: set[Noun]) -> Iterator[Noun]:
    """Wiktionary gives no class, so a headword's is read from its prefix."""
    for headword in _headwords(dictionary, "noun"):
        for pattern, classes in SOURCES["headwords"]:
            if found := re.fullmatch(pattern, headword):
                readings = set(_readings(grammar, headword))
                for noun_class in classes.split():
                    noun = Noun(found[1], noun_class)
                    same_word = {each for each in readings if each.noun_class == noun_class}
                    if noun in readings and not same_word & known:
                        yield noun
                break


def _headwords(dictionary: Path, part_of_speech: str) -> list[str]:
    rows = (line.split("\t") for line in read_lines(dictionary))
    return [row[0] for row in rows if row[1:2] == [part_of_speech]]


def _is_sound(noun: Noun) -> bool:
    return noun.noun_class in SOURCES["other_number"] and not any(
        noun.noun_class in classes.split(",") and noun.stem in stems.split()
        for classes, stems in SOURCES["struck"]["nouns"].items()
    )


def _with_other_number(nouns: set[Noun]) -> set[Noun]:
    """Adds each singular's plural, and a singular for a plural that has none."""
    added = set()
    for noun in nouns:
        others = [noun._replace(noun_class=c) for c in SOURCES["other_number"][noun.noun_class]]
        if nouns.isdisjoint(others):
            added.update(others[:1])
    return nouns | (added - {Noun(stem, "5") for stem in SOURCES["no_singular"].split()})


def _rows(nouns: set[Noun]) -> Iterator[str]:
    classes: dict[tuple[str, bool], list[str]] = defaultdict(list)
    for noun in sorted(nouns, key=lambda noun: (int(noun.noun_class.rstrip("a")), noun)):
        if noun.place or noun._replace(place=True) not in nouns:
            classes[noun.stem, noun.place].append(noun.noun_class)
    for (stem, place), values in sorted(classes.items()):
        yield f"{stem}\tclass={','.join(values)}{' place' * place}\n"


def _bare_rows(nouns: set[Noun], tokens: list[Token]) -> Iterator[str]:
    """The stems that the annotators often give no basic prefix, where none can be heard."""
    uses: Counter[Noun] = Counter()
    bare: Counter[Noun] = Counter()
    for token in tokens:
        for (_, (before, *_)), (stem, tags) in pairwise(token.morphs):
            for noun_class, pattern in SOURCES["bare"].items() if tags[0] == "NStem" else ():
                noun = Noun(stem.lower(), noun_class)
                if noun in nouns and re.match(pattern, noun.stem):
                    uses[noun] += 1
                    bare[noun] += before in (f"NPrePre{noun_class}", "LocPre")
    for noun in sorted(uses):
        if bare[noun] >= _OFTEN * uses[noun]:
            yield f"{noun.stem}\tclass={noun.noun_class} bare\n"


def missing_roots(language: Language, tokens: list[Token], dictionary: Path) -> Counter[str]:
    """Roots of the data that are not listed, nor a listed root with extensions, nor struck out."""
    grammar = _compiled(read_manifest(language))
    roots = Counter(m.form.lower() for t in tokens for m in t.morphs if m.tags[0] == "VRoot")
    roots.update(headword[:-1] for headword in _headwords(dictionary, "verb"))
    settled = {root.form for root in read_roots(language.root_list)}
    settled.update(SOURCES["struck"]["roots"].split())

    def is_extended(root: str) -> bool:
        analyses = map(parse_morphs, grammar.known(root + "a"))
        return any(morphs[0].tags == ("VRoot",) for morphs in analyses)

    return Counter({r: n for r, n in roots.items() if r not in settled and not is_extended(r)})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds upstream/ and zul/")
    data = parser.parse_args().data
    tokens = tokens_of(set_aside(read_paragraphs(data / CORPUS)).training)
    language, dictionary = find_language("zul"), data / DICTIONARY
    for root, count in missing_roots(language, tokens, dictionary).most_common():
        print(f"verb root to list or strike out: {root} ({count})")
    print(f"{write_nouns(language, tokens, dictionary):,} rows of noun stems written")


if __name__ == "__main__":
    main()
