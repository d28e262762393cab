# cython: auto_pickle=False, binding=False
"""Adds learned costs to a form's matches, and marks the choices that the entries keep."""

from collections.abc import Sequence

from rectoverso.ranking.model import CONTENT_WORDS, RULE_CAP, SENSE_CAP, Ranking, capped, key_of
from rectoverso.ranking.tables import hashed
from rectoverso.semantics import suffix_of
from rectoverso.transfer.candidates import Candidate
from rectoverso.transfer.entries import COST_UNIT, Entry
from rectoverso.transfer.graph import Graph
from rectoverso.transfer.image import Index
from rectoverso.transfer.matching import BY_COST, Match, Matches

_LINKING_WORDS = (".prep", ".conj")
_AMOUNTS_KEPT = 1 << 15
_LEAST_LEAD = 0.3
"""How far ahead learning must put another translation, to displace the entries' first."""


def signature(concept: str, entries: Sequence[Entry]) -> str:
    """Name a concept together with its translations, so that an edit to them changes the name."""
    words = [entry for entry in entries if entry.rewrite is None and not entry.layer]
    return _signature(concept, [(each.target, each.cost, bool(each.conditions)) for each in words])


def _signature(concept: str, words: list[tuple[str, int, bool]]) -> str:
    named = [f"{target} {cost}{' if' * is_conditional}" for target, cost, is_conditional in words]
    return key_of(concept, f"{hashed(key_of(*named)):x}")


def rule_key(entry: Entry | Candidate) -> str:
    """Name a rule by its patterns and its cost."""
    return key_of(entry.target, str(entry.cost))


class Learning:
    """What was learned about the entries of one direction. Threads may share one."""

    def __init__(self, ranking: Ranking, index: Index) -> None:
        self._ranking = ranking
        self._index = index
        self._senses: dict[str, tuple[str, str] | None] = {}
        """For a concept: its signature and its scale, unless it was edited after training."""
        self._amounts: dict[Candidate, dict[str, float]] = {}
        """By translation and neighbour. Most are asked for too seldom for `look_up` to pay."""
        self._amounts_kept = 0
        self._neighbour_tables = []
        layer: Ranking | None = ranking
        while layer is not None:
            self._neighbour_tables.append(layer.tables["neighbours"].get)
            layer = layer.base

    def weigh(self, matches: Matches, explain: bool) -> None:
        """Change the costs of a form's matches, unless a domain pack has a say in it."""
        if matches.has_pack:
            return
        for number, words in enumerate(matches.words):
            if not words:
                continue
            match = words[0]
            if _is_firm(match):
                match.is_firm = True
            elif len(words) > 1:
                match.is_firm = not self._weigh_senses(words, matches.graph, number, explain)
        if matches.rules:
            self._weigh_rules(matches, explain)

    def _trained(self, concept: str) -> tuple[str, str] | None:
        if concept not in self._senses:
            words = []
            for entry in self._index.shelf(concept).candidates:
                if not (entry.is_rule or entry.layer):
                    words.append((entry.target, entry.cost, entry.has_conditions))
            name = _signature(concept, words)
            kind = "senses" if suffix_of(concept) in CONTENT_WORDS else "function_senses"
            self._senses[concept] = (name, kind) if self._ranking.look_up("entries", name) else None
        return self._senses[concept]

    def _weigh_senses(self, words: list[Match], graph: Graph, number: int, explain: bool) -> bool:
        """Reorder a word's translations, if trained. The cheapest costs what the cheapest did."""
        vertex = graph.vertices[number]
        concept = vertex.concept.end
        trained = self._trained(concept)
        if trained is None:
            return False
        name, kind = trained
        scales = self._ranking.scales
        sense_scale, neighbour_scale = getattr(scales, kind), scales.neighbours
        neighbours = _neighbours(graph, number)
        weighed = []
        for match in words:
            entry = match.entry
            assert entry is not None
            if not entry.is_weighed:
                entry.weight = self._ranking.look_up("senses", name, entry.target)
                entry.is_weighed = True
            company = self._company(concept, entry, neighbours)
            cost = _in_units(match) + (sense_scale * entry.weight + neighbour_scale * company)
            weighed.append((cost, entry.weight, company))
        best = min(weighed)
        is_reversed = best[0] < weighed[0][0] - _LEAST_LEAD
        if not is_reversed:
            best = weighed[0]
        floor, least = _in_units(words[0]), best[0]
        for place, match in enumerate(words):
            cost, sense, company = weighed[place]
            learned = _capped(floor + cost - least - _in_units(match), SENSE_CAP)
            # Where the text agrees with the entries, a rival is brought no nearer than they put it.
            match.learned = learned if is_reversed else max(learned, 0)
            match.cost += match.learned
            if explain:
                match.evidence = ((kind, sense - best[1]), ("neighbours", company - best[2]))
        words.sort(key=BY_COST)
        return True

    def _company(self, concept: str, entry: Candidate, neighbours: list[str]) -> float:
        """Add up what a word's neighbours say for one translation."""
        known = self._amounts.get(entry)
        if known is None:
            known = self._amounts[entry] = {}
            self._amounts_kept += 1
        company = 0.0
        for neighbour in neighbours:
            if neighbour not in known:
                known[neighbour] = self._amount(f"{concept} {entry.target} {neighbour}")
            amount = known[neighbour]
            company += amount
        return company

    def _amount(self, key: str) -> float:
        self._amounts_kept += 1
        if self._amounts_kept > _AMOUNTS_KEPT:
            self._amounts, self._amounts_kept = {}, 0
        for get in self._neighbour_tables:
            if (amount := get(key)) is not None:
                return amount
        return 0.0

    def _weigh_rules(self, matches: Matches, explain: bool) -> None:
        decided = matches.graph.new_mark()
        for match in matches.rules + [words[0] for words in matches.words if words]:
            if _is_firm(match):
                for fact in match.covers:
                    fact.mark = decided
        for match in matches.rules:
            entry = match.entry
            if entry is None or _is_firm(match):
                match.is_firm = True
                continue
            for fact in match.covers:
                if fact.mark == decided:
                    break
            else:
                if not entry.is_weighed:
                    entry.weight = self._ranking.look_up("rules", rule_key(entry))
                    entry.is_weighed = True
                match.learned = _capped(entry.weight, RULE_CAP)
                match.cost += match.learned
                if explain:
                    match.evidence = ((rule_key(entry), 1.0),)


def _is_firm(match: Match) -> bool:
    """Say whether an entry asks to be chosen here: by a condition, formality or a rule's bonus."""
    entry = match.entry
    if entry is None:
        return False
    has_bonus = entry.is_rule and entry.cost < 0
    return match.is_firm or entry.has_conditions or has_bonus or entry.formality != ""


def _in_units(match: Match) -> float:
    return match.cost / COST_UNIT


def _capped(change: float, cap: float) -> int:
    """Give `capped` in millionths. Its decimal rounding is slow, and needed only near a tie."""
    hundredths = 100 * max(-cap, min(change, cap))
    nearest = int(abs(hundredths) + 0.5)
    if abs(abs(hundredths) - nearest) > 0.499:
        return round(capped(change, cap) * COST_UNIT)
    return (nearest if hundredths > 0 else -nearest) * (COST_UNIT // 100)


def _neighbours(graph: Graph, number: int) -> list[str]:
    """List the concepts one edge away, and those beyond a preposition or a conjunction."""
    near = _adjacent(graph, number)
    for node in near[:]:
        vertex = graph.vertices[node]
        concept = vertex.concept.end
        if concept.endswith(_LINKING_WORDS):
            near += _adjacent(graph, node)
    concepts = []
    for node in near:
        vertex = graph.vertices[node]
        if node != number and vertex.concept.end not in concepts:
            concepts.append(vertex.concept.end)
    return concepts


def _adjacent(graph: Graph, node: int) -> list[int]:
    vertex = graph.vertices[node]
    above = [fact.node for fact in graph.edges_into(node)]
    return above + [fact.end for fact in vertex.stated if fact.is_edge]
