"""Features and values: those that are not declared, and those that look like slips."""

import dataclasses
from collections import Counter
from collections.abc import Callable, Iterable, Iterator

from rectoverso.checking.findings import Finding, errors
from rectoverso.compiler.expressions import Scope, last_feature
from rectoverso.compiler.symbols import uses
from rectoverso.errors import SourceError
from rectoverso.notation.syntax import (
    TOP,
    Equation,
    Name,
    Nonterminal,
    Path,
    Rule,
    Source,
    Structure,
    Value,
)

_SHORTEST_COMPARED = 3


def nodes(tree: object) -> Iterator[object]:
    """Yield a piece of syntax and all that it holds, in the order written."""
    stack = [tree]
    while stack:
        yield (node := stack.pop())
        if isinstance(node, Name):
            continue
        if dataclasses.is_dataclass(node):
            stack += [getattr(node, field.name) for field in reversed(dataclasses.fields(node))]
        elif type(node) in (tuple, list):
            stack += reversed(node)  # type: ignore[call-overload]


def undeclared(source: Source) -> Iterator[tuple[str, Finding]]:
    """Report every feature and value that the declarations lack, each with its name."""
    if not source.features:
        return
    scope = Scope(source, [])
    categories: set[str] = set()
    holders: dict[int, str | None] = {id(structure): TOP for structure, _ in source.forbidden}
    for node in nodes(source):
        features: Iterable[tuple[Name, str | None]] = ()
        match node:
            case Rule():
                symbols = (s for s in (node.head, *uses(node)) if isinstance(s, Nonterminal))
                categories = {symbol.variable.text for symbol in symbols} - node.shared
            case Nonterminal(structure=Structure() as structure):
                holders[id(structure)] = TOP
            case Equation(left, right):
                holders |= {id(left): last_feature(right), id(right): last_feature(left)}
            case Structure(fields):
                features = [(name, holders.get(id(node))) for name, _ in fields]
                holders |= {id(value): name.text for name, value in fields}
            case Path(variable, names):
                first = TOP if variable.text in categories else None
                features = zip(names, (first, *(name.text for name in names)), strict=False)
            case Value(atoms):
                for atom in atoms:
                    yield from _refusal(atom, scope.atoms, Value((atom,)), holders.get(id(node)))
        for name, holder in features:
            yield from _refusal(name, scope.feature, name, holder)


def _refusal(
    name: Name, check: Callable[..., object], *arguments: object
) -> list[tuple[str, Finding]]:
    try:
        check(*arguments)
    except SourceError as error:
        return [(name.text, finding) for finding in errors("undeclared", error.diagnostics)]
    return []


def misspelt(source: Source) -> Iterator[Finding]:
    """In a grammar that declares nothing, report a feature used once that is near a common one."""
    if source.features:
        return
    # The alternatives of an NLTK production share one left side, which is one use.
    mentions = {name for node in nodes(source) for name in _features(node)}
    counts = Counter(name.text for name in sorted(mentions, key=lambda name: name.position))
    common = [feature for feature, count in counts.most_common() if count > 1]
    for name in mentions:
        if counts[name.text] == 1 and (meant := slip_for(name.text, common)):
            message = f"the feature '{name.text}' is used only here; did you mean '{meant}'?"
            yield Finding(name.position, "misspelt", message, "warning")


def slip_for(written: str, known: Iterable[str]) -> str | None:
    """Give a name that is one slip of the keyboard away.

    Linguists tell features apart by a digit or a first letter (arg1 and arg2, obj and iobj).
    """
    for name in known:
        if written.lower() == name.lower():
            return name
        if min(len(written), len(name)) < _SHORTEST_COMPARED or written[0] != name[0]:
            continue
        left, right = written, name
        while left and right and left[0] == right[0]:
            left, right = left[1:], right[1:]
        while left and right and left[-1] == right[-1]:
            left, right = left[:-1], right[:-1]
        is_swap = len(left) == 2 and left == right[::-1]
        if (is_swap or max(len(left), len(right)) == 1) and not any(map(str.isdigit, left + right)):
            return name
    return None


def _features(node: object) -> Iterable[Name]:
    if isinstance(node, Structure):
        return [name for name, _ in node.fields]
    return node.features if isinstance(node, Path) else ()
