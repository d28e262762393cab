"""Unification guided by Ward clustering of the words' contexts (Sandillon-Rezer, chapter 4)."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy.cluster.hierarchy import linkage
from scipy.spatial.distance import pdist

from rectoverso.treebank.models import Array
from rectoverso.treebank.showing import functor_first
from rectoverso.treebank.trees import Derivation, Tree
from rectoverso.treebank.unification import Substitution, Term, variables_of

_ANY = 0
"""The variable of a shape, which no substitution makes."""
_CAUTION = (0.7, 0.3, 0.0)
"""One pass up the clusters for each: a wrong choice spreads, so the safe ones come first."""
_NO_NEIGHBOUR = -5
_LABEL_WEIGHTS = (4, 3, 1, 1)
"""A word's own tag and phrase say more about its type than its neighbours' tags do."""
_DISTANCE_WEIGHT, _FARTHEST = 0.25, 5


class Context(NamedTuple):
    """A word's tag, phrase and neighbours' tags, and how far up it meets each neighbour."""

    tag: str
    phrase: str
    left: str
    right: str
    left_distance: int
    right_distance: int


class Learned(NamedTuple):
    """The derivations with their learned types, and the size of the task."""

    derivations: list[Derivation]
    vectors: int
    variables: int


def contexts_of(tree: Tree) -> list[Context]:
    """Describe each word of a tree."""
    words: list[tuple[str, str, tuple[int, ...]]] = []

    def descend(node: Tree, phrase: str, path: tuple[int, ...]) -> None:
        if not node.children:
            words.append((node.label, phrase, path))
        for index, child in enumerate(node.children):
            descend(child, node.label, (*path, index))

    def neighbour(index: int, path: tuple[int, ...]) -> tuple[str, int]:
        if not 0 <= index < len(words):
            return "", _NO_NEIGHBOUR
        tag, _, other = words[index]
        shared = next(n for n, (a, b) in enumerate(zip(path, other, strict=False)) if a != b)
        return tag, min(len(path) - shared, _FARTHEST)

    descend(tree, "", ())
    contexts = []
    for index, (tag, phrase, path) in enumerate(words):
        left, right = neighbour(index - 1, path), neighbour(index + 1, path)
        contexts.append(Context(tag, phrase, left[0], right[0], left[1], right[1]))
    return contexts


def usual_types(derivations: Iterable[Derivation], share: float) -> dict[str, str]:
    """Give the labels that have one type in more than this share of their uses as arguments."""
    counts: dict[str, Counter[str]] = {}
    for derivation in derivations:
        for node in derivation.nodes():
            if node.children:
                argument = functor_first(node)[1]
                counts.setdefault(argument.label, Counter())[argument.type] += 1
    return {
        label: category
        for label, types in counts.items()
        for category, count in types.most_common(1)
        if label and count > share * types.total()
    }


def learn_by_clusters(
    trees: Sequence[Tree], derivations: Sequence[Derivation], fixed: dict[str, str]
) -> Learned:
    """Unify the words' types cluster by cluster, the closest contexts first."""
    substitution = Substitution()
    outlines = [substitution.outline(derivation, fixed) for derivation in derivations]
    variables = substitution.variables
    # Identical vectors are merged first, since Ward's method is quadratic in space.
    groups: dict[Context, Counter[Term]] = {}
    for tree, outline in zip(trees, outlines, strict=True):
        for context, leaf in zip(contexts_of(tree), outline.leaves(), strict=True):
            groups.setdefault(context, Counter())[leaf.term] += 1
    merges = []
    if len(groups) > 1:
        dendrogram = linkage(pdist(_vectors(list(groups)), "cityblock"), "ward")
        merges = dendrogram[:, :2].astype(int).tolist()
    for least_share in _CAUTION:
        clusters = [_unified(terms, substitution, least_share) for terms in groups.values()]
        for first, second in merges:
            clusters.append(_unified(clusters[first] + clusters[second], substitution, least_share))
    learned = [substitution.derivation(outline) for outline in outlines]
    return Learned(learned, len(groups), variables)


def _unified(terms: Counter[Term], substitution: Substitution, least_share: float) -> Counter[Term]:
    """Unify each open type of a cluster with the commonest shape of closed type that it fits.

    While there is a `least_share`, only a modifier's shape that has this share is trusted.
    """
    closed: Counter[Term] = Counter()
    open_terms: Counter[Term] = Counter()
    for term, count in terms.items():
        term = substitution.resolved(term)
        (open_terms if variables_of(term) else closed)[term] += count
    if not open_terms:
        return closed
    shapes: Counter[Term] = Counter()
    for term, count in closed.items():
        for shape in _shapes(term):
            shapes[shape] += count
    least = least_share * closed.total()
    candidates = [shape for shape, count in shapes.most_common() if count >= least]
    if least_share:
        candidates = [shape for shape in candidates if variables_of(shape)]
    else:
        candidates += [term for term, _ in closed.most_common()]
    for term, count in open_terms.items():
        for candidate in candidates:
            unified = substitution.unify(term, _filled(candidate, substitution.fresh()))
            if unified and (least_share or not variables_of(substitution.resolved(term))):
                break
        closed[term] += count
    return closed


@cache
def _shapes(term: Term) -> list[Term]:
    r"""Forget what a modifier modifies, so that (s\s)/np also speaks for (n\n)/np.

    An argument of the modified type may be a conjunct, so that is a second shape.
    """
    spine, modifier = [], term
    while isinstance(modifier, tuple) and modifier[0] != modifier[2]:
        spine.append(modifier[1:])
        modifier = modifier[0]
    if not isinstance(modifier, tuple):
        return [term]
    plain: Term = _ANY, modifier[1], _ANY
    conjunction = plain
    for slash, argument in reversed(spine):
        plain = plain, slash, argument
        conjunction = conjunction, slash, _ANY if argument == modifier[0] else argument
    return list(dict.fromkeys([plain, conjunction]))


def _filled(shape: Term, variable: int) -> Term:
    if isinstance(shape, tuple):
        return _filled(shape[0], variable), shape[1], _filled(shape[2], variable)
    return variable if shape == _ANY else shape


def _vectors(contexts: list[Context]) -> Array:
    """Give a dimension to each part of a label, so that P+D is near P, and NP-SUJ near NP."""
    dimensions: dict[tuple[int, str], int] = {}
    cells = [
        (row, dimensions.setdefault((slot, part), len(dimensions)), _LABEL_WEIGHTS[slot])
        for row, context in enumerate(contexts)
        for slot, label in enumerate(context[:4])
        for part in label.replace("+", "-").split("-")
    ]
    vectors = np.zeros((len(contexts), len(dimensions) + 2))
    rows, columns, weights = zip(*cells, strict=True)
    vectors[rows, columns] = weights
    vectors[:, -2:] = _DISTANCE_WEIGHT * np.array([context[4:] for context in contexts])
    return vectors
