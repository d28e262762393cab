@cython.final
cdef class Outlook:
    cdef Heap heap
    cdef Supply supply
    cdef Cells store, places, long_words, firsts, queue, missing, live
    cdef Int premise_count, clause_count, everywhere, no_words

    cdef Int first_clause(self, Int procedure) noexcept nogil
    cdef Int place_of_position(self, Int position) noexcept nogil
    cdef Int place_of_node(self, Int node) noexcept nogil
    @cython.locals(is_long=bint)
    cdef int note_input(self) except -1 nogil
    cdef int offer(self, Int symbol, Int arc, Int place, bint is_long) except -1 nogil
    cdef int hold(self, Int premise, Int place, bint is_long) except -1 nogil
    cdef int count_down(self) except -1 nogil
    cdef int list_live(self, bint filters) noexcept nogil
    cdef bint sweep(self) noexcept nogil
    cdef Int starts_for(self, Int record) noexcept nogil
    cdef Int before(self, Int positions) noexcept nogil
    cdef Int nodes_for(self, Int record) noexcept nogil
    @cython.locals(found=Int)
    cdef Int holders(self, Int role, Int nodes) noexcept nogil
    cdef int link(self) noexcept nogil
