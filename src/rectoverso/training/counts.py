"""The tables of words, senses, neighbours and attachments, from counts over tagged text."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from math import exp, log

from rectoverso.ranking.model import CONTENT_WORDS, PREPOSITION, key_of
from rectoverso.semantics import suffix_of
from rectoverso.training.alignment import Confirmed
from rectoverso.training.tagging import Sense, Tagged, Tagger
from rectoverso.transfer.entries import COST_UNIT
from rectoverso.transfer.image import Index
from rectoverso.transfer.learning import signature

_WINDOW = 3
"""How many words on each side count as neighbours."""
_COST_A_NAT = 0.6
"""Turns an entry's stated cost into a probability, and back."""
_USUAL_CONFIRMATION = 0.5

# Each estimate is pulled towards its default as if by this many occurrences.
_WORD_SMOOTHING = 4
_SENSE_SMOOTHING = 4
_NEIGHBOUR_SMOOTHING = 6
_ATTACHMENT_SMOOTHING = 5

_LEAST_NEIGHBOUR_GAIN = 1.5
"""How many nats of the training text's likelihood a neighbour must gain, to be kept."""
_LEAST_AVERSION = 0.5
_HEADS = ("n", "v", "adj")


class Counts:
    """What the source side of some rows shows, given what their targets confirm.

    Translations are counted by their `surface`, so those with the same words fare alike.
    """

    def __init__(self, index: Index, surface: Callable[[str], str]) -> None:
        self._index = index
        self._surface = cache(surface)
        self._stated = {
            concept: self._stated_costs(concept)
            for concept in index
            if isinstance(concept, str) and len(self._targets(concept)) > 1
        }
        self._occurrences: Counter[Sense] = Counter()
        self._confirmations: Counter[Sense] = Counter()
        self._choices: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._neighbours: defaultdict[tuple[str, str], list[str]] = defaultdict(list)

    def add(self, tagged: Tagged, confirmed: Confirmed) -> None:
        """Count one row."""
        senses = [sense for senses in tagged for sense in senses]
        self._occurrences.update(senses)
        self._confirmations.update([sense for sense in senses if sense[1] in confirmed])
        meant = [[concept for _, concept in senses if concept in confirmed] for senses in tagged]
        for place, concepts in enumerate(meant):
            for concept in concepts:
                if (target := self._surface(confirmed[concept])) in self._stated.get(concept, ()):
                    self._choices[concept][target] += 1
                    neighbours = self._neighbours[concept, target]
                    for some in meant[max(place - _WINDOW, 0) : place + _WINDOW + 1]:
                        if some is not concepts:
                            neighbours += some

    def words(self, tagger: Tagger) -> dict[str, float]:
        """Give how much more seldom each reading of a word is confirmed than its best one."""
        rates: defaultdict[str, dict[str, float]] = defaultdict(dict)
        most: Counter[str] = Counter()
        for (word, concept), count in self._occurrences.items():
            most[word] = max(most[word], count)
            can_be_confirmed = any(entry.rewrite is None for entry in self._index[concept])
            if count > 1 and can_be_confirmed and concept not in tagger.doubtful:
                hits = self._confirmations[word, concept] + _WORD_SMOOTHING * _USUAL_CONFIRMATION
                rates[word][concept] = hits / (count + _WORD_SMOOTHING)
        table: dict[str, float] = {}
        for word, readings in rates.items():
            # A reading that needs a particle is counted only beside it, so it sets no standard.
            plain = [r for c, r in readings.items() if 2 * self._occurrences[word, c] > most[word]]
            best = max([*plain, _USUAL_CONFIRMATION * (word in tagger.grammatical)])
            for concept, rate in readings.items():
                # Function words are too often translated by structure for their rate to tell.
                if suffix_of(concept) in CONTENT_WORDS and (rate < best or len(readings) > 1):
                    table[key_of(word, concept)] = log(max(best / rate, 1))
        return table

    def entries(self) -> dict[str, float]:
        """Mark each word that has a choice of translations, as the lexicon now states it."""
        return {self._signature(concept): 1.0 for concept in self._stated}

    def senses(self) -> dict[str, float]:
        """Give what would turn each translation's stated cost into its observed one."""
        table = {}
        for concept in self._choices:
            expected, shares = self._expected(concept), self._shares(concept)
            for target, surface in self._targets(concept).items():
                change = -_COST_A_NAT * log(shares[surface] / expected[surface])
                table[key_of(self._signature(concept), target)] = change
        return table

    def neighbours(self) -> dict[str, float]:
        """Give each translation's log-ratio beside a neighbour, but for a term common to all."""
        table: dict[str, float] = {}
        for concept, choices in self._choices.items():
            shares = self._shares(concept)
            beside: defaultdict[str, dict[str, int]] = defaultdict(dict)
            for target in choices:
                for neighbour, count in Counter(self._neighbours[concept, target]).items():
                    beside[neighbour][target] = count
            for neighbour, counts in beside.items():
                total = sum(counts.values())
                ratios = {
                    t: log(1 + n / (_NEIGHBOUR_SMOOTHING * shares[t])) for t, n in counts.items()
                }
                common = log(1 + total / _NEIGHBOUR_SMOOTHING)
                gain = sum(n * (ratios[t] - common) for t, n in counts.items())
                if total > 1 and gain >= _LEAST_NEIGHBOUR_GAIN:
                    for target, surface in self._targets(concept).items():
                        if surface in ratios:
                            table[key_of(concept, target, neighbour)] = -ratios[surface]
        return table

    def _signature(self, concept: str) -> str:
        return signature(concept, self._index[concept])

    def _targets(self, concept: str) -> dict[str, str]:
        """Give each translation of a word, with its surface."""
        words = (entry.target for entry in self._index[concept] if entry.rewrite is None)
        return {target: self._surface(target) for target in words}

    def _stated_costs(self, concept: str) -> dict[str, float]:
        """Give each surface's cost: the one that holds with no condition, if there is one."""
        costs: dict[str, float] = {}
        for entry in sorted(self._index[concept], key=lambda entry: bool(entry.conditions)):
            if entry.rewrite is None:
                costs.setdefault(self._surface(entry.target), entry.cost / COST_UNIT)
        return costs

    def _expected(self, concept: str) -> dict[str, float]:
        costs = self._stated[concept]
        least = min(costs.values())
        odds = {t: exp(max((least - cost) / _COST_A_NAT, -20)) for t, cost in costs.items()}
        return {target: each / sum(odds.values()) for target, each in odds.items()}

    def _shares(self, concept: str) -> dict[str, float]:
        choices = self._choices[concept]
        return {
            target: (choices[target] + _SENSE_SMOOTHING * share)
            / (choices.total() + _SENSE_SMOOTHING)
            for target, share in self._expected(concept).items()
        }


def attachments(texts: Iterable[Tagged]) -> dict[str, float]:
    """Give how much more seldom than chance each preposition follows each head."""
    kinds: dict[tuple[Sense, ...], tuple[list[str], list[str]]] = {}
    heads: Counter[str] = Counter()
    pairs: Counter[tuple[str, str]] = Counter()
    for tagged in texts:
        recent: list[list[str]] = []
        for senses in tagged:
            if senses not in kinds:
                kinds[senses] = _of_kind(senses, _HEADS), _of_kind(senses, (PREPOSITION,))
            own, prepositions = kinds[senses]
            if prepositions:
                before = [head for some in recent[-_WINDOW:] for head in some]
                pairs.update([(head, each) for head in before for each in prepositions])
            recent.append(own)
        heads.update([head for some in recent for head in some])
    followers: Counter[str] = Counter()
    for (_, preposition), count in pairs.items():
        followers[preposition] += count
    table, everything = {}, heads.total()
    for head, occurrences in heads.items():
        for preposition, count in followers.items() if occurrences > 1 else ():
            expected = occurrences * count / everything + _ATTACHMENT_SMOOTHING
            aversion = log(expected / (pairs.get((head, preposition), 0) + _ATTACHMENT_SMOOTHING))
            if abs(aversion) >= _LEAST_AVERSION:
                table[key_of(head, preposition)] = aversion
    return table


def _of_kind(senses: Sequence[Sense], suffixes: Sequence[str]) -> list[str]:
    return list(dict.fromkeys(concept for _, concept in senses if suffix_of(concept) in suffixes))
