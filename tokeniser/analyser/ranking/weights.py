"""Score an analysis by the weights of its morphs and tags, alone and in pairs."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise, repeat
from pathlib import Path

from tokeniser.analyser.notation import GUESS
from tokeniser.errors import mistake
from tokeniser.files.reading import read_text, split_lines

WEIGHTS = "weights.tsv"
_EDGE = "[]"  # stands before the first morph and after the last
_OPENING = "opening "
_MORPH = re.compile(r"[^\[]*(?:\[[^\]]*\])+")
_NUMBER = re.compile(r"-?[0-9]{1,9}(?:\.[0-9]+)?\s*")
_REMEMBERED_PAIRS = 1 << 16


def read_weights(file: Path) -> dict[str, float]:
    weights = {}
    for number, line in enumerate(split_lines(read_text(file)), 1):
        if line.strip() and not line.startswith("#"):
            feature, _, weight = line.partition("\t")
            if not _NUMBER.fullmatch(weight):
                raise mistake(file, number, "write a feature, a tab and a number, such as -0.25")
            weights[feature] = float(weight)
    return weights


class Scorer:
    """The likelier an analysis, the higher its score."""

    def __init__(self, weights: dict[str, float]) -> None:
        self._weights = weights
        self._pair_score = lru_cache(_REMEMBERED_PAIRS)(self._score_pair)
        self._by_opening: dict[str, dict[str, float]] = defaultdict(dict)
        for feature, weight in weights.items():
            if feature.startswith(_OPENING):
                kind, _, morph = feature.removeprefix(_OPENING).partition(" ")
                self._by_opening[kind][morph] = weight

    def score(self, analysis: str) -> float:
        morphs = _morphs(analysis)
        after_opening = self._by_opening[_opening(analysis)].get
        pairs = sum(map(self._pair_score, pairwise(morphs)))
        return pairs + sum(map(after_opening, morphs, repeat(0.0)))

    def _score_pair(self, pair: tuple[str, str]) -> float:
        return sum([self._weights.get(feature, 0.0) for feature in features_of(*pair)])


def morph_pairs(analysis: str) -> Iterator[tuple[str, str]]:
    return pairwise(_morphs(analysis))


def opening_feature(analysis: str, morph: str) -> str:
    """A morph with the word's first tag, which tells a noun from a possessive or a relative."""
    return f"{_OPENING}{_opening(analysis)} {morph}"


def features_of(before: str, morph: str) -> list[str]:
    """What counts about a morph and the one before it. Each is written with its tags."""
    form_before, tags_before = _parted(before)
    form, tags = _parted(morph)
    kind_before, kind = _first(tags_before), _first(tags)
    features = ["morph", f"kinds {kind_before}{kind}", f"tags {tags_before} {tags}"]
    if form_before.endswith(GUESS):
        features.append(f"end {form_before.removesuffix(GUESS)[-2:]}{kind_before} {morph}")
        before = GUESS + tags_before
    if form.endswith(GUESS):
        stem = form.removesuffix(GUESS)
        features += [f"start {before} {stem[:1]}{kind}", *_spelling(stem, kind)]
        morph = GUESS + tags
    else:
        features += [f"form {form}{kind}", f"length {len(form)}{kind}"]
    return [*features, f"morph {morph}", f"pair {before} {morph}"]


def _spelling(stem: str, kind: str) -> list[str]:
    """A guessed stem has no weight of its own, so it is judged by its looks."""
    marked = f"^{stem.lower()}$"
    runs = [
        marked[start : start + size] for size in (2, 3) for start in range(len(marked) - size + 1)
    ]
    shape = [f"guess length {min(len(stem), 12)}{kind}", f"guess lower-case {stem.islower()}"]
    return shape + [f"letters {run}{kind}" for run in runs]


def _morphs(analysis: str) -> list[str]:
    return [_EDGE, *_MORPH.findall(analysis), _EDGE]


def _opening(analysis: str) -> str:
    return analysis[analysis.find("[") : analysis.find("]") + 1]


def _parted(morph: str) -> tuple[str, str]:
    cut = morph.index("[")
    return morph[:cut], morph[cut:]


def _first(tags: str) -> str:
    return tags[: tags.index("]") + 1]
