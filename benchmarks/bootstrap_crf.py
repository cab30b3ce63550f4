"""The baseline: a conditional random field that labels each letter of a word.

A label says what its letter stands for in the analysis, so that the baseline too can undo a sound
change: in `sabelo`, from `si+abelo`, the `s` is labelled "itself, then `i+`".
"""

from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

import pycrfsuite

from tokeniser.bootstrap.alignment import align
from tokeniser.bootstrap.examples import Example
from tokeniser.bootstrap.grammar import Morphs

_ITSELF = "="
_WINDOW = 4  # letters on each side
_SETTINGS = {"c1": 0.0, "c2": 0.03, "max_iterations": 100, "feature.possible_transitions": True}
_VOWELS = "aeiou"


class Baseline:
    def __init__(self, examples: Iterable[Example], stems: Collection[str], model: Path) -> None:
        self._stems = frozenset(stems)
        trainer = pycrfsuite.Trainer(params=_SETTINGS, verbose=False)
        for example in examples:
            if labels := labels_of(example):
                trainer.append(self._features(example.word), labels)
        trainer.train(str(model))
        self._tagger = pycrfsuite.Tagger()
        self._tagger.open(str(model))

    def best(self, word: str) -> Morphs:
        return morphs_from(word, self._tagger.tag(self._features(word)))

    def _features(self, word: str) -> list[list[str]]:
        features = [list(_around(word, place)) for place in range(len(word))]
        spans = [
            (start, end)
            for start in range(len(word))
            for end in range(start + 1, len(word) + 1)
            if word[start:end] in self._stems
        ]
        longest = max((end - start for start, end in spans), default=0)
        for start, end in spans:
            for kind in [str(min(end - start, 5))] + ["longest"] * (end - start == longest):
                if start:
                    features[start - 1].append(f"before stem {kind}")
                features[start].append(f"opens stem {kind}")
                features[end - 1].append(f"closes stem {kind}")
                for place in range(start, end - 1):
                    features[place].append(f"in stem {kind}")
                for place in range(start):
                    features[place].append(f"left of stem {kind}")
                for place in range(end, len(word)):
                    features[place].append(f"right of stem {kind}")
        return features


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
            labels += ["-"] * (len(inserted) - 1) + [junction]
        elif labels:
            labels[-1] += junction
        else:
            pending += junction
        start = right
    labels += [_ITSELF] * (len(morphs[-1]) - start)
    return [pending + labels[0], *labels[1:]]


def morphs_from(word: str, labels: list[str]) -> Morphs:
    pieces = (label.replace(_ITSELF, letter) for letter, label in zip(word, labels, strict=True))
    return tuple(filter(None, "".join(pieces).replace("-", "").split("+")))


def _around(word: str, place: int) -> Iterator[str]:
    yield "bias"
    yield f"from start {min(place, 6)}"
    yield f"from end {min(len(word) - place, 6)}"
    padded = f"{'<' * _WINDOW}{word}{'>' * _WINDOW}"
    shape = "".join("V" if each in _VOWELS else "C" if each.isalpha() else each for each in padded)
    here = place + _WINDOW
    for start in range(-_WINDOW + 1, 2):
        for end in range(max(start + 1, 0), min(start + _WINDOW + 1, _WINDOW + 1) + 1):
            yield f"{start} {padded[here + start : here + end]}"
            if end - start <= 3:
                yield f"{start} {shape[here + start : here + end]}"
