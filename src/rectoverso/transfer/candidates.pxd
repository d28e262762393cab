cimport cython


@cython.final
cdef class Candidate:
    cdef readonly long long cost, order
    cdef readonly Py_ssize_t layer, file, line
    cdef readonly str target, formality
    cdef readonly bint is_rule, has_conditions, required
    cdef unsigned long long clues_here, clues_anywhere
    cdef readonly Py_ssize_t rank
    cdef Py_ssize_t source_top, target_top, created
    cdef bint is_weighed
    cdef double weight
    cdef tuple concepts, conditions, exceptions, steps, covers, produces, hints, kept, deleted
    cdef object _packed, _rewrite

    cdef void unpack(self) except *


@cython.final
cdef class Shelf:
    cdef readonly list candidates
    cdef list _anywhere
    cdef dict _by_concept

    @cython.locals(candidate=Candidate, rank=Py_ssize_t)
    cdef void _index(self) except *
    cdef list suited_to(self, set concepts)


@cython.locals(candidate=Candidate, other=Candidate, taken=Py_ssize_t)
cdef list _merged(list some, list others)
