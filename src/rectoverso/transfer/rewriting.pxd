cimport cython

from rectoverso.transfer.candidates cimport Candidate
from rectoverso.transfer.graph cimport Fact
from rectoverso.transfer.matching cimport Match

cdef object Node, _new_tuple, _NO_RULE


@cython.final
cdef class Draft:
    cdef Py_ssize_t origin, number
    cdef object concept
    cdef tuple attributes, edges, hints
    cdef list added
    cdef unsigned long long digest

    cdef bint has_clash(self) except -1


@cython.final
cdef class Rewriting:
    cdef list drafts
    cdef dict _drafts, _successors, _heirs
    cdef set _covered
    cdef Py_ssize_t _size, _rule_count

    @cython.locals(match=Match, fact=Fact)
    cdef list words(self, list matches)
    cdef concept(self, Draft draft, list words)
    @cython.locals(draft=Draft)
    cdef list nodes(self, list matches)
    @cython.locals(match=Match, draft=Draft, reshapes=bint)
    cdef list _rewrite(self, list rules)
    @cython.locals(fact=Fact, draft=Draft)
    cdef void _take_away(self, Match match) except *
    @cython.locals(fact=Fact, draft=Draft)
    cdef void _produce(self, rule, Match match) except *
    @cython.locals(old=Fact, edge=Fact, likeness=int, at=Py_ssize_t, has_end=bint)
    cdef void _place_edges(self, rule, list waiting, tuple covers) except *
    @cython.locals(placed=list)
    cdef void _merge_edges(self, Draft draft) except *
    cdef bint _hand_over(self, old_top, top) except -1
    @cython.locals(draft=Draft, below=Draft, number=Py_ssize_t)
    cdef list _renumbered(self, root)
    @cython.locals(draft=Draft)
    cdef Draft _draft(self, node)
    cdef list _edges_of(self, node)
    cdef _place_of(self, Fact edge)
    cdef Py_ssize_t _heir(self, Py_ssize_t node) except -1
    @cython.locals(successors=list, at=Py_ssize_t, passed=Py_ssize_t)
    cdef _follow(self, node, rule)
