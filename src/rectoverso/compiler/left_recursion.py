"""Left recursion is removed from the parse program by a selective left-corner transform.

Take a set of categories that can each begin with another. A rule of theirs that begins outside
the set is read first, and `after_A` then climbs from the phrase of category A just found, through
the rules that begin with A, as far as it likes:

    A -> x           corner(R)       :- x, after_A(A, R).
    B -> A y         after_A(A, R)   :- y, after_B(B, R).
                     after_A(A, R)   :- R = found(A).
                     A               :- corner(found(A)).

The goal is a result, not a parameter of the new procedures, so the program grows by two clauses a
category, however large the set. For a set of one, this is CRITTER's figure 3.
"""

from collections import defaultdict
from dataclasses import replace

from rectoverso.compiler.clauses import Clause, Goal, Kind
from rectoverso.compiler.graphs import cycles
from rectoverso.compiler.terms import NIL, Shape, Term, atom


def remove_left_recursion(clauses: list[Clause]) -> list[Clause]:
    """Give clauses with the same derivations, in which no procedure begins with itself."""
    sets = [_RecursiveSet(members) for members in cycles(beginnings_of(clauses))]
    set_of = {member: recursive for recursive in sets for member in recursive.members}
    kept = [set_of[c.procedure].rewrite(c) if c.procedure in set_of else c for c in clauses]
    return kept + [clause for recursive in sets for clause in recursive.new_clauses()]


def beginnings_of(clauses: list[Clause]) -> dict[str, dict[str, None]]:
    """Give the procedures that each can begin with."""
    beginnings: defaultdict[str, dict[str, None]] = defaultdict(dict)
    for clause in clauses:
        if corner := left_corner(clause):
            beginnings[clause.procedure][corner.name] = None
    return beginnings


def left_corner(clause: Clause) -> Goal | None:
    """Give the call that a clause begins with."""
    first = next((goal for goal in clause.goals if goal.has_words), None)
    return first if first and first.kind == Kind.CALL else None


class _RecursiveSet:
    def __init__(self, members: list[str]) -> None:
        self.members = dict.fromkeys(members)
        self.alone = len(members) == 1
        self.entry = members[0] if self.alone else f"corner_{members[0]}"
        self.found_shape = Shape(("category", "phrase"))

    def rewrite(self, clause: Clause) -> Clause:
        result = Term(name="Result")
        climb = Goal(Kind.CALL, [clause.head[1], result], f"after_{clause.procedure}")
        corner = left_corner(clause)
        if corner and corner.name in self.members:
            procedure, key = f"after_{corner.name}", corner.arguments[1]
        else:
            procedure, key, corner = self.entry, clause.head[0], None
        return replace(
            clause,
            procedure=procedure,
            head=[key, result],
            goals=[*(goal for goal in clause.goals if goal is not corner), climb],
            items=[*(item for item in clause.items if item is not corner), climb],
        )

    def new_clauses(self) -> list[Clause]:
        clauses = []
        for category in self.members:
            phrase = Term(name=category)
            clauses.append(
                Clause(f"after_{category}", [phrase, self.found(category, phrase)], [], [])
            )
            if not self.alone:
                call = Goal(Kind.CALL, [atom(NIL), self.found(category, phrase)], self.entry)
                clauses.append(Clause(category, [atom(NIL), phrase], [call], [call]))
        return clauses

    def found(self, category: str, phrase: Term) -> Term:
        if self.alone:
            return phrase
        found = Term(fields={"category": atom(category), "phrase": phrase})
        found.shape = self.found_shape
        return found
