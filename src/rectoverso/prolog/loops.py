"""Which procedures Prolog has to table: those that can call themselves having consumed nothing."""

from collections import Counter
from collections.abc import Iterator

from rectoverso.compiler.clauses import Clause, Goal, Kind
from rectoverso.compiler.graphs import cycles
from rectoverso.notation.syntax import Mode


def needing_tables(clauses: list[Clause], mode: Mode) -> set[str]:
    """Pick a category on each such cycle. Predicates run as written, as they do on the machine."""
    # A lexeme may be a grammatical word, which consumes no fact.
    consuming = (Kind.TERMINAL, Kind.LEXICAL) if mode == "parse" else (Kind.FACT,)
    idle: set[str] = set()  # The procedures that can succeed and consume nothing.

    def consumes(goal: Goal) -> bool:
        is_call = goal.kind in (Kind.CALL, Kind.SOLVE)
        return goal.name not in idle if is_call else goal.kind in consuming

    def early_calls(clause: Clause) -> Iterator[str]:
        for goal in clause.goals:
            if goal.unwrapped().kind == Kind.CALL:
                yield goal.unwrapped().name
            if consumes(goal):
                return

    while found := {c.procedure for c in clauses if not any(map(consumes, c.goals))} - idle:
        idle |= found
    calls: dict[str, list[str]] = {}
    for clause in clauses:
        calls.setdefault(clause.procedure, []).extend(early_calls(clause))
    tabled = set()
    while components := list(cycles(calls)):
        for members in components:
            callers = Counter(callee for member in members for callee in calls[member])
            busiest = max(members, key=lambda name: (name in calls[name], callers[name]))
            tabled.add(busiest)
            calls[busiest] = []
    return tabled
