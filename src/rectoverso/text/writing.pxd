cimport cython


@cython.final
@cython.no_gc
cdef class _Atom:
    cdef object shape, gap, lexeme, features, values

    cdef bint has(self, features) except -1
    cdef bint is_of(self, categories) except -1
    cdef bint is_verbatim(self) except -1


@cython.final
cdef class Writer:
    cdef object _spelling, _lexicon, _shapes, _forms
    cdef dict _marks

    cdef bint _inflect(self, lexeme, values, list atoms) except -1
    @cython.locals(atom=_Atom)
    cdef bint _join_figures(self, list atoms) except -1
    @cython.locals(atom=_Atom, neighbour=_Atom, index=Py_ssize_t)
    cdef _change(self, list atoms)
    @cython.locals(atom=_Atom)
    cdef bint _is_due(self, change, list atoms, Py_ssize_t index) except -1
    @cython.locals(atom=_Atom, contracted=_Atom, index=Py_ssize_t)
    cdef list _contract(self, list atoms, colloquial)
    @cython.locals(atom=_Atom, has_stop=bint)
    cdef _space(self, list atoms, bint capital)


cdef _add(list atoms, spelt, lexeme, features, values)
@cython.locals(atom=_Atom)
cdef _text_at(list atoms, Py_ssize_t index)
cdef _following(list atoms, Py_ssize_t index)
@cython.locals(atom=_Atom, offset=Py_ssize_t)
cdef bint _applies(rule, list atoms, Py_ssize_t index) except -1
