cimport cython

from rectoverso.transfer.candidates cimport Candidate
from rectoverso.transfer.graph cimport Fact, Graph, Vertex
from rectoverso.transfer.lattice cimport Lattice
from rectoverso.transfer.matching cimport Match, Matches

ctypedef long long Cost

cdef Py_ssize_t _SMALL_GROUP, _CHECKED_EVERY
cdef object heappop, heappush


@cython.final
cdef class _Group:
    cdef list covers, _rivals
    cdef readonly Cost cost
    cdef Py_ssize_t rank, _taken
    cdef Lattice _lattice

    cdef bint has(self, Py_ssize_t rank) except -1
    @cython.locals(match=Match, earlier=Py_ssize_t)
    cdef tuple _next_rival(self)


@cython.final
cdef class Combinations:
    cdef readonly bint truncated
    cdef readonly list uncovered
    cdef Cost _cost
    cdef Py_ssize_t _pushed, _popped
    cdef list _settled, _open, _heap
    cdef tuple _last

    cdef tuple next(self)
    @cython.locals(group=_Group, cover=tuple)
    cdef list _used(self, tuple choice)
    @cython.locals(cost=Cost, saved=Cost, extra=Cost, number=Py_ssize_t, rank=Py_ssize_t)
    @cython.locals(group=_Group)
    cdef void _branch(self, tuple choice) except *
    cdef void _push(self, Cost cost, Py_ssize_t number, Py_ssize_t rank, before) except *
    @cython.locals(rivals=list, match=Match, group=_Group, cost=Cost)
    cdef void _divide(self, Matches matches) except *
    @cython.locals(match=Match, fact=Fact, facts=list, lattice=Lattice, group=_Group)
    cdef _Group _group(self, Graph graph, list options, list at_stake, list words)


cdef bint _produce_alike(Match one, Match other) except -1
cpdef tuple _precedence(Match match)
@cython.locals(vertex=Vertex, fact=Fact)
cdef list _in_walking_order(Graph graph, list facts)
@cython.locals(number=Py_ssize_t, match=Match, fact=Fact, facts=list, members=list)
cdef list _entangled(Graph graph, list rules)
cdef void _claim(Fact fact, Py_ssize_t mark, Py_ssize_t number, list leaders) except *
@cython.locals(above=Py_ssize_t)
cdef Py_ssize_t _leader(Py_ssize_t number, list leaders) except -1
