"""Entries, inflection by model words, and look-up by spelling and by concept."""

from rectoverso.lexicon.words import Arc, Features, Inflected, Lattice, Lexeme, WordForm

__all__ = ["Arc", "Features", "Inflected", "Lattice", "Lexeme", "WordForm"]
