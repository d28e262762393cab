"""Alvey and ATIS on the machine, and on the fastest of NLTK's chart parsers that suit them."""

import random
import re
import time
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from samples import Setup

from rectoverso.grammar import GrammarFile

SHORT_ALVEY_SENTENCES = 129
"""The file's first set. NLTK takes minutes for some of the others."""


def report(setup: Setup) -> int:
    """Print both grammars' figures. Count the sentences whose numbers of parses differ."""
    if not find_spec("nltk"):
        print("\nskipped: NLTK is not installed")
        return 0
    from nltk import grammar
    from nltk.parse import chart, earleychart, featurechart

    folder, size = setup.corpora / "nltk", setup.nltk
    alvey = grammar.FeatureGrammar.fromstring((folder / "alvey.fcfg").read_text("latin-1"))
    atis = grammar.CFG.fromstring((folder / "atis.cfg").read_text("latin-1"))
    feature_parsers = [
        featurechart.FeatureBottomUpLeftCornerChartParser(alvey, max_time=None),
        earleychart.FeatureIncrementalBottomUpLeftCornerChartParser(alvey, max_time=None),
    ]
    plain_parsers = [
        chart.LeftCornerChartParser(atis, max_time=None),
        chart.BottomUpLeftCornerChartParser(atis, max_time=None),
        earleychart.IncrementalLeftCornerChartParser(atis, max_time=None),
        earleychart.EarleyChartParser(atis, max_time=None),
    ]
    short = _sentences(folder / "alvey_sentences.txt")[:SHORT_ALVEY_SENTENCES]
    known = {word for rule in atis.productions() for word in rule.rhs()}  # NLTK refuses others.
    covered = [s for s in _sentences(folder / "atis_sentences.txt") if known.issuperset(s.split())]
    return _compare(folder / "alvey.fcfg", feature_parsers, short, size) + _compare(
        folder / "atis.cfg", plain_parsers, covered, size
    )


def _sentences(path: Path) -> list[str]:
    return re.findall(r"^\d+ *: *(.*\S)", path.read_text("latin-1"), re.MULTILINE)


def _compare(path: Path, peers: list[Any], sentences: list[str], size: int) -> int:
    sample = random.Random(0).sample(sentences, min(size, len(sentences)))
    shortest = min(sample, key=len)
    peer = min(peers, key=lambda parser: _on_nltk(parser, shortest)[1])
    grammar = GrammarFile(path)
    grammar.parse("", 0)  # Loads the program.
    ours = charts = trees = 0.0
    differences = 0
    for sentence in sample:
        before = time.process_time()
        count = grammar.parse(sentence, 0).count
        ours += time.process_time() - before
        their_count, chart_seconds, tree_seconds = _on_nltk(peer, sentence)
        charts += chart_seconds
        trees += tree_seconds
        if count != their_count:
            differences += 1
            print(f"  differs, {count} against {their_count}: {sentence}")
    print(
        f"\n{path.name}: {len(sample)} of {len(sentences)} sentences, drawn with seed 0; "
        f"{differences} counts differ\n"
        f"  machine {ours / len(sample) * 1e3:.2f} ms a sentence to parse and count; "
        f"{type(peer).__name__} {charts / len(sample) * 1e3:.0f} ms for its chart alone, "
        f"ratio {charts / ours:.0f}; {(charts + trees) / ours:.0f} with its trees counted"
    )
    return differences


def _on_nltk(parser: Any, sentence: str) -> tuple[int, float, float]:
    """Give the number of parses, the time to fill the chart, and the time to list the trees."""
    before = time.process_time()
    chart = parser.chart_parse(sentence.split())
    filled = time.process_time()
    count = sum(1 for _ in chart.parses(parser.grammar().start()))
    return count, filled - before, time.process_time() - filled
