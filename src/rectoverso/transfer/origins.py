"""Handing on the source tokens of the nodes that rules delete, and to those that they create."""

from collections.abc import Sequence

from rectoverso.semantics import Node
from rectoverso.stages import origin_hint, origins_of
from rectoverso.transfer.entries import CONCEPT
from rectoverso.transfer.matching import Match, Matches


def hand_on_origins(matches: Matches) -> None:
    """Make each rule set the origins of the words that it writes. Other nodes keep their own."""
    for match in matches.rules:
        match.hints = (*match.hints, *_hints(matches.graph.nodes, match))


def _hints(nodes: Sequence[Node], match: Match) -> list[tuple[int, str, str]]:
    read = {fact.node: fact.end for fact in match.covers if fact.label is CONCEPT}
    written = {fact.node: fact.end for fact in match.produces if fact.label is CONCEPT}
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
