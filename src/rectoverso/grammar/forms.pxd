cimport cython

cdef long long _SHOW, _LEXICAL, _FACT, _HINT, _TAG, _ATOM, _SET


@cython.final
cdef class _Draft:
    cdef object index
    cdef readonly list concepts, attributes, edges, hints


@cython.locals(draft=_Draft, kind=cython.longlong, value=cython.longlong, event=tuple, atoms=list)
cpdef forms_of(query, list events, bint whole=*, extra_hints=*)
@cython.locals(draft=_Draft)
cdef _Draft _draft(dict drafts, term)
cdef _name(query, list atoms, long long cell)
@cython.locals(draft=_Draft)
cdef list _formed(list drafts)
