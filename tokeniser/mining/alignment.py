"""Link the words of sentence pairs: IBM Model 1 in both directions, drawn to the diagonal."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from math import exp, sqrt
from typing import NamedTuple

Pair = tuple[Sequence[str], Sequence[str]]
_Table = dict[str, dict[str, float]]  # the chance of a target word, given each source word

_UNTRANSLATED = 0.1  # the share of words that translate none
# For each round, the pull towards words at the same place in the other sentence. It starts at
# none, so that the first guesses rest on the words alone.
_PULLS = (0.0, 0.0, 3.0, 3.0, 3.0)
_SMOOTHING = 0.01  # without it, a rare word collects all that stands near it
_NOTHING = ""


class Link(NamedTuple):
    left: int
    right: int
    strength: float  # up to 1


def align(pairs: Sequence[Pair]) -> Iterator[list[Link]]:
    """For each pair, the strongest link of each word on the left."""
    forward = _train(pairs)
    backward = _train([(right, left) for left, right in pairs])
    for left, right in pairs:
        origins = list(_shares(forward, left, right))
        links = []
        for i, shares in enumerate(_shares(backward, right, left) if right else ()):
            strengths = [sqrt(shares[j] * origins[j][i]) for j in range(len(right))]
            strongest = max(strengths)
            links.append(Link(i, strengths.index(strongest), strongest))
        yield links


def _train(pairs: Sequence[Pair]) -> _Table:
    table: _Table = {}
    for pull in _PULLS:
        counts: _Table = defaultdict(lambda: defaultdict(float))
        totals: dict[str, float] = defaultdict(float)
        for source, target in pairs:
            origins = (*source, _NOTHING)
            for word, shares in zip(target, _shares(table, source, target, pull), strict=True):
                row = counts[word]
                for origin, share in zip(origins, shares, strict=True):
                    row[origin] += share
                    totals[origin] += share
        spread = _SMOOTHING * len(counts)
        table = {
            word: {
                origin: (n + _SMOOTHING) / (totals[origin] + spread) for origin, n in row.items()
            }
            for word, row in counts.items()
        }
    return table


def _shares(
    table: _Table, source: Sequence[str], target: Sequence[str], pull: float = _PULLS[-1]
) -> Iterator[list[float]]:
    """For each target word, the chance that it comes from each source word, or last, from none."""
    origins = (*source, _NOTHING)
    for word, nearness in zip(target, _nearness(len(source), len(target), pull), strict=True):
        row = table.get(word, {})
        weights = [row.get(o, 1.0) * near for o, near in zip(origins, nearness, strict=True)]
        total = sum(weights)
        yield [weight / total for weight in weights]


@lru_cache(maxsize=1024)
def _nearness(sources: int, targets: int, pull: float) -> list[list[float]]:
    rows = []
    for j in range(targets):
        gaps = (abs((i + 0.5) / sources - (j + 0.5) / targets) for i in range(sources))
        row = [exp(-pull * gap) for gap in gaps]
        total = sum(row) / (1 - _UNTRANSLATED)
        rows.append([*(each / total for each in row), _UNTRANSLATED])
    return rows
