"""A user's packs and glossary, laid over a compiled lexicon without compiling it again."""

import copy
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from rectoverso.transfer.candidates import Batch, Shelf
from rectoverso.transfer.entries import (
    CONCEPT,
    COST_UNIT,
    DIRECTIONS,
    GLOSSARY_LAYER,
    Entry,
    Key,
)
from rectoverso.transfer.image import Image, Index
from rectoverso.transfer.rows import row_of

if TYPE_CHECKING:
    from rectoverso.glossary.building import Attributes, Link, Word

_ENTRIES_A_LAYER = 10_000_000
_LATER_ENTRY_COST = 2 * COST_UNIT
_HOMOGRAPH_COST = 3 * COST_UNIT // 4
_NODE = "x"


class _ListedIndex(Index):
    def __init__(self, entries: Mapping[Key, Sequence[Entry]]) -> None:
        super().__init__()
        self._entries = entries

    def batches(self, key: Key) -> list[Batch]:
        rows = [row_of(key, entry) for entry in self._entries.get(key, ())]
        return [(rows, 0, 0, 0)] if rows else []

    def __iter__(self) -> Iterator[Key]:
        return iter(self._entries)


class _OverlaidIndex(Index):
    def __init__(self, below: Index, own: Index, file: int, layer: int) -> None:
        super().__init__()
        self._below, self._own = below, own
        self._file, self._layer = file, layer

    def batches(self, key: Key) -> list[Batch]:
        before = self._layer * _ENTRIES_A_LAYER
        own: list[Batch] = [
            (rows, self._layer, self._file + file, before + start)
            for rows, _, file, start in self._own.batches(key)
        ]
        return own + self._below.batches(key)

    def __iter__(self) -> Iterator[Key]:
        return iter(dict.fromkeys([*self._below, *self._own]))

    def _read(self, key: Key) -> Shelf:
        return super()._read(key) if self._own.batches(key) else self._below.shelf(key)


def overlaid(below: Image, indexes: Mapping[str, Index], files: list[str], layer: int) -> Image:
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
    listed = {direction: _ListedIndex(entries) for direction, entries in indexes.items()}
    return overlaid(below, listed, [file], GLOSSARY_LAYER)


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
        claims = [Claim(_NODE, CONCEPT, (str(concept),))]
        claims += [Claim(_NODE, str(name), (str(value),)) for name, value in attributes]
        return Pattern(Text(text), _NODE, claims, [])

    before, after = pattern(*old), pattern(*new)
    rewrite = rewrite_of(before, after, Plan([_NODE], before.claims), required=False)
    return blank._replace(target=f"{before.text} -> {after.text}", rewrite=rewrite)
