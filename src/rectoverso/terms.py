"""A glossary as a request carries it: terms as they were given, with nothing guessed yet."""

import hashlib
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from rectoverso.errors import InputError

GLOSSARY_FILE = "<glossary>"
"""What stands for a file in the places of a glossary's words. An entry's number is its line."""
MOST_ENTRIES = 50_000
LONGEST_TERM = 200
GLOSSARIES_KEPT = 8
"""How many glossaries a process keeps ready for use."""


class Term(NamedTuple):
    """A word or a phrase of one language. What is left empty is guessed."""

    lemma: str
    part_of_speech: str = ""
    gender: str = ""
    model: str = ""
    """A word that it inflects like. A known one also lends its gender, kind and complements."""
    head: str = ""
    """Which of its words inflect, counted from 1: "1 2"."""
    tags: str = ""
    """As in a lexicon file: "human", "np pp:de"."""


class GlossaryEntry(NamedTuple):
    """Terms that translate each other. With `do_not_translate`, either one is enough."""

    en: Term = Term("")
    fr: Term = Term("")
    do_not_translate: bool = False


class Glossary:
    """Entries that outrank the lexicon. Of two for one term, the earlier is preferred.

    A mapping gives each English term its French, or None for a term that is not to be translated.
    """

    def __init__(self, entries: Iterable[GlossaryEntry] | Mapping[str, str | None] = ()) -> None:
        if isinstance(entries, Mapping):
            entries = [GlossaryEntry(Term(e), Term(f or ""), f is None) for e, f in entries.items()]
        self._entries = tuple(entries)
        if len(self._entries) > MOST_ENTRIES:
            raise InputError(f"a glossary has at most {MOST_ENTRIES} entries, not {len(self)}")
        for number, entry in enumerate(self._entries, 1):
            if fault := fault_of(entry):
                raise InputError(f"glossary entry {number}: {fault}")
        # Taken once, since a glossary is looked up in a cache at every call of every stage.
        self._digest = hashlib.blake2b(ascii(self._entries).encode()).digest()

    @property
    def entries(self) -> tuple[GlossaryEntry, ...]:
        """The entries, in order."""
        return self._entries

    def __len__(self) -> int:
        return len(self._entries)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Glossary) and self._digest == other._digest

    def __hash__(self) -> int:
        return hash(self._digest)

    def __repr__(self) -> str:
        return f"<Glossary of {len(self)} entries>"


def fault_of(entry: GlossaryEntry) -> str:
    """Say what is wrong with an entry, as far as that shows without a lexicon."""
    if not isinstance(entry, GlossaryEntry) or not all(isinstance(t, Term) for t in entry[:2]):
        return "expected a GlossaryEntry of two Terms"
    fields = (*entry.en, *entry.fr)
    if not all(isinstance(field, str) for field in fields):
        return "the fields of a Term are strings"
    given = [term.lemma for term in (entry.en, entry.fr) if term.lemma.strip()]
    if not given:
        return "there is no term"
    if len(given) == 1 and not entry.do_not_translate:
        missing = "French" if entry.en.lemma.strip() else "English"
        return f"'{given[0]}' has no {missing}; give one, or mark it 'do not translate'"
    if len(longest := max(fields, key=len)) > LONGEST_TERM:
        return f"'{longest[:30]}...' has over {LONGEST_TERM} characters"
    if not (text := "".join(fields)).isascii() and any("\ud800" <= c <= "\udfff" for c in text):
        return "a term has a lone surrogate"
    wordless = [lemma for lemma in given if not any(map(str.isalnum, lemma))]
    return f"'{wordless[0]}' has no letter or digit" if wordless else ""


NO_GLOSSARY = Glossary()
