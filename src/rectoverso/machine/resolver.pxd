cdef class Resolver:
    cdef Heap heap
    cdef Cells store
    cdef Supply supply
    cdef bint replaying
    cdef Int goals, pending, choices, consumed, position, cost

    cdef Int begin(self, Int table) except RAISED nogil
    cdef Int next_goal(self) except RAISED nogil
    cdef int post(self, Int goals) except -1 nogil
    cdef bint is_ready(self, Int goal) except -1 nogil
    cdef bint perform(self, Int goal, Int functor) except -1 nogil
    cdef bint force_delayed_words(self) except -1 nogil
    cdef Int outcome(self, Int answer_goal) except RAISED nogil
    cdef bint take(self, Int goal, Int functor, Int choice) except -1 nogil
    cdef Int take_answer(self, Int goal, Int answer) except RAISED nogil
    cdef bint take_clause(self, Int goal, Int clause) except -1 nogil
    cdef bint take_lexeme(self, Int goal, Int arc) except -1 nogil
