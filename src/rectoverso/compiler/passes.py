"""The passes, in order."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from rectoverso.compiler.clauses import ROOT, Clause
from rectoverso.compiler.constraints import impose_constraints
from rectoverso.compiler.descriptors import add_descriptor_functions
from rectoverso.compiler.encoding import encode
from rectoverso.compiler.equations import Solver
from rectoverso.compiler.extraposition import add_hole_rules
from rectoverso.compiler.factoring import factor_beginnings
from rectoverso.compiler.graphs import reachable
from rectoverso.compiler.indexing import add_guards
from rectoverso.compiler.keying import key_tables
from rectoverso.compiler.left_recursion import remove_left_recursion
from rectoverso.compiler.listing import listing
from rectoverso.compiler.narrowing import narrow_values
from rectoverso.compiler.ordering import order_goals
from rectoverso.compiler.shapes import infer_shapes
from rectoverso.compiler.symbols import procedure_of, undefined_symbols
from rectoverso.errors import InputError, SourceError, suggestion
from rectoverso.machine.program import Program
from rectoverso.notation.syntax import Mode, Nonterminal, Source

OPTIONAL_PASSES = ("unfolding", "left recursion", "factoring", "narrowing", "keying", "indexing")
"""The passes that change how answers are found, and never which."""


@dataclass(frozen=True)
class Compilation:
    """A grammar's clauses for one mode."""

    source: Source
    clauses: list[Clause]
    mode: Mode

    def program(self) -> Program:
        """Give the code that the machine runs."""
        return encode(self.clauses, self.source, self.mode)

    def listing(self) -> str:
        """Give the program as text."""
        return listing(self.clauses)


def compile_clauses(
    source: Source,
    mode: Mode,
    starts: Sequence[str] = (),
    skipped: Collection[str] = (),
    anywhere: bool = False,
) -> Compilation:
    """Run the passes. Raise SourceError with every mistake that they find.

    With `anywhere`, a start symbol's phrase need not reach the end of the input.
    """
    source = add_hole_rules(add_descriptor_functions(source))
    mistakes = [] if source.open_ended else list(undefined_symbols(source))
    solver = Solver(source, mode, unfold="unfolding" not in skipped)
    clauses = solver.clauses(_start_symbols(source, starts))
    mistakes += solver.mistakes
    for clause in clauses:
        try:
            order_goals(clause, mode)
        except SourceError as error:
            mistakes += error.diagnostics
    if mistakes:
        raise SourceError(sorted(set(mistakes)))
    clauses = _reachable(clauses)
    domains = {feature: values for feature, values in source.features.items() if values}
    if domains and "narrowing" not in skipped:
        narrow_values(clauses, domains.values())
    if mode == "parse" and "keying" not in skipped:
        key_tables(clauses, {feature: len(values) for feature, values in domains.items()})
    infer_shapes(clauses)
    if source.forbidden:
        impose_constraints(clauses, source, mode)
        infer_shapes(clauses)
    if mode == "parse" and "left recursion" not in skipped:
        clauses = _reachable(remove_left_recursion(clauses))
    if mode == "parse" and "factoring" not in skipped:
        clauses = factor_beginnings(clauses)
    if "indexing" not in skipped:
        add_guards(clauses, mode, anywhere)
    return Compilation(source, clauses, mode)


def _start_symbols(source: Source, requested: Sequence[str]) -> list[str]:
    heads = (rule.head for rule in source.rules)
    categories = dict.fromkeys(procedure_of(h) for h in heads if isinstance(h, Nonterminal))
    if not categories:
        raise InputError("the grammar has no rule such as 'S -> NP VP;'")
    declared = {} if requested else {name.text: name.position for name in source.starts}
    starts = list(dict.fromkeys(requested or declared)) or [next(iter(categories))]
    for start in starts:
        if start not in categories:
            message = (
                f"no rule defines the start symbol '{start}'{suggestion(start, [*categories])}"
            )
            raise SourceError.at(declared[start], message) if declared else InputError(message)
    return starts


def _reachable(clauses: list[Clause]) -> list[Clause]:
    """Drop what no start symbol calls, such as predicates that were unfolded everywhere."""
    calls: dict[str, set[str]] = {}
    for clause in clauses:
        calls.setdefault(clause.procedure, set()).update(g.unwrapped().name for g in clause.goals)
    reached = reachable((name for name in calls if name.startswith(ROOT)), calls)
    return [clause for clause in clauses if clause.procedure in reached]
