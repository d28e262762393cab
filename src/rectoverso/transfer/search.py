"""The k cheapest translations of one form."""

from collections.abc import Sequence
from pathlib import Path

from rectoverso import resources
from rectoverso.errors import InputError
from rectoverso.semantics import Form, Node, check_form, lemma_of
from rectoverso.stages import Options, Reading, Transferred
from rectoverso.transfer.assembly import Assembler
from rectoverso.transfer.combining import Combinations
from rectoverso.transfer.entries import CONCEPT, COST_UNIT, SPARE, opposite
from rectoverso.transfer.goals import cost_of_reaching
from rectoverso.transfer.graph import Fact
from rectoverso.transfer.image import Image
from rectoverso.transfer.learning import Learning
from rectoverso.transfer.matching import Match, Matches
from rectoverso.transfer.origins import hand_on_origins
from rectoverso.transfer.outranking import is_in_pack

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
    matches = Matches(form.nodes, image.indexes[direction], options.formality)
    limit = min(options.limit or MAX_READINGS, MAX_READINGS)
    result = _ranked(matches, image, options, limit, learning)
    if result.readings:
        return result
    matches.add_last_resorts(image.indexes[SPARE + direction])
    spare = _ranked(matches, image, options, _SPARE_RESULTS, None)
    sound: list[Reading] = []
    for reading in spare.readings:
        # An entry's conditions are on the side that is now the result, so they are tested there.
        if cost_of_reaching(reading.form, form, image, opposite(direction)) is not None:
            sound.append(reading)
            if len(sound) == limit:
                break
    return Transferred(tuple(sound), spare.truncated) if sound else result


def transfer_to(form: Form, goal: Form, image: Image, direction: str) -> Transferred:
    """Give the goal alone, if any entries translate a form into it."""
    try:
        cost = cost_of_reaching(form, goal, image, direction)
    except InputError as error:
        return Transferred(problem=str(error))
    if cost is None:
        return Transferred(problem="no transfer entries lead to that form")
    return Transferred((Reading(goal, cost / COST_UNIT),))


def _ranked(
    matches: Matches, image: Image, options: Options, limit: int, learning: Learning | None
) -> Transferred:
    if concepts := matches.untranslated():
        unknown = tuple(dict.fromkeys(map(lemma_of, concepts)))
        names = ", ".join(f"'{lemma_of(concept)}' ({concept})" for concept in concepts)
        return Transferred(unknown=unknown, problem=f"no transfer entry translates {names}")
    if learning:
        learning.weigh(matches, options.explain)
    if options.align:
        hand_on_origins(matches)
    combinations = Combinations(matches)
    truncated = matches.graph.truncated or combinations.truncated
    if combinations.uncovered:
        facts = _describe(combinations.uncovered, matches.graph.nodes)
        return Transferred((), truncated, problem=f"no transfer entries fit together for {facts}")
    assembler = Assembler(matches.graph, combinations, 5 * limit + _SPARE_ATTEMPTS)
    found = assembler.take(limit)
    truncated = truncated or assembler.truncated
    if not found:
        problem = "the transfer entries that apply give no well-formed graph"
        return Transferred((), truncated, problem=problem)
    has_pack = matches.has_pack and options.domain != resources.GENERAL
    firm = {match for match in found[0][2] if match.is_firm}
    explain = options.explain
    readings = [
        Reading(
            form,
            cost / COST_UNIT,
            _trace(used, image) if explain else (),
            len(firm.difference(used)) if firm else 0,
            has_pack and any(map(is_in_pack, used)),
            tuple([each for match in used for each in match.evidence]) if explain else (),
        )
        for form, cost, used in found
    ]
    return Transferred(tuple(readings), truncated)


def _trace(matches: list[Match], image: Image) -> tuple[str, ...]:
    lines = []
    for match in sorted(matches, key=lambda match: match.covers[0].node):
        if entry := match.entry:
            path = Path(image.files[entry.file])
            if path.is_relative_to(resources.ROOT):
                path = path.relative_to(resources.ROOT)
            text = entry.target if entry.is_rule else f"{match.covers[0].end} -> {entry.target}"
            cost = match.cost / COST_UNIT
            learned = f" (learned {match.learned / COST_UNIT:+g})" if match.learned else ""
            lines.append(f"{path.as_posix()}:{entry.line}: {text}, cost {cost:g}{learned}")
    return tuple(lines)


def _describe(facts: list[Fact], nodes: Sequence[Node]) -> str:
    phrases = []
    for fact in facts:
        value = nodes[fact.end].concept if fact.is_edge else fact.end
        is_bare = fact.label is CONCEPT or not value
        phrases.append(nodes[fact.node].concept + ("" if is_bare else f" :{fact.label} {value}"))
    phrases = list(dict.fromkeys(phrases))
    return ", ".join(phrases[:_FACTS_NAMED]) + (", ..." if len(phrases) > _FACTS_NAMED else "")
