cimport cython


@cython.final
@cython.no_gc
cdef class Word:
    cdef readonly object text, lowered, key, first_token, found, variants, rules
    cdef list parts
    cdef bint has_capitals, may_be_unlisted


@cython.final
@cython.no_gc
cdef class Step:
    cdef Py_ssize_t start, end
    cdef Word word
    cdef double cost
    cdef bint literal
    cdef object conditions, categories


@cython.final
cdef class Expander:
    cdef object words

    @cython.locals(word=Word, index=Py_ssize_t, start=Py_ssize_t, slots_a_token=Py_ssize_t)
    cdef list steps(self, list tokens, dict cased)
    @cython.locals(step=Step)
    cdef _expand(self, Word word, cost, list tokens, Py_ssize_t index, inner, list steps)
    @cython.locals(step=Step, last=Word)
    cdef _take_apart(self, rule, cost, list tokens, Py_ssize_t index, inner, list steps)


cdef _conditions(Word word, before, after, tuple demands)
@cython.locals(word=Word)
cdef _lowered(list tokens, Py_ssize_t index)
cdef _following(list tokens, Py_ssize_t index)
cdef bint _stands_at(rule, tuple texts, list tokens, Py_ssize_t index) except -1
