"""One automaton for many rules at once, made deterministic only as far as the text needs."""

import sys
import threading
from collections.abc import Iterable
from itertools import compress
from typing import NamedTuple, TypeVar

from tokeniser.matching.alphabet import MOST_SYMBOLS, Alphabet
from tokeniser.matching.patterns import Pattern
from tokeniser.matching.positions import Positions, members
from tokeniser.matching.running import loop

_MOST_BYTES = 8_000_000  # roughly; past this it forgets its states, and makes them again
_STATE_BYTES, _CELL_BYTES = 450, 9
_NO_COLUMN = sys.maxsize  # past the end of every row

Cell = TypeVar("Cell")


class Condition(NamedTuple):
    """A rule holds of the words that match `pattern` and do not match `veto`."""

    pattern: Pattern
    veto: Pattern | None = None


class _Position(NamedTuple):
    """What it means to have reached a position. The last three are its rule's bit, or 0."""

    follow: int
    shift: int  # `follow` counts from the pattern's first position, which keeps it small
    matches: int
    vetoes: int
    stays_open: int


class Automaton:
    """Walk it from `start`. Threads may share it."""

    def __init__(
        self, conditions: Iterable[Condition], alphabet: Alphabet, backwards: bool = False
    ) -> None:
        self._positions: list[_Position] = []
        self._positions_of_test = [0] * len(alphabet.places)
        self._entries = 0  # each pattern has a position before its first word
        for number, (pattern, veto) in enumerate(conditions):
            self._add(Positions(pattern, backwards), 1 << number, False, alphabet)
            if veto is not None:
                self._add(Positions(veto, backwards), 1 << number, True, alphabet)
        self._set_bytes = len(self._positions) // 7
        self._columns: list[int] = []
        self._passed: list[int] = []  # by column
        self._column_of: dict[int, int] = {}  # the reverse
        self._by_positions: dict[int, loop.State] = {}
        self._by_meaning: dict[tuple[int, int, int], loop.State] = {}
        self._bytes = 0
        self._lock = threading.Lock()
        self.start = self._state(self._entries)

    def accepts(self, symbols: Iterable[loop.Symbol]) -> int:
        """The rules that hold of exactly these symbols."""
        state = self.start
        for symbol in symbols:
            state = loop.step(state, symbol)
        return state.accepts

    def _add(self, pattern: Positions, rule: int, is_veto: bool, alphabet: Alphabet) -> None:
        self._entries |= 1 << len(self._positions)
        shift = len(self._positions) + 1
        ends = pattern.last << 1 | pattern.may_be_empty
        for index, follow in enumerate([pattern.first, *pattern.follow]):
            ended = rule if ends >> index & 1 else 0
            matches, vetoes = (0, ended) if is_veto else (ended, 0)
            self._positions.append(_Position(follow, shift, matches, vetoes, follow and rule))
        for position, test in enumerate(pattern.tests, shift):
            self._positions_of_test[alphabet.places[test]] |= 1 << position

    def _advance(self, state: loop.State, symbol: loop.Symbol) -> loop.State:
        with self._lock:
            if self._bytes > _MOST_BYTES:
                self._forget()
            column, passed = self._column(symbol)
            reached = state.onward & passed
            following = self._by_positions.get(reached) or self._state(reached)
            if column != _NO_COLUMN:
                self._bytes += _CELL_BYTES * _put(state.row, column, following, None)
        return following

    def _column(self, symbol: loop.Symbol) -> tuple[int, int]:
        """A symbol's column, if there is room for one, and the positions whose tests it passes."""
        columns = self._columns
        if symbol.number < len(columns) and columns[symbol.number] != _NO_COLUMN:
            return columns[symbol.number], self._passed[columns[symbol.number]]
        passed = sum(compress(self._positions_of_test, symbol.passed))
        if symbol.number >= MOST_SYMBOLS or len(self._passed) * self._set_bytes > _MOST_BYTES:
            return _NO_COLUMN, passed
        column = self._column_of.setdefault(passed, len(self._passed))
        if column == len(self._passed):
            self._passed.append(passed)
        _put(columns, symbol.number, column, _NO_COLUMN)
        return column, passed

    def _state(self, reached: int) -> loop.State:
        onward = matched = vetoed = open_rules = 0
        for position in members(reached):
            follow, shift, matches, vetoes, stays_open = self._positions[position]
            onward |= follow << shift
            matched |= matches
            vetoed |= vetoes
            open_rules |= stays_open
        state = loop.State(onward, matched, vetoed, open_rules, self._columns, self._advance)
        state = self._by_meaning.setdefault((onward, matched, vetoed), state)
        self._by_positions[reached] = state
        self._bytes += _STATE_BYTES + 2 * self._set_bytes
        return state

    def _forget(self) -> None:
        """A walk that is under way loses nothing: its state still knows what may come next."""
        for state in (self.start, *self._by_meaning.values()):
            state.row = []
        self._by_positions.clear()
        self._by_meaning.clear()
        self._bytes = 0


def _put(cells: list[Cell], index: int, value: Cell, blank: Cell) -> int:
    """Gives the number of cells that it had to add."""
    missing = max(0, index + 1 - len(cells))
    cells += [blank] * missing
    cells[index] = value
    return missing
