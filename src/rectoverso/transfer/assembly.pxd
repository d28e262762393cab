cimport cython

from rectoverso.transfer.candidates cimport Candidate
from rectoverso.transfer.combining cimport Combinations
from rectoverso.transfer.graph cimport Fact, Graph, Vertex
from rectoverso.transfer.matching cimport Match
from rectoverso.transfer.rewriting cimport Draft, Rewriting

ctypedef unsigned long long Bits

cdef Py_ssize_t _REWRITINGS_KEPT
cdef Bits _DIGEST_BITS, _DIGEST_FACTOR
cdef object _deferred


@cython.final
cdef class _Recipe:
    cdef object _nodes
    cdef tuple _matches
    cdef Rewriting _rewriting


@cython.final
cdef class Assembler:
    cdef readonly bint truncated
    cdef Graph _graph
    cdef Combinations _combinations
    cdef Py_ssize_t _attempts
    cdef dict _rewritings, _by_digest
    cdef set _compared
    cdef tuple _waiting

    cpdef list take(self, Py_ssize_t limit)
    @cython.locals(match=Match, rewriting=Rewriting)
    cdef _new_form(self, list matches)
    @cython.locals(rewriting=Rewriting, draft=Draft)
    cdef Rewriting _rewriting(self, list rules)
    @cython.locals(vertex=Vertex, fact=Fact)
    cdef void _digest_source(self) except *
    @cython.locals(vertex=Vertex, fact=Fact, match=Match, digest=Bits)
    cdef Bits _digest_in_place(self, list matches) except? 0


@cython.locals(draft=Draft, digest=Bits, concept=Bits)
cdef Bits _digest_reshaped(Rewriting rewriting, list matches) except? 0
cdef Bits _digest_of(Fact fact) except? 0
cdef Bits _scrambled(Bits bits) noexcept
cdef _each_once(tuple pairs)
@cython.locals(match=Match, place=Py_ssize_t)
cdef list _rules_among(list matches)
cdef long long _order(Match match) noexcept
