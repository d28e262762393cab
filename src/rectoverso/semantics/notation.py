"""Semantic forms to and from PENMAN text."""

import re
from collections import Counter

from rectoverso.semantics.form import Form, Node
from rectoverso.semantics.normal import NormalForm
from rectoverso.semantics.trees import (
    HINT_PREFIX,
    NotationError,
    Tree,
    code_point,
    escape,
    escape_symbol,
    trees_in,
    unescape,
)

_INDENT = "   "
_INITIAL = re.compile("[a-z]")
_FALSE_HINT = re.compile(f"^(?={HINT_PREFIX}).")


def to_penman(form: Form, indent: bool = False) -> str:
    """Write a form without its hints, so that equal forms give the same text."""
    table = form.key
    # The table is in breadth-first order, so the first edge to a node is the shallowest.
    homes = {0: (-1, "")}
    for start, (_, _, edges) in enumerate(table):
        for role, end in edges:
            homes.setdefault(end, (start, role))
    variables = _variables(table)
    pieces: list[str] = []
    stack: list[str | tuple[int, int]] = [(0, 1)]
    while stack:
        step = stack.pop()
        if isinstance(step, str):
            pieces.append(step)
            continue
        index, depth = step
        concept, attributes, edges = table[index]
        pieces.append(f"({variables[index]} / {escape(concept)}")
        pieces += [f" {_role(name)} {escape(value)}" for name, value in attributes]
        gap = "\n" + _INDENT * depth if indent else " "
        stack.append(")")
        for role, end in reversed(edges):
            stack.append((end, depth + 1) if homes[end] == (index, role) else variables[end])
            stack.append(f"{gap}{_role(role)} ")
    return "".join(pieces)


def from_penman(text: str) -> Form:
    """Read one form. A role such as `:hint-voice` gives a hint."""
    trees = trees_in(text)
    if not trees:
        raise NotationError(text, len(text), "expected a form, such as (c / cat.n :number sg)")
    if len(trees) > 1:
        raise NotationError(text, trees[1].offset, "expected one form, and a second begins here")
    return _form(trees[0], text)


def forms_in(text: str) -> list[Form]:
    """Read all the forms of a text, in which `#` begins a comment."""
    return [_form(tree, text) for tree in trees_in(text)]


def _role(name: str) -> str:
    return ":" + _FALSE_HINT.sub(code_point, escape_symbol(name))


def _variables(table: NormalForm) -> list[str]:
    """Name each node after its concept, but never like a value, which would read as an edge."""
    values = {value for _, attributes, _ in table for _, value in attributes}
    uses: Counter[str] = Counter()
    variables: list[str] = []
    while len(variables) < len(table):
        initial = _INITIAL.search(table[len(variables)][0].lower())
        letter = initial[0] if initial else "n"
        uses[letter] += 1
        variable = letter if uses[letter] == 1 else f"{letter}{uses[letter]}"
        if variable not in values:
            variables.append(variable)
    return variables


def _form(top: Tree, text: str) -> Form:
    trees = list(top.walk())
    numbers: dict[str, int] = {}
    for number, tree in enumerate(trees):
        if numbers.setdefault(tree.variable, number) != number:
            reason = f"'{tree.variable}' already names a node; to share it, omit the parentheses"
            raise NotationError(text, tree.offset, reason)
    return Form([_node(tree, numbers, text) for tree in trees])


def _node(tree: Tree, numbers: dict[str, int], text: str) -> Node:
    concept = unescape(tree.concept or "")
    if not concept:
        reason = f"'{tree.variable}' has no concept: write ({tree.variable} / concept)"
        raise NotationError(text, tree.offset, reason)
    attributes, edges, hints = [], [], []
    for role, end in tree.branches:
        if isinstance(end, Tree):
            edges.append((unescape(role), numbers[end.variable]))
        elif role.startswith(HINT_PREFIX):
            hints.append((unescape(role.removeprefix(HINT_PREFIX)), unescape(end)))
        elif end in numbers:
            edges.append((unescape(role), numbers[end]))
        else:
            attributes.append((unescape(role), unescape(end)))
    return Node(concept, tuple(attributes), tuple(edges), tuple(hints))
