"""Learn the weights that rank Zulu analyses: python -m tools.zulu_ranking DATA

The model is log-linear. It learns to prefer, among the grammar's analyses of each word in the
training nine tenths, those that are closest to the annotators'.
"""

import argparse
import math
import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from benchmarks.zulu_corpus import CORPUS, Token, read_paragraphs, set_aside, tokens_of
from benchmarks.zulu_scoring import (
    ROOT_TAGS,
    Labels,
    annotated_labels,
    annotated_root,
    f1,
    labels_of,
    root_of,
)
from tokeniser.analyser.lookup.morphology import Morphology
from tokeniser.analyser.manifest import read_manifest
from tokeniser.analyser.notation import GUESS, parse_morphs
from tokeniser.analyser.ranking.weights import WEIGHTS, features_of, morph_pairs, opening_feature
from tokeniser.files.writing import replacing
from tokeniser.language.finding import Language, find_language
from tools.zulu_sources import SOURCES

ROUNDS = 12
STEP = 0.3
RARE = 3  # a root seen this often at most stands in for those that the guesser will meet
SMALLEST_WEIGHT = 0.03
HEADER = """\
# How much each morph, tag and pair of them counts for an analysis: feature<TAB>weight.
# Written by `python -m tools.zulu_ranking` from SADiLaR-II, less its held-out tenth.
"""
_NAME_TAGS = ("ProperName", "Abbr")
_DOUBTFUL = {re.compile(pattern): cost for pattern, cost in SOURCES["doubtful"].items()}

Features = tuple[str, ...]  # those that always occur together


class Example(NamedTuple):
    candidates: list[list[Features]]
    wanted: list[float]  # how much of the word's frequency each candidate deserves


def write_weights(language: Language, tokens: list[Token]) -> int:
    manifest = read_manifest(language)
    weights = _fitted(list(_examples(Morphology(manifest), tokens)))
    kept = sorted(item for item in weights.items() if abs(item[1]) >= SMALLEST_WEIGHT)
    with replacing(manifest.folder / WEIGHTS) as stream:
        stream.write(HEADER + "".join(f"{feature}\t{weight:.2f}\n" for feature, weight in kept))
    return len(kept)


def _examples(grammar: Morphology, tokens: list[Token]) -> Iterator[Example]:
    frequency = Counter(map(_root_or_name, tokens))
    readings: dict[str, Counter[Token]] = defaultdict(Counter)
    for token in tokens:
        readings[token.word[:1].lower() + token.word[1:]][token] += 1
    for word, counts in readings.items():
        known = grammar.known(word)
        yield from _example(known, counts)
        # A root that the lexicon refused is a slip, which the guesser must not learn to make.
        sound = {None, *map(root_of, known)}.issuperset(map(annotated_root, counts))
        if sound and all(frequency[_root_or_name(token)] <= RARE for token in counts):
            yield from _example(grammar.guessed(word), counts)


def _example(analyses: Iterable[str], counts: Counter[Token]) -> Iterator[Example]:
    texts = sorted(analyses)
    wanted = [0.0] * len(texts)
    for token, count in counts.items():
        closest = _closest(texts, token)
        for place in closest:
            wanted[place] += count / len(closest)
    if len(texts) > 1 and any(wanted):
        yield Example(list(map(_features, texts)), wanted)


def _features(analysis: str) -> list[Features]:
    pairs = list(morph_pairs(analysis))
    root_ends = tuple(f"[{tag}]" for tag in ROOT_TAGS)
    roots = [morph for _, morph in pairs if morph.endswith(root_ends) and GUESS not in morph]
    return [*map(_pair_features, pairs), *((opening_feature(analysis, root),) for root in roots)]


@cache
def _pair_features(pair: tuple[str, str]) -> Features:
    return tuple(features_of(*pair))


def _closest(analyses: list[str], token: Token) -> list[int]:
    """Of the analyses with the annotators' root, those closest to theirs in morphs and tags."""
    root, labels = _root_or_name(token), annotated_labels(token)
    likeness = {}
    for place, analysis in enumerate(analyses):
        if root_of(analysis) == root:
            doubt = sum(cost for pattern, cost in _DOUBTFUL.items() if pattern.search(analysis))
            # Of Sipho and sipho, the stem that is spelt as in the word.
            spelt_so = any(not m.form.islower() for m in parse_morphs(analysis))
            likeness[place] = (_likeness(labels_of(analysis), labels) - doubt, spelt_so)
    best = max(likeness.values(), default=None)
    return [place for place, value in likeness.items() if value == best]


def _root_or_name(token: Token) -> str | None:
    """The grammar takes names and abbreviations for noun stems."""
    names = (morph.form.lower() for morph in token.morphs if morph.tags[0] in _NAME_TAGS)
    return annotated_root(token) or next(names, None)


def _likeness(ours: Labels, theirs: Labels) -> float:
    """A morph with the right letters and the wrong tag earns half."""
    forms = [Counter(form for form, _ in each.elements()) for each in (ours, theirs)]
    shared = (ours & theirs).total() + (forms[0] & forms[1]).total()
    return f1(shared, ours.total(), theirs.total())


def _fitted(examples: list[Example]) -> dict[str, float]:
    """By AdaGrad. A word counts as the root of its frequency, so that rare ones are heard."""
    weights: dict[str, float] = defaultdict(float)
    squares: dict[str, float] = defaultdict(lambda: 1.0)
    shuffle = random.Random(0).shuffle
    for _ in range(ROUNDS):
        shuffle(examples)
        for candidates, wanted in examples:
            groups = dict.fromkeys(group for candidate in candidates for group in candidate)
            score = {group: sum([weights[name] for name in group]) for group in groups}
            odds = _softmax([sum([score[group] for group in each]) for each in candidates])
            total = sum(wanted)
            errors: dict[Features, float] = defaultdict(float)
            for candidate, share, chance in zip(candidates, wanted, odds, strict=True):
                for group in candidate:
                    errors[group] += (share / total - chance) * math.sqrt(total)
            gradient: dict[str, float] = defaultdict(float)
            for group, error in errors.items():
                for name in group:
                    gradient[name] += error
            for name, slope in gradient.items():
                squares[name] += slope * slope
                weights[name] += STEP * slope / math.sqrt(squares[name])
    return weights


def _softmax(scores: list[float]) -> list[float]:
    top = max(scores)
    powers = [math.exp(score - top) for score in scores]
    total = sum(powers)
    return [power / total for power in powers]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds upstream/")
    training = set_aside(read_paragraphs(parser.parse_args().data / CORPUS)).training
    print(f"{write_weights(find_language('zul'), tokens_of(training)):,} weights written")


if __name__ == "__main__":
    main()
