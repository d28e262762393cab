"""The two sides of a transducer's rule: their notation, and the matching of the left one."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from rectoverso.errors import InputError, suggestion
from rectoverso.treebank.trees import Tree

SAME_LABEL = "^"
"""`^[...]` has the label of the matched phrase, and `^x[...]` that of its child `x`."""
_TOKEN = re.compile(r"[\[\]{}]|[^\s\[\]{}]+")
_ITEM = re.compile(r"([a-z]\w*)(?:=([^*+?]+(?:\+[A-Z][^*+?]*)*))?([*+?]?)")

Bindings: TypeAlias = dict[str, tuple[Tree, ...]]


class Labels(dict[str, bool]):
    """A set of labels, which remembers its answers. `NP` holds `NP-SUJ`, and so does `-SUJ`."""

    def __init__(self, text: str, sets: Mapping[str, frozenset[str]]) -> None:
        self._negated = text.startswith("!")
        self.members = members(text.removeprefix("!").split("|"), sets)

    def __missing__(self, label: str) -> bool:
        category, dash, function = label.partition("-")
        held = not self.members.isdisjoint(("_", label, category, dash + function))
        return self.setdefault(label, held != self._negated)


def members(names: Sequence[str], sets: Mapping[str, frozenset[str]]) -> frozenset[str]:
    """Unite labels and named sets. A set's name is in lower case."""
    for name in names:
        if name.islower() and name not in sets:
            raise InputError(f"unknown label set '{name}'{suggestion(name, list(sets))}")
    return frozenset(label for name in names for label in sets.get(name, [name]))


class Item(NamedTuple):
    """Names one child, or a run of them."""

    name: str
    labels: Labels
    repeat: str
    inside: tuple["Item", ...]


class Output(NamedTuple):
    """A name of the pattern, a new phrase `LABEL[...]`, or a nameless elimination `{...}`."""

    name: str
    parts: tuple["Output", ...]
    type: str


class Rule(NamedTuple):
    """A phrase's label, type and children, and what they become."""

    name: str
    labels: Labels
    type: str
    items: tuple[Item, ...]
    outputs: tuple[Output, ...]


def read_rule(name: str, text: str, sets: Mapping[str, frozenset[str]]) -> Rule:
    """Read `LABELS:type [items] => outputs`."""
    left, arrow, right = text.partition("=>")
    pattern = _TOKEN.findall(left)[::-1]
    if not arrow or pattern[-2:-1] != ["["]:
        raise InputError("write a rule as 'LABEL:type [children] => outputs'")
    labels, _, category = pattern.pop().partition(":")
    items = _items(pattern, sets)
    if pattern:
        raise InputError(f"'{pattern[-1]}' follows the pattern")
    outputs = _outputs(["", *_TOKEN.findall(right)[::-1]], "")
    return Rule(name, Labels(labels, sets), category, items, outputs)


def _items(tokens: list[str], sets: Mapping[str, frozenset[str]]) -> tuple[Item, ...]:
    tokens.pop()
    items = []
    while tokens and tokens[-1] != "]":
        if not (found := _ITEM.fullmatch(token := tokens.pop())):
            raise InputError(f"expected a child such as 'x=NP' or 'rest*', and found '{token}'")
        inside = _items(tokens, sets) if tokens[-1:] == ["["] else ()
        if inside and found[3]:
            raise InputError(f"'{token}' is a run of children, so it cannot have a pattern inside")
        items.append(Item(found[1], Labels(found[2] or "_", sets), found[3], inside))
    if not tokens:
        raise InputError("a ']' is missing")
    tokens.pop()
    return tuple(items)


def _outputs(tokens: list[str], closer: str) -> tuple[Output, ...]:
    outputs = []
    while (token := tokens.pop()) != closer:
        if token in ("", "[", "]", "}"):
            raise InputError("the brackets of the output do not balance")
        if token == "{":
            outputs.append(Output("", _outputs(tokens, "}"), ""))
        elif tokens[-1] == "[":
            tokens.pop()
            parts = _outputs(tokens, "]")
            category = tokens.pop()[1:] if tokens[-1].startswith(":") else ""
            outputs.append(Output(token, parts, category))
        else:
            name, _, category = token.partition(":")
            outputs.append(Output(name, (), category))
    if not outputs:
        raise InputError("an output is empty")
    return tuple(outputs)


def cuts(items: Sequence[Item], labels: Sequence[str], start: int = 0) -> Iterator[tuple[int, ...]]:
    """Give each way to share children among items, as where each ends. Short runs come first."""
    if not items:
        if start == len(labels):
            yield ()
        return
    first, rest = items[0], items[1:]
    limit = len(labels) if first.repeat in ("*", "+") else min(start + 1, len(labels))
    least = start if first.repeat in ("*", "?") else start + 1
    for end in range(start, limit + 1):
        if end > start and not first.labels[labels[end - 1]]:
            return
        if end >= least and (rest or end == len(labels)):
            for ends in cuts(rest, labels, end):
                yield end, *ends


def bind(items: Sequence[Item], children: tuple[Tree, ...], ends: Sequence[int]) -> Bindings | None:
    """Name the children as one of `cuts` shares them, if the inner patterns match too."""
    bindings: Bindings = {}
    start = 0
    for item, end in zip(items, ends, strict=True):
        bindings[item.name] = children[start:end]
        if item.inside:
            inner = children[start].children
            ways = cuts(item.inside, [child.label for child in inner])
            found = next(filter(None, (bind(item.inside, inner, way) for way in ways)), None)
            if found is None:
                return None
            bindings |= found
        start = end
    return bindings
