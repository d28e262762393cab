"""Diagnostics for grammars, lexicons and the transfer lexicon."""

from rectoverso.checking.findings import Finding
from rectoverso.checking.runs import check_file, check_languages, check_packs

__all__ = ["Finding", "check_file", "check_languages", "check_packs"]
