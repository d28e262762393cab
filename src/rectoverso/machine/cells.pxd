cimport cython

from rectoverso.machine.layout cimport RAISED

ctypedef long long Int


@cython.final
cdef class Cells:
    cdef Int[::1] data
    cdef readonly Int capacity, size

    cdef int reserve(self, Int count) except -1 nogil
    cdef int push(self, Int value) except -1 nogil
    cdef Int allocate(self, Int count) except RAISED nogil
    cpdef extend(self, Int[::1] values)
