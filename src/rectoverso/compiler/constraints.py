"""Integrity constraints: combinations of values that no phrase or word may have."""

from collections.abc import Iterator
from itertools import product

from rectoverso.compiler.clauses import PHRASE, Clause, Goal, Kind
from rectoverso.compiler.expressions import Contradiction, Scope
from rectoverso.compiler.terms import Term, atom
from rectoverso.errors import Position, SourceError
from rectoverso.notation.syntax import TOP, Mode, Nonterminal, Source, Structure

_Combination = dict[tuple[str, ...], frozenset[str]]
"""The values that are forbidden together, by path."""


def impose_constraints(clauses: list[Clause], source: Source, mode: Mode) -> None:
    """Add waiting inequalities for each structure whose shape has all of a constraint's paths."""
    combinations = [_combination(source, *declared) for declared in source.forbidden]
    for clause in clauses:
        structures = [goal.arguments[0] for goal in clause.items if goal.kind == Kind.LEXICAL]
        if clause.rule and isinstance(clause.rule.head, Nonterminal):
            mother = clause.head[mode == "parse"]
            structures.append(mother.field(PHRASE) or mother)
        for structure, combination in product(structures, combinations):
            clause.goals[:0] = _inequalities(structure, combination)


def _combination(source: Source, structure: Structure, position: Position) -> _Combination:
    waiting: list[Goal] = []
    try:
        paths: list[tuple[tuple[str, ...], Term]] = [
            ((), Scope(source, waiting).term(structure, TOP))
        ]
    except Contradiction:
        raise SourceError.at(position, "no structure could have these values") from None
    combination = {}
    for path, term in paths:
        term = term.find()
        if term.atoms:
            combination[path] = term.atoms
        elif term.fields and len(paths) < 1000:
            paths += [((*path, label), value) for label, value in term.fields.items()]
        else:
            hint = "; '!=' needs the feature's values declared" if waiting else ""
            raise SourceError.at(position, f"'never' needs a value for '{'.'.join(path)}'{hint}")
    return combination


def _inequalities(structure: Term, combination: _Combination) -> Iterator[Goal]:
    actual = {}
    choices = []
    for path, forbidden in combination.items():
        term = _reach(structure, path)
        if term is None:
            return
        actual[".".join(path)] = term
        choices.append(sorted(forbidden & (term.atoms or forbidden)))
    for names in product(*choices):
        values = dict(zip(actual, map(atom, names), strict=True))
        yield Goal(Kind.DIFFER, [Term(fields=dict(actual)), Term(fields=values)])


def _reach(term: Term, path: tuple[str, ...]) -> Term | None:
    """Follow a path, adding the features that the shape has and this rule does not mention."""
    for label in path:
        term = term.find()
        if term.shape is None or label not in term.shape.find().fields:
            return None
        term.fields = term.fields or {}
        if label not in term.fields:
            term.fields[label] = Term()
            term.fields[label].shape = term.shape.find().fields[label]
        term = term.fields[label]
    return term.find()
