"""Handing on the source tokens of the nodes that rules delete, and to those that they create."""

from collections.abc import Sequence

from rectoverso.semantics import Node
from rectoverso.stages import origin_hint, origins_of
from rectoverso.transfer.entries import CONCEPT
from rectoverso.transfer.matching import Match


def with_origins(nodes: Sequence[Node], matches: Sequence[Match]) -> list[Match]:
    """Make each rule set the origins of the words that it writes. Other nodes keep their own."""
    return [
        match._replace(hints=(*match.hints, *_hints(nodes, match)))
        if match.entry and match.entry.rewrite
        else match
        for match in matches
    ]


def _hints(nodes: Sequence[Node], match: Match) -> list[tuple[int, str, str]]:
    read = {node: concept for node, label, concept in match.covers if label is CONCEPT}
    written = {node: concept for node, label, concept in match.produces if label is CONCEPT}
    created = [node for node in written if node >= len(nodes)]
    changed = [node for node in read if node in written and written[node] != read[node]]
    deleted = [node for node in match.deleted if origins_of(nodes[node])]
    handed = {token for node in deleted or changed for token in origins_of(nodes[node])}
    if not handed:
        return []
    hints = [(node, *origin_hint(handed)) for node in created]
    if deleted and not created:
        hints += [(n, *origin_hint(handed.union(origins_of(nodes[n])))) for n in changed]
    return hints
