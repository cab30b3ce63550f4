"""Chances from few observations, which lean on a wider context where a narrow one is rare."""

from collections.abc import Hashable, Sequence


class Tally:
    """Interpolated Kneser-Ney estimates. Contexts are given from the widest to the narrowest."""

    def __init__(self, discount: float, caution: float) -> None:
        """`caution` is how many observations the wider context is worth in a narrower one."""
        self._discount = discount
        self._caution = caution
        self._counts: dict[tuple[int, Hashable], dict[Hashable, int]] = {}
        self._totals: dict[tuple[int, Hashable], int] = {}

    def add(self, contexts: Sequence[Hashable], outcome: Hashable) -> None:
        for key in reversed(list(enumerate(contexts))):
            counts = self._counts.setdefault(key, {})
            counts[outcome] = counts.get(outcome, 0) + 1
            self._totals[key] = self._totals.get(key, 0) + 1
            if counts[outcome] > 1:  # a repeat says nothing new about the wider contexts
                break

    def chance(self, contexts: Sequence[Hashable], outcome: Hashable, unseen: float) -> float:
        """`unseen` is the chance of the outcome before any observation."""
        chance = unseen
        for key in enumerate(contexts):
            if counts := self._counts.get(key):
                own = max(counts.get(outcome, 0) - self._discount, 0)
                lent = self._caution + self._discount * len(counts)
                chance = (own + lent * chance) / (self._totals[key] + self._caution)
        return chance
