"""Measure the Zulu analyser: python -m benchmarks.zulu DATA

Of the held-out tenth it prints totals alone. To study errors, run `python -m tools.zulu_errors`.
"""

import argparse
from collections import Counter, defaultdict
from pathlib import Path
from typing import NamedTuple

from benchmarks.needs import data_folder, has
from benchmarks.zulu_corpus import CORPUS, Token, read_paragraphs, set_aside, tokens_of
from benchmarks.zulu_scoring import (
    annotated_labels,
    annotated_root,
    annotated_tags,
    f1,
    has_same_stem,
    labels_of,
    root_of,
    tag_f1,
    tags_of,
)
from tokeniser.analyser import Analyser
from tokeniser.files.reading import FilePath, read_lines

UNIMORPH = "zul/unimorph.tsv"


class Figures(NamedTuple):
    tokens: int
    analysed: float  # without guessing
    analyses_a_word: float  # of those analysed
    first_right: float  # with guessing, as are the rest
    any_right: float
    first_same_stem: float
    morph_and_tag_f1: float


def with_root(tokens: list[Token]) -> list[Token]:
    """Every word on a noun stem or a verb root, be it a possessive, a relative or an adverb."""
    return [token for token in tokens if annotated_root(token)]


def tagged_noun_or_verb(tokens: list[Token]) -> list[Token]:
    """Of those, the words whose part of speech is a noun's (N01, NLOC) or a verb's."""
    return [token for token in with_root(tokens) if token.part_of_speech[0] in "NV"]


def measure(tokens: list[Token], language: FilePath = "zul") -> Figures:
    plain, guessing = Analyser(language), Analyser(language, guess=True)
    counts: Counter[str] = Counter()
    for token in tokens:
        known = plain.analyse(token.word)
        analyses = [analysis.text for analysis in guessing.analyse(token.word)]
        right = [root_of(analysis) == annotated_root(token) for analysis in analyses]
        found, wanted = labels_of(analyses[0] if analyses else ""), annotated_labels(token)
        counts.update(analysed=bool(known), analyses=len(known))
        counts.update(first=any(right[:1]), any=any(right))
        counts.update(same=any(has_same_stem(analysis, token) for analysis in analyses[:1]))
        counts.update(shared=(found & wanted).total(), found=found.total(), wanted=wanted.total())
    return Figures(
        len(tokens),
        counts["analysed"] / len(tokens),
        counts["analyses"] / counts["analysed"],
        counts["first"] / len(tokens),
        counts["any"] / len(tokens),
        counts["same"] / len(tokens),
        f1(counts["shared"], counts["found"], counts["wanted"]),
    )


def first_tag_f1(tokens: list[Token], language: FilePath = "zul") -> float:
    """The measure of the published taggers, over all tokens."""
    analyser = Analyser(language, guess=True)
    firsts = ("".join(map(str, analyser.analyse(token.word)[:1])) for token in tokens)
    return tag_f1(zip(map(tags_of, firsts), map(annotated_tags, tokens), strict=True))


def unimorph_cover(file: Path) -> dict[str, float]:
    """By part of speech, the share of rows whose form is analysed without guessing."""
    analyser = Analyser("zul")
    rows: Counter[str] = Counter()
    analysed: Counter[str] = Counter()
    for line in filter(str.strip, read_lines(file)):
        _, form, features = line.strip().split("\t")
        for group in ("all", features.partition(";")[0]):
            rows[group] += 1
            analysed[group] += bool(analyser.analyse(form))
    return {group: analysed[group] / count for group, count in rows.items()}


def commonest_root_right(training: list[Token], tokens: list[Token]) -> tuple[float, float]:
    """How far the annotators agree with themselves.

    The share of tokens whose word is in the training text, and the share of those that have the
    root which the word most often has there.
    """
    roots: dict[str, Counter[str | None]] = defaultdict(Counter)
    for token in training:
        roots[token.word.lower()][annotated_root(token)] += 1
    seen = [token for token in tokens if token.word.lower() in roots]
    right = [roots[t.word.lower()].most_common(1)[0][0] == annotated_root(t) for t in seen]
    return len(seen) / len(tokens), sum(right) / len(seen)


def print_figures(tokens: list[Token], language: FilePath) -> None:
    wide, narrow = (measure(pick(tokens), language) for pick in (with_root, tagged_noun_or_verb))
    rows = {
        "tokens": "{0.tokens:,}",
        "analysed without guessing": "{0.analysed:.1%}",
        "analyses a word": "{0.analyses_a_word:.1f}",
        "first has the right root, with --guess": "{0.first_right:.1%}",
        "any has the right root, with --guess": "{0.any_right:.1%}",
        "first has it, give or take suffixes": "{0.first_same_stem:.1%}",
        "morph-and-tag F1 of the first": "{0.morph_and_tag_f1:.1%}",
    }
    print(f"{'':40}{'with a root or stem':>22}{'tagged N or V':>16}")
    for name, cell in rows.items():
        print(f"{name:40}{cell.format(wide):>22}{cell.format(narrow):>16}")
    print(f"{'tag F1 of the first, over all tokens':40}{first_tag_f1(tokens, language):>22.1%}")
    words = [token for token in tokens if annotated_tags(token) != ("Punc",)]
    print(f"{'the same, without punctuation':40}{first_tag_f1(words, language):>22.1%}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=data_folder, help="the folder that holds upstream/")
    data = parser.parse_args().data
    training, held_out = map(tokens_of, set_aside(read_paragraphs(data / CORPUS)))
    print_figures(held_out, "zul")
    seen, right = commonest_root_right(with_root(training), with_root(held_out))
    print(f"{'the word is in the training text':40}{seen:>22.1%}")
    print(f"{'of those, its commonest root is right':40}{right:>22.1%}")
    if has(data / UNIMORPH, "the cover of UniMorph"):
        for group, cover in unimorph_cover(data / UNIMORPH).items():
            print(f"{f'cover of UniMorph, {group}':40}{cover:>22.1%}")


if __name__ == "__main__":
    main()
