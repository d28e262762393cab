"""Terminals of several tokens: `en_retard`, `d'accord`."""

import re
import threading
from collections.abc import Iterable, Iterator, Sequence

from rectoverso.lexicon.words import Arc, Lattice
from rectoverso.text import Vocabulary

_SEVERAL_TOKENS = re.compile(r"\w[_ '-]\w")


class Phrases:
    """Finds them in a lattice by their written tokens."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self._by_first_token: dict[str, dict[str, list[str]]] = {}
        self._learnt = 0
        self._lock = threading.Lock()

    def learn(self, terminals: Iterable[str]) -> None:
        """Note those of some terminals that have several tokens."""
        for terminal in filter(_SEVERAL_TOKENS.search, terminals):
            tokens = _tokens(self.vocabulary.read(terminal.replace("_", " ")))
            if len(tokens) > 1:
                known = self._by_first_token.get(tokens[0], {})
                self._by_first_token[tokens[0]] = {**known, terminal: tokens}

    def learn_new(self, terminals: Sequence[str]) -> None:
        """Note what has been added to a growing list since the last call."""
        with self._lock:
            count = len(terminals)
            self.learn(terminals[self._learnt : count])
            self._learnt = count

    def arcs(self, lattice: Lattice) -> Iterator[Arc]:
        """Yield an arc for each that occurs."""
        written = _tokens(lattice)
        for start, token in enumerate(written):
            for terminal, tokens in self._by_first_token.get(token, {}).items():
                if written[start : start + len(tokens)] == tokens:
                    yield Arc(start, start + len(tokens), terminal)


def _tokens(lattice: Lattice) -> list[str]:
    return [token.lower().replace("’", "'") for token in lattice.written]
