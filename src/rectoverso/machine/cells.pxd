ctypedef long long Int


@cython.final
cdef class Cells:
    cdef Int[::1] memory
    cdef Int* data
    # Not Int, so that C knows that a write to a cell leaves them as they were.
    cdef readonly Py_ssize_t capacity, size

    cdef int reserve(self, Int count) except -1 nogil
    cdef int push(self, Int value) except -1 nogil
    cdef int set_bits(self, Int address, Int bits) noexcept nogil
    cdef Int allocate(self, Int count) except RAISED nogil
    cpdef extend(self, Int[::1] values)
