"""Score an analysis by the weights of its morphs and tags, alone and in pairs."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise, repeat
from pathlib import Path

from tokeniser.analyser.notation import GUESS, written_morphs
from tokeniser.errors import mistake
from tokeniser.files.reading import read_text, split_lines

WEIGHTS = "weights.tsv"
_EDGE = "[]"  # stands before the first morph and after the last
_LETTERS = re.compile(r"(?<![^\]])[^\[]+")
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
        self._with_opening = lru_cache(_REMEMBERED_PAIRS)(self._score_with_opening)

    def score(self, analysis: str) -> float:
        morphs = _morphs(analysis)
        pairs = sum(map(self._pair_score, pairwise(morphs)))
        distant = sum(map(self._with_opening, repeat(morphs[1]), morphs[2:-1]))
        return pairs + distant + self._weights.get(_frame(analysis), 0.0)

    def _score_with_opening(self, opening: str, morph: str) -> float:
        return sum([self._weights.get(each, 0.0) for each in _opening_features(opening, morph)])

    def _score_pair(self, pair: tuple[str, str]) -> float:
        return sum([self._weights.get(feature, 0.0) for feature in features_of(*pair)])


def morph_pairs(analysis: str) -> Iterator[tuple[str, str]]:
    return pairwise(_morphs(analysis))


def word_features(analysis: str) -> list[str]:
    """What counts about an analysis beyond its pairs of neighbours."""
    opening, *others = _morphs(analysis)[1:-1]
    distant = [feature for morph in others for feature in _opening_features(opening, morph)]
    return [*distant, _frame(analysis)]


def _opening_features(opening: str, morph: str) -> list[str]:
    """A morph with the word's first tag, and with its whole first morph.

    One tells a noun from a possessive or a relative, and the other which subjects suit a verb.
    """
    if GUESS in morph:
        return []
    return [f"opening {_first(_parted(opening)[1])} {morph}", f"first {opening} {morph}"]


def _frame(analysis: str) -> str:
    """All its tags, in their order."""
    return "frame " + _LETTERS.sub("", analysis)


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
    return [_EDGE, *written_morphs(analysis), _EDGE]


def _parted(morph: str) -> tuple[str, str]:
    cut = morph.index("[")
    return morph[:cut], morph[cut:]


def _first(tags: str) -> str:
    return tags[: tags.index("]") + 1]
