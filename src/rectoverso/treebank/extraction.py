"""The typed lexicon and the probabilistic grammar of a set of derivations."""

from collections import Counter
from collections.abc import Iterable, Mapping
from math import log

from rectoverso.treebank.trees import Derivation

Production = tuple[str, ...]
"""A type and then those of its two children. A type alone is the production of a word."""

_UNSEEN = 0.5
"""The count that smoothing gives to an elimination that the corpus lacks."""


def lexicon_of(derivations: Iterable[Derivation]) -> dict[str, Counter[str]]:
    """Count the types of each word."""
    lexicon: dict[str, Counter[str]] = {}
    for derivation in derivations:
        for leaf in derivation.leaves():
            lexicon.setdefault(leaf.word, Counter())[leaf.type] += 1
    return lexicon


def productions_of(derivations: Iterable[Derivation]) -> Counter[Production]:
    """Count the productions. They are in Chomsky normal form already."""
    return Counter(
        (node.type, *(child.type for child in node.children))
        for derivation in derivations
        for node in derivation.nodes()
    )


class Grammar:
    """A probabilistic context-free grammar whose symbols are types."""

    def __init__(self, productions: Mapping[Production, int], roots: Mapping[str, int]) -> None:
        self.productions, self.roots = productions, roots
        self.totals: Counter[str] = Counter()
        for production, count in productions.items():
            self.totals[production[0]] += count

    @classmethod
    def extract(cls, derivations: list[Derivation]) -> "Grammar":
        """Read the grammar off derivations."""
        return cls(productions_of(derivations), Counter(each.type for each in derivations))

    def probability(self, production: Production) -> float:
        """Give a production's share among those of its type."""
        return self.productions[production] / self.totals[production[0]]

    def score(self, production: Production, smoothed: bool) -> float | None:
        """Give a log probability. Without smoothing, an unseen production has none."""
        if production in self.productions:
            return log(self.probability(production))
        return log(_UNSEEN / (self.totals[production[0]] + 1)) if smoothed else None
