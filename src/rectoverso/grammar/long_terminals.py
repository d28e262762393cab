"""Terminals of several tokens: `en_retard`, `d'accord`."""

import re
import threading
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from rectoverso.lexicon.words import Arc, Lattice
from rectoverso.text import Vocabulary

_SEVERAL_TOKENS = re.compile(r"\w[_ '-]\w")


class LongTerminals:
    """Finds them in a lattice by their written tokens."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self._by_first_token: dict[str, dict[str, list[str]]] = {}
        self._learnt = 0
        self._lock = threading.Lock()

    def learn(self, terminals: Iterable[str]) -> None:
        """Note those of some terminals that have several tokens."""
        for terminal in filter(_SEVERAL_TOKENS.search, terminals):
            tokens = [
                *map(self.vocabulary.plain, self.vocabulary.tokens(terminal.replace("_", " ")))
            ]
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
        written = [self.vocabulary.plain(token.strip()) for token in lattice.tokens]
        for start, index in lattice.boundaries.items():
            candidates = (
                self._by_first_token.get(written[index], {}) if index < len(written) else {}
            )
            for terminal, tokens in candidates.items():
                after = index + len(tokens)
                if written[index:after] == tokens and after in lattice.boundaries.values():
                    yield Arc(start, _freest(lattice, after), terminal)


def _freest(lattice: Lattice, token: int) -> int:
    """Of the positions before a token, give the one from which it has the most readings."""
    positions = (position for position, index in lattice.boundaries.items() if index == token)
    leaving = Counter(arc.start for arc in lattice.arcs)
    return max(positions, key=lambda position: (leaving[position], position))
