# The C types of wordclasses.py.
cimport cython

from tokeniser.language.affixes cimport Edge
from tokeniser.marker cimport Marker

cdef Py_ssize_t _MOST_VARIANTS, _LONGEST_RESPELT


@cython.final
cdef class WordClasses:
    cdef Marker _marker
    cdef Edge _starts, _ends
    cdef dict _listed, _in_any_list
    cdef list _shapes, _variants

    cpdef as_written(self, str form)
    cpdef tuple as_meant(self, str form)
    cdef _with_listed(self, str form, classes)

    @cython.locals(forms=list)
    cpdef list standard_forms(self, str form)
