"""The order of each clause's goals: left to right to parse, semantic head first to generate."""

from collections.abc import Callable
from itertools import pairwise

from rectoverso.compiler.clauses import Clause, Goal, Kind, node_of
from rectoverso.compiler.terms import Term, parts
from rectoverso.errors import SourceError
from rectoverso.notation.syntax import Mode, Nonterminal

_SELF_DELAYING = (Kind.DIFFER, Kind.FREEZE, Kind.UNIFY)


def order_goals(clause: Clause, mode: Mode) -> None:
    """Reorder a clause's goals by inference, within what its annotation allows."""
    rule = clause.rule
    if rule is None or len(clause.goals) < 2:
        return
    controls = [control for control in rule.controls if control.mode == mode]
    if mode == "parse" and not controls and all(goal.has_words for goal in clause.goals):
        return
    earlier: dict[Goal, set[Goal]] = {goal: set() for goal in clause.goals}
    for order in (order for control in controls for order in control.orders):
        for index, name in enumerate(order):
            before = {name.text for name in order[:index]}
            for goal in (goal for goal in clause.goals if name.text in goal.labels):
                earlier[goal].update(g for g in clause.goals if before.intersection(g.labels))
    if mode == "parse":
        for first, second in pairwise(goal for goal in clause.goals if goal.has_words):
            earlier[second].add(first)

    waiting = list(clause.goals)
    ordered: list[Goal] = []
    urgency: Callable[[Goal], int]
    while waiting:
        if not isinstance(rule.head, Nonterminal):
            urgency = _urgency_in_predicate
        elif mode == "parse":
            urgency = _ParseUrgency(waiting)
        else:
            urgency = _GenerationUrgency(clause, ordered)
        free = [goal for goal in waiting if earlier[goal].isdisjoint(waiting)]
        if not free:
            reason = ", with each other or with the words' order" if mode == "parse" else ""
            raise SourceError.at(controls[0].position, f"these goal orders conflict{reason}")
        ordered.append(min(free, key=urgency))
        waiting.remove(ordered[-1])
    clause.goals = ordered


def _urgency_in_predicate(goal: Goal) -> int:
    """A predicate runs as it is written, as in Prolog, but a hint needs all the values."""
    return goal.kind == Kind.HINT


class _ParseUrgency:
    """A predicate runs as soon as the symbols that it looks at have been read."""

    def __init__(self, waiting: list[Goal]) -> None:
        symbols = [goal for goal in waiting if goal.has_words]
        self.unread = set(parts(term for goal in symbols for term in goal.arguments))
        self.next_predicate = next((goal for goal in waiting if goal.kind == Kind.SOLVE), None)

    def __call__(self, goal: Goal) -> int:
        if goal.has_words:
            return 1
        if goal.kind == Kind.SOLVE and goal is not self.next_predicate:
            return 3
        return 0 if self.unread.isdisjoint(parts(goal.arguments)) else 2


class _GenerationUrgency:
    """A goal runs once its node is known. Each goal that has run makes all its terms known."""

    def __init__(self, clause: Clause, done: list[Goal]) -> None:
        self.head_node = node_of(clause.head[0])
        self.given = set(parts(clause.head))
        terms = [
            term for goal in done if goal.kind not in _SELF_DELAYING for term in goal.arguments
        ]
        self.known = set(parts([*terms, self.head_node] if self.head_node else terms))

    def is_known(self, term: Term) -> bool:
        return all(part in self.known for part in parts([term]) if part.fields is None)

    def __call__(self, goal: Goal) -> int:
        if goal.kind in _SELF_DELAYING:
            return 0
        if goal.kind == Kind.HINT:
            return 10
        if goal.kind == Kind.FACT:
            return 1 if self.is_known(goal.arguments[0]) else 9
        if goal.kind == Kind.SOLVE:
            # What the caller gives may be missing, which only a recursive predicate cannot bear.
            inputs = self.known if goal.is_recursive else self.known | self.given
            return 8 if inputs.isdisjoint(parts(goal.arguments)) else 3
        node = node_of(goal.arguments[0])
        if node is None:
            return 6
        if not self.is_known(node):
            return 7
        if goal.kind == Kind.LEXICAL:
            return 2
        return 4 if node is self.head_node else 5
