"""A whole compiled program as one Prolog file, with the library that runs it."""

from collections import defaultdict
from collections.abc import Iterator
from importlib.resources import files
from pathlib import Path

from rectoverso.compiler import Compilation
from rectoverso.compiler.clauses import ROOT, Clause, Kind
from rectoverso.compiler.listing import skeleton
from rectoverso.compiler.terms import NIL
from rectoverso.notation.syntax import Mode
from rectoverso.prolog.clauses import ClauseWriter, Conventions, untabled
from rectoverso.prolog.loops import needing_tables
from rectoverso.prolog.terms import compound, listed, quoted

_PREAMBLE = """\
% A grammar, compiled by rectoverso to {mode}, for SWI-Prolog 9 or later.
% Its clauses come first, then its tables of names, then the library, which says how to run it.
% The last argument of each clause is its derivation. Costs are in thousandths.

:- encoding(utf8).
:- dynamic layout/2, lexical/2, values/2, guard/2, has_delayed_phrases/0."""


def export(compilation: Compilation, mode: Mode, table_all: bool = False) -> str:
    """Write a program that needs no other file. By default, only what could loop is tabled."""
    clauses = compilation.clauses
    kept = _kept_arguments(clauses)
    procedures = defaultdict(list)
    for number, clause in enumerate(clauses, 1):
        is_root = clause.procedure.startswith(ROOT)
        procedures[ROOT if is_root else clause.procedure].append((number, clause))
    tabled = procedures.keys() & kept.keys() if table_all else needing_tables(clauses, mode)
    conventions = Conventions(mode, kept, tabled)
    blocks = [_PREAMBLE.format(mode=mode)]
    for name, group in procedures.items():
        if name in tabled:
            blocks.append(_memo(name, conventions))
        blocks += [_comment(c) + ClauseWriter(c, n, conventions).text() for n, c in group]
    blocks.append("\n".join(_declarations(compilation, conventions)))
    library = files(__package__)
    blocks += [
        library.joinpath(f"{name}.pl").read_text("utf-8") for name in (mode, "common", "tables")
    ]
    return "\n\n".join(block.rstrip("\n") for block in blocks) + "\n"


def _kept_arguments(clauses: list[Clause]) -> dict[str, list[int]]:
    calls = [
        (goal.name, goal.arguments)
        for clause in clauses
        for goal in clause.every_goal()
        # A start symbol that has no words is solved like a predicate, but it is still a category.
        if goal.kind == Kind.CALL or (goal.kind == Kind.SOLVE and clause.procedure.startswith(ROOT))
    ]
    used: dict[str, set[int]] = {name: set() for name, _ in calls}
    for name, terms in calls + [(c.procedure, c.head) for c in clauses if c.procedure in used]:
        used[name].update(index for index, term in enumerate(terms) if term.atom != NIL)
    return {name: sorted(indexes) for name, indexes in used.items()}


def _comment(clause: Clause) -> str:
    if clause.rule is None:
        return ""
    file, line, _ = clause.rule.position
    return f"% {skeleton(clause.rule)}  ({Path(file).name}:{line})\n"


def _memo(name: str, conventions: Conventions) -> str:
    """Write the clause that calls a procedure through its table, knowing only its key."""
    positions = ["From", "To"] if conventions.mode == "parse" else []
    arguments = [*positions, *(("Key", "Result")[i] for i in conventions.kept[name]), "D"]
    general = [argument if argument in ("From", "Key") else "_" for argument in arguments]
    goals = (compound(untabled(name), *terms) for terms in (general, arguments))
    return f"{compound(name, *arguments)} :-\n    {compound('memo', *goals)}."


def _declarations(compilation: Compilation, conventions: Conventions) -> Iterator[str]:
    parsing = conventions.mode == "parse"
    defined = {clause.procedure for clause in compilation.clauses}
    lexical, clauseless = {}, {}
    goals = [goal for clause in compilation.clauses for goal in clause.every_goal()]
    for goal in goals:
        if goal.kind == Kind.LEXICAL:
            lexical[goal.name] = conventions.layouts.functor(goal.arguments[0].find())
        if goal.name and goal.name not in defined:
            terms = conventions.arguments(goal.name, goal.arguments)
            is_symbol = goal.has_words or goal.name in conventions.kept
            clauseless[goal.name] = len(terms) + (3 if parsing and is_symbol else 1)
    clauseless.update(dict.fromkeys(conventions.guards.values(), int(parsing)))
    yield "% What the input defines, and what no rule can satisfy in this mode."
    yield from (f":- dynamic {quoted(name)}/{arity}." for name, arity in clauseless.items())
    if any(goal.inner and goal.inner.has_words for goal in goals):
        yield "has_delayed_phrases."
    yield "\n% The features that are the arguments of each structure."
    for functor, labels in conventions.layouts.features.items():
        yield compound("layout", functor, listed(map(quoted, labels))) + "."
    yield "\n% The structure of each lexical category."
    yield from (compound("lexical", quoted(name), f) + "." for name, f in lexical.items())
    yield "\n% The declared values of features, in order."
    for feature, values in compilation.source.features.items():
        if values:
            yield compound("values", quoted(feature), listed(map(quoted, values))) + "."
    meaning = (
        "of which one must come next ('[]' is the end)"
        if parsing
        else "which must all be in the form"
    )
    yield f"\n% For each test of the index, the symbols {meaning}."
    for symbols, test in conventions.guards.items():
        yield compound("guard", test, listed(map(quoted, sorted(symbols)))) + "."
