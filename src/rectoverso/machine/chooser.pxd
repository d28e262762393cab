cdef class Chooser(Resolver):
    cdef Outlook outlook

    cdef Int first_choice(self, Int goal, Int functor) noexcept nogil
    cdef Int next_choice(self, Int functor, Int choice) noexcept nogil
    cdef Int viable(self, Int goal, Int functor, Int choice) noexcept nogil
    cdef bint answer_fits(self, Int goal, Int answer) noexcept nogil
    cdef Int place_of(self, Int goal) noexcept nogil
    cdef bint clause_fits(self, Int goal, Int clause, Int place) noexcept nogil
    cdef bint lexeme_fits(self, Int goal, Int arc) noexcept nogil
    cdef Int viable_fact(self, Int goal, Int fact) noexcept nogil
