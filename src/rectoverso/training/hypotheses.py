"""Lists of rival translations, decoded once, with all that is needed to rescore them."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from rectoverso.evaluation import Row, normalised
from rectoverso.grammar import LanguageGrammar
from rectoverso.ranking import Beam, Ranking
from rectoverso.stages import Options
from rectoverso.transfer import TransferLexicon
from rectoverso.translation.batches import Route, batches
from rectoverso.translation.search import Search, find_best

WIDEST_BEAM = Beam(margin=1.6, forms=6)

_ORDER = 6
_RECALL_WEIGHT = 4


class Hypothesis(NamedTuple):
    """One translation of a held-out sentence."""

    text: str
    cost: float
    """Under the weights that decoded it, leaving fluency aside."""
    evidence: dict[str, float]
    form: int
    """The rank of its form among the contenders."""
    gain: float
    """Its chrF, times the length of the reference."""


def decode(
    grammars: Mapping[str, LanguageGrammar],
    direction: tuple[str, str],
    ranking: Ranking,
    rows: Sequence[Row],
) -> list[list[Hypothesis]]:
    """List the rival translations of each row that has any translation."""
    source, target = direction
    wide = Ranking(ranking.tables, ranking.scales, WIDEST_BEAM, ranking.base)
    packs = grammars[source].packs
    transfer = TransferLexicon(rankings={source: wide}, packs=packs)
    stages = (LanguageGrammar(source, wide, packs), transfer)
    route = Route(*stages, grammars[target], source, target, Options(explain=True), wide)
    lists = []
    for batch in batches(rows, limit=WIDEST_BEAM.forms):
        searches = find_best(route, [row.side(source) for row in batch])
        for search, row in zip(searches, batch, strict=True):
            if hypotheses := _hypotheses(search, wide, row.side(target)):
                lists.append(hypotheses)
    return lists


def _hypotheses(search: Search, ranking: Ranking, reference: str) -> list[Hypothesis]:
    wanted = _character_ngrams(reference)
    found: dict[str, Hypothesis] = {}
    for form, candidate in enumerate(search.contenders):
        for wording in search.realisations[candidate.transfer.form.nodes].wordings:
            cost = candidate.cost + wording.cost
            if wording.text in found and found[wording.text].cost <= cost:
                continue
            surprise, length = ranking.surprise(wording.text)
            evidence = {"fluency": surprise, "length": -float(length)}
            for name, amount in (*candidate.reading.evidence, *candidate.transfer.evidence):
                evidence[name] = evidence.get(name, 0) + amount
            gain = _chrf(_character_ngrams(wording.text), wanted) * wanted[0].total()
            found[wording.text] = Hypothesis(wording.text, cost, evidence, form, gain)
    return list(found.values())


def _character_ngrams(text: str) -> list[Counter[str]]:
    letters = normalised(text).replace(" ", "")
    return [
        Counter([letters[start : start + size] for start in range(len(letters) - size + 1)])
        for size in range(1, _ORDER + 1)
    ]


def _chrf(given: Sequence[Counter[str]], wanted: Sequence[Counter[str]]) -> float:
    """Give Popović's character F-score, from 0 to 1. Training does not need sacrebleu."""
    orders = [
        (sum([min(a[ngram], b[ngram]) for ngram in a.keys() & b.keys()]), a.total(), b.total())
        for a, b in zip(given, wanted, strict=True)
        if a and b
    ]
    precision = sum(shared / size for shared, size, _ in orders)
    recall = sum(shared / size for shared, _, size in orders)
    if not precision:
        return 0.0
    score = (1 + _RECALL_WEIGHT) * precision * recall / (_RECALL_WEIGHT * precision + recall)
    return score / len(orders)
