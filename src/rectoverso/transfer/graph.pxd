cimport cython

ctypedef unsigned long long Bits

cdef int BIND_ANY, BIND_END, HAS_SLOT, HAS_VALUE, IS_CONCEPT, IS_VALUE
cdef int _MAX_BINDINGS, _RULE, _CONDITION, _EXCEPTION


@cython.locals(bit=Bits)
cpdef Bits clue(str label, str value) except 0
@cython.locals(first=Py_UCS4, middle=Py_UCS4, last=Py_UCS4)
cdef Bits _digest(str text) except? 0


@cython.final
cdef class Fact:
    cdef readonly Py_ssize_t node
    cdef readonly str label
    cdef readonly object end
    cdef readonly bint is_edge, is_stated
    cdef public bint is_copyable
    cdef Py_ssize_t mark, note

    cdef bint fills_place(self) except -1


@cython.final
cdef class Vertex:
    cdef readonly Fact concept
    cdef readonly list stated
    cdef list context, made
    cdef Bits clues, digest, tally


@cython.final
cdef class Graph:
    cdef readonly tuple nodes
    cdef readonly list vertices
    cdef set concepts
    cdef Bits clues
    cdef readonly bint truncated
    cdef Py_ssize_t _marks, _tried
    cdef list _slots, _found
    cdef tuple _conditions, _exceptions

    @cython.locals(vertex=Vertex, fact=Fact)
    cdef void _add(self, Py_ssize_t node, str label, end, bint is_stated) except *
    @cython.locals(vertex=Vertex, fact=Fact)
    cdef Fact fact(self, Py_ssize_t node, str label, end)
    @cython.locals(vertex=Vertex, fact=Fact)
    cdef list fillers(self, Fact place, bint stated_only)
    @cython.locals(vertex=Vertex, fact=Fact)
    cdef list edges_into(self, node)
    cdef Py_ssize_t new_mark(self) noexcept
    cdef list solve(self, Py_ssize_t node, tuple steps, tuple conditions, tuple exceptions)
    @cython.locals(at=Py_ssize_t, operation=int, slot=Py_ssize_t, label=str)
    @cython.locals(vertex=Vertex, fact=Fact)
    cdef bint _run(self, tuple steps, Py_ssize_t done, Py_ssize_t bound, int part) except -1
    cdef bint _bind(self, content, tuple steps, Py_ssize_t at, Py_ssize_t bound, int part) except -1
    @cython.locals(vertex=Vertex, concept=str)
    cdef bint _passes(self, int operation, Py_ssize_t node, str label, operand, int part) except -1
    cdef bint _finish(self, Py_ssize_t bound, int part) except -1


cdef list _seen(Vertex vertex, int part)
@cython.locals(fact=Fact)
cdef Fact _find(list facts, str label, end)
