cimport cython

ctypedef unsigned long long Bits

cdef Bits _HASH_BITS, _HASH_FACTOR


cdef class Form:
    cdef tuple _nodes
    cdef object _make, _key
    cdef long long _hash
    cdef public bint _is_checked


@cython.locals(reached=list, queue=list)
cdef void _check(tuple nodes, root) except *
cdef list _with_root_first(tuple nodes, root)
@cython.locals(total=Bits, own=Bits)
cdef Bits _hash_of(tuple nodes) except? 0
cdef Bits _scrambled(Bits bits) noexcept
@cython.locals(seen=Bits, bit=Bits)
cdef _without_repeats(pairs)
cdef bint _pair_off(tuple ours, tuple theirs) except -1
