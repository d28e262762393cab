"""Puts the matches of a user's packs and glossary ahead of their rivals in lower layers."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from rectoverso.transfer.entries import CONCEPT, COST_UNIT, GLOSSARY_LAYER, Fact

if TYPE_CHECKING:
    from rectoverso.transfer.matching import Match, Matches

_PACK_LEAD = 3 * COST_UNIT
_GLOSSARY_LEAD = 20 * COST_UNIT
"""So far ahead that a rival is used only where no sentence can be made with the term."""

_Place = tuple[list["Match"], int]


def outrank(matches: "Matches", stakes_of: Callable[["Match"], Sequence[object]]) -> None:
    """Reprice the matches, layer by layer from the lowest. Learning leaves the winners alone."""
    contenders: dict[object, list[_Place]] = {}
    for group in (*matches.words, matches.rules):
        for index, match in enumerate(group):
            for stake in stakes_of(match):
                contenders.setdefault(stake, []).append((group, index))
    for layer in sorted(matches.user_layers):
        for places in contenders.values():
            own = [place for place in places if _layer(place) == layer]
            if not own:
                continue
            for group, index in own:
                group[index] = group[index]._replace(cost=_listed_cost(group[index]), is_firm=True)
            rivals = [place for place in places if _layer(place) < layer]
            if layer == GLOSSARY_LAYER:
                rivals = _without_allies(own, rivals)
                _lift_requirements(matches, rivals)
            lead = _GLOSSARY_LEAD if layer == GLOSSARY_LAYER else _PACK_LEAD
            if rivals:
                _shift(rivals, max(0, max(_costs(own)) + lead - min(_costs(rivals))), False)
    for words in matches.words:
        words.sort(key=lambda match: match.cost)


def _without_allies(own: list[_Place], rivals: list[_Place]) -> list[_Place]:
    """Put first the lower entries that give the glossary's own word, and list the others.

    They know what a bare pair does not: that "miss" and "manquer" swap their arguments, or which
    "livre" a pound is.
    """
    least = min(_costs(own))
    best = [group[index] for group, index in own if group[index].cost < least + COST_UNIT]
    wanted = {each.entry.target for each in best if each.entry and not each.entry.rewrite}
    allies = [place for place in rivals if wanted & _concepts(place[0][place[1]].produces)]
    if allies:
        _shift(allies, least - min(_costs(allies)), True)
        _shift(own, COST_UNIT // 2, True)
    return [place for place in rivals if not any(_is(place, ally) for ally in allies)]


def _lift_requirements(matches: "Matches", rivals: list[_Place]) -> None:
    """A rule that has lost to the glossary can no longer insist on being used."""
    lost = {index for group, index in rivals if group is matches.rules}
    for index, match in enumerate(matches.rules):
        if index in lost and _is_required(match):
            others = (m for i, m in enumerate(matches.rules) if i not in lost and _is_required(m))
            still = {fact for other in others for fact in other.covers}
            matches.uncopied -= set(match.covers) - still


def _is_required(match: "Match") -> bool:
    return bool(match.entry and match.entry.rewrite and match.entry.rewrite.required)


def _is(one: _Place, other: _Place) -> bool:
    return one[0] is other[0] and one[1] == other[1]


def _layer(place: _Place) -> int:
    entry = place[0][place[1]].entry
    return entry.layer if entry else 0


def _listed_cost(match: "Match") -> int:
    return match.entry.cost if match.entry else 0


def _costs(places: list[_Place]) -> list[int]:
    return [group[index].cost for group, index in places]


def _concepts(facts: Sequence[Fact]) -> set[str | int]:
    return {end for _, label, end in facts if label is CONCEPT}


def _shift(places: list[_Place], amount: int, is_firm: bool) -> None:
    for group, index in places:
        group[index] = group[index]._replace(cost=group[index].cost + amount, is_firm=is_firm)
