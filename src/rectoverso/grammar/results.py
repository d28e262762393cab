"""Drawing the best distinct results from a machine's derivations."""

from collections.abc import Callable, Hashable, Iterable
from typing import Any, NamedTuple, TypeVar

from rectoverso.grammar.derivations import tree_of
from rectoverso.grammar.traces import trace_of
from rectoverso.lexicon.words import Lattice
from rectoverso.machine.layout import ITEMS
from rectoverso.machine.queries import Query
from rectoverso.machine.runner import Events, Machine, Span

Result = TypeVar("Result", bound=Hashable)

BURST = 32
"""How many inputs are laid out before the machine takes them in a row."""
MAX_DERIVATIONS = 50_000
"""How many derivations are read when all are asked for."""
_DERIVATIONS_A_RESULT = 50
"""How many are read for each result asked for, since several may give the same one."""


class Found(NamedTuple):
    """The cheapest derivation of a result."""

    cost: float
    events: Events


def best_results(
    machine: Machine,
    limit: int | None,
    read: Callable[[Events], Iterable[Result]],
    span: Span | None = None,
) -> tuple[dict[Result, Found], bool]:
    """Give up to `limit` results, best first, and whether a limit may have left some out."""
    results: dict[Result, Found] = {}
    allowed = MAX_DERIVATIONS if limit is None else _DERIVATIONS_A_RESULT * limit
    for number, (cost, derivation) in enumerate(machine.derivations(span)):
        if len(results) == limit or number == allowed:
            return results, True
        events = machine.events(derivation)
        for result in read(events):
            if len(results) == limit and result not in results:
                return results, True
            results.setdefault(result, Found(cost, events))
    return results, bool(machine.limit)


def rules_used(query: Query[Any], events: Events, lattice: Lattice | None = None) -> list[str]:
    """List a derivation's tree, rules and entries. A parse's `lattice` has its words as written."""
    if tree := tree_of(query, events):
        return trace_of(tree, query, lattice)
    return [query.program.rules[event[1]] for event in events if event[0] == ITEMS and event[1]]


def stopped_by(machine: Machine) -> str:
    """Say what cut a search short."""
    return f"{machine.limit} stopped the search: the input is too hard, or a rule never ends"


def stuck_at(machine: Machine, query: Query[Any], written: list[str]) -> str:
    """Say why a sentence whose words are known has no reading."""
    if machine.limit:
        return stopped_by(machine)
    if (furthest := machine.furthest(query)) >= len(written):
        return "not a sentence of the grammar: it is unfinished, or its parts do not agree"
    word = written[furthest]
    return f"not a sentence of the grammar: no rule fits at '{word}' or just before it"
