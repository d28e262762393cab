"""What a form must have for a clause to generate: anywhere, and on the node of its phrase."""

from typing import TypeAlias

from rectoverso.compiler.clauses import PHRASE, Clause, Kind, node_of, propagate
from rectoverso.compiler.terms import Term
from rectoverso.machine.program import category_symbol

_ANYWHERE = -1

_Needs: TypeAlias = frozenset[tuple[int, str]]
"""Concepts, labels, values and categories, each after the argument whose node must have it."""


def add_needs(clauses: list[Clause]) -> None:
    """Give each clause its guards."""
    needs: dict[str, _Needs] = {}  # A procedure that is absent may yet need anything.
    own = {clause: _own_needs(clause) for clause in clauses}
    calls = {clause: _calls(clause) for clause in clauses}

    def update(clause: Clause) -> bool:
        found = set(own[clause])
        for name, places in calls[clause]:
            if name not in needs:
                return False
            found.update([(places.get(index, _ANYWHERE), symbol) for index, symbol in needs[name]])
        clause.guard = frozenset([symbol for _, symbol in found])
        clause.node_guard = frozenset([symbol for index, symbol in found if index == 0])
        found.update([(_ANYWHERE, symbol) for symbol in clause.guard])
        before = needs.get(clause.procedure)
        needs[clause.procedure] = frozenset(found) if before is None else before & found
        return needs[clause.procedure] != before

    propagate(clauses, update)


def _node(term: Term) -> Term:
    """Give a structure's node, or else the term, which may be a node or hold one unmentioned."""
    return node_of(term) or term.field(PHRASE) or term.find()


def _places(clause: Clause) -> dict[Term, int]:
    return {_node(term): index for index, term in reversed(list(enumerate(clause.head)))}


def _own_needs(clause: Clause) -> _Needs:
    places, found = _places(clause), set()
    for goal in clause.goals:
        if goal.kind == Kind.FACT:
            symbols = [term.atom for term in goal.arguments[1:]]
        elif goal.kind == Kind.LEXICAL:
            symbols = [category_symbol(goal.name)]
        else:
            continue
        place = places.get(_node(goal.arguments[0]), _ANYWHERE)
        found.update([(place, symbol) for symbol in symbols if symbol])
    return frozenset(found)


def _calls(clause: Clause) -> list[tuple[str, dict[int, int]]]:
    """List the procedures called, each with the head's argument that each of its own stands for."""
    places = _places(clause)
    return [
        (goal.name, {i: places.get(_node(t), _ANYWHERE) for i, t in enumerate(goal.arguments)})
        for goal in clause.goals
        if goal.kind in (Kind.CALL, Kind.SOLVE)
    ]
