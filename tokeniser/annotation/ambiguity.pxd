# The C types of ambiguity.py. Choices stay Python integers, as a word may have many candidates.
cimport cython

from tokeniser.annotation.patterns cimport Rule

cdef Py_ssize_t _MOST_DECISIONS


@cython.final
cdef class Profile:
    cdef object facts, description, agreement, passed, own


@cython.final
cdef class Question:
    cdef Rule rule
    cdef object concerned, kept


@cython.final
cdef class Decision:
    cdef tuple order, chosen_by, seen
    cdef object facts, description


@cython.final
cdef class Shared:
    cdef readonly object features, rules, profiles, questions, orders

    cpdef Profile _profile(self, tuple key)

    @cython.locals(rule=Rule, passed=tuple, questions=list, is_open=bint, certain=bint)
    cpdef tuple _questions(self, tuple key)


@cython.final
cdef class Ambiguity:
    cdef Shared _shared
    cdef tuple _own, _lemmas
    cdef list _questions
    cdef dict _decisions
    cdef Decision alone
    cdef bint is_open

    @cython.locals(question=Question, rule=Rule, used=tuple, decision=Decision)
    cdef Decision decide(self, list sentence, Py_ssize_t index)

    @cython.locals(profile=Profile, passed=list, agreements=set)
    cdef tuple _asked(self)

    @cython.locals(profile=Profile)
    cdef _classes(self, choice)

    @cython.locals(profile=Profile)
    cdef _agreeing(self, classes)

    @cython.locals(shared=Shared, order=tuple, chosen=Profile, rival=Profile, rule=Rule, names=list)
    cdef Decision _decision(self, possible, likeliest, tuple used)


cdef _first_few(count)
cdef _passing(tuple passed, test)
