cdef object _atom(dict known, dict passing, name)
cdef _add_arc(list cells, entry, end)
cdef _add_fact(list cells, dict known, dict passing, fact)
cdef _add_bits(list cells, bits, width)
