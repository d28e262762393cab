"""Reversibility, properties 2 and 4: no chain of rules may repeat for ever at no expense.

A cycle is reported only with a witness. Its rules are resolved together, each sister on the way
is derived from nothing, and the result still applies to itself, asking no more each time.
"""

from collections import deque
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rectoverso.checking.findings import Finding, listed
from rectoverso.checking.meaning import Meaning, sem_values
from rectoverso.checking.solved import body, copied, copied_goals, same, structure_of, unifiable
from rectoverso.checking.usefulness import provable
from rectoverso.compiler.clauses import Clause, Goal, Kind, node_of
from rectoverso.compiler.graphs import cycles
from rectoverso.compiler.listing import skeleton
from rectoverso.compiler.terms import Term, parts, unify

_STEPS = 2000
"""How many resolutions are tried from one rule. Past that, nothing is said of it."""
_LARGEST_PROOF = 40
_TURNS = 12
_PROVED = (Kind.CALL, Kind.SOLVE, Kind.LEXICAL)

_ENDLESS_PARSES = (
    "not reversible (property 4): {rules} can repeat without reading a word, and no feature "
    "counts the turns, so one sentence has endless parses"
)
_ENDLESS_SENTENCES = (
    "not reversible (properties 2 and 4): {rules} can repeat without expressing any part of the "
    "meaning, and no feature counts the turns, so one form has endless sentences"
)
_GROWING_MEANING = (
    "not reversible (property 2): through {rules} a daughter's meaning is larger than its "
    "mother's at every turn, so generation never ends"
)


class _Chain(NamedTuple):
    """Rules resolved down from a mother, `top`, to a daughter that is still to derive."""

    clauses: tuple[Clause, ...]
    top: list[Term]
    bottom: Goal
    sisters: list[Goal]
    inequalities: list[Goal]
    size: int = 0


def endless_cycles(parsing: Meaning, generating: Meaning, faulty: set[Clause]) -> Iterator[Finding]:
    """Report each cycle that reads no word, or that consumes no meaning, at its first rule."""
    told = {clause.rule.position for clause in faulty if clause.rule}
    for search in (_Search(parsing, wordless=True), _Search(generating, wordless=False)):
        for clause in search.spines:
            assert clause.rule is not None
            if clause.rule.position not in told and (found := search.cycle_from(clause)):
                rules = [member.rule for member in found[0] if member.rule]
                if told.isdisjoint(rule.position for rule in rules):
                    first = min(range(len(rules)), key=lambda index: rules[index].position)
                    rules = rules[first:] + rules[:first]
                    names = listed([*dict.fromkeys(map(skeleton, rules))])
                    message = found[1].format(rules=names)
                    yield Finding(rules[0].position, "reversibility", message)
                    told.update(rule.position for rule in rules)


class _Search:
    """Looks for cycles that read no word, or else for those that consume no meaning."""

    def __init__(self, meaning: Meaning, wordless: bool) -> None:
        self.meaning = meaning
        self.wordless = wordless
        self.steps = 0
        self.free: dict[str, list[Clause]] = {}
        """The clauses that themselves spend nothing, from which sisters are derived."""
        for clause in meaning.clauses:
            if self.spends_nothing(clause) and (wordless or not meaning.states(clause)):
                self.free.setdefault(clause.procedure, []).append(clause)
        for category, words in () if wordless else meaning.words.items():
            self.free[category] = [Clause(category, [word], [], []) for word in words]
        empty = provable(
            (name, [goal.name for goal in clause.goals if goal.kind in _PROVED])
            for name, clauses in self.free.items()
            for clause in clauses
        )
        links: dict[Clause, list[Goal]] = {}
        graph: dict[str, set[str]] = {}
        for clause in filter(self.spends_nothing, meaning.solved.written):
            solid = [g for g in clause.goals if g.kind in _PROVED and g.name not in empty]
            if len(solid) < 2:
                links[clause] = [g for g in solid or clause.goals if g.kind == Kind.CALL]
                graph.setdefault(clause.procedure, set()).update(g.name for g in links[clause])
        group = {name: index for index, cycle in enumerate(cycles(graph)) for name in cycle}
        self.spines = {
            clause: inside
            for clause, goals in links.items()
            if (
                inside := [g for g in goals if group.get(g.name, -1) == group.get(clause.procedure)]
            )
        }
        """The rules that may lie on a cycle, each with the daughters through which it may run."""

    def spends_nothing(self, clause: Clause) -> bool:
        """A frozen goal is not followed, so a clause with one is never a witness."""
        spent = (Kind.TERMINAL, Kind.LEXICAL) if self.wordless else (Kind.FACT,)
        return not any(goal.kind in (*spent, Kind.FREEZE) for goal in body(clause))

    def cycle_from(self, first: Clause) -> tuple[tuple[Clause, ...], str] | None:
        """Find a shortest cycle that begins with a rule, and the message for it."""
        self.steps = 0
        top = copied(first.head)
        queue = deque(self.descend(_Chain((), top, Goal(Kind.CALL, top), [], []), first))
        while queue and self.steps < _STEPS:
            chain = queue.popleft()
            if chain.sisters:
                queue += self.derive_sister(chain)
                continue
            if chain.bottom.name == first.procedure and (message := self.verdict(chain)):
                return chain.clauses, message
            for clause in self.meaning.solved.clauses[chain.bottom.name]:
                if clause in self.spines and clause not in chain.clauses:
                    queue += self.descend(chain, clause)
        return None

    def descend(self, chain: _Chain, clause: Clause) -> Iterator[_Chain]:
        for daughter in self.spines[clause]:
            sisters = [goal for goal in clause.goals if goal is not daughter]
            if found := self.resolve(chain, chain.bottom, clause.head, [daughter, *sisters]):
                new, (bottom, *rest) = found
                yield _with_goals(new, rest)._replace(clauses=(*new.clauses, clause), bottom=bottom)

    def derive_sister(self, chain: _Chain) -> Iterator[_Chain]:
        goal, rest = chain.sisters[0], chain._replace(sisters=chain.sisters[1:])
        for clause in self.free.get(goal.name, ()) if chain.size < _LARGEST_PROOF else ():
            if found := self.resolve(rest, goal, clause.head, clause.goals):
                yield _with_goals(*found)

    def resolve(
        self, chain: _Chain, goal: Goal, head: list[Term], goals: Sequence[Goal]
    ) -> tuple[_Chain, list[Goal]] | None:
        """Unify a goal with a head, in copies of the chain and of that clause's goals."""
        self.steps += 1
        old: dict[Term, Term] = {}
        new: dict[Term, Term] = {}
        if not all(map(unify, copied(goal.arguments, old), copied(head, new))):
            return None
        bottom, *sisters = copied_goals([chain.bottom, *chain.sisters], old)
        inequalities = copied_goals(chain.inequalities, old)
        top = copied(chain.top, old)
        return _Chain(
            chain.clauses, top, bottom, sisters, inequalities, chain.size + 1
        ), copied_goals(goals, new)

    def verdict(self, cycle: _Chain) -> str | None:
        """Apply a cycle to itself. One that asks more of its daughter each time has to stop."""
        exits = self.meaning.solved.clauses[cycle.bottom.name]
        chain, sizes = cycle, []
        for _ in range(_TURNS):
            found = self.resolve(
                chain, chain.bottom, cycle.top, [cycle.bottom, *cycle.inequalities]
            )
            if not found:
                return None
            chain = _with_goals(found[0], found[1][1:])._replace(bottom=found[1][0])
            if any(same(*goal.arguments) for goal in chain.inequalities):
                return None
            if self.meaning.solved.violated(structure_of(chain.bottom.arguments)):
                return None
            meanings = list(sem_values(chain.top))
            sizes.append((_size(chain.bottom.arguments), _size(meanings)))
        (asked_before, said_before), (asked, said) = sizes[-2:]
        mother, daughter = (node_of(structure_of(t)) for t in (chain.top, chain.bottom.arguments))
        if asked > asked_before:
            is_inside = (
                mother and daughter and mother is not daughter and mother in parts([daughter])
            )
            return _GROWING_MEANING if is_inside and not self.wordless else None
        if _is_cyclic(chain.bottom.arguments) or not any(
            clause not in cycle.clauses and unifiable(chain.bottom.arguments, clause.head)
            for clause in exits
        ):
            return None
        if self.wordless:
            return _ENDLESS_PARSES
        return _ENDLESS_SENTENCES if self.meaning.has_facts or said <= said_before else None


def _with_goals(chain: _Chain, goals: list[Goal]) -> _Chain:
    return chain._replace(
        sisters=[goal for goal in goals if goal.kind in _PROVED] + chain.sisters,
        inequalities=chain.inequalities + [goal for goal in goals if goal.kind == Kind.DIFFER],
    )


def _size(terms: list[Term]) -> int:
    return sum(len(term.fields or ()) for term in parts(terms))


def _is_cyclic(terms: list[Term]) -> bool:
    return any(term in parts((term.fields or {}).values()) for term in parts(terms))
