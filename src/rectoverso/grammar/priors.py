"""The learned cost of each reading of a word."""

from dataclasses import replace
from functools import lru_cache

from rectoverso.lexicon.words import Arc, Lattice, Lexeme, parts_of
from rectoverso.machine.layout import LEXICAL
from rectoverso.machine.queries import Query
from rectoverso.machine.runner import Events
from rectoverso.ranking import Ranking
from rectoverso.semantics import lemma_of
from rectoverso.stages import Reading
from rectoverso.text.known import WORDS_REMEMBERED


class Priors:
    """Applies a ranking to a parser's words. With no ranking, it changes nothing."""

    def __init__(self, ranking: Ranking | None) -> None:
        self._ranking = ranking
        self._cost_of = lru_cache(WORDS_REMEMBERED)(self._reading_cost)

    def _reading_cost(self, word: str, lexeme: Lexeme) -> float:
        assert self._ranking is not None
        cost = self._ranking.reading_cost(word, lexeme.concept)
        return cost if cost and _doubted(lexeme) else 0.0

    def weigh(self, lattice: Lattice) -> Lattice:
        """Raise the cost of the arcs that read a word in a way that it is seldom meant."""
        if self._ranking is None:
            return lattice
        cost_of = self._cost_of
        arcs = [
            Arc(*arc[:-1], arc.cost + cost)
            if arc.lexeme and (cost := cost_of(arc.word, arc.lexeme))
            else arc
            for arc in lattice.arcs
        ]
        return lattice._replace(arcs=arcs)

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
    extra = set(parts_of(lemma_of(lexeme.concept or "")))
    extra -= set(parts_of(lexeme.lemma.lower()))
    values = " ".join(value for _, values in lexeme.features for value in values)
    return lexeme.concept if extra.isdisjoint(parts_of(values)) else None


def _arcs_used(lattice: Lattice, query: Query[Lexeme], events: Events) -> list[Arc]:
    """Find a derivation's arcs. A query lays those of one lexeme out in order of their starts."""
    found = []
    for address in sorted(event[1] for event in events if event[0] == LEXICAL):
        lexeme = query.payloads[address]
        rank = sum(each is lexeme and at < address for at, each in query.payloads.items())
        arcs = sorted((arc for arc in lattice.arcs if arc.lexeme is lexeme), key=lambda a: a.start)
        found += arcs[rank : rank + 1]
    return found
