"""Figures for conversion, for the learners, and for supertagging and parsing."""

from collections import Counter
from collections.abc import Callable, Sequence

from rectoverso.treebank.checker import fault_of
from rectoverso.treebank.cyk import Supertags, parse
from rectoverso.treebank.extraction import Grammar, lexicon_of
from rectoverso.treebank.transducer import Conversion
from rectoverso.treebank.trees import Derivation

Figures = dict[str, float]


def share(part: float, whole: float) -> float:
    """Divide, to four places. Nothing out of nothing is 0."""
    return round(part / whole, 4) if whole else 0.0


def lexicon_figures(derivations: Sequence[Derivation]) -> Figures:
    """Show whether coverage was bought with junk types."""
    lexicon = lexicon_of(derivations)
    uses = Counter(category for types in lexicon.values() for category in types.elements())
    return {
        "words": uses.total(),
        "types": len(uses),
        "types_a_word": share(sum(map(len, lexicon.values())), len(lexicon)),
        "words_with_a_unique_type": share(sum(n == 1 for n in uses.values()), uses.total()),
    }


def agreement(learned: Sequence[Derivation], reference: Sequence[Derivation]) -> Figures:
    """Compare a learner's types with the transducer's, by occurrence and as lexicons."""
    ours, theirs = (
        [(leaf.word, leaf.type) for derivation in derivations for leaf in derivation.leaves()]
        for derivations in (learned, reference)
    )
    common = len(set(ours) & set(theirs))
    valid = sum(
        fault_of(each, [leaf.word for leaf in other.leaves()]) is None
        for each, other in zip(learned, reference, strict=True)
    )
    return {
        "valid": share(valid, len(learned)),
        "identical": share(sum(a == b for a, b in zip(ours, theirs, strict=True)), len(ours)),
        "lexicon_precision": share(common, len(set(ours))),
        "lexicon_recall": share(common, len(set(theirs))),
    }


def brackets(derivation: Derivation) -> set[tuple[int, int, str]]:
    """Give the span and the type of each elimination."""
    found = set()

    def end_of(node: Derivation, start: int) -> int:
        if not node.children:
            return start + 1
        end = end_of(node.children[1], end_of(node.children[0], start))
        found.add((start, end, node.type))
        return end

    end_of(derivation, 0)
    return found


def parsing_figures(
    supertag: Callable[[list[str]], list[Supertags]],
    grammar: Grammar,
    conversions: Sequence[Conversion],
    smoothed: bool,
) -> Figures:
    """Tag and parse each tree's words. One that is not parsed still counts against recall."""
    n: Counter[str] = Counter()
    for _, tree, reference, _ in conversions:
        if tree is None:
            continue
        words = [leaf.word for leaf in tree.leaves()]
        tags = supertag(words)
        best = [each for each, _ in parse(grammar, words, tags, 1, smoothed).best]
        parsed = bool(best) and fault_of(best[0], words) is None
        n.update(sentences=1, words=len(words), tags=sum(map(len, tags)), parsed=parsed)
        if reference is None:
            continue
        for leaf, offered in zip(reference.leaves(), tags, strict=True):
            n.update(right=offered[0][0] == leaf.type, offered=leaf.type in dict(offered))
        wanted, found = brackets(reference), brackets(best[0]) if parsed else set()
        spans = {each[:2] for each in wanted} & {each[:2] for each in found}
        n.update(brackets=len(wanted) + len(found), typed=len(wanted & found), spans=len(spans))
    return {
        "sentences": n["sentences"],
        "supertag_accuracy": share(n["right"], n["words"]),
        "right_type_offered": share(n["offered"], n["words"]),
        "types_a_word": share(n["tags"], n["words"]),
        "parsed": share(n["parsed"], n["sentences"]),
        "bracket_f": share(2 * n["spans"], n["brackets"]),
        "typed_bracket_f": share(2 * n["typed"], n["brackets"]),
    }
