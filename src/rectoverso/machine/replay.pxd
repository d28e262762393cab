cimport cython

from rectoverso.machine.cells cimport Int
from rectoverso.machine.layout cimport *
from rectoverso.machine.resolver cimport Resolver


@cython.final
cdef class Replay(Resolver):
    cdef list repeat(self, Int edge, Int caller, Int copy)
    cdef list events(self, Int root)
    cdef Int value(self, Int address, bint decide) except RAISED
    cdef tuple lexical_event(self, Int goal)
    cdef tuple show_event(self, Int goal)
