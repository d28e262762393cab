"""The concepts, roles, values and categories that a form must have for a clause to generate."""

from rectoverso.compiler.clauses import Clause, Kind, propagate
from rectoverso.machine.program import category_symbol


def add_needs(clauses: list[Clause]) -> None:
    """Give each clause its guard, for the listing and the Prolog export."""
    needs: dict[str, frozenset[str]] = {}  # A procedure that is absent may yet need anything.

    def update(clause: Clause) -> bool:
        found: set[str] = set()
        for goal in clause.goals:
            if goal.kind == Kind.FACT:
                found.update(filter(None, (term.atom for term in goal.arguments[1:])))
            elif goal.kind == Kind.LEXICAL:
                found.add(category_symbol(goal.name))
            elif goal.kind in (Kind.CALL, Kind.SOLVE):
                if goal.name not in needs:
                    return False
                found |= needs[goal.name]
        clause.guard = frozenset(found)
        before = needs.get(clause.procedure)
        needs[clause.procedure] = clause.guard if before is None else before & found
        return needs[clause.procedure] != before

    propagate(clauses, update)
