"""The first pass: every category and predicate that a grammar uses has to be defined."""

from collections import defaultdict
from collections.abc import Iterator

from rectoverso.compiler.clauses import predicate_name
from rectoverso.errors import Diagnostic, suggestion
from rectoverso.notation.syntax import Call, Freeze, Nonterminal, Rule, Source

BUILT_IN = ("true/0", "fail/0")


def procedure_of(symbol: Nonterminal | Call) -> str:
    """Name the procedure that a symbol defines or uses."""
    if isinstance(symbol, Nonterminal):
        return f"{symbol.category}/{symbol.hole.category}" if symbol.hole else symbol.category
    return predicate_name(symbol.predicate.text, len(symbol.arguments))


def definitions(source: Source) -> dict[str, list[Rule]]:
    """Group the rules and clauses by procedure."""
    grouped = defaultdict(list)
    for rule in source.rules:
        grouped[procedure_of(rule.head)].append(rule)
    return dict(grouped)


def uses(rule: Rule) -> Iterator[Nonterminal | Call]:
    """Yield the categories and predicates in a rule's body."""
    for part in rule.parts:
        content = part.content
        while isinstance(content, Freeze):
            content = content.goal
        if isinstance(content, Nonterminal | Call):
            yield content


def undefined_symbols(source: Source) -> Iterator[Diagnostic]:
    """Report each use of something that nothing defines."""
    defined = definitions(source)
    known = [*defined, *source.lexical, *BUILT_IN]
    usable = set(known)
    for category in source.lexical.keys() & defined.keys():
        message = f"'{category}' is lexical, so it cannot have rules"
        yield Diagnostic(defined[category][0].position, message)
    for declared in (*source.islands, *source.bridges):
        for named in filter(None, (declared, declared.hole)):
            if named.category not in usable:
                message = f"no rule defines '{named.category}'{suggestion(named.category, known)}"
                yield Diagnostic(named.variable.position, message)
    for rule in source.rules:
        for symbol in uses(rule):
            name = procedure_of(symbol)
            if name in usable:
                continue
            if isinstance(symbol, Nonterminal) and symbol.hole and symbol.category in usable:
                message = f"no '{symbol.hole.category}' can move out of '{symbol.category}'"
                yield Diagnostic(symbol.hole.variable.position, message)
                continue
            if isinstance(symbol, Nonterminal):
                name = symbol.category
                position, message = symbol.variable.position, f"no rule defines '{name}'"
            else:
                position, message = symbol.predicate.position, f"no clause defines '{name}'"
            yield Diagnostic(position, message + suggestion(name, known))
