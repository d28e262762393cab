"""Type inference: each structure gets a layout with only the features that can reach it."""

from collections import defaultdict

from rectoverso.compiler.clauses import SEM, Clause, Kind
from rectoverso.compiler.terms import Shape, Term, parts


def infer_shapes(clauses: list[Clause]) -> None:
    """Give each term a shape, the same one wherever two terms can be unified at run time."""
    parameters: defaultdict[tuple[str, int], Shape] = defaultdict(Shape)

    def pass_to(procedure: str, arguments: list[Term]) -> None:
        for index, argument in enumerate(arguments):
            if argument.atom is None:
                _merge(parameters[procedure, index], _shape(argument))

    for clause in clauses:
        goals = list(clause.every_goal())
        for term in parts(clause.head + [term for goal in goals for term in goal.arguments]):
            for label, value in (term.fields or {}).items():
                fields = _shape(term).fields
                _merge(fields.setdefault(label, _shape(value)), _shape(value))
        pass_to(clause.procedure, clause.head)
        for goal in goals:
            if goal.name:
                pass_to(goal.name, goal.arguments)
            elif goal.kind in (Kind.UNIFY, Kind.DIFFER):
                _merge(*map(_shape, goal.arguments))
    for goal in (g for clause in clauses for g in clause.every_goal() if g.kind == Kind.LEXICAL):
        _expose_node(goal.arguments[0].find())


def _expose_node(word: Term) -> None:
    """A word gives its concept to its `sem`, even if only another clause mentions that feature."""
    if word.fields is not None and SEM in _shape(word).fields:
        word.fields.setdefault(SEM, Term())


def _shape(term: Term) -> Shape:
    term = term.find()
    if term.atoms is not None:  # An atom has no layout, so sharing one joins no shapes.
        return Shape()
    term.shape = term.shape or Shape()
    return term.shape.find()


def _merge(left: Shape, right: Shape) -> None:
    pairs = [(left, right)]
    while pairs:
        kept, merged = (shape.find() for shape in pairs.pop())
        if kept is not merged:
            merged.forward = kept
            for label, value in merged.fields.items():
                pairs.append((kept.fields.setdefault(label, value), value))
