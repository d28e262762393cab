"""Between semantic forms and the machine's facts."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import product

from rectoverso.errors import InputError
from rectoverso.lexicon.words import Lexeme
from rectoverso.machine.layout import ATOM, FACT, HINT, LEXICAL, SET, SHOW, TAG
from rectoverso.machine.queries import Fact, Query
from rectoverso.machine.runner import Events
from rectoverso.semantics import Form, Node

CONCEPT = "/"
OPEN = "?"
"""The concept of a node that a phrase refers to and does not express, such as its subject."""


def facts_of(form: Form) -> tuple[list[Fact], list[Fact]]:
    """List a form's facts, each node's concept first, and then its hints."""
    facts, hints = [], []
    for index, node in enumerate(form.nodes):
        if node.concept != OPEN:
            facts.append(Fact(index, CONCEPT, node.concept))
        facts += [Fact(index, *pair) for pair in node.attributes]
        facts += [Fact(index, *pair) for pair in node.edges]
        hints += [Fact(index, *pair) for pair in node.hints]
    return facts, hints


def forms_of(
    query: Query[Lexeme],
    events: Events,
    whole: bool = True,
    extra_hints: Mapping[int, tuple[str, str]] | None = None,
) -> Iterator[Form]:
    """Yield the form that a parse wrote: several if it left a value open, none if ill-formed."""
    indexes: defaultdict[int, int] = defaultdict(lambda: len(indexes))
    concepts: dict[int, str] = {}
    edges = defaultdict(list)
    hints: defaultdict[int, list[tuple[str, str]]] = defaultdict(list)
    attributes: list[tuple[int, str]] = []
    values = []
    for event in events:
        kind = event[0]
        concept = None
        if kind == SHOW:
            indexes[event[1]] = 0
        elif kind == LEXICAL:
            lexeme = query.payloads[event[1]]
            if concept := lexeme.concept:
                node = indexes[event[2]]
                hints[node] += lexeme.hints
        elif kind in (FACT, HINT):
            node, label, value = indexes[event[1]], query.name(event[2]), event[3]
            if value & TAG not in (ATOM, SET):
                if kind == FACT:
                    edges[node].append((label, indexes[value]))
                continue
            names = query.program.members(value) if value & TAG == SET else [query.name(value)]
            if kind == HINT:
                hints[node].append((label, names[0]))
            elif label == CONCEPT:
                concept = names[0]
            else:
                attributes.append((node, label))
                values.append(names)
        if concept:
            if node in concepts:
                return
            concepts[node] = concept
    if whole and len(concepts) < len(indexes):
        return
    for term, hint in extra_hints.items() if extra_hints else ():
        hints[indexes[term]].append(hint)
    for chosen in product(*values):
        pairs = defaultdict(list)
        for (node, label), name in zip(attributes, chosen, strict=True):
            pairs[node].append((label, name))
        nodes = [
            Node(concepts.get(n, OPEN), tuple(sorted(pairs[n])), tuple(edges[n]), tuple(hints[n]))
            for n in range(len(indexes))
        ]
        try:
            yield Form.rooted(nodes, 0)
        except InputError:  # Some node hangs from nothing.
            return
