"""The concepts that each word of a text may express, found by look-up and without parsing."""

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple, TypeAlias

from rectoverso.lexicon.markers import markers_of
from rectoverso.lexicon.words import Arc, Lexeme, parts_of
from rectoverso.semantics import lemma_of
from rectoverso.text import Vocabulary

_CHUNK = re.compile(r"\w+(?:['\u2019-]\w+)*")
_REACH = 5
"""How many words after a verb its particle or marker may stand."""

Sense: TypeAlias = tuple[str, str]
"""A word as the parser's arcs spell it, in lower case, and a concept."""
Tagged: TypeAlias = list[tuple[Sense, ...]]
"""For each word of a text, the senses that start there."""


class _Word(NamedTuple):
    spelling: str
    senses: tuple[Sense, ...]
    """Those that need no other word."""
    marked: dict[str, list[tuple[frozenset[str], Sense]]]
    """The others, each with the words that must follow, under the last of them."""


class Tagger:
    """Tags the texts of one language. Each distinct run of letters is read only once.

    `named` lists the concepts that transfer knows. The grammar's rules write some of them for
    words that have no concept of their own, and those are found by name.
    """

    def __init__(
        self, vocabulary: Vocabulary, terminals: Iterable[str], named: Iterable[str]
    ) -> None:
        self.grammatical: set[str] = set()
        """The words met so far that can also stand with no concept."""
        self.doubtful: set[str] = set()
        """The concepts met so far whose name has a part that look-up cannot check."""
        self._vocabulary = vocabulary
        self._terminals = frozenset(terminals)
        self._arcs = cache(self._read)
        self._words = cache(self._words_of)
        self._markers = cache(self._markers_of)
        self._phrases: dict[tuple[str, str], dict[tuple[str, ...], dict[Sense, None]]] = {}
        for concept in vocabulary.concepts():
            for lexeme in vocabulary.lexemes(concept) if len(parts_of(concept)) > 1 else ():
                if len(parts_of(lexeme.lemma)) > 1:
                    self._add_phrase([form.spelling for form in vocabulary.forms(lexeme)], concept)
        self._by_name: dict[str, list[str]] = {}
        for concept in named:
            self._by_name.setdefault(lemma_of(concept), []).append(concept)
            if "_" in concept and not vocabulary.lexemes(concept):
                self._add_phrase([lemma_of(concept)], concept)

    def tag(self, text: str) -> Tagged:
        """Find the senses of a text's words."""
        words = [word for chunk in _CHUNK.findall(text) for word in self._words(chunk)]
        spellings = [word.spelling for word in words]
        tagged = [word.senses for word in words]
        for index, word in enumerate(words[:-1]):
            if word.marked:
                following = spellings[index + 1 : index + 1 + _REACH]
                for spelling in dict.fromkeys(following):
                    for needed, sense in word.marked.get(spelling, ()):
                        if needed.issubset(following):
                            tagged[index] += (sense,)
            if phrases := self._phrases.get((word.spelling, spellings[index + 1])):
                for phrase, senses in phrases.items():
                    if tuple(spellings[index : index + len(phrase)]) == phrase:
                        tagged[index] += tuple(s for s in senses if s not in tagged[index])
        return tagged

    def surface(self, concept: str) -> str:
        """Name the words of a concept. Look-up cannot tell apart concepts that share them."""
        lexemes = self._vocabulary.lexemes(concept)
        return min((" ".join([x.lemma, *self._markers(x)]) for x in lexemes), default=concept)

    def _add_phrase(self, spellings: Iterable[str], concept: str) -> None:
        for spelling in dict.fromkeys(spellings):
            words = self._spellings(_CHUNK.findall(spelling))
            if len(words) > 1:
                phrases = self._phrases.setdefault((words[0], words[1]), {})
                phrases.setdefault(words, {})[spelling.lower(), concept] = None

    def _read(self, chunk: str) -> list[tuple[str, list[Arc]]]:
        """Cut a chunk into its shortest words, each with the arcs that start in it."""
        lattice = self._vocabulary.read(chunk)
        words, start = [], 0
        while leaving := [arc for arc in lattice.arcs if arc.start == start]:
            shortest = min(leaving, key=lambda arc: arc.end)
            inside = [arc for arc in lattice.arcs if start <= arc.start < shortest.end]
            words.append((shortest.word.lower(), inside))
            start = shortest.end
        return words or [(chunk.lower(), [])]

    def _spellings(self, chunks: Iterable[str]) -> tuple[str, ...]:
        return tuple(spelling for chunk in chunks for spelling, _ in self._arcs(chunk))

    def _words_of(self, chunk: str) -> list[_Word]:
        words = []
        for spelling, arcs in self._arcs(chunk):
            senses: dict[tuple[Sense, tuple[str, ...]], None] = {}
            for arc in arcs:
                lexeme, word = arc.lexeme, arc.word.lower()
                if lexeme and lexeme.concept and lexeme.position:
                    senses[(word, lexeme.concept), self._markers(lexeme)] = None
                elif lexeme.concept is None if lexeme else word in self._terminals:
                    self.grammatical.add(word)
                    for concept in self._by_name.get(lexeme.lemma if lexeme else word, ()):
                        senses[(word, concept), ()] = None
            marked: dict[str, list[tuple[frozenset[str], Sense]]] = {}
            for sense, markers in senses:
                if markers and (sense, ()) not in senses:
                    marked.setdefault(markers[-1], []).append((frozenset(markers), sense))
            plain = tuple(sense for sense, markers in senses if not markers)
            words.append(_Word(spelling, plain, marked))
        return words

    def _markers_of(self, lexeme: Lexeme) -> tuple[str, ...]:
        """Give the words in a concept's name that its entry takes as particles or markers."""
        assert lexeme.concept is not None
        named, taken, whole = markers_of(lexeme)
        if taken != named:
            self.doubtful.add(lexeme.concept)
        return self._spellings(whole)
