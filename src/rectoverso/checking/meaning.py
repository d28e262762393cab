"""Where a grammar keeps its meaning: which terms hold nodes, and which phrases say something."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache

from rectoverso.checking.solved import (
    Solved,
    body,
    copied,
    copied_goals,
    is_free,
    structure_of,
    unifiable,
)
from rectoverso.compiler.clauses import SEM, Clause, Goal, Kind
from rectoverso.compiler.graphs import reachable
from rectoverso.compiler.shapes import infer_shapes
from rectoverso.compiler.terms import Shape, Term, parts, unify
from rectoverso.lexicon.words import Lexeme

_CALLS = (Kind.CALL, Kind.SOLVE)


class Meaning:
    """Meaning is facts, or in a grammar that has none, the structures under `sem`."""

    def __init__(self, solved: Solved, starts: Iterable[str], lexemes: Iterable[Lexeme]) -> None:
        self.solved = solved
        self.clauses = [clause for group in solved.clauses.values() for clause in group]
        self.words: dict[str, list[Term]] = {}
        """For each lexical category with entries, the structures of those with no concept."""
        for lexeme in lexemes:
            plain = self.words.setdefault(lexeme.category, [])
            if lexeme.concept is None:
                plain.append(Term(fields={k: Term(frozenset(v)) for k, v in lexeme.features}))
        goals = [goal for clause in self.clauses for goal in clause.every_goal()]
        subjects = [goal.arguments[0] for goal in goals if goal.kind == Kind.FACT]
        self.has_facts = bool(subjects) or bool(self.words)
        values = [value for clause in self.clauses for value in sem_values(terms_of(clause))]
        self._holders: set[Shape] = set()
        if subjects or values:
            infer_shapes(self.clauses)
            self._holders = _holders(self.clauses, subjects + values)
        # A `sem` that only sorts words into classes neither reaches the top nor nests.
        tops = [structure_of(c.head) for name in starts for c in solved.clauses.get(name, ())]
        inner = [part for value in values for part in (value.fields or {}).values()]
        self.exists = self.has_facts or any(map(self.holds_node, tops + inner))
        self.candidates = cache(solved.candidates)

    def holds_node(self, term: Term) -> bool:
        """Tell whether a term can be a phrase's meaning, or can have one inside it."""
        shape = term.find().shape
        return shape is not None and shape.find() in self._holders

    def states(self, clause: Clause) -> bool:
        """Tell whether a clause itself adds to the meaning."""
        goals = body(clause)
        if self.has_facts:
            return any(goal.kind == Kind.FACT for goal in goals)
        looked_up: set[Term] = set()
        if not any(goal.kind == Kind.CALL for goal in goals):
            looked_up.update(parts(t for g in goals if g.kind == Kind.SOLVE for t in g.arguments))
        return any(not is_free(sem) or sem in looked_up for sem in sem_values(clause.head))

    def may_be_mute(self, goal: Goal, mute: set[Clause], depth: int = 0) -> bool:
        """Tell whether a goal might add nothing, passing its values down `depth` rules."""
        if goal.kind == Kind.LEXICAL:
            plain = self.words.get(goal.name)
            return plain is None or any(unifiable(goal.arguments, [word]) for word in plain)
        if goal.kind not in _CALLS or not self.solved.is_known(goal.name):
            return True
        candidates = self.candidates(goal)
        return not candidates or any(
            not depth or all(self.may_be_mute(g, mute, depth - 1) for g in _under(goal, clause))
            for clause in candidates
            if clause in mute
        )

    def can_speak(self, goal: Goal, mute: set[Clause], depth: int) -> bool:
        """Tell whether some derivation of a goal that no sister restricts adds something."""
        for clause in self.candidates(goal):
            if clause not in mute:
                return True
            daughters = [g for g in _under(goal, clause) if g.kind != Kind.TERMINAL]
            if depth and len(daughters) == 1 and self.can_speak(daughters[0], mute, depth - 1):
                return True
        return False

    def mute_clauses(self) -> set[Clause]:
        """Find the clauses that might have a derivation that says nothing."""
        mute: set[Clause] = set()
        waiting = [clause for clause in self.clauses if not self.states(clause)]
        while found := [c for c in waiting if all(self.may_be_mute(g, mute) for g in c.goals)]:
            mute.update(found)
            waiting = [clause for clause in waiting if clause not in mute]
        return mute


def terms_of(clause: Clause) -> list[Term]:
    """List the terms of a clause's head and goals."""
    return clause.head + [term for goal in clause.every_goal() for term in goal.arguments]


def sem_values(terms: Iterable[Term]) -> Iterator[Term]:
    """Yield the value of every `sem` in some terms."""
    return (value for term in parts(terms) if (value := term.field(SEM)))


def _under(goal: Goal, clause: Clause) -> list[Goal]:
    """Give a clause's goals as they are when it is used for a goal."""
    copies: dict[Term, Term] = {}
    for pair in zip(copied(goal.arguments), copied(clause.head, copies), strict=True):
        unify(*pair)
    return copied_goals(clause.goals, copies)


def _holders(clauses: list[Clause], nodes: list[Term]) -> set[Shape]:
    """Find the shapes of some nodes and of all that contains them, or has a `sem` of atoms."""
    containers = defaultdict(set)
    found = {shape.find() for node in nodes if (shape := node.find().shape)}
    for clause in clauses:
        for term in parts(terms_of(clause)):
            if term.shape and term.fields:
                for inner in term.shape.find().fields.values():
                    containers[inner.find()].add(term.shape.find())
                if SEM in term.fields:
                    found.add(term.shape.find().fields[SEM].find())
    return reachable(found, containers)
