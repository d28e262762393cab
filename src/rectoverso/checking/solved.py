"""A grammar's rules with their equations solved, and trial unifications that spoil nothing."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import replace

from rectoverso.compiler.clauses import PHRASE, Clause, Goal, Kind
from rectoverso.compiler.equations import Solver
from rectoverso.compiler.expressions import Contradiction, Scope
from rectoverso.compiler.extraposition import add_hole_rules
from rectoverso.compiler.symbols import procedure_of
from rectoverso.compiler.terms import Term, unify
from rectoverso.errors import Position, SourceError
from rectoverso.notation.syntax import TOP, Mode, Rule, Source


class Solved:
    """The clauses of one mode. Annotations are left out, since they change no answer."""

    def __init__(self, source: Source, mode: Mode, incomplete: Collection[str] = ()) -> None:
        rules = [replace(rule, controls=()) if rule.controls else rule for rule in source.rules]
        self.source = add_hole_rules(replace(source, rules=rules))
        self.solver = Solver(self.source, mode)
        for name in incomplete:
            self.solver.unfoldable.pop(name, None)
        self.clauses: defaultdict[str, list[Clause]] = defaultdict(list)
        self.written: list[Clause] = []
        """The clauses of the user's own rules, without those derived for holes."""
        self.impossible: list[Rule] = []
        self.incomplete = set(incomplete)
        """The procedures of which a rule is missing for a fault that is reported elsewhere."""
        self.constraints: list[tuple[Term, Position]] = []
        for structure, position in source.forbidden:
            with suppress(SourceError, Contradiction):  # Reported by other checks.
                self.constraints.append((Scope(source, []).term(structure, TOP), position))
        own = {id(rule) for rule in rules if not is_built_in(procedure_of(rule.head))}
        for rule in self.source.rules:
            try:
                clause = self.solve(rule)
            except SourceError:
                self.incomplete.add(procedure_of(rule.head))
                continue
            if clause:
                self.clauses[clause.procedure].append(clause)
                self.written += [clause] * (id(rule) in own)
            elif id(rule) in own:
                self.impossible.append(rule)
                self.incomplete.add(procedure_of(rule.head))

    def solve(self, rule: Rule) -> Clause | None:
        """Give a rule's clause, or None if its conditions contradict each other."""
        try:
            clause = self.solver.clause(rule)
        except Contradiction:
            return None
        inequalities = (goal.arguments for goal in clause.goals if goal.kind == Kind.DIFFER)
        return None if any(same(*pair) for pair in inequalities) else clause

    def violated(self, structure: Term) -> Position | None:
        """Give the place of an integrity constraint that a structure is bound to break."""
        for combination, position in self.constraints:
            if _has_all(structure.field(PHRASE) or structure, combination):
                return position
        return None

    def is_known(self, procedure: str) -> bool:
        """Tell whether all of a procedure's clauses are here."""
        base = procedure.partition("/")[0]  # The rules of `S/NP` come from those of `S`.
        return bool(self.clauses.get(procedure)) and self.incomplete.isdisjoint((procedure, base))

    def candidates(self, goal: Goal) -> list[Clause]:
        """List the clauses whose heads unify with a goal."""
        return [c for c in self.clauses.get(goal.name, ()) if unifiable(goal.arguments, c.head)]


def is_built_in(procedure: str) -> bool:
    """Tell whether the compiler wrote a predicate's clauses, as it does for `<aunif number>`."""
    return procedure.startswith("<")


def _has_all(term: Term, combination: Term) -> bool:
    term, combination = term.find(), combination.find()
    if combination.fields:
        pairs = combination.fields.items()
        return all(_has_all(term.field(label) or Term(), value) for label, value in pairs)
    return term.atoms is not None and term.atoms <= (combination.atoms or frozenset())


def body(clause: Clause) -> list[Goal]:
    """List a clause's goals, with those that its mode writes and does not test."""
    return list(dict.fromkeys(clause.items + clause.goals))


def structure_of(arguments: Sequence[Term]) -> Term:
    """Give a category's structure, which is its key in one mode and its result in the other."""
    return next((term for term in arguments if term.atom is None), arguments[0]).find()


def same(left: Term, right: Term) -> bool:
    """Tell whether two terms are already one."""
    return left.find() is right.find() or (left.atom is not None and left.atom == right.atom)


def copied(terms: Sequence[Term], copies: dict[Term, Term] | None = None) -> list[Term]:
    """Copy terms with what they share. Calls that are given one `copies` share too."""
    made = {} if copies is None else copies
    unfilled = []

    def copy(term: Term) -> Term:
        term = term.find()
        if term not in made:
            made[term] = Term(term.atoms)
            unfilled.append(term)
        return made[term]

    results = [copy(term) for term in terms]
    while unfilled:
        term = unfilled.pop()
        if term.fields is not None:
            made[term].fields = {label: copy(value) for label, value in term.fields.items()}
    return results


def copied_goals(goals: Sequence[Goal], copies: dict[Term, Term]) -> list[Goal]:
    """Copy the arguments of some goals."""
    return [replace(goal, arguments=copied(goal.arguments, copies)) for goal in goals]


def clash(left: Term, right: Term) -> tuple[str, ...] | None:
    """Give a path at which two terms have values that exclude each other, sharing aside."""
    pairs: list[tuple[Term, Term, tuple[str, ...]]] = [(left, right, ())]
    seen = set()
    for one, other, path in pairs:
        one, other = one.find(), other.find()
        if one.atoms is not None and other.atoms is not None:
            if one.atoms.isdisjoint(other.atoms):
                return path
        elif one.fields is not None and other.fields is not None:
            if (one, other) not in seen:
                seen.add((one, other))
                shared = (label for label in one.fields if label in other.fields)
                pairs += [(one.fields[f], other.fields[f], (*path, f)) for f in shared]
        elif not is_free(one) and not is_free(other):
            return path
    return None


def is_free(term: Term) -> bool:
    """Tell whether a term is a variable with no value."""
    return term.find().atoms is None and term.find().fields is None


def unifiable(left: Sequence[Term], right: Sequence[Term]) -> bool:
    """Tell whether two lists of terms, which are taken to share nothing, unify."""
    if any(clash(*pair) is not None for pair in zip(left, right, strict=True)):
        return False
    return all(map(unify, copied(left), copied(right)))
