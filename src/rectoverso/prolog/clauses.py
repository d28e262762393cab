"""One compiled clause as a Prolog clause."""

from dataclasses import dataclass, field

from rectoverso.compiler.clauses import ROOT, Clause, Goal, Kind
from rectoverso.compiler.terms import Term
from rectoverso.machine.layout import COST_SCALE
from rectoverso.notation.syntax import Mode, Nonterminal
from rectoverso.prolog.terms import Layouts, TermWriter, compound, listed, quoted

_WRITTEN = {Kind.TERMINAL: "word", Kind.FACT: "fact", Kind.HINT: "hint", Kind.SHOW: "root"}


@dataclass
class Conventions:
    """What the clauses of one program have to agree on."""

    mode: Mode
    kept: dict[str, list[int]]
    """For each category, which of its key and its result it uses."""
    tabled: set[str]
    layouts: Layouts = field(default_factory=Layouts)
    guards: dict[frozenset[str], str] = field(default_factory=dict)

    def arguments(self, procedure: str, terms: list[Term]) -> list[Term]:
        """Leave out a key or a result that is always empty."""
        return [terms[i] for i in self.kept[procedure]] if procedure in self.kept else terms

    def guard(self, symbols: frozenset[str]) -> str:
        """Name the test of a clause's index."""
        stem = "may_begin" if self.mode == "parse" else "may_apply"
        return self.guards.setdefault(symbols, f"{stem}_{len(self.guards) + 1}")


def untabled(procedure: str) -> str:
    """Name the clauses behind a tabled procedure."""
    return f"{procedure} rules"


class ClauseWriter:
    """A parse clause has two positions, then its terms, then the derivation that it builds."""

    def __init__(self, clause: Clause, number: int, conventions: Conventions) -> None:
        self.clause = clause
        self.number = number
        self.conventions = conventions
        self.parsing = conventions.mode == "parse"
        goals = dict.fromkeys(clause.every_goal())
        terms = clause.head + [term for goal in goals for term in goal.arguments]
        self.writer = TermWriter(terms, conventions.layouts)
        self.derivations: dict[Goal, str] = {}
        self.unread = sum(map(self.has_positions, clause.goals))
        self.end = self.writer.variable("To")
        self.position = self.writer.variable("From") if self.unread else self.end

    def text(self) -> str:
        """Write the clause."""
        clause = self.clause
        derivation = self.writer.variable("D")
        is_phrase = clause.rule is None or isinstance(clause.rule.head, Nonterminal)
        head = self.head(is_phrase, derivation)
        body = self.writer.definitions()
        if clause.guard:
            test = self.conventions.guard(clause.guard)
            body.insert(0, compound(test, self.position) if self.parsing else test)
        for goal in clause.goals:
            text = self.goal(goal)
            body += [*self.writer.definitions(), text]
        if clause.followers and clause.procedure in self.conventions.tabled:
            body.append(compound(self.conventions.guard(clause.followers), self.end))
        items = listed(self.item(item.unwrapped()) for item in clause.items)
        cost = round(clause.cost * COST_SCALE)
        step = compound("phrase" if is_phrase else "step", self.number, cost, items)
        body += [*self.writer.definitions(), f"{derivation} = {step}"]
        return f"{head} :-\n    " + ",\n    ".join(body) + "."

    def head(self, is_phrase: bool, derivation: str) -> str:
        """Write the head."""
        name = self.clause.procedure
        positions = [self.position, self.end] if self.parsing and is_phrase else []
        if name.startswith(ROOT):
            given = positions or [self.writer.term(self.clause.head[0])]
            return compound("start", quoted(name.removeprefix(ROOT)), *given, derivation)
        terms = map(self.writer.term, self.conventions.arguments(name, self.clause.head))
        functor = untabled(name) if name in self.conventions.tabled else name
        return compound(functor, *positions, *terms, derivation)

    def goal(self, goal: Goal) -> str:
        """Write a goal of the body."""
        terms = [self.writer.term(t) for t in self.conventions.arguments(goal.name, goal.arguments)]
        if goal.kind == Kind.UNIFY:
            return f"({terms[0]}) = ({terms[1]})"  # An atom may be one of Prolog's operators.
        if goal.kind == Kind.DIFFER:
            return compound("dif", *terms)
        if goal.inner:
            return self.frozen(goal.inner, terms)
        self.derivations[goal] = derivation = self.writer.variable("D")
        positions = self.advance() if self.has_positions(goal) else []
        return compound(goal.name or _WRITTEN[goal.kind], *positions, *terms, derivation)

    def frozen(self, inner: Goal, awaited: list[str]) -> str:
        """Write a goal that waits. One with words is woken in the end, if nothing else wakes it."""
        text = self.goal(inner)
        if inner.has_words:
            alarm = self.writer.variable("Alarm")
            self.derivations[inner] = compound("delayed", alarm, self.derivations[inner])
            return compound("delay_phrase", listed(awaited), alarm, text)
        for term in reversed(awaited):
            text = compound("freeze", term, text)
        return text

    def has_positions(self, goal: Goal) -> bool:
        """Say whether a goal reads a stretch of the sentence."""
        return self.parsing and (goal.has_words or goal.name in self.conventions.kept)

    def advance(self) -> list[str]:
        """Give the positions between which the next symbol lies."""
        start = self.position
        self.unread -= 1
        self.position = self.writer.variable("P") if self.unread else self.end
        return [start, self.position]

    def item(self, goal: Goal) -> str:
        """Write a part of the derivation: what a goal found, or what is written without a test."""
        if goal in self.derivations:
            return self.derivations[goal]
        return compound(_WRITTEN[goal.kind], *map(self.writer.term, goal.arguments))
