"""Each variable is limited to the values with which the procedures that it is given can succeed.

A generator works from the top down, so a rule that only passes `frame` on would be tried for
every frame. After this pass its head says which frames can lead anywhere.
"""

from collections.abc import Iterable, Iterator
from typing import TypeAlias

from rectoverso.compiler.clauses import PHRASE, Clause, Kind, propagate
from rectoverso.compiler.terms import Term

_Place: TypeAlias = tuple[int, str]
"""An argument, and one of its features or nothing."""
_Values: TypeAlias = dict[Term, frozenset[str]]


def narrow_values(clauses: list[Clause], domains: Iterable[Iterable[str]]) -> None:
    """Narrow the clauses' terms, as far as some declared set of values holds the result."""
    outcomes: dict[str, dict[_Place, frozenset[str]]] = {}
    """For each procedure that can succeed, the places that are then limited."""
    heads = {clause: dict(_slots(clause.head)) for clause in clauses}
    calls = {
        clause: [
            (goal.name, list(_slots(goal.arguments)))
            for goal in clause.goals
            if goal.kind in (Kind.CALL, Kind.SOLVE)
        ]
        for clause in clauses
    }
    narrowed: dict[Clause, _Values] = {}

    def update(clause: Clause) -> bool:
        values: _Values = {}
        for name, slots in calls[clause]:
            if (outcome := outcomes.get(name)) is None:
                return False
            for place, term in slots:
                if allowed := outcome.get(place):
                    values[term] = allowed & (values.get(term) or term.atoms or allowed)
                    if not values[term]:
                        return False
        narrowed[clause] = values
        limits = {p: v for p, t in heads[clause].items() if (v := values.get(t) or t.atoms)}
        before = outcomes.get(clause.procedure)
        if before is not None:
            limits = {
                place: some | limits[place] for place, some in before.items() if place in limits
            }
        outcomes[clause.procedure] = limits
        return limits != before

    propagate(clauses, update)
    declared = [frozenset(domain) for domain in domains]
    for values in narrowed.values():
        for term, some in values.items():
            if some != term.atoms and any(some <= domain for domain in declared):
                term.atoms = some


def _slots(arguments: list[Term]) -> Iterator[tuple[_Place, Term]]:
    for index, argument in enumerate(arguments):
        term = argument.field(PHRASE) or argument.find()
        if term.fields is None:
            if term is argument.find():
                yield (index, ""), term
        else:
            slots = (((index, label), value.find()) for label, value in term.fields.items())
            yield from (slot for slot in slots if slot[1].fields is None)
