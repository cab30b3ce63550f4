"""One automaton for many rules at once, made deterministic only as far as the text needs."""

import threading
from collections.abc import Iterable
from typing import Literal, NamedTuple

from tokeniser.matching import loop
from tokeniser.matching.alphabet import Alphabet
from tokeniser.matching.loop import MOST_SYMBOLS, NO_COLUMN
from tokeniser.matching.patterns import Pattern
from tokeniser.matching.positions import Positions, members

_MOST_BYTES = 8_000_000  # roughly; past this it forgets its states, and makes them again
_STATE_BYTES, _ENTRY_BYTES, _CELL_BYTES = 500, 100, 9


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
    """Walk it from `start`. Threads may share it.

    The patterns of a context, to the "left" or the "right", are read away from the words judged.
    They may end at any word, so there a state keeps what was matched and vetoed on the way to it.
    """

    def __init__(
        self,
        conditions: Iterable[Condition],
        alphabet: Alphabet,
        context: Literal["left", "right"] | None = None,
    ) -> None:
        self._is_context = context is not None
        backwards = self._backwards = context == "left"
        self._positions: list[_Position] = []
        self._positions_of_test: dict[int, int] = {}  # by the test's place
        self._entries = 0  # each pattern has a position before its first word
        for number, (pattern, veto) in enumerate(conditions):
            self._add(Positions(pattern, backwards), 1 << number, False, alphabet)
            if veto is not None:
                self._add(Positions(veto, backwards), 1 << number, True, alphabet)
        self._tests = sum([1 << place for place in self._positions_of_test])
        self._set_bytes = (len(self._positions) + self._tests.bit_length()) // 7
        self._columns = loop.Columns()
        self._passed: list[int] = []  # by column, the positions whose tests its symbols pass
        self._column_of: dict[object, int] = {}
        self._by_positions: dict[int, loop.State] = {}
        self._by_meaning: dict[tuple[int, int, int], loop.State] = {}
        self._bytes = 0
        self._lock = threading.Lock()
        self.start = self._state(self._entries)
        self.anywhere = self._meaning(-1, 0, 0, -1)  # to start from in the middle of a pattern

    def accepts(self, symbols: Iterable[loop.Symbol]) -> int:
        """The rules that hold of exactly these symbols."""
        state = self.start
        for symbol in symbols:
            state = loop.step(state, symbol)
        return state.accepts

    def _add(self, pattern: Positions, rule: int, is_veto: bool, alphabet: Alphabet) -> None:
        entry = len(self._positions)  # in a variable, or Cython would shift a C integer
        self._entries |= 1 << entry
        shift = entry + 1
        ends = pattern.last << 1 | pattern.may_be_empty
        for index, follow in enumerate([pattern.first, *pattern.follow]):
            ended = rule if ends >> index & 1 else 0
            matches, vetoes = (0, ended) if is_veto else (ended, 0)
            self._positions.append(_Position(follow, shift, matches, vetoes, follow and rule))
        for position, test in enumerate(pattern.tests, shift):
            place = alphabet.places[test]
            self._positions_of_test[place] = self._positions_of_test.get(place, 0) | 1 << position

    def _advance(self, state: loop.State, symbol: loop.Symbol) -> loop.State:
        with self._lock:
            if self._bytes > _MOST_BYTES:
                self._forget()
            column = self._column(symbol)
            if symbol.readings:
                following = self._after_readings(state, symbol)
            else:
                following = self._after(state, symbol, column)
            if column != NO_COLUMN:
                missing = max(0, column + 1 - len(state.row))
                state.row += [None] * missing
                state.row[column] = following
                self._bytes += _CELL_BYTES * missing
        return following

    def _after(self, state: loop.State, symbol: loop.Symbol, column: int) -> loop.State:
        passed = self._passed_by(symbol) if column == NO_COLUMN else self._passed[column]
        reached = state.onward & passed
        following = self._by_positions.get(reached) or self._state(reached)
        if not self._is_context:
            return following
        matched, vetoed = state.matched | following.matched, state.vetoed | following.vetoed
        return self._meaning(following.onward, matched, vetoed, following.open)

    def _after_readings(self, state: loop.State, symbol: loop.Symbol) -> loop.State:
        """The union of where each reading leads."""
        onward = matched = vetoed = open_rules = 0
        for reading in ((symbol,), *symbol.readings):
            reached = state
            for part in reading[:: -1 if self._backwards else 1]:
                reached = self._after(reached, part, self._column(part))
            matched |= reached.matched
            vetoed |= reached.vetoed
            onward |= reached.onward
            open_rules |= reached.open
        return self._meaning(onward, matched, vetoed, open_rules)

    def _column(self, symbol: loop.Symbol) -> int:
        """Symbols that these patterns cannot tell apart share a column, while there is room."""
        column = self._columns.of[symbol.number]
        is_full = len(self._passed) * self._set_bytes > _MOST_BYTES
        if column != NO_COLUMN or symbol.number >= MOST_SYMBOLS or is_full:
            return column
        key = symbol if symbol.readings else symbol.passed & self._tests
        column = self._column_of.setdefault(key, len(self._passed))
        if column == len(self._passed):
            self._passed.append(self._passed_by(symbol))
        self._columns.of[symbol.number] = column
        return column

    def _passed_by(self, symbol: loop.Symbol) -> int:
        return sum(map(self._positions_of_test.__getitem__, members(symbol.passed & self._tests)))

    def _state(self, reached: int) -> loop.State:
        onward = matched = vetoed = open_rules = 0
        for position in members(reached):
            follow, shift, matches, vetoes, stays_open = self._positions[position]
            onward |= follow << shift
            open_rules |= stays_open
            if matches or vetoes:
                matched |= matches
                vetoed |= vetoes
        self._bytes += _ENTRY_BYTES + self._set_bytes
        state = self._by_positions[reached] = self._meaning(onward, matched, vetoed, open_rules)
        return state

    def _meaning(self, onward: int, matched: int, vetoed: int, open_rules: int) -> loop.State:
        state = self._by_meaning.get((onward, matched, vetoed))
        if state is None:
            self._bytes += _STATE_BYTES + self._set_bytes
            state = loop.State(onward, matched, vetoed, open_rules, self._columns, self._advance)
            self._by_meaning[onward, matched, vetoed] = state
        return state

    def _forget(self) -> None:
        """A walk that is under way loses nothing: its state still knows what may come next."""
        for state in (self.start, self.anywhere, *self._by_meaning.values()):
            state.row = []
        self._by_positions.clear()
        self._by_meaning.clear()
        self._bytes = 0
