"""The baseline: a conditional random field that labels each letter of a word.

A label says what its letter stands for in the analysis, so that the baseline too can undo a sound
change: in `sabelo`, from `si+abelo`, the `s` is labelled "itself, then `i+`". It also says
whether the letter opens a morph. Features and settings are the best of those tried on Swati.
"""

from collections.abc import Callable, Collection, Iterator
from itertools import combinations, pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

import pycrfsuite

from tokeniser.bootstrap.alignment import align
from tokeniser.bootstrap.contexts import LATIN_VOWELS
from tokeniser.bootstrap.examples import Example
from tokeniser.bootstrap.grammar import Morphs

_ITSELF, _NOTHING, _OPENS = "=", "_", "^"
_WINDOW = 4  # letters on each side
_SETTINGS = {"c1": 0.0, "c2": 0.03, "max_iterations": 100, "feature.possible_transitions": True}


def train_crf(examples: list[Example], stems: Collection[str]) -> Callable[[str], Morphs]:
    listed = frozenset(stems)
    trainer = pycrfsuite.Trainer(params=_SETTINGS, verbose=False)
    for example in examples:
        if labels := labels_of(example):
            trainer.append(_features(example.word, listed), labels)
    tagger = pycrfsuite.Tagger()
    with TemporaryDirectory() as folder:
        model = str(Path(folder, "model"))
        trainer.train(model)
        tagger.open(model)  # which reads it whole
    return lambda word: morphs_from(word, tagger.tag(_features(word, listed)))


def labels_of(example: Example) -> list[str] | None:
    """None if no change at the junctions makes the word, as for the learner."""
    word, morphs = example
    seams = align(morphs, word)
    if seams is None:
        return None
    labels: list[str] = []
    pending, start = "", 0  # what was lost before the first letter; where the morph shows from
    for morph, following, (left, inserted, right) in zip(morphs, morphs[1:], seams, strict=False):
        end = len(morph) - left
        labels += [_ITSELF] * (end - start)
        junction = f"{morph[end:]}+{following[:right]}"
        if inserted:
            labels += [_NOTHING] * (len(inserted) - 1) + [junction]
        elif labels:
            labels[-1] += junction
        else:
            pending += junction
        start = right
    labels += [_ITSELF] * (len(morphs[-1]) - start)
    labels[0] = pending + labels[0]
    return [_OPENS * ("+" in last) + label for last, label in pairwise(["+", *labels])]


def morphs_from(word: str, labels: list[str]) -> Morphs:
    pieces = (label.replace(_ITSELF, letter) for letter, label in zip(word, labels, strict=True))
    analysis = "".join(pieces).replace(_NOTHING, "").replace(_OPENS, "")
    return tuple(filter(None, analysis.split("+")))


def _features(word: str, stems: Collection[str]) -> list[list[str]]:
    places = range(len(word) + 1)
    spans = [
        range(start, end) for start, end in combinations(places, 2) if word[start:end] in stems
    ]
    return [[*_around(word, place), *_by_stems(word, place, spans)] for place in places[:-1]]


def _around(word: str, place: int) -> Iterator[str]:
    yield "bias"
    yield f"from start {min(place, 6)}"
    yield f"from end {min(len(word) - place, 6)}"
    padded = f"{'<' * _WINDOW}{word}{'>' * _WINDOW}"
    shape = "".join(
        "V" if each in LATIN_VOWELS else "C" if each.isalpha() else each for each in padded
    )
    here = place + _WINDOW
    for start in range(-_WINDOW + 1, 2):
        for end in range(max(start + 1, 0), min(start + _WINDOW + 1, _WINDOW + 1) + 1):
            yield f"{start} {padded[here + start : here + end]}"
            if end - start <= 3:
                yield f"{start} {shape[here + start : here + end]}"


def _by_stems(word: str, place: int, spans: list[range]) -> Iterator[str]:
    """Where the letter stands to each listed stem in the word, and in detail to the longest."""
    for span in spans:
        yield f"{_side(place, span)} a stem of {min(len(span), 5)}"
    if spans:
        longest = max(reversed(spans), key=len)
        side = f"{_side(place, longest)} the longest"
        yield from (side, f"{side} of {min(len(longest), 5)}")
        for start, end in (0, 1), (0, 2), (1, 2):
            yield f"{side} {start} {word[place + start : place + end]}"
        if place >= longest[-1]:
            yield f"{side} then {word[place + 1 :]}"


def _side(place: int, span: range) -> str:
    edges = {span.start - 1: "just before", span.start: "opens", span[-1]: "closes"}
    return edges.get(place, "before" if place < span.start else "in" if place in span else "after")
