"""Fit a log-linear model that chooses among candidates."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import count
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Features = tuple[str, ...]  # those that always occur together, and so are added up only once
Numbers = NDArray[np.float64]

ROUNDS = 80
STEP = 0.16
MOMENTUM, MEMORY = 0.8, 0.95
SHRINKAGE, SPARSITY = 1.0, 0.1  # the L2 and L1 penalties
MARGIN_SHARE = 0.5  # of the margin's loss, beside the expected regret


class Example(NamedTuple):
    candidates: list[list[Features]]
    regrets: list[float]  # how much worse each candidate is than the best
    weight: float


class _Sums:
    """A sparse matrix of ones, given as the columns of each row."""

    def __init__(self, rows: Iterable[list[int]]) -> None:
        listed = list(rows)
        self._size = len(listed)
        self._rows = np.repeat(np.arange(self._size), [len(row) for row in listed])
        self._columns = np.array([column for row in listed for column in row])

    def forward(self, values: Numbers) -> Numbers:
        return np.asarray(np.bincount(self._rows, values[self._columns], self._size), float)

    def backward(self, values: Numbers) -> Numbers:
        return np.asarray(np.bincount(self._columns, values[self._rows]), float)


def fitted(examples: list[Example]) -> dict[str, float]:
    """The weights under which the best candidates win, by a margin that grows with the regret.

    The loss is softmax-margin plus the expected regret, which also prefers a near miss to a far
    one. It is minimised by Adam with a proximal step for sparsity.
    """
    groups: dict[Features, int] = defaultdict(count().__next__)
    names: dict[str, int] = defaultdict(count().__next__)
    candidates = _Sums([groups[g] for g in each] for e in examples for each in e.candidates)
    features = _Sums([names[name] for name in group] for group in groups)
    sizes = np.array([len(example.candidates) for example in examples])
    regrets = np.array([regret for example in examples for regret in example.regrets])
    best_only = np.where(regrets > 0, -np.inf, 0.0)
    importance = np.repeat([example.weight for example in examples], sizes)

    weights, mean, square = np.zeros((3, len(names)))
    for done in range(1, ROUNDS + 1):
        scores = candidates.forward(features.forward(weights))
        margin = _softmax(scores + regrets, sizes) - _softmax(scores + best_only, sizes)
        errors = MARGIN_SHARE * margin + _regret_slope(_softmax(scores, sizes), regrets, sizes)
        slope = features.backward(candidates.backward(errors * importance)) + SHRINKAGE * weights
        mean += (1 - MOMENTUM) * (slope - mean)
        square += (1 - MEMORY) * (slope * slope - square)
        rate = STEP * (1 - done / (ROUNDS + 1)) / (np.sqrt(square / (1 - MEMORY**done)) + 1e-3)
        weights = weights - rate * mean
        weights = np.sign(weights) * np.maximum(np.abs(weights) - rate * SPARSITY, 0)
    return dict(zip(names, weights.tolist(), strict=True))


def _regret_slope(chances: Numbers, regrets: Numbers, sizes: NDArray[np.int64]) -> Numbers:
    """How the expected regret of each run of candidates grows with each one's score."""
    expected = np.add.reduceat(chances * regrets, np.cumsum(sizes) - sizes)
    return np.asarray(chances * (regrets - np.repeat(expected, sizes)), float)


def _softmax(scores: Numbers, sizes: NDArray[np.int64]) -> Numbers:
    """Within each run of candidates."""
    starts = np.cumsum(sizes) - sizes
    powers = np.exp(scores - np.repeat(np.maximum.reduceat(scores, starts), sizes))
    return np.asarray(powers / np.repeat(np.add.reduceat(powers, starts), sizes), float)
