@cython.final
cdef class Forest:
    cdef Tables tables
    cdef Cells store

    cpdef list answers(self, Int table)
    cdef list children(self, Int edge)
    cdef list edges(self, Int answer)
    @cython.locals(ways=Int)
    cdef bint tally(self) noexcept
    cdef bint relax(self) noexcept
    cdef Int runner_up(self, Int edge) noexcept
    cdef bint precedes(self, Int left, Int right) noexcept
    cdef Int edge_cost(self, Int edge) noexcept
    cdef Int best_edge(self, Int answer) noexcept
    cdef list complete(self, list prefix)
