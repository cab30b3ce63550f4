# cython: wraparound=False
"""The hot loop: walk the automata over the tokens of a text.

This is plain Python. Where there is a C compiler, Cython also compiles it, with the types in
loop.pxd, and `tokeniser.compiled` chooses between the two.
"""

from array import array
from collections.abc import Callable
from typing import TypeVar

IS_COMPILED = __file__.endswith((".so", ".pyd"))
MOST_SYMBOLS = 20_000  # that have a column; any others are slower
NO_COLUMN = 0xFFFF  # past the end of every row
_MOST_CHUNKS, _LONGEST_CHUNK = 100_000, 64  # that are remembered
_FIRST_OFFSETS = 128 if IS_COMPILED else 0
_SLOT_BITS = 17
_SIX_LETTERS, _ALL_BITS = (1 << 54) - 1, (1 << 64) - 1
_SCATTER = 0x9E3779B97F4A7C15  # Fibonacci hashing

Token = TypeVar("Token")


class Symbol:
    """Stands for all the tokens that pass the same tests. `passed` has a bit for each test."""

    __slots__ = ("is_line_end", "is_word", "may_open", "number", "passed", "readings")

    def __init__(self, number: int, passed: int, is_word: bool, is_line_end: bool) -> None:
        self.number = min(number, MOST_SYMBOLS)  # its place in each automaton's `columns`
        self.passed = passed
        self.is_word = is_word
        self.is_line_end = is_line_end
        self.may_open = is_word  # a verb of several words, for all that `propose` has seen
        self.readings: tuple[tuple[Symbol, ...], ...] = ()  # sequences that it may also stand for


class Piece:
    """A token's symbol and kind, its place in its chunk, and the chunk's next token."""

    __slots__ = ("end", "following", "kind", "start", "symbol")

    def __init__(
        self, symbol: Symbol, kind: str, start: int, end: int, following: "Piece | None"
    ) -> None:
        self.symbol = symbol
        self.kind = kind
        self.start = start
        self.end = end
        self.following = following


class Columns:
    """Each symbol's place in one automaton's rows, shared with those that it cannot tell apart."""

    __slots__ = ("of",)

    def __init__(self) -> None:
        self.of = array("H", [NO_COLUMN]) * (MOST_SYMBOLS + 1)


class State:
    """A state of an automaton. Its sets of rules are integers, with a bit for each rule."""

    __slots__ = (
        "accepts",
        "advance",
        "columns",
        "is_accepting",
        "is_final",
        "matched",
        "onward",
        "open",
        "row",
        "vetoed",
    )

    def __init__(
        self,
        onward: int,
        matched: int,
        vetoed: int,
        open_rules: int,
        columns: Columns,
        advance: "Callable[[State, Symbol], State]",
    ) -> None:
        self.onward = onward  # the positions that may come next
        self.matched = matched
        self.vetoed = vetoed
        self.open = open_rules  # those that further tokens could still match or veto
        self.accepts = matched & ~vetoed
        self.is_accepting = bool(self.accepts)
        self.is_final = not onward
        self.advance = advance  # works out a next state that the row lacks
        self.columns = columns
        self.row: list[State | None] = []  # the next state, by column


class Join:
    """The tokens from `first` to `last`, which the join rules in `rules` accept as a verb."""

    __slots__ = ("first", "is_kept", "last", "rules", "split_by")

    first: int
    last: int
    rules: int
    is_kept: bool
    split_by: int  # stays empty, too, if a longer join took its words


def _new_join(first: int, last: int, rules: int) -> Join:
    """Compiled, this costs less than a call of the class would."""
    join = Join.__new__(Join)
    join.first, join.last, join.rules = first, last, rules
    join.is_kept, join.split_by = False, 0
    return join


class Tokens:
    """A text's tokens, with a line end before and after each line.

    Each has the offset of its chunk. Compiled, the first of these lie in a C array, which is room
    enough for most lines and needs no Python integers.
    """

    __slots__ = ("first_offsets", "offsets", "pieces")

    first_offsets: list[int]

    def __init__(self) -> None:
        self.pieces: list[Piece] = []
        self.offsets: list[int] = []

    def add(self, piece: Piece | None, offset: int) -> None:
        pieces = self.pieces
        while piece is not None:
            index = len(pieces)
            if index < _FIRST_OFFSETS:
                self.first_offsets[index] = offset
            else:
                self.offsets.append(offset)
            pieces.append(piece)
            piece = piece.following

    def offset(self, index: int) -> int:
        if 0 <= index < _FIRST_OFFSETS:
            return self.first_offsets[index]
        return self.offsets[index - _FIRST_OFFSETS]

    def start(self, index: int) -> int:
        piece = self.pieces[index]
        return self.offset(index) + piece.start

    def end(self, index: int) -> int:
        piece = self.pieces[index]
        return self.offset(index) + piece.end


class Reader:
    """Cuts text at spaces, and has each distinct chunk between them classified once."""

    def __init__(self, classify: Callable[[str], Piece | None], line_end: Symbol) -> None:
        self._classify = classify
        self._line_end = Piece(line_end, "", 0, 0, None)
        self._known: dict[str, Piece] = {}
        self._shared: dict[object, Piece] = {}
        self._slots: list[Piece | None] = [None] * (IS_COMPILED << _SLOT_BITS)
        self._keys = array("Q", [0, 0]) * len(self._slots)

    def read(self, text: str) -> Tokens:
        tokens = Tokens()
        tokens.add(self._line_end, 0)
        if IS_COMPILED:
            self._read_in_place(text, tokens)
        else:
            self._read_split(text, tokens)
        return tokens

    def pieces_of(self, chunk: str) -> Piece | None:
        piece = self._known.get(chunk)
        if piece is None and chunk:
            piece = self._classify(chunk)
            if piece is not None and len(chunk) <= _LONGEST_CHUNK:
                if len(self._known) >= _MOST_CHUNKS:
                    self._known.clear()  # far cheaper than tracking use
                self._known[chunk] = piece
        return piece

    def piece(
        self, symbol: Symbol, kind: str, start: int, end: int, following: Piece | None
    ) -> Piece:
        """Chunks share their pieces, so that few enough are in use to stay in the CPU's cache."""
        key = (symbol, kind, start, end, following)
        piece = self._shared.get(key)
        if piece is None:
            if len(self._shared) >= _MOST_CHUNKS:
                self._shared.clear()
            piece = self._shared[key] = Piece(symbol, kind, start, end, following)
        return piece

    def _read_split(self, text: str, tokens: Tokens) -> None:
        known, pieces, offsets = self._known, tokens.pieces, tokens.offsets
        offset = 0
        for line in text.split("\n"):
            for chunk in line.split(" "):
                piece = known.get(chunk) or self.pieces_of(chunk)
                while piece is not None:
                    pieces.append(piece)
                    offsets.append(offset)
                    piece = piece.following
                offset += len(chunk) + 1
            tokens.add(self._line_end, offset - 1)

    def _read_in_place(self, text: str, tokens: Tokens) -> None:
        """The same for C, where waiting for a dictionary's memory takes most of the time.

        A chunk of up to 14 letters of 9 bits is spelt out in two numbers, which choose a pair
        of slots. The first goes to the chunk that comes first, which is likelier to be common.
        """
        start = high = low = widest = 0
        for end, character in enumerate(text + "\n"):
            letter = ord(character)
            if letter != 32 and letter != 10:  # a space or a line feed
                high = high << 9 | low >> 54
                low = (low & _SIX_LETTERS) << 9 | (letter + 1)
                widest |= letter + 1
                continue
            if end - start > 14 or widest >> 9:
                piece = self.pieces_of(text[start:end])
            else:
                slot = ((high + low) * _SCATTER & _ALL_BITS) >> (65 - _SLOT_BITS) << 1
                if self._holds(slot, high, low):
                    piece = self._slots[slot]
                elif self._holds(slot + 1, high, low):
                    piece = self._slots[slot + 1]
                else:
                    piece = self.pieces_of(text[start:end])
                    self._put(slot + (self._slots[slot] is not None), high, low, piece)
            tokens.add(piece, start)
            if letter == 10:
                tokens.add(self._line_end, end)
            start = end + 1
            high = low = widest = 0

    def _holds(self, slot: int, high: int, low: int) -> bool:
        return self._keys[2 * slot + 1] == low and self._keys[2 * slot] == high

    def _put(self, slot: int, high: int, low: int, piece: Piece | None) -> None:
        self._keys[2 * slot], self._keys[2 * slot + 1] = high, low
        self._slots[slot] = piece


def step(state: State, symbol: Symbol) -> State:
    column = state.columns.of[symbol.number]
    row = state.row  # another thread may replace it
    following = row[column] if column < len(row) else None
    if following is None:
        return state.advance(state, symbol)
    return following


def propose(start: State, tokens: Tokens) -> list[Join]:
    """Every stretch of two or more words that a join rule accepts, in the order of the text."""
    joins = []
    pieces = tokens.pieces
    for first in range(1, len(pieces) - 2):
        piece = pieces[first]
        if not piece.symbol.may_open:
            continue
        state = step(start, piece.symbol)
        if state.is_final:
            piece.symbol.may_open = False
        last = first
        while not state.is_final:
            last += 1
            piece = pieces[last]
            if not piece.symbol.is_word:
                break
            state = step(state, piece.symbol)
            if state.is_accepting:
                joins.append(_new_join(first, last, state.accepts))
    return joins


def settle(inside: State, left: State, right: State, tokens: Tokens, joins: list[Join]) -> None:
    """Keep or split the joins, longest first. The words of a split one go to shorter ones."""
    pieces = tokens.pieces
    taken = bytearray(len(pieces))
    longest = 0
    for join in joins:
        if join.last - join.first > longest:
            longest = join.last - join.first
    for gaps in range(longest, 0, -1):
        for join in joins:
            # What was taken is no shorter, so it cannot lie wholly inside this join.
            if join.last - join.first != gaps or taken[join.first] or taken[join.last]:
                continue
            state = inside
            for index in range(join.first, join.last + 1):
                piece = pieces[index]
                state = step(state, piece.symbol)
            if (
                state.is_accepting
                and (rules := in_context(state.accepts, left, pieces, join.first, -1))
                and (rules := in_context(rules, right, pieces, join.last, 1))
            ):
                join.split_by = rules
            else:
                join.is_kept = True
                for index in range(join.first, join.last + 1):
                    taken[index] = 1


def in_context(rules: int, state: State, pieces: list[Piece], index: int, direction: int) -> int:
    """Those of `rules` whose context holds, reading away from the token at `index`."""
    while not state.is_final:
        index += direction
        piece = pieces[index]
        state = step(state, piece.symbol)
        # No context reaches past its line, so that a line's result is the same in any batch.
        if state.is_final or piece.symbol.is_line_end or not rules & state.open:
            break
    return rules & state.accepts


def joined(text: str, tokens: Tokens, joins: list[Join], joiner: str) -> str:
    """`text` with `joiner` in place of each gap inside a join that was kept."""
    if not joins:
        return text
    parts = []
    position = 0
    for join in joins:
        if join.is_kept:
            for index in range(join.first, join.last):
                end = tokens.end(index)
                parts.append(text[position:end])
                position = tokens.start(index + 1)
    parts.append(text[position:])
    return joiner.join(parts)


def cut(
    text: str, tokens: Tokens, joins: list[Join], make: Callable[[tuple[object, ...]], Token]
) -> list[Token]:
    """What `make` gives for the fields of each token, with each join that was kept as one."""
    made: list[Token] = []
    position = 0
    for join in joins:
        if join.is_kept:
            _cut_words(text, tokens, position, join.first, make, made)
            parts: list[Token] = []
            position = join.last + 1
            _cut_words(text, tokens, join.first, position, make, parts)
            start, end = tokens.start(join.first), tokens.end(join.last)
            made.append(make((text[start:end], start, end, "verb", tuple(parts))))
    _cut_words(text, tokens, position, len(tokens.pieces), make, made)
    return made


def _cut_words(
    text: str,
    tokens: Tokens,
    first: int,
    stop: int,
    make: Callable[[tuple[object, ...]], Token],
    made: list[Token],
) -> None:
    for index in range(first, stop):
        piece = tokens.pieces[index]
        if not piece.symbol.is_line_end:
            offset = tokens.offset(index)
            start, end = offset + piece.start, offset + piece.end
            made.append(make((text[start:end], start, end, piece.kind, ())))
