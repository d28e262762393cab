"""Everything that a grammar asks about words."""

import copy
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path

from rectoverso.lexicon.layers import Lexicon
from rectoverso.lexicon.words import Entry, Lexeme, WordForm
from rectoverso.text import settings
from rectoverso.text.known import KnownWords
from rectoverso.text.reading import Reader
from rectoverso.text.spelling import Spelling
from rectoverso.text.writing import Writer

_KEYING_CODE = [Path(__file__).with_name(f"{n}.py") for n in ("tokens", "numbers", "settings")]


class Vocabulary:
    """A language's words and spelling, in both directions. Safe to share between threads.

    `layers` is the language's folder, then any packs. `terminals` are the words that the
    grammar's rules spell out, which count as known.
    """

    def __init__(self, layers: Sequence[Path], terminals: Collection[str]) -> None:
        spelling = Spelling(layers[0], layers[1:])
        key_sources = [*_KEYING_CODE, layers[0] / settings.FILE]
        self._spelling, self.terminals = spelling, terminals
        self.plain = spelling.tokeniser.plain
        self.key = spelling.tokeniser.key
        """Gives what a spelling is filed under."""
        self._open(Lexicon(layers, self.key, key_sources))

    def _open(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        known = KnownWords(lexicon, self._spelling, self.terminals)
        self._reader = Reader(self._spelling, known)
        self.read = self._reader.read
        """Gives every way to read a text as full words: if it `is_whole`, less absent idioms."""
        self.spellings = Writer(self._spelling, lexicon).spellings
        """Spells words with their colloquial contractions, and then, if they have any, without."""
        self.lexemes = known.by_concept.__getitem__
        """Gives the lexemes of a concept. Any name and any number has one."""

    def with_terminals(self, terminals: Collection[str]) -> "Vocabulary":
        """Give a vocabulary that shares this one's lexicon, for another program."""
        vocabulary = copy.copy(self)
        vocabulary.terminals = terminals
        vocabulary._open(self.lexicon)
        return vocabulary

    def with_entries(self, entries: Iterable[Entry]) -> "Vocabulary":
        """Give a vocabulary with more words. This one does not change."""
        vocabulary = copy.copy(self)
        vocabulary._open(self.lexicon.with_entries(entries))
        return vocabulary

    def tokens(self, text: str) -> list[str]:
        """Cut a text as `read` does."""
        return [token for _, token in self._reader.cutter.tokens(text)]

    def grammatical_words(self) -> Sequence[Lexeme]:
        """Give the lexemes that have no concept."""
        return self.lexicon.grammatical_words()

    def concepts(self) -> Iterable[str]:
        """Give each concept of the lexicon once."""
        return self.lexicon.concepts()

    def forms(self, lexeme: Lexeme) -> Sequence[WordForm]:
        """Give a lexeme's spellings with their features, in the order of its table."""
        return self.lexicon.forms(lexeme)
