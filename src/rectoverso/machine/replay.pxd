@cython.final
cdef class Replay(Resolver):
    cdef Int left_waiting

    cdef list repeat(self, Int edge, Int caller, Int copy)
    cdef list events(self, Int root)
    cdef Int value(self, Int address, bint decide) except RAISED
    cdef decide(self, Int variable)
    cdef bint breaks_an_inequality(self) except -1
    cdef tuple lexical_event(self, Int goal)
    cdef tuple show_event(self, Int goal)
