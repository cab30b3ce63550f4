"""The affixes on one side of the stem: which follows which, and how they are spelt together.

All is read from the edge of the word inwards, so suffixes come here written backwards.
"""

from collections.abc import Collection, Hashable, Iterable, Iterator
from functools import lru_cache
from heapq import nlargest
from itertools import product
from math import exp, log
from typing import NamedTuple

from tokeniser.bootstrap.alignment import Seam
from tokeniser.bootstrap.grammar import Morphs
from tokeniser.bootstrap.shapes import VOWEL, Shapes, sound
from tokeniser.bootstrap.tally import Tally

_ANY_VOWEL = "*"  # what one vowel does at a junction, another may do
_UNSEEN_CHANGE = 0.003
_PER_CHANGE = 0.7  # changes are many, and would let the search find almost anything
_LONGEST_NEW_AFFIX = 4
_NEW_AFFIX_BONUS = 2.0  # so few affixes are known that their letters undersell a new one
# Limits of the search. Chains are compared with a credit for each letter that they account for.
LETTER_CREDIT = 2.0
_BEAM = 12
_MARGIN = 10.0
_MOST_CHAINS = 24


class Half(NamedTuple):
    """A word from one edge up to and including its stem."""

    morphs: Morphs
    seams: tuple[Seam, ...]
    kind: str  # of the stem, as nouns and verbs take different affixes


class Chain(NamedTuple):
    promise: float  # its score, with the credit for its letters
    affixes: Morphs
    read: int  # letters of the word
    hidden: str  # the opening letters of the next morph, which the word does not show
    has_new_affix: bool


class _Change(NamedTuple):
    outer_loses: str
    inserted: str
    inner_loses: str


class _Move(NamedTuple):
    gain: float
    affix: str
    letters: int
    hidden: str
    is_new: bool


_PLAIN = _Change("", "", "")
_ELISIONS = _Change(_ANY_VOWEL, "", ""), _Change("", "", _ANY_VOWEL)


class Affixes:
    def __init__(self, halves: Collection[Half], specimens: Iterable[Half], vowels: str) -> None:
        """`specimens` add to the changes in spelling that are known, and to nothing else."""
        self._vowels = vowels
        self._order, self._ends = Tally(0.6, 1), Tally(0.6, 1)
        self._changes = Tally(0.5, 1)
        self._known = {affix: None for half in halves for affix in half.morphs[:-1]}
        self._shapes = Shapes(self._known, vowels)
        self._deepest = max(len(half.morphs) for half in halves)
        for morphs, _, kind in halves:
            for depth, (last, morph) in enumerate(zip(("", *morphs), morphs, strict=False)):
                self._ends.add(_end_contexts(kind, last, depth), depth == len(morphs) - 1)
                if depth < len(morphs) - 1:
                    self._order.add(_order_contexts(kind, last), morph)
        changes = dict.fromkeys([_PLAIN, *_ELISIONS])
        for half in [*halves, *specimens]:
            for outer, inner, change in self._junctions(half):
                self._changes.add(self._change_contexts(outer, inner), change)
                changes[change] = None
        self._spellings = self._by_spelling(changes)
        self._reach = max([_LONGEST_NEW_AFFIX, *map(len, self._spellings)]) + 2
        self._moves = lru_cache(1 << 12)(self._possible_moves)
        self._next = lru_cache(1 << 16)(self._score_of_next)
        self._change = lru_cache(1 << 16)(self._score_of_change)

    def score(self, half: Half) -> float:
        affixes = half.morphs[:-1]
        steps = enumerate(zip(("", *affixes), (*affixes, ""), strict=True))
        order = sum(self._next(half.kind, last, depth, affix) for depth, (last, affix) in steps)
        return order + sum(self._change(*junction) for junction in self._junctions(half))

    def chains(self, word: str, kind: str) -> list[Chain]:
        """The likeliest rows of affixes that the word may open with, the best first."""
        layer, ended, best = [Chain(0, (), 0, "", False)], [], 0.0
        while layer:
            longer: list[Chain] = []
            for chain in layer:
                last, depth = "".join(chain.affixes[-1:]), len(chain.affixes)
                ended.append(Chain(chain.promise + self._next(kind, last, depth, ""), *chain[1:]))
                if depth < self._deepest:
                    longer += self._longer(chain, word, kind, best - _MARGIN)
            best = max([best, *(chain.promise for chain in longer)])
            layer = [chain for chain in nlargest(_BEAM, longer) if chain.promise > best - _MARGIN]
        return nlargest(_MOST_CHAINS, ended)

    def _longer(self, chain: Chain, word: str, kind: str, least: float) -> Iterator[Chain]:
        promise, affixes, read, hidden, has_new_affix = chain
        last, depth = "".join(affixes[-1:]), len(affixes)
        for gain, affix, letters, opening, is_new in self._moves(
            hidden, word[read:][: self._reach]
        ):
            if promise + gain <= least:
                break
            if not (is_new and has_new_affix):
                total = promise + gain + self._next(kind, last, depth, affix)
                if total > least:
                    longer = *affixes, affix
                    yield Chain(total, longer, read + letters, opening, is_new or has_new_affix)

    def _possible_moves(self, hidden: str, letters: str) -> list[_Move]:
        """The affixes that the letters may open with, the best spelt first."""
        moves = []
        for size in range(len(letters)):
            shown = hidden + letters[:size]
            options = self._spellings.get(shown, [])
            if not hidden and 0 < size <= _LONGEST_NEW_AFFIX and shown not in self._known:
                options = [*options, (shown, _PLAIN)]
            for affix, change in options:
                if len(change.inserted) <= size:
                    lost = change.inner_loses
                    for opening in self._vowels if lost == _ANY_VOWEL else [lost]:
                        spelt = self._change(affix, (opening + letters[size:])[:2], change)
                        gain = spelt + LETTER_CREDIT * size
                        moves.append(_Move(gain, affix, size, opening, affix not in self._known))
        return sorted(moves, reverse=True)

    def _by_spelling(self, changes: Collection[_Change]) -> dict[str, list[tuple[str, _Change]]]:
        spellings: dict[str, list[tuple[str, _Change]]] = {}
        for affix, change in product(self._known, changes):
            kept = len(affix) - len(change.outer_loses)
            if kept >= 0 and self._general(affix[kept:]) == change.outer_loses:
                spellings.setdefault(affix[:kept] + change.inserted, []).append((affix, change))
        return spellings

    def _junctions(self, half: Half) -> Iterator[tuple[str, str, _Change]]:
        for outer, inner, seam in zip(half.morphs, half.morphs[1:], half.seams, strict=False):
            lost = outer[len(outer) - seam.dropped_left :], inner[: seam.dropped_right]
            outer_loses, inner_loses = map(self._general, lost)
            yield outer, inner[:2], _Change(outer_loses, seam.inserted, inner_loses)

    def _general(self, lost: str) -> str:
        return _ANY_VOWEL if len(lost) == 1 and sound(lost, self._vowels) == VOWEL else lost

    def _score_of_next(self, kind: str, last: str, depth: int, affix: str) -> float:
        """With no affix, the score of reaching the stem here."""
        score = log(self._ends.chance(_end_contexts(kind, last, depth), not affix, 0.5))
        if affix:
            unseen = exp(self._shapes.log_chance(affix[:_LONGEST_NEW_AFFIX]))
            score += log(self._order.chance(_order_contexts(kind, last), affix, unseen))
            score += _NEW_AFFIX_BONUS * (affix not in self._known)
        return score

    def _score_of_change(self, outer: str, inner: str, change: _Change) -> float:
        unseen = 1 if change == _PLAIN else _UNSEEN_CHANGE
        chance = self._changes.chance(self._change_contexts(outer, inner), change, unseen)
        return log(chance) - _PER_CHANGE * (change != _PLAIN)

    def _change_contexts(self, outer: str, inner: str) -> list[Hashable]:
        before, after = sound(outer[-1], self._vowels), sound(inner[0], self._vowels)
        wide = (before, after), (outer[-1], after), (outer, after)
        return [*wide, (outer, inner[0]), (outer, inner)]


def _order_contexts(kind: str, last: str) -> list[Hashable]:
    """An affix may stand wherever one has stood, though best after the same neighbour."""
    return ["", bool(last), (kind, bool(last)), (kind, last)]


def _end_contexts(kind: str, last: str, depth: int) -> list[Hashable]:
    return [min(depth, 1), (kind, min(depth, 2)), (kind, last)]
