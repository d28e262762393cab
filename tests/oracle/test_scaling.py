"""Ambiguity that grows exponentially costs a polynomial number of steps."""

from itertools import cycle, islice
from math import comb

from rectoverso.grammar import LanguageGrammar
from rectoverso.stages import Options

PHRASES = ("in the house", "with a dog", "near the river", "under a tree")


def stacked(count):
    return f"Mary sees a cat {' '.join(islice(cycle(PHRASES), count))}."


def test_the_best_parse_of_stacked_prepositional_phrases_takes_cubic_steps_at_most():
    parser = LanguageGrammar("en").domain().parser
    steps = {}
    for count in (5, 10, 20):
        query = parser.query(parser.vocabulary.read(stacked(count)))
        with parser.runner.search(query, parser.budget) as machine:
            assert not machine.limit
            steps[count] = machine.steps
    assert steps[10] <= 2**3 * steps[5]
    assert steps[20] <= 2**3 * steps[10]

    analysis = parser.parse(stacked(20), Options(limit=1))
    assert len(analysis.readings) == 1
    assert analysis.count >= comb(42, 21) // 22  # Catalan's number of attachments.
