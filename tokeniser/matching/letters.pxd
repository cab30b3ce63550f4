# The C types of letters.py. Sets of classes stay Python integers, which have no limit.
cimport cython


@cython.final
cdef class Edge:
    cdef bint at_start
    cdef dict inner
    cdef object classes
    cdef list affixes

    @cython.locals(node=Edge)
    cpdef add(self, str written, str replaced, classes, where)

    @cython.locals(node=Edge, size=Py_ssize_t, depth=Py_ssize_t)
    cpdef classes_of(self, str word)

    @cython.locals(
        bases=list, node=Edge, size=Py_ssize_t, depth=Py_ssize_t, replaced=str, base=str
    )
    cpdef list strip(self, str word)


@cython.locals(
    place=Py_ssize_t, value=Py_ssize_t, test=Py_ssize_t, wanted=Py_ssize_t,
    before=Py_ssize_t, after=Py_ssize_t,
)
cpdef flip(list places, bytearray values, list unmet, list readers)
