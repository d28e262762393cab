"""The clauses that the passes work on, for one mode."""

from collections import defaultdict, deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from rectoverso.compiler.terms import Term
from rectoverso.machine import layout
from rectoverso.notation.syntax import Rule

ROOT = "<start>"
"""What the procedure that reads a whole input as some category has before that category's name."""
SEM = "sem"
"""The feature that holds a phrase's node of the semantic form."""
PHRASE, HOLE = "<phrase>", "<hole>"
"""The two parts of the structure of a category with a hole."""


class Kind(IntEnum):
    """The kinds of goal, numbered as the machine's functors."""

    CALL = layout.CALL
    SOLVE = layout.SOLVE
    LEXICAL = layout.LEXICAL
    TERMINAL = layout.TERMINAL
    FACT = layout.FACT
    HINT = layout.HINT
    UNIFY = layout.UNIFY
    DIFFER = layout.DIFFER
    FREEZE = layout.FREEZE
    SHOW = layout.SHOW


@dataclass(eq=False, slots=True)
class Goal:
    """One goal. A CALL has two arguments: the key of its table, and what the table finds."""

    kind: Kind
    arguments: list[Term]
    name: str = ""
    """The procedure or lexical category."""
    inner: "Goal | None" = None
    """What a FREEZE runs once each of its arguments has a value."""
    labels: tuple[str, ...] = ()
    """What an annotation may call it."""
    is_recursive: bool = False

    @property
    def has_words(self) -> bool:
        """Whether it stands for a stretch of the sentence."""
        return self.kind in (Kind.CALL, Kind.LEXICAL, Kind.TERMINAL)

    def unwrapped(self) -> "Goal":
        """Give the goal inside any freezes."""
        return self.inner.unwrapped() if self.inner else self


class Premise(NamedTuple):
    """Something that a clause needs: a procedure's success, one of some symbols, or any word."""

    procedure: str = ""
    symbols: tuple[str, ...] = ()
    category: str = ""
    wants: tuple[tuple[str, frozenset[str]], ...] = ()
    """The values that a word of that category must allow, by feature."""


@dataclass(eq=False, slots=True)
class Clause:
    """A rule with its equations solved."""

    procedure: str
    head: list[Term]
    goals: list[Goal]
    """What the search runs, in the order in which it will."""
    items: list[Goal]
    """What a derivation is read from: the symbols as written, then facts and predicates."""
    cost: float = 0.0
    rule: Rule | None = None
    guard: frozenset[str] = field(default_factory=frozenset)
    """Symbols of which one must come next, to parse; or which must all be there, to generate."""
    tests: list[tuple[int, Premise]] = field(default_factory=list)
    """Its premises, each after the kind of place where it must hold."""
    followers: frozenset[str] = frozenset()
    """Symbols of which one must come after a phrase of its procedure, to parse."""

    def every_goal(self) -> Iterator[Goal]:
        """Yield the goals and items, with the goals inside freezes."""
        for outer in dict.fromkeys(self.goals + self.items):
            goal: Goal | None = outer
            while goal:
                yield goal
                goal = goal.inner


def node_of(structure: Term) -> Term | None:
    """Give the semantic node of a category's structure, if the rule mentions it."""
    return (structure.field(PHRASE) or structure).field(SEM)


def predicate_name(name: str, arity: int) -> str:
    """Name a predicate's procedure."""
    return f"{name}/{arity}"


def propagate(clauses: list[Clause], update: Callable[[Clause], bool]) -> None:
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
