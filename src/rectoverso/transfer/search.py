"""The k cheapest translations of one form, by a lazy merge of its groups' ranked covers."""

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import count
from pathlib import Path
from typing import TypeAlias

from rectoverso import cancellation, resources
from rectoverso.errors import InputError
from rectoverso.semantics import Form, Node, check_form, lemma_of
from rectoverso.stages import Options, Reading, Transferred
from rectoverso.transfer.assembly import assemble
from rectoverso.transfer.entries import CONCEPT, COST_UNIT, Fact
from rectoverso.transfer.groups import Group, Groups
from rectoverso.transfer.image import Image
from rectoverso.transfer.lattice import Cover
from rectoverso.transfer.learning import Learning
from rectoverso.transfer.matching import Match, Matches, is_in_pack

MAX_READINGS = 1000
"""The most results that one form can have."""

_SPARE_ATTEMPTS = 200
"""How many repeated or ill-formed results are passed over, beyond four for each one wanted."""
_FACTS_NAMED = 8

_Departures: TypeAlias = tuple[tuple[int, int], ...]
"""The groups that do not take their best cover, each with the rank that it takes."""


def transfer(
    form: Form, image: Image, direction: str, options: Options, learning: Learning | None = None
) -> Transferred:
    """Translate one form, or say why that cannot be done."""
    try:
        check_form(form.nodes)
    except InputError as error:
        return Transferred(problem=str(error))
    matches = Matches(form.nodes, image.indexes[direction], options.formality)
    if concepts := matches.untranslated():
        unknown = tuple(dict.fromkeys(map(lemma_of, concepts)))
        names = ", ".join(f"'{lemma_of(concept)}' ({concept})" for concept in concepts)
        return Transferred(unknown=unknown, problem=f"no transfer entry translates {names}")
    if learning:
        learning.weigh(matches)
    groups = Groups(matches)
    truncated = matches.truncated or any(group.truncated for group in groups.open)
    if groups.uncovered:
        facts = _describe(groups.uncovered, form.nodes)
        return Transferred((), truncated, problem=f"no transfer entries fit together for {facts}")
    limit = min(options.limit or MAX_READINGS, MAX_READINGS)
    readings: list[Reading] = []
    seen = _Seen()
    firm: list[Match] = []
    for attempt, (cost, used) in enumerate(_combinations(groups)):
        if len(readings) == limit or attempt == 5 * limit + _SPARE_ATTEMPTS:
            truncated = True
            break
        result = assemble(form.nodes, used)
        if result is not None and (limit == 1 or seen.add(result)):
            if not readings:
                firm = [match for match in used if match.is_firm]
            shown = used if options.explain else []
            readings.append(
                Reading(
                    result,
                    cost / COST_UNIT,
                    _trace(shown, image),
                    concessions=sum([match not in used for match in firm]),
                    from_pack=options.domain != resources.GENERAL and any(map(is_in_pack, used)),
                    evidence=tuple([each for match in shown for each in match.evidence]),
                )
            )
    problem = "" if readings else "the transfer entries that apply give no well-formed graph"
    return Transferred(tuple(readings), truncated, problem=problem)


def _combinations(groups: Groups) -> Iterator[Cover]:
    """Give each choice of one cover from every group, cheapest first."""
    base_cost = sum([match.cost for match in groups.settled])
    fixed = list(groups.settled)
    choices: list[tuple[int, Group, list[Match]]] = []
    for group in groups.open:
        best, second = group.cover(0), group.cover(1)
        assert best is not None
        base_cost += best[0]
        if second is None:
            fixed += best[1]
        else:
            choices.append((second[0] - best[0], group, best[1]))
    # In this order every combination has one cheaper parent, and at most three children.
    choices.sort(key=lambda choice: choice[0])
    ticket = count()
    heap: list[tuple[int, int, _Departures]] = [(base_cost, next(ticket), ())]
    flag = cancellation.current()
    while heap:
        flag.check()
        cost, _, departures = heappop(heap)
        covers = [best for _, _, best in choices]
        last, rank, current = -1, 0, None
        for last, rank in departures:
            current = choices[last][1].cover(rank)
            assert current is not None
            covers[last] = current[1]
        yield cost, fixed + [match for cover in covers for match in cover]
        children = []
        if current and (dearer := choices[last][1].cover(rank + 1)):
            children.append((dearer[0] - current[0], (*departures[:-1], (last, rank + 1))))
        if last + 1 < len(choices):
            extra = choices[last + 1][0]
            if rank == 1:
                children.append((extra - choices[last][0], (*departures[:-1], (last + 1, 1))))
            children.append((extra, (*departures, (last + 1, 1))))
        for extra, child in children:
            heappush(heap, (cost + extra, next(ticket), child))


class _Seen:
    """A set of forms that works out normal forms only for those with the same concepts."""

    def __init__(self) -> None:
        self._first: dict[frozenset[str], Form] = {}
        self._alike: set[Form] = set()

    def add(self, form: Form) -> bool:
        """Add a form, and say whether it is new."""
        first = self._first.setdefault(frozenset([node.concept for node in form.nodes]), form)
        if first is form:
            return True
        self._alike.add(first)
        size = len(self._alike)
        self._alike.add(form)
        return len(self._alike) > size


def _trace(matches: list[Match], image: Image) -> tuple[str, ...]:
    lines = []
    for match in sorted(matches, key=lambda match: match.covers[0][0]):
        if entry := match.entry:
            path = Path(image.files[entry.file])
            if path.is_relative_to(resources.ROOT):
                path = path.relative_to(resources.ROOT)
            text = entry.target if entry.rewrite else f"{match.covers[0][2]} -> {entry.target}"
            cost = match.cost / COST_UNIT
            learned = f" (learned {match.learned / COST_UNIT:+g})" if match.learned else ""
            lines.append(f"{path.as_posix()}:{entry.line}: {text}, cost {cost:g}{learned}")
    return tuple(lines)


def _describe(facts: list[Fact], nodes: Sequence[Node]) -> str:
    phrases = []
    for node, label, end in facts:
        value = nodes[end].concept if isinstance(end, int) else end
        is_bare = label is CONCEPT or not value
        phrases.append(nodes[node].concept + ("" if is_bare else f" :{label} {value}"))
    phrases = list(dict.fromkeys(phrases))
    return ", ".join(phrases[:_FACTS_NAMED]) + (", ..." if len(phrases) > _FACTS_NAMED else "")
