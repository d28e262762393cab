"""Entries that were made in memory, filed so that they can lie over the compiled ones."""

from collections.abc import Callable, Iterable

from rectoverso.lexicon.image import beginnings, identity
from rectoverso.lexicon.words import Entry


class AddedWords:
    """Answers as an `Image` does."""

    def __init__(self, entries: Iterable[Entry], key_of: Callable[[str], str]) -> None:
        self._by_key: dict[str, list[Entry]] = {}
        self._by_identity: dict[str, list[Entry]] = {}
        self._beginnings: set[str] = set()
        for entry in entries:
            self._by_identity.setdefault(identity(entry.lexemes[0]), []).append(entry)
            for key in set(map(key_of, {form.spelling for form in entry.forms})):
                self._by_key.setdefault(key, []).append(entry)
                self._beginnings.update(beginnings(key))

    def spelt(self, key: str) -> list[Entry]:
        """Give the entries that have a form with this key."""
        return self._by_key.get(key, [])

    def continues(self, key: str) -> bool:
        """Tell whether a form of more tokens begins with this key."""
        return key in self._beginnings

    def filed_under(self, name: str) -> list[Entry]:
        """Give the entries with this `identity`."""
        return self._by_identity.get(name, [])

    def grammatical(self) -> list[Entry]:
        """Give nothing: an added word has a concept."""
        return []

    def concepts(self) -> list[str]:
        """List the concepts."""
        return list(self._by_identity)

    def keys(self) -> list[str]:
        """List the keys of the forms."""
        return list(self._by_key)
