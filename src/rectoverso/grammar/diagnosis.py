"""Finding the word whose form keeps a sentence from parsing."""

from collections.abc import Callable
from dataclasses import replace

from rectoverso.lexicon.words import Arc, Lattice, Lexeme
from rectoverso.machine.layout import LEXICAL
from rectoverso.machine.queries import Query
from rectoverso.machine.runner import Runner

_OTHER_FORM_COST = 100.0
_BUDGET = 300_000
"""A diagnosis is a courtesy, so it gets few steps."""


def word_in_the_wrong_form(
    runner: Runner, lattice: Lattice, lay_out: Callable[[Lattice], Query[Lexeme]]
) -> str | None:
    """Parse again with every form of each word on offer, and name the word if one suffices."""
    suspects: dict[Lexeme, str] = {}
    arcs = list(lattice.arcs)
    inflected = (arc for arc in lattice.arcs if arc.lexeme and arc.features != arc.lexeme.features)
    for (start, end, lexeme), cost in {
        (a.start, a.end, a.lexeme): a.cost for a in inflected
    }.items():
        assert lexeme is not None
        suspect = replace(lexeme)  # A copy, by which to know this arc in a derivation.
        suspects[suspect] = lattice.written[start]
        # Of two words that disagree, the later is the likelier mistake.
        penalty = _OTHER_FORM_COST - start / lattice.end
        arcs.append(Arc(start, end, lexeme.lemma, suspect, lexeme.features, cost + penalty))
    query = lay_out(lattice._replace(arcs=arcs))
    with runner.search(query, _BUDGET) as machine:
        for _, derivation in machine.derivations():
            used = (query.payloads[e[1]] for e in machine.events(derivation) if e[0] == LEXICAL)
            culprits = [suspects[lexeme] for lexeme in used if lexeme in suspects]
            return culprits[0] if len(culprits) == 1 else None
    return None
