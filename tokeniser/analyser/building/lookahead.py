"""Lay a network out so that kfst takes fewer steps through it. The analyses stay the same.

kfst follows every flag and every arc that reads nothing, and only then finds that the next letter
does not fit. Here the letter is read first, only the arcs that lead to it follow, and a run of
output is written in one step. Paths that differ in their output alone, as do the classes that
share a concord, become one path that writes a choice.
"""

from collections import defaultdict
from functools import cache
from typing import NamedTuple

from tokeniser.analyser.lookup.network import EPSILON, Network, silent
from tokeniser.analyser.lookup.transducer import CHOICE, END, expanded


class _State(NamedTuple):
    original: int
    letter: str  # read already, and not yet reached in the original; empty if there is none


class _Move(NamedTuple):
    reads: str
    writes: str
    target: _State


_START, _FINAL = _State(0, ""), _State(-1, "")


def with_lookahead(network: Network) -> str:
    """A table in the AT&T format, for analysis alone."""
    moves_from = _Moves(network).merged
    numbers = {_START: 0}
    waiting = [_START]
    lines = []
    while waiting:
        state = waiting.pop()
        for reads, writes, target in moves_from(state):
            if target not in numbers:
                numbers[target] = len(numbers)
                waiting.append(target)
            lines.append(f"{numbers[state]}\t{numbers[target]}\t{reads}\t{writes or EPSILON}\n")
    return "".join(lines) + f"{numbers.get(_FINAL, len(numbers))}\n"


def _either(runs: set[str]) -> str:
    if len(runs) == 1:
        return min(runs)
    return CHOICE + "|".join(sorted({each for run in runs for each in expanded(run)})) + CHOICE


class _Moves:
    def __init__(self, network: Network) -> None:
        self._network = network
        self._next_letters = cache(self._find_next_letters)
        self._plain = cache(self._find_plain)
        self.merged = cache(self._merge)

    def _merge(self, state: _State) -> list[_Move]:
        """The moves from a state, each taken on until a letter or a flag must be read."""
        choices = defaultdict(set)
        for reads, writes, target in self._plain(state):
            onward = [] if self._reads_a_letter(target) else self.merged(target)
            if onward and all(EPSILON in (reads, move.reads) for move in onward):
                for move in onward:
                    symbol = move.reads if reads == EPSILON else reads
                    choices[symbol, move.target].add(writes + move.writes)
            else:
                choices[reads, target].add(writes)
        return [_Move(reads, _either(each), target) for (reads, target), each in choices.items()]

    def _reads_a_letter(self, state: _State) -> bool:
        return not all(silent(move.reads) for move in self._plain(state))

    def _find_plain(self, state: _State) -> list[_Move]:
        if state == _FINAL:
            return []
        original, letter = state
        arcs, final = sorted(self._network.arcs[original]), original in self._network.finals
        if not letter and (final or [arc.lower for arc in arcs] != [EPSILON]):
            letters = sorted(self._next_letters(original))
            return [_Move(each, "", _State(original, each)) for each in letters]
        moves = [_Move(EPSILON, "", _FINAL)] if letter == END and final else []
        for lower, upper, target in arcs:
            writes = "" if silent(upper) else upper
            if lower == letter:
                moves.append(_Move(EPSILON, writes, _State(target, "")))
            elif silent(lower) and (not letter or letter in self._next_letters(target)):
                moves.append(_Move(lower, writes, _State(target, letter)))
        return moves

    def _find_next_letters(self, state: int) -> set[str]:
        letters = {END} if state in self._network.finals else set()
        for lower, _, target in self._network.arcs[state]:
            letters |= self._next_letters(target) if silent(lower) else {lower}
        return letters
