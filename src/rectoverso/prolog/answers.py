"""One normal form for a derivation, whether the machine or Prolog found it."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, TypeAlias

from rectoverso.grammar.forms import CONCEPT
from rectoverso.lexicon.words import Lexeme
from rectoverso.machine import layout
from rectoverso.machine.queries import Query
from rectoverso.machine.runner import Events
from rectoverso.notation.syntax import Mode
from rectoverso.semantics import Form, Node

Tree: TypeAlias = Any
"""A Prolog term as JSON: an atom, a number, or a list that begins with the term's name."""


class Answer(NamedTuple):
    """What a derivation gives. Only a parse has a structure and facts."""

    cost: int
    """In thousandths."""
    words: tuple[str, ...]
    """Terminals and lemmas. A generated lemma is followed by the values of its features."""
    structure: str = ""
    """The root's, with every feature of its layout, and with its variables numbered."""
    facts: Form | None = None
    """All the facts and hints under one extra node, whether or not they make a whole form."""


def prolog_answer(mode: Mode, cost: int, events: Sequence[Tree]) -> Answer:
    """Normalise the events of an exported program."""
    words = tuple(_word(*event[1:]) for event in events if event[0] in ("word", "lexeme"))
    if mode == "generate":
        return Answer(cost, words)
    _, node, structure = next(event for event in events if event[0] == "root")
    facts = [event for event in events if event[0] in ("fact", "hint")]
    return Answer(cost, words, _text(structure, {}), _graph(node, facts))


def machine_answer(mode: Mode, query: Query[Lexeme], cost: float, events: Events) -> Answer:
    """Normalise the events of the machine."""
    trees = [tree for event in events for tree in _event(mode, query, event)]
    return prolog_answer(mode, round(cost * layout.COST_SCALE), trees)


def _event(mode: Mode, query: Query[Lexeme], event: tuple[int, ...]) -> list[Tree]:
    kind, *cells = event
    if kind == layout.SHOW and mode == "parse":
        return [["root", _value(query, cells[0]), _frozen(query, cells[1:], 0)]]
    if kind == layout.TERMINAL:
        return [["word", _value(query, cells[0])]]
    if kind in (layout.FACT, layout.HINT):
        return [["fact" if kind == layout.FACT else "hint", *(_value(query, c) for c in cells)]]
    if kind != layout.LEXICAL:
        return []
    lexeme = query.payloads[cells[0]]
    if mode == "generate":
        functor = query.program.categories[lexeme.category]
        values = [_value(query, cell) for cell in cells[2:]]
        return [["lexeme", lexeme.lemma, _features(query, functor, values)]]
    trees = [["word", lexeme.lemma]]
    if lexeme.concept:
        node = _value(query, cells[1])
        trees.append(["fact", node, CONCEPT, lexeme.concept])
        trees += [["hint", node, *hint] for hint in lexeme.hints]
    return trees


def _value(query: Query[Lexeme], cell: int, address: int = -1) -> Tree:
    if cell & layout.TAG == layout.ATOM:
        return query.name(cell)
    if cell & layout.TAG == layout.SET:
        return ["open", address, query.program.members(cell)]
    return ["open", cell, []]


def _frozen(query: Query[Lexeme], block: Sequence[int], address: int) -> Tree:
    cell = block[address]
    start = cell >> 3
    if cell & layout.TAG == layout.REF:
        return _value(query, block[start], start << 3)
    if cell & layout.TAG != layout.STR:
        return _value(query, cell, address << 3)
    functor, arity = divmod(block[start] >> 3, 1 << layout.ARITY_BITS)
    return _features(query, functor, [_frozen(query, block, start + 1 + i) for i in range(arity)])


def _features(query: Query[Lexeme], functor: int, values: list[Tree]) -> Tree:
    labels = query.program.layouts[functor - layout.FIRST_RECORD]
    return ["features", [["-", *pair] for pair in zip(labels, values, strict=True)]]


def _word(word: Tree, structure: Tree = None) -> str:
    if structure is None:
        return _text(word, {})
    values = (f"{label}={value}" for _, label, value in structure[1] if isinstance(value, str))
    return f"{word}[{','.join(values)}]"


def _text(term: Tree, numbers: dict[int, int]) -> str:
    if not isinstance(term, list):
        return str(term)
    if term[0] == "open":
        return f"_{numbers.setdefault(term[1], len(numbers))}{'|'.join(sorted(term[2]))}"
    return "[{}]".format(", ".join(f"{k} = {_text(v, numbers)}" for _, k, v in term[1]))


def _graph(root: Tree, facts: Iterable[Tree]) -> Form:
    numbers: defaultdict[str, int] = defaultdict(lambda: len(numbers) + 1)
    attributes, edges = defaultdict(list), defaultdict(list)
    top = [("root", numbers[repr(root)])]
    for kind, node, label, value in facts:
        role = f"{kind} {_text(label, {})}"
        if isinstance(value, str):
            attributes[numbers[repr(node)]].append((role, value))
        elif value[0] == "open" and value[2]:
            attributes[numbers[repr(node)]].append((role, "|".join(sorted(value[2]))))
        else:
            edges[numbers[repr(node)]].append((role, numbers[repr(value)]))
    top += [("node", number) for number in numbers.values()]
    nodes = [Node("node", (*sorted(attributes[n]),), (*edges[n],)) for n in numbers.values()]
    return Form([Node("top", (), tuple(top)), *nodes])
