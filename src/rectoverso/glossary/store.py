"""The glossaries that a process has ready."""

import functools
import threading
from collections.abc import Sequence
from typing import TYPE_CHECKING
from weakref import WeakValueDictionary

from rectoverso import cache
from rectoverso.packs import Pack, grammar_layers
from rectoverso.resources import LANGUAGES
from rectoverso.terms import GLOSSARIES_KEPT, Glossary

if TYPE_CHECKING:
    from rectoverso.glossary.building import Built
    from rectoverso.glossary.dictionary import Dictionary


class Glossaries:
    """Builds glossaries over some packs, and keeps the last few. Threads may share one.

    What is built depends only on the glossary and the lexicons, so services that each build
    their own agree.
    """

    def __init__(self, packs: Sequence[Pack] = ()) -> None:
        self._packs = packs
        self._dictionaries: dict[str, dict[str, Dictionary]] = {}
        self._lock = threading.Lock()
        self._kept = functools.lru_cache(GLOSSARIES_KEPT)(self._build)
        self._turns: WeakValueDictionary[Glossary, threading.Lock] = WeakValueDictionary()

    def built(self, glossary: Glossary, domain: str) -> "Built":
        """Give a glossary's words and links. Calls that bring the same one wait for one build."""
        with self._lock:
            turn = self._turns.setdefault(glossary, threading.Lock())
        with turn:
            return self._kept(glossary, domain)

    def dictionaries(self, domain: str) -> "dict[str, Dictionary]":
        """Give each language's known words in a domain."""
        from rectoverso.glossary.dictionary import Dictionary

        with self._lock:
            if domain not in self._dictionaries:
                self._dictionaries[domain] = {
                    language: Dictionary(grammar_layers(language, domain, self._packs))
                    for language in LANGUAGES
                }
            return self._dictionaries[domain]

    def _build(self, glossary: Glossary, domain: str) -> "Built":
        from rectoverso.glossary.building import build

        with cache.without_collection():
            return build(glossary, self.dictionaries(domain))
