"""Between semantic forms and the machine's facts."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from typing import TypeAlias

from rectoverso.errors import InputError
from rectoverso.lexicon.words import Lexeme
from rectoverso.machine import layout
from rectoverso.machine.queries import Fact, Query
from rectoverso.machine.runner import Events
from rectoverso.semantics import Form, Node

CONCEPT = "/"
OPEN = "?"
"""The concept of a node that a phrase refers to and does not express, such as its subject."""

# Copies that the compiled module holds as C integers.
_SHOW, _LEXICAL, _FACT, _HINT = layout.SHOW, layout.LEXICAL, layout.FACT, layout.HINT
_TAG, _ATOM, _SET = layout.TAG, layout.ATOM, layout.SET
_new_tuple = tuple.__new__
_Choice: TypeAlias = tuple["_Draft", str, Sequence[str]]


def facts_of(form: Form) -> tuple[list[Fact], list[Fact]]:
    """List a form's facts, each node's concept first, and then its hints."""
    facts: list[Fact] = []
    hints: list[Fact] = []
    for index, (concept, attributes, edges, own_hints) in enumerate(form.nodes):
        if concept != OPEN:
            facts.append((index, CONCEPT, concept))
        facts += [(index, label, value) for label, value in attributes]
        facts += [(index, role, end) for role, end in edges]
        hints += [(index, label, value) for label, value in own_hints]
    return facts, hints


def forms_of(
    query: Query[Lexeme],
    events: Events,
    whole: bool = True,
    extra_hints: Mapping[int, tuple[str, str]] | None = None,
) -> Iterable[Form]:
    """Give the form that a parse wrote: several if it left a value open, none if ill-formed."""
    drafts: dict[int, _Draft] = {}
    choices: list[_Choice] = []
    payloads, atoms = query.payloads, query.program.atoms
    for event in events:
        kind = event[0]
        if kind == _SHOW:
            _draft(drafts, event[1])
        elif kind == _LEXICAL:
            lexeme = payloads[event[1]]
            if lexeme.concept:
                draft = _draft(drafts, event[2])
                draft.hints.extend(lexeme.hints)
                draft.concepts.append(lexeme.concept)
        elif kind in (_FACT, _HINT):
            draft, label = _draft(drafts, event[1]), _name(query, atoms, event[2])
            value = event[3]
            if value & _TAG == _ATOM:
                name = _name(query, atoms, value)
            elif value & _TAG == _SET:
                names = query.program.members(value)
                name = names[0]
                if kind == _FACT and label != CONCEPT:
                    choices.append((draft, label, names))
                    continue
            else:
                if kind == _FACT:
                    draft.edges.append((label, _draft(drafts, value).index))
                continue
            if kind == _HINT:
                draft.hints.append((label, name))
            elif label == CONCEPT:
                draft.concepts.append(name)
            else:
                draft.attributes.append((label, name))
    for draft in drafts.values():
        if len(draft.concepts) > 1 or (whole and not draft.concepts):
            return []
    for term, hint in extra_hints.items() if extra_hints else ():
        draft = _draft(drafts, term)
        draft.hints.append(hint)
    if choices:
        return _with_each_choice(list(drafts.values()), choices)
    return _formed(list(drafts.values()))


class _Draft:
    """What a parse says of one node."""

    def __init__(self, index: int) -> None:
        self.index = index
        self.concepts: list[str] = []
        self.attributes: list[tuple[str, str]] = []
        self.edges: list[tuple[str, int]] = []
        self.hints: list[tuple[str, str]] = []


def _draft(drafts: dict[int, _Draft], term: int) -> _Draft:
    draft = drafts.get(term)
    if draft is None:
        draft = drafts[term] = _Draft(len(drafts))
    return draft


def _name(query: Query[Lexeme], atoms: list[str], cell: int) -> str:
    return atoms[cell >> 3] if cell >> 3 < len(atoms) else query.name(cell)


def _with_each_choice(drafts: list[_Draft], choices: list[_Choice]) -> Iterator[Form]:
    for chosen in product(*[names for _, _, names in choices]):
        for (draft, label, _), name in zip(choices, chosen, strict=True):
            draft.attributes.append((label, name))
        if not (forms := _formed(drafts)):
            return
        yield forms[0]
        for draft, _, _ in choices:
            draft.attributes.pop()


def _formed(drafts: list[_Draft]) -> list[Form]:
    nodes = []
    for draft in drafts:
        concept = draft.concepts[0] if draft.concepts else OPEN
        fields = concept, tuple(sorted(draft.attributes)), tuple(draft.edges), tuple(draft.hints)
        nodes.append(_new_tuple(Node, fields))
    try:
        return [Form.rooted(nodes, 0)]
    except InputError:  # Some node hangs from nothing.
        return []
