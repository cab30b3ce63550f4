# The C types of loop.py. Sets of rules and positions stay Python integers, which have no limit.
# The fields that each step reads come first, so that they share a line of the CPU's cache.
cimport cython

cdef Py_ssize_t _MOST_CHUNKS, _LONGEST_CHUNK, _FIRST_OFFSETS, _SLOT_BITS
cdef unsigned long long _SIX_LETTERS, _ALL_BITS, _SCATTER


@cython.final
cdef class Symbol:
    cdef readonly Py_ssize_t number
    cdef readonly bint is_word, is_line_end
    cdef bint may_open
    cdef readonly object passed
    cdef public tuple readings


@cython.final
@cython.no_gc
cdef class Piece:
    cdef readonly Symbol symbol
    cdef readonly Piece following
    cdef readonly int start, end
    cdef readonly str kind


@cython.final
cdef class Columns:
    cdef unsigned short[::1] of


@cython.final
cdef class State:
    cdef public list row
    cdef readonly Columns columns
    cdef readonly bint is_accepting, is_final
    cdef readonly object accepts, open, matched, vetoed, onward, advance


@cython.final
@cython.no_gc
@cython.freelist(128)
cdef class Join:
    cdef readonly Py_ssize_t first, last
    cdef readonly object rules, split_by
    cdef readonly bint is_kept


@cython.final
@cython.no_gc
@cython.freelist(2)
cdef class Tokens:
    cdef readonly list pieces
    cdef list offsets
    cdef Py_ssize_t[128] first_offsets  # as many as _FIRST_OFFSETS

    @cython.locals(pieces=list, index=Py_ssize_t)
    cdef inline int add(self, Piece piece, Py_ssize_t offset) except -1

    cdef inline Py_ssize_t offset(self, Py_ssize_t index) except -1

    @cython.locals(piece=Piece)
    cpdef Py_ssize_t start(self, Py_ssize_t index) except -1

    @cython.locals(piece=Piece)
    cpdef Py_ssize_t end(self, Py_ssize_t index) except -1


@cython.final
cdef class Reader:
    cdef object _classify
    cdef Piece _line_end
    cdef dict _known, _shared
    cdef list _slots
    cdef unsigned long long[::1] _keys

    @cython.locals(tokens=Tokens)
    cpdef Tokens read(self, str text)

    @cython.locals(piece=Piece)
    cpdef Piece pieces_of(self, str chunk)

    @cython.locals(piece=Piece)
    cpdef Piece piece(self, Symbol symbol, str kind, start, end, Piece following)

    @cython.locals(
        start=Py_ssize_t, end=Py_ssize_t, character=Py_UCS4, slot=Py_ssize_t,
        high=cython.ulonglong, low=cython.ulonglong, letter=cython.uint, widest=cython.uint,
        piece=Piece,
    )
    cdef _read_in_place(self, str text, Tokens tokens)

    cdef inline bint _holds(self, size_t slot, unsigned long long high, unsigned long long low)

    cdef _put(self, size_t slot, unsigned long long high, unsigned long long low, Piece piece)


@cython.locals(join=Join)
cdef Join _new_join(Py_ssize_t first, Py_ssize_t last, rules)

@cython.locals(column=Py_ssize_t, row=list, following=State)
cpdef State step(State state, Symbol symbol)

@cython.locals(
    joins=list, pieces=list, first=Py_ssize_t, last=Py_ssize_t, state=State, piece=Piece
)
cpdef list propose(State start, Tokens tokens)

@cython.locals(
    pieces=list, taken=bytearray, longest=Py_ssize_t, gaps=Py_ssize_t, index=Py_ssize_t,
    join=Join, state=State, piece=Piece,
)
cpdef settle(State inside, State left, State right, Tokens tokens, list joins)

@cython.locals(piece=Piece)
cpdef in_context(rules, State state, list pieces, Py_ssize_t index, Py_ssize_t direction)

@cython.locals(parts=list, position=Py_ssize_t, end=Py_ssize_t, index=Py_ssize_t, join=Join)
cpdef joined(str text, Tokens tokens, list joins, joiner)

@cython.locals(
    made=list, parts=list, position=Py_ssize_t, start=Py_ssize_t, end=Py_ssize_t, join=Join
)
cpdef list cut(str text, Tokens tokens, list joins, make)

@cython.locals(index=Py_ssize_t, offset=Py_ssize_t, start=Py_ssize_t, end=Py_ssize_t, piece=Piece)
cdef _cut_words(str text, Tokens tokens, Py_ssize_t first, Py_ssize_t stop, make, list made)
