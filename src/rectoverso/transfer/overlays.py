"""A user's packs and glossary, laid over a compiled lexicon without compiling it again."""

import copy
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from rectoverso.transfer.entries import (
    CONCEPT,
    COST_UNIT,
    DIRECTIONS,
    GLOSSARY_LAYER,
    Entry,
    Key,
)
from rectoverso.transfer.image import Image, Index

if TYPE_CHECKING:
    from rectoverso.glossary.building import Attributes, Link, Word

_ENTRIES_A_LAYER = 10_000_000
_LATER_ENTRY_COST = 2 * COST_UNIT
_HOMOGRAPH_COST = 3 * COST_UNIT // 4
_NODE = "x"


class _OverlaidIndex(Index):
    def __init__(self, below: Index, own: Mapping[Key, Sequence[Entry]], file: int, layer: int):
        lines = own.lines if isinstance(own, Index) else dict.fromkeys(own, b"")
        super().__init__(below.lines | lines, ())
        self._below, self._own, self._own_keys = below, own, lines
        self._file, self._layer = file, layer

    def __missing__(self, key: Key) -> Sequence[Entry]:
        if key not in self._own_keys:
            return self._below[key]
        start = self._layer * _ENTRIES_A_LAYER
        own = [
            each._replace(order=start + each.order, layer=self._layer, file=self._file + each.file)
            for each in self._own[key]
        ]
        entries = sorted([*own, *self._below[key]], key=lambda e: (e.cost, e.precedence()))
        self[key] = entries  # Threads that race here store equal values.
        return entries


def overlaid(
    below: Image, indexes: Mapping[str, Mapping[Key, Sequence[Entry]]], files: list[str], layer: int
) -> Image:
    """Give an image with one more layer. The one below is shared, and does not change."""
    image = copy.copy(below)
    image.files = below.files + files
    image.indexes = below.indexes | {
        name: _OverlaidIndex(below.indexes[name], own, len(below.files), layer)
        for name, own in indexes.items()
    }
    return image


def with_glossary(below: Image, links: Sequence["Link"], file: str) -> Image:
    """Give an image with a glossary on top."""
    indexes: dict[str, dict[Key, list[Entry]]] = {direction: {} for direction in DIRECTIONS}
    for direction, (source, target) in DIRECTIONS.items():
        rivals: dict[tuple[str, bool], int] = {}
        for link in links:
            before, after = link.words[source], link.words[target]
            changes = [(each[source], each[target]) for each in link.number_changes()]
            for concept in before.read:
                rank = rivals[concept, before.is_plural] = (
                    rivals.get((concept, before.is_plural), -1) + 1
                )
                blank = Entry(rank * _LATER_ENTRY_COST, link.number, 0, 0, link.number, "", "")
                entries = _entries(concept, before, after, changes, blank)
                indexes[direction].setdefault(concept, []).extend(entries)
    return overlaid(below, indexes, [file], GLOSSARY_LAYER)


def _entries(
    concept: str,
    before: "Word",
    after: "Word",
    changes: Sequence[tuple["Attributes", "Attributes"]],
    blank: Entry,
) -> Iterator[Entry]:
    for rank, written in enumerate(after.written + after.kin):
        entry = blank._replace(cost=blank.cost + bool(rank) * _HOMOGRAPH_COST, target=written)
        for old, new in changes:
            yield _rule((concept, old), (written, new), entry)
        if not changes:
            yield entry
        elif not (before.is_plural and before.has_singular):  # "Settings" leaves "setting" alone.
            yield entry._replace(cost=entry.cost + _LATER_ENTRY_COST)


def _rule(old: tuple[str, "Attributes"], new: tuple[str, "Attributes"], blank: Entry) -> Entry:
    from rectoverso.transfer.compiler import rewrite_of
    from rectoverso.transfer.patterns import Claim, Pattern
    from rectoverso.transfer.planning import Plan
    from rectoverso.yamlfile import Text

    def pattern(concept: str, attributes: "Attributes") -> Pattern:
        text = f"({_NODE} / {concept}{''.join(f' :{n} {value}' for n, value in attributes)})"
        claims = [Claim(_NODE, label, (end,)) for label, end in ((CONCEPT, concept), *attributes)]
        return Pattern(Text(text), _NODE, claims, [])

    before, after = pattern(*old), pattern(*new)
    rewrite = rewrite_of(before, after, Plan([_NODE], before.claims), required=False)
    return blank._replace(target=f"{before.text} -> {after.text}", rewrite=rewrite)
