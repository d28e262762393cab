cimport cython

from rectoverso.text.lattice cimport Piece, Reading
from rectoverso.text.steps cimport Expander, Step, Word


@cython.final
cdef class Reader:
    cdef readonly object cutter
    cdef object _spelling, _known, _casing, _guesser, _held
    cdef Expander _expander

    @cython.locals(tokens=list, word=Word, step=Step)
    cpdef read(self, sentence, is_whole=*)
    @cython.locals(
        first=Step, last=Step, step=Step, reading=Reading, piece=Piece,
        longest=Py_ssize_t, ways=Py_ssize_t, cost=double,
    )
    cdef list _listed(self, list firsts, dict steps, present)
    cdef list _readings(self, found, Step first, Step last, present)
    @cython.locals(piece=Piece, word=Word, index=Py_ssize_t, slots_a_token=Py_ssize_t)
    cdef list _unknown(self, list words, list pieces)
    @cython.locals(piece=Piece, step=Step, slots_a_token=Py_ssize_t)
    cdef _add_bare(self, dict steps, list pieces)


cdef bint _is_changed(Step step) except -1
@cython.locals(piece=Piece)
cdef bint _is_common(list pieces) except -1
@cython.locals(piece=Piece, rival=Piece, reading=Reading)
cdef list _without_repeats(list pieces)
