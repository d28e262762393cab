"""The best parse of a sentence with more and more stacked prepositional phrases."""

import math
import time
from itertools import cycle, islice
from statistics import linear_regression

from samples import Setup

from rectoverso.grammar import LanguageGrammar
from rectoverso.stages import Options

PHRASES = ("in the house", "with a dog", "near the river", "under a tree")
MOST = 20
REPEATS = 5


def report(setup: Setup) -> None:
    """Print the curve, and the exponents that fit its upper half."""
    parser = LanguageGrammar("en").domain().parser
    print("\nphrases      steps       ms  derivations")
    steps, seconds = {}, {}
    for count in range(1, MOST + 1):
        sentence = f"Mary sees a cat {' '.join(islice(cycle(PHRASES), count))}."
        query = parser.query(parser.vocabulary.read(sentence))
        with parser.runner.search(query, parser.budget) as machine:
            steps[count], limit = machine.steps, machine.limit
        before = time.process_time()
        for _ in range(REPEATS):
            analysis = parser.parse(sentence, Options(limit=1))
        seconds[count] = (time.process_time() - before) / REPEATS
        note = f"stopped by {limit}" if limit else analysis.problem or f"{analysis.count:,}"
        print(f"{count:7} {steps[count]:10} {seconds[count] * 1e3:8.2f}  {note}")
    print(
        f"From {MOST // 2} to {MOST} phrases, steps grow as n^{_exponent(steps):.2f} "
        f"and time as n^{_exponent(seconds):.2f}."
    )


def _exponent(curve: dict[int, float]) -> float:
    counts = range(MOST // 2, MOST + 1)
    logarithms = [math.log(curve[count]) for count in counts]
    return linear_regression(list(map(math.log, counts)), logarithms).slope
