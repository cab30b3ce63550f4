# The C types of choosing.py.
cimport cython

from tokeniser.annotation.ambiguity cimport Ambiguity, Decision, Shared

cdef Py_ssize_t _LONGEST_REMEMBERED, _MOST_READINGS


@cython.final
cdef class _Word:
    cdef Ambiguity ambiguity
    cdef tuple seen, sources
    cdef str text
    cdef object stem, settled
    cdef bint for_analyser
    cdef dict readings


@cython.final
cdef class Chooser:
    cdef object _candidates, _reads, _edge, _ambiguities
    cdef bint _lists_guesses, _conjunctive, _gives_headwords
    cdef Shared _shared
    cdef dict _words

    @cython.locals(word=_Word, decision=Decision, index=Py_ssize_t, sentence=list, readings=list)
    cdef list _read(self, list words)

    @cython.locals(found=list, gaps=list, words=list, new=dict)
    cdef list _words_of(self, sentences)

    @cython.locals(written=list, words=dict)
    cdef dict _new_words(self, dict tokens)

    @cython.locals(
        sources=list, profiles=list, lemmas=list, same=list, ambiguity=Ambiguity, word=_Word
    )
    cdef _Word _word(self, str kind, list parts, list candidates)

    @cython.locals(analyses=list)
    cdef _reading(self, _Word word, Decision decision)
