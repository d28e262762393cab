"""Parsing and generating with a shipped language, or with any grammar file."""

from rectoverso.grammar.file import FileAnalysis, FileReading, GrammarFile
from rectoverso.grammar.language import LanguageGrammar

__all__ = ["FileAnalysis", "FileReading", "GrammarFile", "LanguageGrammar"]
