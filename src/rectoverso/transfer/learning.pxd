cimport cython

from rectoverso.transfer.candidates cimport Candidate
from rectoverso.transfer.graph cimport Fact, Graph, Vertex
from rectoverso.transfer.matching cimport Match, Matches

ctypedef long long Cost

cdef Cost COST_UNIT
cdef Py_ssize_t _AMOUNTS_KEPT
cdef double RULE_CAP, SENSE_CAP, _LEAST_LEAD


@cython.final
cdef class Learning:
    cdef object _ranking, _index
    cdef dict _senses, _amounts
    cdef list _neighbour_tables
    cdef Py_ssize_t _amounts_kept

    @cython.locals(number=Py_ssize_t, words=list, match=Match)
    cpdef weigh(self, Matches matches, bint explain)
    @cython.locals(entry=Candidate)
    cdef tuple _trained(self, concept)
    @cython.locals(vertex=Vertex, match=Match, entry=Candidate, place=Py_ssize_t, learned=Cost)
    @cython.locals(sense_scale=double, neighbour_scale=double, company=double)
    @cython.locals(cost=double, floor=double, least=double, is_reversed=bint)
    cdef bint _weigh_senses(self, list words, Graph graph, Py_ssize_t number, bint explain) except -1
    @cython.locals(known=dict, company=double, amount=double)
    cdef double _company(self, str concept, Candidate entry, list neighbours) except? -1
    cdef _amount(self, key)
    @cython.locals(match=Match, entry=Candidate, fact=Fact)
    cdef void _weigh_rules(self, Matches matches, bint explain) except *


cdef _signature(concept, list words)
@cython.locals(has_bonus=bint)
cdef bint _is_firm(Match match) except -1
cdef double _in_units(Match match) except? -1
@cython.locals(hundredths=double, nearest=Cost)
cdef Cost _capped(double change, double cap) except? -1
@cython.locals(vertex=Vertex, node=Py_ssize_t, concept=str)
cdef list _neighbours(Graph graph, Py_ssize_t number)
@cython.locals(vertex=Vertex, fact=Fact)
cdef list _adjacent(Graph graph, Py_ssize_t node)
