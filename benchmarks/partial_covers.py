"""chrF of partial translations, when a dependency parser helps to choose their pieces.

    python benchmarks/partial_covers.py tatoeba/dev.tsv --from en --model en.model

The model comes from `rectoverso treebank dependencies train`. Only the rows that have no reading
as a whole are scored. The interval is a paired bootstrap's, against the first line.
"""

import argparse
import random
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import accumulate
from pathlib import Path
from types import SimpleNamespace
from typing import Any, cast

from rectoverso.evaluation.figures import Metrics
from rectoverso.grammar import LanguageGrammar
from rectoverso.ranking.weights import shipped_weights
from rectoverso.stages import Analysis, Grammar, Options, Piece, Transfer
from rectoverso.transfer import TransferLexicon
from rectoverso.translation import SentenceTranslation, Status
from rectoverso.translation.batches import Route
from rectoverso.translation.fallback import with_partial_translations
from rectoverso.treebank.dependencies import Analyser, Model

WEIGHTS = (0.5, 2.0)
"""What a piece costs for each further subtree that it spans, or that it cuts off."""
RESAMPLES = 1000


def remembering(stage: Callable[..., list[Any]]) -> Callable[..., list[Any]]:
    """Call a stage once for each input, so that variants cost little."""
    once = cache(lambda each, **settings: stage([each], **settings)[0])
    return lambda inputs, **settings: [once(each, **settings) for each in inputs]


def arcs_of(analyser: Analyser, analysis: Analysis) -> list[tuple[int, int]]:
    """Give each word's token and its head's, or -1, matching the two cuts by their letters."""
    text = "".join(analysis.tokens).replace("’", "'").lower()
    ends = list(accumulate(map(len, analysis.tokens)))
    best = analyser.parse_text("".join(analysis.tokens), 1).best
    words = best[0][0] if best else []
    places, done = [], 0
    for word in words:
        start = text.find(word.form.lower(), done, done + len(word.form) + 4)
        # The parts of a contraction are not in the text: they take the next token.
        places.append(sum(end <= max(start, done) for end in ends))
        done = start + len(word.form) if start >= 0 else done
    return [
        (place, places[word.head - 1] if word.head else -1)
        for place, word in zip(places, words, strict=True)
        if word.relation != "punct"
    ]


def flaws(piece: Piece, arcs: Sequence[tuple[int, int]], whole: bool) -> int:
    """Count a piece's heads beyond one, and with `whole`, the dependents that it leaves out."""
    span = range(piece.start, piece.end)
    heads = {word for word, head in arcs if word in span and head not in span}
    left_out = {word for word, head in arcs if word not in span and head in span}
    return max(len(heads) - 1, 0) + whole * len(left_out)


def guided(route: Route, arcs: Callable[[Analysis], Any], weight: float, whole: bool) -> Route:
    """Give a route on which a piece pays for disagreeing with the dependency tree."""

    def charged(analysis: Analysis, tree: Sequence[tuple[int, int]]) -> Analysis:
        costs = {p: p.reading.cost + weight * flaws(p, tree, whole) for p in analysis.pieces}
        pieces = (replace(p, reading=replace(p.reading, cost=c)) for p, c in costs.items())
        return replace(analysis, pieces=tuple(pieces))

    def parse(sentences: Sequence[str], options: Options) -> list[Analysis]:
        return [charged(a, arcs(a)) for a in route.parser.parse(sentences, options=options)]

    return replace(route, parser=cast(Grammar, SimpleNamespace(parse=parse)))


def route_from(source: str) -> Route:
    """Give the shipped translator's stages, each remembering its results."""
    target, rankings = "fr" if source == "en" else "en", shipped_weights().rankings
    parser, generator = (LanguageGrammar(code, rankings[code]) for code in (source, target))
    transfer = TransferLexicon(rankings=rankings)
    return Route(
        cast(Grammar, SimpleNamespace(parse=remembering(parser.parse))),
        cast(Transfer, SimpleNamespace(apply=remembering(transfer.apply))),
        cast(Grammar, SimpleNamespace(generate=remembering(generator.generate))),
        source,
        target,
        Options(),
        rankings[source],
    )


def variants(route: Route, model_file: Path | None) -> dict[str, Route]:
    """Name the ways of choosing a cover."""
    routes = {"shipped": route}
    if model_file:
        model = Model.from_bytes(model_file.read_bytes(), str(model_file))
        arcs = cache(partial(arcs_of, Analyser(route.source, model.relations, model)))
        for name, whole in (("one head", False), ("whole subtrees", True)):
            routes |= {f"{name}, {w}": guided(route, arcs, w, whole) for w in WEIGHTS}
    return routes


def main() -> None:
    """Print a line for each variant."""
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("corpus", type=Path, help="rows of English, a tab, and French")
    options.add_argument("--from", dest="source", choices=("en", "fr"), default="en")
    options.add_argument("--model", type=Path)
    arguments = options.parse_args()
    order = 1 if arguments.source == "en" else -1
    lines = arguments.corpus.read_text(encoding="utf-8").splitlines()
    rows = dict(line.split("\t")[:2][::order] for line in lines)
    route = route_from(arguments.source)
    unread = [s for s, a in zip(rows, route.parse(list(rows), 1), strict=True) if not a.readings]
    failures = [SentenceTranslation(each, Status.UNTRANSLATED) for each in unread]
    print(f"{len(unread)} of {len(rows)} sentences have no reading")
    metrics, first = Metrics(), None
    for name, variant in variants(route, arguments.model).items():
        pairs = [(r.text, rows[r.source]) for r in with_partial_translations(variant, failures)]
        scores = [metrics.scores([pair]).chrf for pair in pairs]
        first = first or scores
        gains = [score - other for score, other in zip(scores, first, strict=True)]
        draw = partial(random.Random(0).choices, gains, k=len(gains))
        means = sorted(sum(draw()) / len(gains) for _ in range(RESAMPLES))
        low, high = means[RESAMPLES // 40], means[-1 - RESAMPLES // 40]
        print(
            f"{name:20} chrF {metrics.scores(pairs).chrf:.2f}   "
            f"by sentence {sum(gains) / len(gains):+.2f} (95%: {low:+.2f} to {high:+.2f})"
        )


if __name__ == "__main__":
    main()
