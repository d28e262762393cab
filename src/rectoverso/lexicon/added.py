"""Entries that were made in memory, filed so that they can lie over the compiled ones."""

from collections.abc import Callable, Iterable
from functools import cache

from rectoverso.lexicon.index import SPELLING, IndexBuilder, Layer, identity, needed_by
from rectoverso.lexicon.paradigms import Cells, Filed, Paradigm, grouped
from rectoverso.lexicon.words import Entry


class AddedWords(Layer):
    """A layer that keeps the lexemes that it was given. Each has a concept."""

    def __init__(self, entries: Iterable[Entry], key_of: Callable[[str], str]) -> None:
        builder, shared_cells = IndexBuilder(), cache(Cells)
        self._entries: list[Filed] = []
        for lexemes, forms in entries:
            spellings, features, written = zip(*forms, strict=True)
            groups = grouped(spellings, key_of)
            cells = shared_cells(features, written)
            paradigm = Paradigm(cells, spellings, [*map(tuple, groups.values())])
            self._entries.append(Filed(lexemes, "", "", paradigm))
            builder.add(identity(lexemes[0]), [needed_by(x, key_of) for x in lexemes], groups)
        self._index = builder.headings()

    def under(self, heading: str) -> str:
        """Give what the index has under a heading, or nothing."""
        return self._index.get(heading, "")

    def entry(self, number: int) -> Filed:
        """Give an entry."""
        return self._entries[number]

    def grammatical(self) -> list[Filed]:
        """Give nothing."""
        return []

    def concepts(self) -> list[str]:
        """List the concepts."""
        return [identity(entry.lexemes[0]) for entry in self._entries]

    def keys(self) -> list[str]:
        """List the keys of the forms."""
        return [h[1:] for h, text in self._index.items() if h[0] == SPELLING and text[0] != "\t"]
