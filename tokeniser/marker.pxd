# The C types of marker.py.
cimport cython

from tokeniser.language.affixes cimport Edge

cdef Py_ssize_t _MOST_EXTENSIONS, _LONGEST_PIECE


cdef class Marker:
    cdef readonly Edge prefixes, extensions
    cdef Edge _endings, _enclitics
    cdef dict _whole_stems, _roots
    cdef set _unextended
    cdef object _rulebook, _guess, _not_inherited, _trie, _find

    @cython.locals(found=list, guesses=list)
    cpdef list candidates(self, str form)

    cpdef classes(self, str form)

    @cython.locals(second=Py_ssize_t)
    cdef _read(self, str form, outer, list found, list guesses)

    cdef _read_ending(self, str stem, outer, list found, list guesses)
    cdef _read_base(self, str base, outer, Py_ssize_t depth, list found)
