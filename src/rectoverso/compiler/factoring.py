"""Left factoring: rules that begin with the same featureless category read it once.

    A -> B C    A -> B D    A -> B E        become        A -> B, A_past_B

The new procedure has a guard and a table of its own. Grammars read off a treebank have thousands
of such rules; in one whose rules pass features, little changes.
"""

from collections import defaultdict
from dataclasses import replace

from rectoverso.compiler.clauses import Clause, Goal, Kind
from rectoverso.compiler.terms import NIL, Term, atom, parts

_LEAST_SHARED = 3
"""Fewer rules than this do not repay the extra table."""


def factor_beginnings(clauses: list[Clause]) -> list[Clause]:
    """Give clauses with the same derivations, in which such beginnings are shared."""
    finished: list[Clause] = []
    while clauses:
        keys = [(clause.procedure, _free_beginning(clause)) for clause in clauses]
        groups = defaultdict(list)
        for key, clause in zip(keys, clauses, strict=True):
            groups[key].append(clause)
        rests = []
        for (procedure, category), clause in zip(keys, clauses, strict=True):
            group = groups[procedure, category]
            if category is None or len(group) < _LEAST_SHARED:
                finished.append(clause)
                continue
            rest = f"{procedure}_past_{category}"
            if clause is group[0]:
                head = [Term(), Term(name="Result")]
                goals = [
                    Goal(Kind.CALL, [atom(NIL), Term()], category),
                    Goal(Kind.CALL, head, rest),
                ]
                finished.append(Clause(procedure, head, goals, goals))
            rests.append(
                replace(clause, procedure=rest, goals=clause.goals[1:], items=clause.items[1:])
            )
        clauses = rests
    return finished


def _free_beginning(clause: Clause) -> str | None:
    """Give the category that a rule begins with, if nothing else in the rule looks at it."""
    first = clause.goals[0] if clause.rule and clause.goals else None
    if first is None or first.kind != Kind.CALL or first is not clause.items[0]:
        return None
    key, phrase = (term.find() for term in first.arguments)
    if key.atom != NIL or phrase.atoms is not None or phrase.fields is not None:
        return None
    others = [term for goal in clause.every_goal() if goal is not first for term in goal.arguments]
    return None if phrase in parts(clause.head + others) else first.name
