cimport cython


@cython.final
@cython.no_gc
cdef class Reading:
    cdef readonly object word, lexeme, features, onset
    cdef readonly tuple demands
    cdef readonly Py_ssize_t rank
    cdef readonly double cost

    @cython.locals(wanted=bint)
    cdef bint meets(self, tuple demands) except -1


@cython.final
@cython.no_gc
cdef class Piece:
    cdef Py_ssize_t start, end
    cdef Reading reading
    cdef double cost


@cython.final
@cython.no_gc
cdef class _Node:
    cdef list pieces, targets
    cdef bint is_open, is_reached
    cdef Py_ssize_t position


@cython.final
@cython.no_gc
cdef class _Slot:
    cdef bint is_final
    cdef _Node whole
    cdef dict partial, entrances

    @cython.locals(piece=Piece, target=_Node, following=_Slot, live=Py_ssize_t, end=Py_ssize_t)
    cdef link(self, dict slots)
    @cython.locals(piece=Piece, node=_Node, is_whole=bint)
    cdef _Node entrance(self, tuple demands)
    @cython.locals(node=_Node, is_entered=bint)
    cdef list nodes(self)


@cython.locals(
    slot=_Slot, node=_Node, target=_Node, piece=Piece, reading=Reading,
    slots_a_token=Py_ssize_t, count=Py_ssize_t, place=Py_ssize_t, index=Py_ssize_t,
)
cpdef assemble(list pieces, list tokens, list unknown)
@cython.locals(slot=_Slot, piece=Piece, start=Py_ssize_t, end=Py_ssize_t)
cdef dict _slots_of(list pieces, Py_ssize_t final)
