"""The k cheapest translations of one form."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from rectoverso import resources
from rectoverso.errors import InputError
from rectoverso.semantics import Form, Node, check_form, lemma_of
from rectoverso.stages import Options, Reading, Transferred
from rectoverso.transfer.assembly import assemble
from rectoverso.transfer.combining import combinations
from rectoverso.transfer.entries import CONCEPT, COST_UNIT, SPARE, Fact, opposite
from rectoverso.transfer.goals import cost_of_reaching
from rectoverso.transfer.groups import Groups
from rectoverso.transfer.image import Image
from rectoverso.transfer.learning import Learning
from rectoverso.transfer.matching import Match, Matches, is_in_pack
from rectoverso.transfer.origins import with_origins

MAX_READINGS = 1000
"""The most results that one form can have."""

_SPARE_ATTEMPTS = 200
"""How many repeated or ill-formed results are passed over, beyond four for each one wanted."""
_SPARE_RESULTS = 16
_FACTS_NAMED = 8


def transfer(
    form: Form, image: Image, direction: str, options: Options, learning: Learning | None = None
) -> Transferred:
    """Translate one form, or say why that cannot be done."""
    try:
        check_form(form.nodes)
    except InputError as error:
        return Transferred(problem=str(error))
    index, formalities = image.indexes[direction], [options.formality]
    result = _ranked(Matches(form.nodes, index, formalities), image, options, learning)
    if result.readings:
        return result
    matches = Matches(form.nodes, index, formalities, image.indexes[SPARE + direction])
    spare = _ranked(matches, image, replace(options, limit=_SPARE_RESULTS), None)
    # An entry's conditions are on the side that is now the result, so they are tested there.
    back = image.indexes[opposite(direction)]
    sound = [r for r in spare.readings if cost_of_reaching(r.form, form, back) is not None]
    return Transferred(tuple(sound[: options.limit]), spare.truncated) if sound else result


def transfer_to(form: Form, goal: Form, image: Image, direction: str) -> Transferred:
    """Give the goal alone, if any entries translate a form into it."""
    cost = cost_of_reaching(form, goal, image.indexes[direction], image.indexes[SPARE + direction])
    if cost is None:
        return Transferred(problem="no transfer entries lead to that form")
    return Transferred((Reading(goal, cost / COST_UNIT),))


def _ranked(
    matches: Matches, image: Image, options: Options, learning: Learning | None
) -> Transferred:
    nodes = matches.graph.nodes
    if concepts := matches.untranslated():
        unknown = tuple(dict.fromkeys(map(lemma_of, concepts)))
        names = ", ".join(f"'{lemma_of(concept)}' ({concept})" for concept in concepts)
        return Transferred(unknown=unknown, problem=f"no transfer entry translates {names}")
    if learning:
        learning.weigh(matches)
    groups = Groups(matches)
    truncated = matches.truncated or any(group.truncated for group in groups.open)
    if groups.uncovered:
        facts = _describe(groups.uncovered, nodes)
        return Transferred((), truncated, problem=f"no transfer entries fit together for {facts}")
    limit = min(options.limit or MAX_READINGS, MAX_READINGS)
    readings: list[Reading] = []
    seen: set[Form] = set()
    firm: list[Match] = []
    for attempt, (cost, used) in enumerate(combinations(groups)):
        if len(readings) == limit or attempt == 5 * limit + _SPARE_ATTEMPTS:
            truncated = True
            break
        result = assemble(nodes, with_origins(nodes, used) if options.align else used)
        if result is not None and result not in seen:
            seen.add(result)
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
