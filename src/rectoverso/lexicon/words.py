"""What the lexicon hands to a grammar."""

import re
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from rectoverso.errors import Position

Features: TypeAlias = tuple[tuple[str, tuple[str, ...]], ...]
"""Feature names, sorted, each with the values that it may have."""

NAME, NUMBER = "Name", "Number"
"""The categories of the words that pass through without being listed."""
GUESSED, DIGITS = "guessed", "digits"
"""The features that are `yes` on such a name and on such a number."""

parts_of = re.compile(r"[ _'-]").split
"""Cuts a lemma, a concept's name or a particle into its words."""


@dataclass(eq=False, slots=True, weakref_slot=True)
class Lexeme:
    """One entry, or one of its frames where they differ in more than the frame's name.

    A vocabulary makes each one once and never changes it. Lexemes are compared by identity.
    """

    lemma: str
    category: str
    """The grammar's lexical category, such as `Noun`."""
    concept: str | None
    """None for a grammatical word, which adds no node to the form."""
    features: Features
    """Its own features, and for each feature of inflection every value that some form has."""
    hints: tuple[tuple[str, str], ...] = ()
    """Hints for the node, such as `("class", "human")`, which transfer conditions test."""
    cost: float = 0.0
    position: Position | None = None
    """Where it is listed. None for a name or a number that passes through."""
    generation_cost: float = 0.0
    """Added to `cost` in generation alone, so that an idiom is read freely and seldom written."""


class WordForm(NamedTuple):
    """One cell of a paradigm."""

    spelling: str
    features: Features
    """Only the features that tell this cell from the others."""
    written: bool = True
    """False for a variant spelling, which is read and never written."""


class Entry(NamedTuple):
    """The lexemes of one line of a lexicon, and the paradigm that they share."""

    lexemes: tuple[Lexeme, ...]
    forms: tuple[WordForm, ...]


class Arc(NamedTuple):
    """One way to read a stretch of a sentence."""

    start: int
    end: int
    word: str
    """The word as a grammar's terminal spells it: `de` for `D'`."""
    lexeme: Lexeme | None = None
    """None for the bare word, which only a terminal matches."""
    features: Features = ()
    """The lexeme's features, narrowed to this form."""
    cost: float = 0.0
    """The whole cost of this reading, the lexeme's own included."""


class Lattice(NamedTuple):
    """Every way to read a sentence as words. Arcs lead forwards from 0 to `end`."""

    arcs: list[Arc]
    end: int
    written: list[str]
    """For each position before `end`, the written token in which it lies."""
    tokens: list[str]
    """The written tokens, each with a blank before it if it had one."""
    boundaries: dict[int, int]
    """The positions that lie between tokens, each with the number of tokens before it."""
    unknown: list[str]
    """The tokens that are neither words of the lexicon, terminals, names nor numbers."""


class Inflected(NamedTuple):
    """A word that a generator chose, still to be spelt."""

    lexeme: Lexeme
    values: dict[str, str]
    """The value that each feature ended with. One that is absent is free."""
