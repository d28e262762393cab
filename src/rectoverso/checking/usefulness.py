"""Useless symbols: those that no start symbol reaches, and those that derive nothing."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence

from rectoverso.checking.findings import Finding, listed
from rectoverso.checking.solved import is_built_in
from rectoverso.compiler.extraposition import add_hole_rules
from rectoverso.compiler.graphs import cycles, reachable
from rectoverso.compiler.symbols import definitions, procedure_of, uses
from rectoverso.errors import Position
from rectoverso.notation.syntax import Call, Nonterminal, Rule, Source

_NAMES_SHOWN = 5


def start_symbols(source: Source, requested: Sequence[str] = ()) -> list[str]:
    """List the categories that an input may be."""
    heads = (rule.head for rule in source.rules)
    first = next((procedure_of(head) for head in heads if isinstance(head, Nonterminal)), None)
    return list(requested) or [name.text for name in source.starts] or ([first] if first else [])


def provable(needs: Iterable[tuple[str, Collection[str]]]) -> set[str]:
    """Find the names that follow from Horn clauses, in linear time (Dowling and Gallier)."""
    waiting: defaultdict[str, list[tuple[str, set[str]]]] = defaultdict(list)
    frontier = []
    for name, needed in needs:
        missing = set(needed)
        for other in missing:
            waiting[other].append((name, missing))
        if not missing:
            frontier.append(name)
    proved = set()
    while frontier:
        proved.add(found := frontier.pop())
        for name, missing in waiting.pop(found, ()):
            missing.remove(found)
            if not missing:
                frontier.append(name)
    return proved


def places(source: Source) -> dict[str, Position]:
    """Give the place where each category and predicate is first defined."""
    return source.lexical | {name: rules[0].position for name, rules in definitions(source).items()}


def reached(source: Source, roots: Iterable[str]) -> set[str]:
    """Find what some symbols use, however indirectly."""
    return reachable(roots, _mentions(source))


def unreachable(source: Source, used: Collection[str], starts: Sequence[str]) -> Iterator[Finding]:
    """Report each unused symbol, but leave to it those that only it uses."""
    unused = {name: place for name, place in places(source).items() if name not in used}
    mentions = _mentions(source)
    graph = {name: mentions[name] & unused.keys() for name in unused}
    mentioned = {other for name in graph for other in graph[name] - {name}}
    tops = [name for name in unused if name not in mentioned]
    # What the tops leave out lies in or under a cycle. Tarjan's method gives the lowest first.
    tops += [min(cycle, key=unused.__getitem__) for cycle in reversed(list(cycles(graph)))]
    told: set[str] = set()
    for name in tops:
        if name in told:
            continue
        below = reachable([name], graph) - told - {name}
        told.update(below, [name])
        below = {other for other in below if not is_built_in(other)}
        message = f"'{name}' cannot be reached from {listed(starts)}"
        if below:
            shown = sorted(below, key=lambda other: (unused[other], other))[:_NAMES_SHOWN]
            more = f" and {len(below) - len(shown)} more" * (len(below) > len(shown))
            message += f", and so neither can {listed(shown)}{more}"
        yield Finding(unused[name], "unreachable", message, "warning")


def unproductive(source: Source, trusted: Collection[str]) -> Iterator[Finding]:
    """Report each recursion with no way out, and not the symbols that merely depend on one."""
    defined = definitions(source)
    bodies = {
        name: [_needs(rule) for rule in rules]
        for name, rules in defined.items()
        if name not in trusted and not _has_hole(rules[0].head)
    }
    suspects = [set(bodies)]
    while suspects:
        group = suspects.pop()
        barren = group - provable((name, body & group) for name in group for body in bodies[name])
        graph = {name: set().union(*bodies[name]) & barren for name in barren}
        for cycle in cycles(graph):
            if len(cycle) < len(group):
                suspects.append(set(cycle))
                continue
            name, *others = sorted(cycle, key=lambda member: defined[member][0].position)
            first = defined[name][0]
            fault = "derives no phrase" if isinstance(first.head, Nonterminal) else "never holds"
            rules = "rule" if isinstance(first.head, Nonterminal) else "clause"
            needed = f"one of {listed([name, *others])}" if others else f"'{name}'"
            message = f"'{name}' {fault}: every {rules} for it needs {needed} again"
            yield Finding(first.position, "unproductive", message)


def _needs(rule: Rule) -> set[str]:
    """A frozen goal may never run, and one for generation alone does not stop a parse."""
    contents = (part.content for part in rule.parts if not part.only)
    return {procedure_of(c) for c in contents if isinstance(c, Nonterminal | Call)}


def _has_hole(symbol: Nonterminal | Call) -> bool:
    return isinstance(symbol, Nonterminal) and symbol.hole is not None


def _mentions(source: Source) -> defaultdict[str, set[str]]:
    mentions: defaultdict[str, set[str]] = defaultdict(set)
    for rule in add_hole_rules(source).rules:
        names = mentions[procedure_of(rule.head)]
        for symbol in uses(rule):
            names.add(procedure_of(symbol))
            if isinstance(symbol, Nonterminal) and symbol.hole:
                names.update((symbol.category, symbol.hole.category))
    return mentions
