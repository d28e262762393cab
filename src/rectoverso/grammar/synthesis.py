"""The phrases of a grammar file: for a meaning, or else all of them, shortest first."""

from collections.abc import Iterator
from dataclasses import replace

from rectoverso.grammar.forms import OPEN, facts_of
from rectoverso.grammar.results import best_results, stopped_by
from rectoverso.machine.layout import ATOM, TAG, TERMINAL
from rectoverso.machine.queries import Entry, Query
from rectoverso.machine.runner import Events, Runner
from rectoverso.semantics import Form, Node
from rectoverso.stages import Realisation, Wording

MAX_PHRASES = 10_000
MAX_WORDS = 100
NO_FACTS = Form([Node(OPEN)])
"""The form to give a generate program that finds its meaning in features."""


def generate(runner: Runner, form: Form, limit: int | None, budget: int) -> Realisation:
    """Run a generate program."""
    query: Query[None] = Query(runner.program)
    query.lay_out_form(len(form.nodes), *facts_of(form), ())
    return _explained(_phrases(runner, query, limit or MAX_PHRASES, budget)[0])


def enumerate_phrases(runner: Runner, limit: int | None, budget: int) -> Realisation:
    """Parse every string of each length at once, as a lattice with every word at each place."""
    wanted = limit or MAX_PHRASES
    wordings: list[Wording] = []
    words = [Entry(runner.program.atom(word), 0, []) for word in runner.program.terminals]
    for length in range(MAX_WORDS + 1):
        query: Query[None] = Query(runner.program)
        query.lay_out_sentence([[(word, end + 1, None) for word in words] for end in range(length)])
        found, furthest = _phrases(runner, query, max(wanted - len(wordings), 1), budget)
        if found.wordings and len(wordings) == wanted:
            return Realisation(tuple(wordings), truncated=True)
        wordings += found.wordings
        if found.truncated or furthest < length:
            return _explained(replace(found, wordings=tuple(wordings)))
    return Realisation(tuple(wordings), True, f"no phrase of over {MAX_WORDS} words was tried")


def _phrases(
    runner: Runner, query: Query[None], limit: int, budget: int
) -> tuple[Realisation, int]:
    """Give a search's phrases, and how far it read."""

    def phrase(events: Events) -> Iterator[str]:
        words = [event[1] for event in events if event[0] == TERMINAL]
        if all(word & TAG == ATOM for word in words):
            yield " ".join(map(query.name, words))

    with runner.search(query, budget) as machine:
        found, truncated = best_results(machine, limit, phrase)
        wordings = tuple(Wording(text, cost) for text, (cost, _) in found.items())
        problem = machine.limit and stopped_by(machine)
        furthest = query.end if wordings or query.node_count else machine.furthest(query)
        return Realisation(wordings, truncated or query.most_skipped > 0, problem), furthest


def _explained(realisation: Realisation) -> Realisation:
    if realisation.wordings or realisation.problem:
        return realisation
    return replace(realisation, problem="the grammar has no such phrase")
