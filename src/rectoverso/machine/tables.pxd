@cython.final
cdef class Tables:
    cdef Cells store, buckets, entries, edges, unfinished
    cdef Int active, ready, hash_mask
    cdef bint is_new, has_cycles

    cdef int clear(self) except -1 nogil
    cdef int rehash(self, Int bucket_count) except -1 nogil
    cdef int chain(self, Int entry) noexcept nogil
    cdef Int intern(self, Int owner, Int position, Int size) except RAISED nogil
    cdef bint same_block(self, Int left, Int right, Int size) noexcept nogil
    cdef int enter(self, Int table) except -1 nogil
    cdef bint leads(self, Int table) noexcept nogil
    cdef int leave(self, Int table) noexcept nogil
    cdef int add_answer(self, Int table, Int answer) noexcept nogil
    cdef int add_edge(self, Int answer, Int edge) except -1 nogil
    cdef bint improves(self, Int edge) noexcept nogil
    cdef int add_consumer(self, Int table, Int consumer) noexcept nogil
    cdef int alert(self, Int consumer) noexcept nogil
    cdef Int next_consumer(self, Int leader) noexcept nogil
