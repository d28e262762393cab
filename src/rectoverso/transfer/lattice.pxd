cimport cython

from rectoverso.transfer.candidates cimport Candidate
from rectoverso.transfer.graph cimport Fact, Graph
from rectoverso.transfer.matching cimport Match

cdef Py_ssize_t _BEAM
cdef object _ONE  # Python's, for a set may have more facts than a word has bits.
cdef object heappop, heappush


@cython.final
cdef class _State:
    cdef readonly long long cost
    cdef object covered, produced
    cdef list arcs


@cython.final
cdef class Lattice:
    cdef bint truncated
    cdef _State _start, _end
    cdef list _heap
    cdef Py_ssize_t _pushed
    cdef set _seen

    @cython.locals(state=_State, after=_State, match=Match, rank=Py_ssize_t)
    cdef tuple next_cover(self)
    @cython.locals(state=_State, after=_State, match=Match, level=list, first=Py_ssize_t)
    @cython.locals(following=Py_ssize_t)
    cdef list _expand(self, list options)
    @cython.locals(state=_State, after=_State)
    cdef void _work_back(self, list states) except *


@cython.locals(fact=Fact, match=Match, count=Py_ssize_t, first=Py_ssize_t)
@cython.locals(covers=object, produces=object, excludes=object)
cdef list _options_by_first_fact(Graph graph, list facts, list matches)
@cython.locals(rival=Fact, clashes=object, is_contested=bint)
cdef _clashes(Graph graph, Fact fact, Py_ssize_t given)
