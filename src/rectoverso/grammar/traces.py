"""A derivation in lines for people: its bracketing, then each rule and entry where it was used."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from rectoverso.grammar.derivations import Tree, short_path
from rectoverso.lexicon.words import Lattice
from rectoverso.machine.layout import ARC_END
from rectoverso.machine.queries import Query

TREE, CONDITION = "tree: ", "where "
_PLACE = re.compile(r"  \((.+:\d+)\)(?:, cost \S+)?$")
_TRANSFER_PLACE = re.compile(r"(.+?\.yaml:\d+): ")


def trace_of(tree: Tree, query: Query[Any], lattice: Lattice | None) -> list[str]:
    """Write a tree out. With no lattice, a word is shown by its lemma."""
    if lattice is not None:
        written = {(arc.lexeme, arc.end): arc.word for arc in lattice.arcs}
        for leaf in tree.leaves():
            if leaf.lexeme:
                leaf.word = written[leaf.lexeme, query.cells[leaf.cell - query.base + ARC_END]]
    return [TREE + _bracketed(tree), *_lines(tree, "")]


def places_in(trace: Iterable[str]) -> Iterator[str]:
    """Yield the `file:line` of each rule and entry in any stage's trace."""
    for line in trace:
        if place := _PLACE.search(line) or _TRANSFER_PLACE.match(line):
            yield place[1]


def _bracketed(tree: Tree) -> str:
    """Leave out the phrases that are empty, and those that only rename their one daughter."""
    if not tree.rule:
        return f"[{tree.category} {tree.word}]" if tree.category else tree.word
    parts = [part for part in map(_bracketed, tree.daughters) if part]
    return f"[{tree.category} {' '.join(parts)}]" if len(parts) > 1 else "".join(parts)


def _lines(tree: Tree, indent: str, prefix: str = "") -> Iterator[str]:
    cost = f", cost {tree.cost:g}" if tree.cost else ""
    if lexeme := tree.lexeme:
        concept = f": {lexeme.concept}" if lexeme.concept else ""
        place = lexeme.position and f"  ({short_path(lexeme.position.file)}:{lexeme.position.line})"
        yield f"{indent}{tree.category} '{tree.word}'{concept}{place or ''}{cost}"
    elif tree.rule:
        yield f"{indent}{prefix}{tree.rule}{cost}"
        for condition in tree.conditions:
            yield from _lines(condition, indent + "  ", CONDITION)
        # A chain of only daughters is one phrase, so it keeps one margin.
        for daughter in tree.daughters:
            yield from _lines(daughter, indent + "  " * (len(tree.daughters) > 1))
