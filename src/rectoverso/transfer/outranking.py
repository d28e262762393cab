"""Puts the matches of packs and of a glossary ahead of their rivals in lower layers."""

from collections.abc import Sequence
from itertools import chain
from operator import attrgetter
from typing import TYPE_CHECKING

from rectoverso.transfer.entries import CONCEPT, COST_UNIT, GLOSSARY_LAYER, USER_LAYER

if TYPE_CHECKING:
    from rectoverso.transfer.matching import Match, Matches

_PACK_LEAD = 3 * COST_UNIT
_GLOSSARY_LEAD = 20 * COST_UNIT
"""So far ahead that a rival is used only where no sentence can be made with the term."""
_COST = attrgetter("cost")


def is_in_pack(match: "Match") -> bool:
    """Say whether a match is of a domain pack's entry."""
    return match.entry is not None and 0 < match.entry.layer < USER_LAYER


def put_general_entries_last(matches: "Matches") -> None:
    """Raise the costs of general entries until each is 1 above its rivals in a domain's pack."""
    gaps: dict[Match, int] = {}
    for rivals in _contenders(matches):
        own = [match for match in rivals if is_in_pack(match)]
        if 0 < len(own) < len(rivals):
            general = [match for match in rivals if match not in own]
            gap = max(map(_COST, own)) + COST_UNIT - min(map(_COST, general))
            for match in general:
                gaps[match] = max(gap, gaps.get(match, 0))
    for match, gap in gaps.items():
        match.cost += gap
    for some in (*matches.words, matches.rules) if gaps else ():
        some.sort(key=_COST)


def outrank(matches: "Matches") -> None:
    """Reprice a user's matches, from the lowest layer up. Learning leaves the winners alone."""
    contenders = _contenders(matches)
    for layer in sorted(matches.user_layers):
        for some in contenders:
            own = [match for match in some if _layer(match) == layer]
            if not own:
                continue
            for match in own:
                match.cost, match.is_firm = match.entry.cost if match.entry else 0, True
            rivals = [match for match in some if _layer(match) < layer]
            if layer == GLOSSARY_LAYER:
                rivals = _without_allies(own, rivals)
                _lift_requirements(matches, rivals)
            lead = _GLOSSARY_LEAD if layer == GLOSSARY_LAYER else _PACK_LEAD
            if rivals:
                gap = max(map(_COST, own)) + lead - min(map(_COST, rivals))
                _shift(rivals, max(0, gap), False)
    for words in matches.words:
        words.sort(key=_COST)


def _contenders(matches: "Matches") -> list[list["Match"]]:
    """Gather the matches that cover one concept, or failing that the very same facts."""
    contenders: dict[object, list[Match]] = {}
    for match in chain(*matches.words, matches.rules):
        stakes: Sequence[object] = [fact for fact in match.covers if fact.label is CONCEPT]
        for stake in stakes or [frozenset(match.covers)]:
            contenders.setdefault(stake, []).append(match)
    return list(contenders.values())


def _without_allies(own: list["Match"], rivals: list["Match"]) -> list["Match"]:
    """Put first the lower entries that give the glossary's own word, and list the others.

    They know what a bare pair does not: that "miss" and "manquer" swap their arguments, or which
    "livre" a pound is.
    """
    least = min(map(_COST, own))
    best = [match for match in own if match.cost < least + COST_UNIT]
    wanted = {each.entry.target for each in best if each.entry and not each.entry.is_rule}
    allies = [
        match
        for match in rivals
        if any(fact.label is CONCEPT and fact.end in wanted for fact in match.produces)
    ]
    if allies:
        _shift(allies, least - min(map(_COST, allies)), True)
        _shift(own, COST_UNIT // 2, True)
    return [match for match in rivals if match not in allies]


def _lift_requirements(matches: "Matches", rivals: list["Match"]) -> None:
    """A rule that has lost to the glossary can no longer insist on being used."""
    others = [match for match in matches.rules if match.insists_on and match not in rivals]
    still = {fact for match in others for fact in match.covers}
    for match in rivals:
        for fact in match.covers if match.insists_on else ():
            if fact not in still:
                fact.is_copyable = True


def _layer(match: "Match") -> int:
    return match.entry.layer if match.entry else 0


def _shift(matches: list["Match"], amount: int, is_firm: bool) -> None:
    for match in matches:
        match.cost += amount
        match.is_firm = is_firm
