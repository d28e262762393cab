cimport cython

from rectoverso.transfer.candidates cimport Candidate, Shelf
from rectoverso.transfer.graph cimport Fact, Graph, Vertex

cdef object CONCEPT
cdef Py_ssize_t USER_LAYER


@cython.final
cdef class Match:
    cdef readonly Candidate entry
    cdef readonly tuple covers, produces, deleted, insists_on, evidence
    cdef public tuple hints
    cdef Fact new_top
    cdef public long long cost, learned
    cdef public bint is_firm
    cdef bint reshapes

    cdef void reset(self) noexcept


@cython.final
cdef class Matches:
    cdef readonly Graph graph
    cdef public list words, rules
    cdef readonly bint has_pack
    cdef readonly set user_layers
    cdef object _formality
    cdef Py_ssize_t _next_node
    cdef list _insertions, _wordless

    @cython.locals(match=Match, words=list)
    cpdef add_last_resorts(self, spare)
    @cython.locals(match=Match, vertex=Vertex, number=Py_ssize_t)
    cpdef list untranslated(self)
    @cython.locals(match=Match, vertex=Vertex, fact=Fact)
    cdef void _settle(self) except *
    @cython.locals(shelves=dict, vertex=Vertex, fact=Fact, first=Fact)
    cdef void _look_up(self, index) except *
    @cython.locals(shelf=Shelf, entry=Candidate, alone=tuple)
    cdef void _try(self, key, Vertex vertex, dict shelves, index) except *
    cdef void _keep(self, Match match, list matches) except *
    @cython.locals(vertex=Vertex, fact=Fact, template=tuple, match=Match)
    cdef void _add_rule(self, Candidate entry, list binding) except *
    cdef Fact _fact(self, tuple template, list binding)
    @cython.locals(vertex=Vertex, fact=Fact, is_top=bint)
    cdef bint _can_delete(self, node, Candidate entry, list binding, list covers) except -1


@cython.locals(old=Fact, made=Fact)
cdef bint _parts_nodes(Match match) except -1
