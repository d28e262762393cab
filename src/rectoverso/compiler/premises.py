"""What an input must offer for a clause to succeed, with features and order mostly left aside.

The machine solves these conditions for the whole program before it searches: see machine/outlook.
"""

from collections import defaultdict

from rectoverso.compiler.clauses import PHRASE, Clause, Goal, Kind, Premise, node_of
from rectoverso.compiler.terms import Term
from rectoverso.machine import layout
from rectoverso.machine.program import category_symbol
from rectoverso.notation.syntax import Mode


def add_premises(clauses: list[Clause], mode: Mode) -> None:
    """Give each clause its tests."""
    for clause in clauses:
        clause.tests = _of_words(clause) if mode == "parse" else _of_nodes(clause)


def _of_words(clause: Clause) -> list[tuple[int, Premise]]:
    """List the symbols from last to first, since each must end where the rest can begin."""
    return [
        (layout.TEST_PHRASE if goal.kind == Kind.CALL else layout.TEST_WORD, premise)
        for goal in reversed(clause.goals)
        if goal.has_words
        for premise in _premises(goal)
    ]


def _of_nodes(clause: Clause) -> list[tuple[int, Premise]]:
    """List what the phrase's own node must have, and then what each other node must."""
    own = _node(clause.head[0]) if clause.head else None
    wanted: defaultdict[Term | None, dict[Premise, None]] = defaultdict(dict)
    roles: dict[Term | None, str] = {}
    for goal in clause.goals:
        node = _node(goal.arguments[0]) if goal.arguments else Term()
        wanted[node].update(dict.fromkeys(_premises(goal)))
        if goal.kind == Kind.FACT and node is own and (role := goal.arguments[1].atom):
            roles[goal.arguments[2].find()] = role
    tests = [(layout.TEST_OWN, premise) for premise in wanted.pop(own, ())]
    for other, premises in wanted.items():
        tests += [(layout.TEST_OTHER, premise) for premise in premises]
        if premises and other in roles:
            tests.append((layout.TEST_EDGE, Premise(symbols=(roles[other],))))
        elif premises:
            tests.append((layout.TEST_ANYWHERE, next(iter(premises))))
    return tests


def _node(term: Term) -> Term:
    """Give a structure's node, or else the term, which may be a node or hold one unmentioned."""
    return node_of(term) or term.field(PHRASE) or term.find()


def _premises(goal: Goal) -> list[Premise]:
    if goal.kind in (Kind.CALL, Kind.SOLVE):
        return [Premise(goal.name)]
    if goal.kind == Kind.LEXICAL:
        fields = sorted((goal.arguments[0].find().fields or {}).items())
        features = tuple((label, atoms) for label, v in fields if (atoms := v.find().atoms))
        return [Premise(symbols=(category_symbol(goal.name),), category=goal.name, wants=features)]
    if goal.kind == Kind.TERMINAL:
        return [Premise(symbols=tuple(sorted(goal.arguments[0].find().atoms or ())))]
    if goal.kind == Kind.FACT:
        choices = (term.find().atoms for term in goal.arguments[1:])
        return [Premise(symbols=tuple(sorted(atoms))) for atoms in choices if atoms]
    return []
