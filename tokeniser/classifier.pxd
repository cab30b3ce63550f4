# The C types of classifier.py.
cimport cython

from tokeniser.matching cimport loop
from tokeniser.wordclasses cimport WordClasses


@cython.final
cdef class Classifier:
    cdef loop.Reader _reader
    cdef readonly WordClasses words
    cdef readonly object read
    cdef bint _respells_ascii
    cdef object _alphabet, _classes_used, _spelling, _listed, _gluing, _line_end

    @cython.locals(end=Py_ssize_t, at=Py_ssize_t, piece=loop.Piece, mark=loop.Symbol)
    cdef loop.Piece _word_among_marks(self, str chunk, Py_ssize_t start, str word)

    @cython.locals(found=list)
    cdef list _scanned(self, str chunk)

    @cython.locals(piece=loop.Piece)
    cdef loop.Symbol _of_token(self, str text)

    cdef loop.Symbol _of_word(self, str word)


cdef _capitals(str word)
