# The C types of patterns.py. Tests and agreements stay Python integers, which have no limit.
cimport cython

cdef Py_ssize_t _REACH
cdef tuple _BEYOND


@cython.final
cdef class Step:
    cdef readonly object test, following, first
    cdef readonly bint optional, repeats, agrees, may_end
    cdef Step later


@cython.final
cdef class Pattern:
    cdef list alternatives
    cdef Py_ssize_t direction
    cdef bint must_match

    @cython.locals(step=Step, neighbour=tuple)
    cdef match(self, list sentence, Py_ssize_t index, wanted)

    @cython.locals(stop=Py_ssize_t, position=Py_ssize_t, untried=list, noted=set, taking=bint)
    cdef _match_from(self, Step step, list sentence, Py_ssize_t index, classes)


@cython.final
cdef class Rule:
    cdef readonly str name
    cdef readonly object word, prefer, avoid
    cdef readonly tuple give
    cdef readonly bint likely, agrees
    cdef list patterns

    @cython.locals(pattern=Pattern)
    cdef holds(self, list sentence, Py_ssize_t index, wanted)
