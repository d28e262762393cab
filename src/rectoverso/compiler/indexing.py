"""Guards, which let the machine pass over a clause without trying it."""

import re
from collections import defaultdict

from rectoverso.compiler.clauses import ROOT, Clause, Goal, Kind, propagate
from rectoverso.compiler.needs import add_needs
from rectoverso.compiler.premises import add_premises
from rectoverso.compiler.terms import NIL
from rectoverso.machine.program import category_symbol
from rectoverso.notation.syntax import Mode

_ANY_WORD = "<any word>"
_NO_WORD = "<no word>"
_EMPTY, _ANYTHING = 1, 2
"""Their bits."""


def add_guards(clauses: list[Clause], mode: Mode, anywhere: bool) -> None:
    """Index by the next word to parse, and by the concepts and roles needed to generate."""
    add_premises(clauses, mode)
    if mode == "parse":
        _Lookahead(clauses, anywhere)
    else:
        add_needs(clauses)


class _Lookahead:
    """The FIRST and FOLLOW sets of LL parsing, as bit sets."""

    def __init__(self, clauses: list[Clause], anywhere: bool) -> None:
        self.bits = {_NO_WORD: 0, _ANY_WORD: 1, NIL: 2}
        self.after_start = _ANYTHING if anywhere else 1 << self.bits[NIL]
        self.first: defaultdict[str, int] = defaultdict(int)
        self.sets: dict[int, frozenset[str]] = {}
        propagate(clauses, self.update_first)
        followers = self.followers(clauses)
        beginnings = [self.beginning(clause.goals) for clause in clauses]
        self.names = list(self.bits)
        for clause, beginning in zip(clauses, beginnings, strict=True):
            clause.followers = self.symbols(followers[clause.procedure])
            if beginning & _EMPTY and clause.followers:
                beginning ^= _EMPTY
                beginning |= followers[clause.procedure]
            clause.guard = self.symbols(beginning)

    def of_goal(self, goal: Goal) -> int:
        if goal.kind == Kind.CALL:
            return self.first[goal.name]
        if goal.kind == Kind.LEXICAL:
            symbols = [category_symbol(goal.name)]
        else:
            symbols = sorted(goal.arguments[0].find().atoms or [_ANY_WORD])
        return sum(1 << self.bits.setdefault(symbol, len(self.bits)) for symbol in symbols)

    def beginning(self, goals: list[Goal]) -> int:
        mask = _EMPTY
        for goal in goals:
            if goal.has_words and mask & _EMPTY:
                mask = (mask ^ _EMPTY) | self.of_goal(goal)
        return mask

    def update_first(self, clause: Clause) -> bool:
        before = self.first[clause.procedure]
        self.first[clause.procedure] |= self.beginning(clause.goals)
        return self.first[clause.procedure] != before

    def followers(self, clauses: list[Clause]) -> defaultdict[str, int]:
        followers: defaultdict[str, int] = defaultdict(int)
        last_in: defaultdict[str, set[str]] = defaultdict(set)
        for clause in clauses:
            if clause.procedure.startswith(ROOT):
                followers[clause.procedure] = self.after_start
            rest = _EMPTY
            for goal in (goal for goal in reversed(clause.goals) if goal.has_words):
                if goal.kind == Kind.CALL:
                    followers[goal.name] |= rest & ~_EMPTY
                    if rest & _EMPTY:
                        last_in[clause.procedure].add(goal.name)
                own = self.of_goal(goal)
                rest = (own ^ _EMPTY) | rest if own & _EMPTY else own
        changed = set(followers)
        while changed:
            mother = changed.pop()
            for daughter in last_in[mother]:
                if followers[mother] & ~followers[daughter]:
                    followers[daughter] |= followers[mother]
                    changed.add(daughter)
        return followers

    def symbols(self, mask: int) -> frozenset[str]:
        """Give a guard, which is empty if anything may come."""
        if mask & (_EMPTY | _ANYTHING):
            return frozenset()
        if mask not in self.sets:
            ones = re.finditer("1", f"{mask:b}"[::-1])
            self.sets[mask] = frozenset(self.names[one.start()] for one in ones)
        return self.sets[mask]
