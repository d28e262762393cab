"""Guards, which let the machine pass over a clause without trying it."""

import re
from collections import defaultdict, deque
from collections.abc import Callable

from rectoverso.compiler.clauses import Clause, Goal, Kind
from rectoverso.machine.program import category_symbol
from rectoverso.notation.syntax import Mode

_ANY_WORD = "<any word>"
_NO_WORD = "<no word>"


def add_guards(clauses: list[Clause], mode: Mode) -> None:
    """Index by the next word to parse, and by the concepts and roles needed to generate."""
    if mode == "parse":
        _add_first_words(clauses)
    else:
        _add_needs(clauses)


def _propagate(clauses: list[Clause], update: Callable[[Clause], bool]) -> None:
    """Update clauses until none reports that its procedure has changed."""
    callers = defaultdict(list)
    for clause in clauses:
        for name in {goal.name for goal in clause.goals}:
            callers[name].append(clause)
    changed: dict[str, None] = {}
    queue = deque(reversed(clauses))
    while queue:
        clause = queue.popleft()
        if update(clause):
            changed[clause.procedure] = None
        if not queue:
            queue.extend(dict.fromkeys(caller for name in changed for caller in callers[name]))
            changed.clear()


def _add_first_words(clauses: list[Clause]) -> None:
    bits = {_NO_WORD: 0, _ANY_WORD: 1}
    first: defaultdict[str, int] = defaultdict(int)
    masks: dict[Clause, int] = {}

    def beginning(goal: Goal) -> int:
        if goal.kind == Kind.CALL:
            return first[goal.name]
        if goal.kind == Kind.LEXICAL:
            symbols = [category_symbol(goal.name)]
        else:
            symbols = sorted(goal.arguments[0].find().atoms or [_ANY_WORD])
        return sum(1 << bits.setdefault(symbol, len(bits)) for symbol in symbols)

    def update(clause: Clause) -> bool:
        mask = 1
        for goal in clause.goals:
            if goal.has_words and mask & 1:
                mask = (mask ^ 1) | beginning(goal)
        masks[clause] = mask
        before = first[clause.procedure]
        first[clause.procedure] |= mask
        return first[clause.procedure] != before

    _propagate(clauses, update)
    names = list(bits)
    guards: dict[int, frozenset[str]] = {}
    for clause, mask in masks.items():
        if mask & 0b11:  # It may be empty, or begin with any word.
            continue
        if mask not in guards:
            ones = re.finditer("1", f"{mask:b}"[::-1])
            guards[mask] = frozenset(names[one.start()] for one in ones)
        clause.guard = guards[mask]


def _add_needs(clauses: list[Clause]) -> None:
    needs: dict[str, frozenset[str]] = {}  # A procedure that is absent may yet need anything.

    def update(clause: Clause) -> bool:
        guard: set[str] = set()
        for goal in clause.goals:
            if goal.kind == Kind.FACT:
                guard.update(filter(None, (term.atom for term in goal.arguments[1:])))
            elif goal.kind == Kind.LEXICAL:
                guard.add(category_symbol(goal.name))
            elif goal.kind in (Kind.CALL, Kind.SOLVE):
                if goal.name not in needs:
                    return False
                guard |= needs[goal.name]
        clause.guard = frozenset(guard)
        before = needs.get(clause.procedure)
        needs[clause.procedure] = clause.guard if before is None else before & guard
        return needs[clause.procedure] != before

    _propagate(clauses, update)
