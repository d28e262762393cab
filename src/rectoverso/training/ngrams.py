"""Estimates a word trigram model: interpolated Kneser-Ney, with the rarest n-grams left out."""

from collections import Counter
from collections.abc import Iterable
from math import log

from rectoverso.ranking.fluency import END, START, UNKNOWN, words_of

_DISCOUNT = 0.8
_LEAST_COUNTS = (1, 1, 2)
"""How often a word, a pair and a triple must count, to be kept. A triple needs its last pair."""
_POSSIBLE_WORDS = 50_000

_Ngram = tuple[str, ...]


def trigram_tables(texts: Iterable[str]) -> tuple[dict[str, float], dict[str, float]]:
    """Give the cost of each n-gram, and that of backing off from each history."""
    triples: Counter[_Ngram] = Counter()
    for text in dict.fromkeys(texts):  # A sentence is repeated for each of its translations.
        words = [START, START, *words_of(text), END]
        triples.update(zip(words, words[1:], words[2:], strict=False))
    pairs = Counter(triple[1:] for triple in triples)
    singles = Counter(pair[1:] for pair in pairs)
    ngrams: dict[str, float] = {}
    backoffs: dict[str, float] = {}
    shorter: dict[_Ngram, float] = {(): 1 / _POSSIBLE_WORDS}
    for counts, least in zip((singles, pairs, triples), _LEAST_COUNTS, strict=True):
        totals: Counter[_Ngram] = Counter()
        kept: dict[_Ngram, float] = {}
        for ngram, count in counts.items():
            totals[history := ngram[:-1]] += count
            if count >= least:
                kept[history] = kept.get(history, 0) + count - _DISCOUNT
        spare = {history: 1 - mass / totals[history] for history, mass in kept.items()}
        shorter = {
            ngram: (count - _DISCOUNT) / totals[ngram[:-1]] + spare[ngram[:-1]] * shorter[ngram[1:]]
            for ngram, count in counts.items()
            if count >= least
        }
        ngrams |= {" ".join(ngram): -log(share) for ngram, share in shorter.items()}
        if () in spare:
            ngrams[UNKNOWN] = -log(spare[()] / _POSSIBLE_WORDS)
        else:
            backoffs |= {" ".join(history): -log(share) for history, share in spare.items()}
    return ngrams, backoffs
