"""The learned cost of each reading of a word."""

from dataclasses import replace

from rectoverso.lexicon.markers import markers_of
from rectoverso.lexicon.words import Arc, Lattice, Lexeme
from rectoverso.machine.layout import LEXICAL
from rectoverso.machine.queries import Query
from rectoverso.machine.runner import Events
from rectoverso.ranking import Ranking
from rectoverso.stages import Reading
from rectoverso.text.memory import Memory


class Priors:
    """Applies a ranking to a parser's words. With no ranking, it changes nothing."""

    def __init__(self, ranking: Ranking | None) -> None:
        self._ranking = ranking
        self._costs = Memory(self._reading_cost)

    def cost(self, word: str, lexeme: Lexeme) -> float:
        """Give the learned cost of reading a word as a lexeme."""
        if lexeme.position is None:  # A name or a number, which may be of any length.
            return self._reading_cost((word, lexeme))
        return self._costs[word, lexeme]

    def _reading_cost(self, reading: tuple[str, Lexeme]) -> float:
        word, lexeme = reading
        if self._ranking is None or lexeme.concept is None:
            return 0.0
        cost = self._ranking.reading_cost(word, lexeme.concept)
        return cost if cost and _doubted(lexeme) else 0.0

    def weigh(self, lattice: Lattice) -> Lattice:
        """Raise the cost of the arcs that read a word in a way that it is seldom meant."""
        if self._ranking is None:
            return lattice
        cost_of, new = self.cost, tuple.__new__
        arcs = [
            new(Arc, (*arc[:5], arc[5] + cost))
            if arc[3] and (cost := cost_of(arc[2], arc[3]))
            else arc
            for arc in lattice.arcs
        ]
        return Lattice(arcs, *lattice[1:])

    def explain(
        self, lattice: Lattice, query: Query[Lexeme], reading: Reading, events: Events
    ) -> Reading:
        """Add to a reading's trace the learned costs that are in it."""
        if self._ranking is None:
            return reading
        lines, evidence = [], []
        for arc in _arcs_used(lattice, query, events):
            concept = _doubted(arc.lexeme) if arc.lexeme else None
            evidence.append(("words", self._ranking.rarity(arc.word, concept)))
            if cost := self._ranking.reading_cost(arc.word, concept):
                lines.append(f"learned: '{arc.word}' as {concept}, cost {cost:g}")
        return replace(reading, trace=(*reading.trace, *lines), evidence=tuple(evidence))


def _doubted(lexeme: Lexeme) -> str | None:
    """Give a lexeme's concept, unless a particle or a marker has to be there to prove it."""
    return None if markers_of(lexeme).taken else lexeme.concept


def _arcs_used(lattice: Lattice, query: Query[Lexeme], events: Events) -> list[Arc]:
    """Find a derivation's arcs. A query lays those of one lexeme out in order of their starts."""
    found = []
    for address in sorted(event[1] for event in events if event[0] == LEXICAL):
        lexeme = query.payloads[address]
        rank = sum(each is lexeme and at < address for at, each in query.payloads.items())
        arcs = sorted((arc for arc in lattice.arcs if arc.lexeme is lexeme), key=lambda a: a.start)
        found += arcs[rank : rank + 1]
    return found
