@cython.final
cdef class Heap:
    cdef readonly Cells store, cells, trail, work
    cdef Py_ssize_t fresh

    cdef int clear(self) noexcept nogil
    cdef Int deref(self, Int cell) noexcept nogil
    cdef Int at(self, Int address) noexcept nogil
    cdef Int functor(self, Int address) noexcept nogil
    cdef Int arity(self, Int address) noexcept nogil
    cdef Int structure(self, Int functor, Int arity) except RAISED nogil
    cdef Int link(self, Int first, Int rest) except RAISED nogil
    cdef int bind(self, Int address, Int value) except -1 nogil
    cdef int remember(self, Int address) noexcept nogil
    cdef int undo(self, Int trail_size) noexcept nogil
    cdef bint unify(self, Int left, Int right) except -1 nogil
    cdef bint merge(self, Int left, Int right) except -1 nogil
    cdef Int members(self, Int choice) noexcept nogil
    cdef bint allows(self, Int choice, Int atom) noexcept nogil
    cdef bint excludes(self, Int value, Int other) noexcept nogil
    cdef Int lowest(self, Int choice) noexcept nogil
    cdef bint narrow(self, Int variable, Int other) except -1 nogil
    @cython.locals(verdict=int)
    cdef int compare(self, Int left, Int right) except -1 nogil
    cdef Int freeze(self, Int term, Int offset) except RAISED nogil
    cdef Int thaw(self, Int block, Int size) except RAISED nogil
    cdef bint clashes(self, Int block, Int stored, Int term, int depth) noexcept nogil
