"""A derivation as the tree of the grammar's own rules, rebuilt from the machine's events.

The events follow the compiled clauses. To parse, the compiler takes the first daughter out of a
left-recursive or factored rule and has it read beforehand. So the program's clauses are followed
here beside the events, and each such phrase is handed back to the rule that it belongs to.
"""

import os
import re
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from rectoverso import resources
from rectoverso.lexicon.words import Lexeme
from rectoverso.machine import layout
from rectoverso.machine.layout import CALL, COST_SCALE, FREEZE, ITEMS, LEXICAL, SOLVE, TERMINAL
from rectoverso.machine.program import Program
from rectoverso.machine.queries import Query
from rectoverso.machine.runner import Events

_ARROW = " ->"
_SYMBOL = re.compile(r'"(?:\\.|[^"])*"|\S+')


@dataclass(eq=False)
class Tree:
    """A phrase, a word, or a clause of a predicate."""

    category: str
    """Empty for a terminal."""
    rule: str = ""
    """The rule with its file and line. Empty for a word."""
    cost: float = 0.0
    daughters: list["Tree"] = field(default_factory=list)
    conditions: list["Tree"] = field(default_factory=list)
    word: str = ""
    lexeme: Lexeme | None = None
    cell: int = 0
    """A terminal's atom, or the address of a lexeme's arc in the query."""

    def leaves(self) -> Iterator["Tree"]:
        """Yield the words, in order."""
        stack = [self]
        while stack:
            tree = stack.pop()
            if not tree.rule:
                yield tree
            stack += reversed(tree.daughters)


class _Clause(NamedTuple):
    number: int
    """Its rule's. The clauses that the compiler adds all have 0."""
    head: str
    symbols: list[str]
    cost: float
    items: list[tuple[int, int]]
    """The kind of each goal that leaves an event, and the procedure that it calls."""


_CLAUSES: WeakKeyDictionary[Program, dict[int, dict[int, list[_Clause]]]] = WeakKeyDictionary()
_PROCEDURES: WeakKeyDictionary[Program, dict[str, int]] = WeakKeyDictionary()


def tree_of(query: Query[Any], events: Events) -> Tree | None:
    """Rebuild a derivation, unless it is nested more deeply than Python allows."""
    try:
        trees = _Rebuilder(query, events).read(query.root, [])
    except RecursionError:
        return None
    return trees[0] if len(trees) == 1 else None


def procedures_of(program: Program) -> dict[str, int]:
    """Give the procedure that finds each category's phrases, where some rule calls one."""
    if program not in _PROCEDURES:
        found: dict[str, int] = {}
        queue = list(program.roots.values())
        seen = set(queue)
        for procedure in queue:
            for clause in chain(*_clauses(program, procedure).values()):
                goals = [goal for goal in clause.items if goal[0] != SOLVE]
                called = [target for kind, target in goals if kind == CALL]
                queue += set(called) - seen
                seen.update(called)
                if goals and goals[-1][0] == CALL and _is_a_climb(program, goals[-1][1]):
                    goals.pop()
                pairs = zip(reversed(clause.symbols), reversed(goals), strict=False)
                found.update((symbol, target) for symbol, (kind, target) in pairs if kind == CALL)
        _PROCEDURES[program] = found
    return _PROCEDURES[program]


@lru_cache(maxsize=1024)
def short_path(file: str) -> str:
    """Name a shipped file from the installation's root, as a rule's description does."""
    path = Path(os.path.normpath(file))
    is_shipped = path.is_relative_to(resources.ROOT)
    return (path.relative_to(resources.ROOT) if is_shipped else path).as_posix()


class _Rebuilder:
    def __init__(self, query: Query[Any], events: Events) -> None:
        self.query = query
        self.events = deque(e for e in events if e[0] in (ITEMS, LEXICAL, TERMINAL))

    def read(self, procedure: int, earlier: list[Tree]) -> list[Tree]:
        """Read one call. `earlier` are the first daughters of the rule that it will choose."""
        clause = self.clause(procedure, 0)
        if clause is None:  # A goal that stayed frozen.
            return earlier
        self.events.popleft()
        daughters = list(earlier)
        if not clause.number:  # The compiler's own clause, whose last call takes over.
            for _, called in clause.items[:-1]:
                daughters += self.read(called, [])
            return self.read(clause.items[-1][1], daughters) if clause.items else daughters
        tree = Tree(clause.head, self.query.program.rules[clause.number], clause.cost, daughters)
        for kind, called in clause.items:
            if kind == SOLVE:
                tree.conditions += self.read(called, [])
            elif kind != CALL:
                daughters.append(self.word())
            elif len(daughters) < len(clause.symbols):
                daughters += self.read(called, [])
            else:
                return self.read(called, [tree])
        return [tree]

    def word(self) -> Tree:
        kind, cell, *_ = self.events.popleft()
        if kind == TERMINAL:
            name = self.query.name(cell) if cell & layout.TAG == layout.ATOM else "?"
            return Tree("", word=name.replace("_", " "), cell=cell)
        lexeme = self.query.payloads[cell]
        cost = self.query.cells[cell - self.query.base + layout.ARC_COST] / COST_SCALE
        return Tree(lexeme.category, cost=cost, word=lexeme.lemma, lexeme=lexeme, cell=cell)

    def clause(self, procedure: int, ahead: int) -> _Clause | None:
        """Give the clause of a procedure that a coming event begins."""
        if ahead >= len(self.events) or self.events[ahead][0] != ITEMS:
            return None
        fitting = _clauses(self.query.program, procedure).get(self.events[ahead][1], [])
        if len(fitting) < 2:
            return next(iter(fitting), None)
        # The compiler's clauses differ in what they call first.
        calling = (c for c in fitting if c.items and self.clause(c.items[0][1], ahead + 1))
        return next(calling, None) or next((c for c in fitting if not c.items), None)


def _is_a_climb(program: Program, procedure: int) -> bool:
    """Know the procedure that goes on from a left corner by its clause for stopping there."""
    return any(not clause.items for clause in _clauses(program, procedure).get(0, ()))


def _clauses(program: Program, procedure: int) -> dict[int, list[_Clause]]:
    """Decode a procedure's clauses, by number."""
    known = _CLAUSES.setdefault(program, {})
    if procedure not in known:
        clauses: dict[int, list[_Clause]] = {}
        address = program.code[procedure]
        while address:
            clause = _decoded(program, address)
            clauses.setdefault(clause.number, []).append(clause)
            address = program.code[address + layout.CLAUSE_NEXT]
        known[procedure] = clauses
    return known[procedure]


def _decoded(program: Program, address: int) -> _Clause:
    code = program.code
    block = address + layout.CLAUSE_BLOCK
    start = block + code[address + layout.CLAUSE_LIVE_SIZE]
    items = []
    for cell in code[start + 2 : start + 1 + (code[start] >> 3 & layout.ARITY_MASK)]:
        goal = block + (cell >> 3)
        while (kind := code[goal] >> (3 + layout.ARITY_BITS)) == FREEZE:
            goal = block + (code[goal + 2] >> 3)
        if kind in (CALL, SOLVE, LEXICAL, TERMINAL):
            items.append((kind, code[goal + 1] >> 3))
    number = code[start + 1] >> 3
    head, _, body = program.rules[number].rpartition("  (")[0].partition(_ARROW)
    symbols = [symbol.replace("'", "") for symbol in _SYMBOL.findall(body)]
    cost = code[address + layout.CLAUSE_COST] / COST_SCALE
    return _Clause(number, head.replace("'", ""), symbols, cost, items)
