"""Learn the weights that rank Zulu analyses: python -m tools.zulu_ranking DATA

The model is log-linear. It learns to prefer, among the grammar's analyses of each word in the
training nine tenths, those that are closest to the annotators'. That is government prose, so it
also learns from the forms of speech and story in zulu_everyday.tsv.
"""

import argparse
import math
import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from benchmarks.zulu_corpus import CORPUS, Token, read_paragraphs, set_aside, tokens_of
from benchmarks.zulu_scoring import (
    aligned_matches,
    annotated_labels,
    annotated_root,
    annotated_tags,
    labels_of,
    root_of,
    tags_of,
)
from tokeniser.analyser.lookup.morphology import Morphology
from tokeniser.analyser.manifest import read_manifest
from tokeniser.analyser.notation import parse_morphs
from tokeniser.analyser.ranking.weights import WEIGHTS, features_of, morph_pairs, word_features
from tokeniser.errors import mistake
from tokeniser.files.reading import read_lines
from tokeniser.files.writing import replacing
from tokeniser.language.finding import Language, find_language
from tokeniser.language.roots import read_roots
from tools.loglinear import Example, Features, fitted
from tools.zulu_sources import SOURCES

RARE = 3  # a root seen this often at most stands in for those that the guesser will meet
ROOT_WORTH = 5.0  # of the annotators' root, where a tag that matches is worth 2
LETTERS_WORTH = 0.1  # of a morph that is also spelt as theirs
TAG_COST = 0.85  # a tag raises F1 if twice its chance of matching is above the F1 so far
LARGEST_REGRET, EVERYDAY_REGRET = 6.0, 2.0
ROOTS_A_FRAME, FRAME_WEIGHT, WORD_WEIGHT = 30, 0.3, 3.0
SMALLEST_WEIGHT = 0.04
EVERYDAY = Path(__file__).with_name("zulu_everyday.tsv")
HEADER = """\
# How much each morph, tag and pair of them counts for an analysis: feature<TAB>weight.
# Written by `python -m tools.zulu_ranking` from SADiLaR-II, less its held-out tenth, and from
# tools/zulu_everyday.tsv.
"""
_NAME_TAGS = ("ProperName", "Abbr")
_DOUBTFUL = {re.compile(pattern): cost for pattern, cost in SOURCES["doubtful"].items()}


def write_weights(language: Language, tokens: list[Token]) -> int:
    manifest = read_manifest(language)
    grammar = Morphology(manifest)
    weights = fitted([*_corpus_examples(grammar, tokens), *_everyday_examples(grammar)])
    kept = sorted(item for item in weights.items() if abs(item[1]) >= SMALLEST_WEIGHT)
    with replacing(manifest.folder / WEIGHTS) as stream:
        stream.write(HEADER + "".join(f"{feature}\t{weight:.2f}\n" for feature, weight in kept))
    return len(kept)


def _corpus_examples(grammar: Morphology, tokens: list[Token]) -> Iterator[Example]:
    frequency = Counter(map(_root_or_name, tokens))
    readings: dict[str, Counter[Token]] = defaultdict(Counter)
    for token in tokens:
        readings[token.word][token] += 1
    for word, counts in readings.items():
        known = grammar.known(word)
        yield from _corpus_example(known, counts)
        # A root that the lexicon refused is a slip, which the guesser must not learn to make.
        sound = {None, *map(root_of, known)}.issuperset(map(annotated_root, counts))
        roots = set(map(_root_or_name, counts)) - {None}
        if sound and roots and (not known or all(frequency[root] <= RARE for root in roots)):
            yield from _corpus_example(grammar.guessed(word), counts)


def _corpus_example(analyses: Iterable[str], counts: Counter[Token]) -> Iterator[Example]:
    """A word counts as the root of its frequency, so that rare ones are heard."""
    texts = sorted(analyses)
    if len(texts) > 1:
        total = counts.total()
        worth = [sum(n * _worth(text, t) for t, n in counts.items()) / total for text in texts]
        best = max(worth)
        regrets = [min(round(best - each, 6), LARGEST_REGRET) for each in worth]
        yield Example(list(map(_features, texts)), regrets, math.sqrt(total))


def _worth(analysis: str, token: Token) -> float:
    """How close an analysis is to the annotators', in its tags, its root and its letters."""
    tags, root = tags_of(analysis), _root_or_name(token)
    stem = root_of(analysis) or _name_in(analysis)
    return (
        2 * aligned_matches(tags, annotated_tags(token))
        - TAG_COST * len(tags)
        + ROOT_WORTH * (root is not None and stem == root)
        + LETTERS_WORTH * (labels_of(analysis) & annotated_labels(token)).total()
        - sum(cost for pattern, cost in _DOUBTFUL.items() if pattern.search(analysis))
    )


def _root_or_name(token: Token) -> str | None:
    names = (morph.form.lower() for morph in token.morphs if morph.tags[0] in _NAME_TAGS)
    return annotated_root(token) or next(names, None)


def _name_in(analysis: str) -> str | None:
    names = (form.lower() for form, tags in parse_morphs(analysis) if tags[0] in _NAME_TAGS)
    return next(names, None)


def _everyday_examples(grammar: Morphology) -> Iterator[Example]:
    """Each analysis in the file should come first for the words that it generates."""
    listed = read_roots(grammar.manifest.language.root_list)
    roots = [root.form for root in listed if not root.features and len(root.form) < 7]
    for number, line in enumerate(read_lines(EVERYDAY), 1):
        if not (frame := line.partition("#")[0].strip()):
            continue
        is_frame = "{}" in frame
        fillings = random.Random(frame).sample(roots, ROOTS_A_FRAME) if is_frame else [""]
        analyses = [frame.replace("{}", root + "[VRoot]") for root in fillings]
        words = [(word, each) for each in analyses for word in sorted(grammar.generate(each))]
        if not words:
            raise mistake(EVERYDAY, number, "the grammar makes no word of this analysis")
        for word, analysis in words:
            texts = sorted(grammar.known(word) or grammar.guessed(word))
            # A made-up verb may happen to be spelt as a noun, which is then the likelier.
            if analysis in texts and not (is_frame and any(map(_is_plain_noun, texts))):
                regrets = [EVERYDAY_REGRET * (text != analysis) for text in texts]
                weight = FRAME_WEIGHT if is_frame else WORD_WEIGHT
                yield Example(list(map(_features, texts)), regrets, weight)


def _is_plain_noun(analysis: str) -> bool:
    tags = [morph.tags[0] for morph in parse_morphs(analysis)]
    return tags[0] == "NPrePre" and tags[-1] == "NStem"


def _features(analysis: str) -> list[Features]:
    pairs = map(_pair_features, morph_pairs(analysis))
    return [*pairs, *((feature,) for feature in word_features(analysis))]


@cache
def _pair_features(pair: tuple[str, str]) -> Features:
    return tuple(features_of(*pair))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds upstream/")
    training = set_aside(read_paragraphs(parser.parse_args().data / CORPUS)).training
    print(f"{write_weights(find_language('zul'), tokens_of(training)):,} weights written")


if __name__ == "__main__":
    main()
