# The C types of automaton.py.
cimport cython

from tokeniser.matching cimport loop


@cython.final
cdef class Automaton:
    cdef readonly loop.State start, anywhere
    cdef readonly list _positions, _passed
    cdef loop.Columns _columns
    cdef readonly dict _positions_of_test, _column_of, _by_positions, _by_meaning
    cdef readonly Py_ssize_t _bytes, _set_bytes
    cdef bint _is_context, _backwards
    cdef object _entries, _tests, _lock

    @cython.locals(following=loop.State)
    cdef loop.State _after(self, loop.State state, loop.Symbol symbol, column)

    @cython.locals(reached=loop.State)
    cdef loop.State _after_readings(self, loop.State state, loop.Symbol symbol)

    cdef _column(self, loop.Symbol symbol)

    cdef _passed_by(self, loop.Symbol symbol)
    cdef loop.State _state(self, reached)
    cdef loop.State _meaning(self, onward, matched, vetoed, open_rules)
