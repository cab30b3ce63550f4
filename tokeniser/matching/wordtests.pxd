# The C types of wordtests.py.
cimport cython


@cython.final
cdef class WordTests:
    cdef readonly object places, classes_used
    cdef object _results, _planned
    cdef bytearray _values
    cdef list _unmet, _readers

    @cython.locals(
        values=bytearray, unmet=list, changed=list, place=Py_ssize_t, value=Py_ssize_t,
        test=Py_ssize_t, wanted=Py_ssize_t, before=Py_ssize_t, after=Py_ssize_t,
    )
    cpdef passed_by(self, classes)
