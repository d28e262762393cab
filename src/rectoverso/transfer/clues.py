"""A second index on the entries of one key: by something else that the form must have."""

from collections.abc import Sequence
from typing import TypeAlias

from rectoverso.semantics import Node
from rectoverso.transfer.entries import BIND_END, HAS_VALUE, IS_CONCEPT, Entry, Key

Clues: TypeAlias = set[Key]
"""A form's concepts, its attributes and hints, and its labels, each as a key is written."""


def clues_in(nodes: Sequence[Node]) -> Clues:
    """List what a form has anywhere, as conditions see it."""
    clues: Clues = set()
    for concept, attributes, edges, hints in nodes:
        clues.add(concept)
        for pair in attributes + hints:
            clues.add(pair)
            clues.add(pair[:1])
        for role, _ in edges:
            clues.add((role,))
            clues.add((role.removesuffix("-of"),))
    return clues


class Candidates:
    """Picks out the few entries that are worth matching."""

    def __init__(self, key: Key, entries: Sequence[Entry]) -> None:
        self._entries = entries
        self._needs: list[frozenset[Key]] = []
        self._anywhere: list[int] = []
        self._by_concept: dict[Key, list[int]] = {}
        for rank, entry in enumerate(entries):
            steps = [*(entry.rewrite.steps if entry.rewrite else ()), *entry.conditions]
            needs: list[Key] = [(s[2], s[3]) for s in steps if s[0] == HAS_VALUE]
            needs += [(s[2],) for s in steps if s[0] == BIND_END]
            choices = [s[3] for s in steps if s[0] == IS_CONCEPT and key not in s[3]]
            self._needs.append(frozenset(needs + [some[0] for some in choices if len(some) == 1]))
            for concept in choices[-1] if choices else ():
                self._by_concept.setdefault(concept, []).append(rank)
            if not choices:
                self._anywhere.append(rank)
        self._are_plain = not (self._by_concept or any(self._needs))

    def given(self, clues: Clues) -> Sequence[Entry]:
        """Give, in their order, the entries that a form with these clues may suit."""
        if self._are_plain:
            return self._entries
        ranks = self._anywhere
        if found := self._by_concept.keys() & clues:
            ranks = sorted({*ranks, *[rank for key in found for rank in self._by_concept[key]]})
        return [self._entries[rank] for rank in ranks if self._needs[rank] <= clues]
