@cython.final
cdef class Supply:
    cdef Heap heap
    cdef Cells store
    cdef bint generating
    cdef Int queries
    cdef public Int most_skipped
    cdef Int arcs, end, facts, nodes, node_count, width, hints, stamp, symbols, symbol_words

    cdef int note_symbols(self) noexcept nogil
    cdef int note_symbol(self, Int position, Int cell) noexcept nogil
    cdef Int bit(self, Int index) noexcept nogil
    cdef bint passes(self, Int guard, Int position) noexcept nogil
    cdef bint judge(self, Int guard, Int position) noexcept nogil
    cdef Int first_arc(self, Int position) noexcept nogil
    cdef Int next_arc(self, Int arc) noexcept nogil
    cdef Int node_record(self, Int index) noexcept nogil
    cdef Int first_fact(self, Int node) noexcept nogil
    cdef Int next_fact(self, Int fact) noexcept nogil
    cdef bint has_hint(self, Int node, Int label, Int value) noexcept nogil
    cdef Int nothing_consumed(self) except RAISED nogil
    cdef Int word(self, Int consumed, Int index) noexcept nogil
    cdef bint is_consumed(self, Int consumed, Int fact) noexcept nogil
    cdef Int consume(self, Int consumed, Int fact) except RAISED nogil
    cdef bint overlaps(self, Int consumed, Int bits, int shift) noexcept nogil
    cdef Int absorb(self, Int fresh, Int consumed) noexcept nogil
    cdef Int skipped(self, Int consumed) noexcept nogil
    cdef bint can_be_finished(self, Int consumed, Int block, Int size, bint whole) noexcept nogil
