"""Adds learned costs to a form's matches, and marks the choices that the entries keep."""

from collections.abc import Sequence
from operator import attrgetter, mul, sub

from rectoverso.ranking.model import (
    CONTENT_WORDS,
    RULE_CAP,
    SENSE_CAP,
    Evidence,
    Ranking,
    capped,
    key_of,
)
from rectoverso.ranking.tables import hashed
from rectoverso.semantics import Node, suffix_of
from rectoverso.transfer.entries import COST_UNIT, Entry
from rectoverso.transfer.image import Index
from rectoverso.transfer.matching import Match, Matches, is_in_pack

_LINKING_WORDS = ("prep", "conj")
_LEAST_LEAD = 0.3
"""How far ahead learning must put another translation, to displace the entries' first."""


def signature(concept: str, entries: Sequence[Entry]) -> str:
    """Name a concept together with its translations, so that an edit to them changes the name."""
    words = [
        f"{entry.target} {entry.cost}{' if' * bool(entry.conditions)}"
        for entry in entries
        if entry.rewrite is None and not entry.layer
    ]
    return key_of(concept, f"{hashed(key_of(*words)):x}")


def rule_key(entry: Entry) -> str:
    """Name a rule by its patterns and its cost."""
    return key_of(entry.target, str(entry.cost))


class Learning:
    """What was learned about the entries of one direction. Threads may share one."""

    def __init__(self, ranking: Ranking, index: Index) -> None:
        self._ranking = ranking
        self._index = index
        self._signatures: dict[str, str] = {}

    def weigh(self, matches: Matches) -> None:
        """Change the costs of a form's matches, unless a domain pack has a say in it."""
        if any(map(is_in_pack, matches.rules)) or any(
            is_in_pack(match) for words in matches.words for match in words
        ):
            return
        nodes = matches.graph.nodes
        for number, words in enumerate(matches.words):
            if len(words) > 1 and not self._is_settled(words, nodes[number].concept):
                self._weigh_senses(words, nodes[number].concept, _neighbours(nodes, number))
            elif words and (len(words) > 1 or _is_firm(words[0])):
                words[0] = words[0]._replace(is_firm=True)
        self._weigh_rules(matches)

    def _signature(self, concept: str) -> str:
        if concept not in self._signatures:
            self._signatures[concept] = signature(concept, self._index[concept])
        return self._signatures[concept]

    def _is_settled(self, words: list[Match], concept: str) -> bool:
        """Say whether a condition made the choice, or the entries were edited after training."""
        return _is_firm(words[0]) or not self._ranking.look_up("entries", self._signature(concept))

    def _weigh_senses(self, words: list[Match], concept: str, neighbours: list[str]) -> None:
        """Reorder a word's translations. The cheapest costs what the cheapest did before."""
        look_up, name = self._ranking.look_up, self._signature(concept)
        is_content = suffix_of(concept) in CONTENT_WORDS
        kinds = ("senses" if is_content else "function_senses", "neighbours")
        scales = [getattr(self._ranking.scales, kind) for kind in kinds]
        weighed = []
        for match in words:
            target = str(match.produces[0][2])
            amounts = (
                look_up("senses", name, target),
                sum([look_up("neighbours", concept, target, each) for each in neighbours]),
            )
            weighed.append((match.cost / COST_UNIT + sum(map(mul, scales, amounts)), amounts))
        is_reversed = min(weighed)[0] < weighed[0][0] - _LEAST_LEAD
        least, best = min(weighed) if is_reversed else weighed[0]
        floor = words[0].cost / COST_UNIT
        # Where the text agrees with the entries, a rival is brought no nearer than they put it.
        lowest = -SENSE_CAP if is_reversed else 0.0
        for place, (cost, amounts) in enumerate(weighed):
            change = capped(floor + cost - least - words[place].cost / COST_UNIT, SENSE_CAP)
            evidence = tuple(zip(kinds, map(sub, amounts, best), strict=True))
            words[place] = _changed(words[place], max(change, lowest), evidence)
        words.sort(key=attrgetter("cost"))

    def _weigh_rules(self, matches: Matches) -> None:
        firm = [*matches.rules, *(words[0] for words in matches.words if words)]
        decided = {fact for each in firm if each.is_firm or _is_firm(each) for fact in each.covers}
        for place, match in enumerate(matches.rules):
            if _is_firm(match):
                matches.rules[place] = match._replace(is_firm=True)
            elif match.entry and decided.isdisjoint(match.covers):
                key = rule_key(match.entry)
                change = capped(self._ranking.look_up("rules", key), RULE_CAP)
                matches.rules[place] = _changed(match, change, ((key, 1.0),))


def _is_firm(match: Match) -> bool:
    """Say whether an entry asks to be chosen here: by a condition, formality or a rule's bonus."""
    entry = match.entry
    return entry is not None and bool(
        match.is_firm or entry.conditions or entry.formality or (entry.rewrite and entry.cost < 0)
    )


def _changed(match: Match, change: float, evidence: Evidence) -> Match:
    learned = round(change * COST_UNIT)
    return match._replace(cost=match.cost + learned, learned=learned, evidence=evidence)


def _neighbours(nodes: Sequence[Node], number: int) -> list[str]:
    """List the concepts one edge away, and those beyond a preposition or a conjunction."""

    def adjacent(node: int) -> list[int]:
        above = [start for start, each in enumerate(nodes) for _, end in each.edges if end == node]
        return above + [end for _, end in nodes[node].edges]

    near = adjacent(number)
    links = [node for node in near if suffix_of(nodes[node].concept) in _LINKING_WORDS]
    near += [node for link in links for node in adjacent(link)]
    return list(dict.fromkeys(nodes[node].concept for node in near if node != number))
