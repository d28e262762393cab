@cython.final
cdef class Search(Chooser):
    cdef Tables tables
    cdef Cells points
    cdef readonly Int root, steps, furthest
    cdef Int budget, enough
    cdef bint every_span
    cdef Int[::1] cancel_flag

    @cython.locals(going=bint)
    cpdef run(self, Int procedure, Int position)
    cdef bint advance(self) except -1 nogil
    cdef bint choose(self, Int goal, Int functor, Int choice) except -1 nogil
    cdef int push_point(self, Int goal, Int functor, Int choice) except -1 nogil
    cdef bint backtrack(self) except -1 nogil
    cdef bint call(self, Int goal) except -1 nogil
    cdef int fill(self, Int goal, Int table) except -1 nogil
    cdef bint finish(self, Int goal, Int table) except -1 nogil
    cdef bint consume(self, Int goal, Int table) except -1 nogil
    cdef bint resume(self, Int consumer) except -1 nogil
    cdef int record(self, Int goal, Int table) except -1 nogil
    cdef Int write_edge(self) except RAISED nogil
