# The C types of affixes.py.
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
