"""Which tokens each node was read from, and which words each node was written as."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Sequence

from rectoverso.grammar.forms import forms_of
from rectoverso.lexicon.words import Inflected, Lattice, Lexeme
from rectoverso.machine.layout import LEXICAL, TERMINAL
from rectoverso.machine.queries import Query
from rectoverso.machine.runner import Events
from rectoverso.semantics import Form, lemma_of
from rectoverso.stages import Word, origin_hint, origins_of
from rectoverso.text import Vocabulary


def with_origins(
    form: Form, lattice: Lattice, query: Query[Lexeme], events: Events, whole: bool = True
) -> Form:
    """Give a parse's form again, with a hint on each node that names its word's tokens."""
    first_arcs = query.cells[query.arcs - query.base :]
    boundaries = sorted(lattice.boundaries)
    tokens: defaultdict[int, set[int]] = defaultdict(set)
    concepts: dict[int, Lexeme] = {}
    for event in events:
        if event[0] == LEXICAL and query.payloads[event[1]].concept:
            start, end = bisect_right(first_arcs, event[1]) - 1, query.end_of(event[1])
            # A word inside a contraction takes the whole of its token.
            before = boundaries[bisect_right(boundaries, start) - 1]
            after = boundaries[bisect_left(boundaries, end)]
            tokens[event[2]].update(range(lattice.boundaries[before], lattice.boundaries[after]))
            concepts[event[2]] = query.payloads[event[1]]
    read = set[int]().union(*tokens.values())
    for node, lexeme in concepts.items():
        for particle in _particles(lexeme):
            spots = [n for n, token in enumerate(lattice.tokens) if particle in _parts(token)]
            distances = [(abs(n - max(tokens[node])), n) for n in spots if n not in read]
            tokens[node].update(spot for _, spot in sorted(distances)[:1])
    hints = {node: origin_hint(found) for node, found in tokens.items()}
    return next(each for each in forms_of(query, events, whole, hints) if each == form)


def words_of(
    form: Form,
    query: Query[Lexeme],
    events: Events,
    words: Sequence[str | Inflected],
    vocabulary: Vocabulary,
) -> tuple[Word, ...]:
    """Spell each word of a generation alone, with the tokens that its node's hint names."""
    found = []
    particles: dict[str, list[int]] = {}
    for event, word in zip((e for e in events if e[0] in (TERMINAL, LEXICAL)), words, strict=True):
        has_node = event[0] == LEXICAL and query.payloads[event[1]].concept
        origins = origins_of(form.nodes[event[2] >> 3]) if has_node else ()
        for particle in _particles(query.payloads[event[1]]) if has_node else ():
            particles[particle] = list(origins)
        for text in vocabulary.spellings([word], False)[-1:]:
            if not has_node:
                origins = tuple({n: n for p in _parts(text) for n in particles.pop(p, ())})
            found.append(Word(text, origins))
    return tuple(found)


def _particles(lexeme: Lexeme) -> list[str]:
    """List the words of a concept that rules write apart from its lexeme: "turn it *off*"."""
    own = _parts(lexeme.lemma)
    return [word for word in _parts(lemma_of(lexeme.concept or "")) if word not in own]


def _parts(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.lower())
