"""Whether our verbs and readings help a CRF to learn the parts of speech of MasakhaPOS Setswana."""

from argparse import ArgumentParser
from collections.abc import Sequence
from operator import eq, sub
from pathlib import Path
from random import Random
from statistics import fmean, quantiles
from tempfile import TemporaryDirectory
from typing import NamedTuple

import pycrfsuite
import regex

from benchmarks.masakhapos import Tagged, read_tagged
from benchmarks.needs import data_folder
from benchmarks.tables import table
from tokeniser import Annotator
from tokeniser.evaluation.scores import Measure

# Common settings for a CRF tagger. They were not tuned, for any of the three sets of features.
_TRAINING = {"c1": 0.1, "c2": 0.1, "max_iterations": 100, "feature.possible_transitions": True}
_DRAWS = 10
_RESAMPLINGS = 2_000

Features = list[list[str]]  # of each word of a sentence


class Example(NamedTuple):
    features: Features
    tags: Sequence[str]


def spelling_features(words: Sequence[str]) -> Features:
    """The baseline: a word's form, ends and shape, and the two words on each side."""
    around = ["<s>", "<s>", *map(str.lower, words), "</s>", "</s>"]
    return [
        [
            "bias",
            f"shape={_shape(word)}",
            *(f"word{step}={around[place + step]}" for step in (-2, -1, 0, 1, 2)),
            *(f"pair{step}={around[place + step]} {around[place]}" for step in (-1, 1)),
            *(f"end{step}={around[place + step][-2:]}" for step in (-1, 1)),
            *(f"prefix={around[place][:size]}" for size in (1, 2, 3)),
            *(f"suffix={around[place][-size:]}" for size in (1, 2, 3)),
        ]
        for place, word in enumerate(words, 2)
    ]


def _shape(word: str) -> str:
    return regex.sub(r"\d+", "0", regex.sub(r"\p{Ll}+", "a", regex.sub(r"\p{Lu}+", "A", word)))


def our_features(annotator: Annotator, words: Sequence[str]) -> tuple[Features, Features]:
    """Of each word: its place in a joined verb, and the reading of the token that it is in."""
    text = " ".join(words)
    tokens = (token for sentence in annotator.annotate(text) for token in sentence)
    token_at = {offset: token for token in tokens for offset in range(token.start, token.end)}
    places, readings, start = [], [], 0
    for word in words:
        token, place, reading = token_at.get(start), "outside", []
        if token and token.parts:
            is_stem = start >= token.parts[-1].start
            place = "stem" if is_stem else "first" if start == token.start else "inner"
        if token:
            reading = [f"{place} {token.upos}"]
            reading += [f"{place} {name}={value}" for name, value in token.features.items()]
            if place in ("stem", "outside"):
                reading.append(f"headword={token.headword}")
        places.append(place)
        readings.append(reading)
        start += len(word) + 1
    around = ["outside", *places, "outside"]
    joins = [
        [
            *(f"place{step}={around[at + step]}" for step in (-1, 0, 1)),
            f"place+word={around[at]} {word.lower()}",
        ]
        for at, word in enumerate(words, 1)
    ]
    return joins, readings


def examples(annotator: Annotator, sentences: list[Tagged]) -> list[list[Example]]:
    """The sentences three times: with spelling alone, then with joins, then with readings too."""
    systems: list[list[Example]] = [[], [], []]
    for words, tags in sentences:
        layers = [spelling_features(words), *our_features(annotator, words)]
        features: Features = [[] for _ in words]
        for system, layer in zip(systems, layers, strict=True):
            features = [old + new for old, new in zip(features, layer, strict=True)]
            system.append(Example(features, tags))
    return systems


def right_tags(training: list[Example], test: list[Example]) -> list[int]:
    """Of each test sentence. The model is thrown away."""
    trainer = pycrfsuite.Trainer(params=_TRAINING, verbose=False)
    for example in training:
        trainer.append(*example)
    with TemporaryDirectory() as folder:
        model = str(Path(folder, "model"))
        trainer.train(model)
        with (tagger := pycrfsuite.Tagger()).open(model):
            return [sum(map(eq, tagger.tag(features), tags)) for features, tags in test]


def gain(ours: list[list[int]], baseline: list[list[int]], lengths: list[int]) -> Measure:
    """In points of accuracy, from the right tags of each sentence in each draw of training data.

    The interval is a paired bootstrap, which resamples both the draws and the test sentences.
    """
    differences = [list(map(sub, *pair)) for pair in zip(ours, baseline, strict=True)]

    def points(draws: list[list[int]], sentences: Sequence[int]) -> float:
        gained = fmean(sum(draw[each] for each in sentences) for draw in draws)
        return 100 * gained / sum(lengths[each] for each in sentences)

    random, everything = Random(0), range(len(lengths))
    resampled = (
        points(random.choices(differences, k=len(ours)), random.choices(everything, k=len(lengths)))
        for _ in range(_RESAMPLINGS)
    )
    low, *_, high = quantiles(resampled, n=40)
    return Measure(points(differences, everything), low, high)


def _row(size: int, training: list[list[Example]], test: list[list[Example]]) -> list[object]:
    everything, lengths = range(len(training[0])), [len(example.tags) for example in test[0]]
    seeds = range(_DRAWS if size < len(everything) else 1)
    draws = [sorted(Random(seed).sample(everything, size)) for seed in seeds]
    baseline, *ours = (
        [right_tags([system[each] for each in draw], held_out) for draw in draws]
        for system, held_out in zip(training, test, strict=True)
    )
    gains = (gain(system, baseline, lengths) for system in ours)
    cells = (f"{value:+.2f} ({low:+.2f} to {high:+.2f})" for value, low, high in gains)
    return [size, len(draws), f"{100 * fmean(map(sum, baseline)) / sum(lengths):.2f}", *cells]


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=data_folder, metavar="DATA")
    data, annotator = parser.parse_args().data, Annotator("tsn")
    training, test = (examples(annotator, read_tagged(data, "tsn", p)) for p in ("train", "dev"))
    heads = ["training sentences", "draws", "baseline accuracy"]
    heads += ["gain from joins", "gain from joins and readings"]
    print(table(heads, (_row(size, training, test) for size in (25, 100, len(training[0]))), 0))


if __name__ == "__main__":
    main()
