"""Compiles a transfer file into its part of an image, reading each entry once in each direction."""

from collections.abc import Iterator
from itertools import islice, product
from pathlib import Path

from rectoverso.errors import Diagnostic, SourceError
from rectoverso.transfer import image
from rectoverso.transfer.entries import (
    COST_UNIT,
    DIRECTIONS,
    INDEXES,
    SPARE,
    Entry,
    Key,
    Rewrite,
    opposite,
)
from rectoverso.transfer.patterns import Pattern
from rectoverso.transfer.planning import Plan, anchor
from rectoverso.transfer.reader import Noting, Rule, Settings, Words, read_file

_WORD_VARIABLE = "x"
_POLITE_LANGUAGE = "fr"
_SPARE_COST = 3 * COST_UNIT
_MOST_CHOICES = 64


def compile_file(path: Path) -> image.Part:
    """Compile one file, or raise all its mistakes together."""
    mistakes: list[Diagnostic] = []
    indexes: dict[str, dict[Key, list[Entry]]] = {name: {} for name in INDEXES}
    mentions: image.Mentions = {source: {} for source, _ in DIRECTIONS.values()}
    order = 0
    for order, pair in enumerate(read_file(path, mistakes), 1):
        for language, concept in _concepts(pair):
            mentions[language].setdefault(concept, (pair.position.line, pair.position.column))
        for direction in pair.settings.directions:
            is_polite = DIRECTIONS[direction][1] == _POLITE_LANGUAGE
            cost = pair.settings.costs.get(direction, 0)
            formality = pair.settings.formality if is_polite else ""
            blank = Entry(cost, order, 0, 0, pair.position.line, "", formality)
            with Noting(mistakes):
                for key, entry in _entries(pair, direction, blank):
                    indexes[direction].setdefault(key, []).append(entry)
                if pair.settings.has_spare or isinstance(pair, Rule):
                    for way, key, entry in _spares(pair, direction, blank):
                        indexes[SPARE + way].setdefault(key, []).append(entry)
    if mistakes:
        raise SourceError(sorted(set(mistakes)))
    return image.part_of(order, indexes, mentions)


def _concepts(pair: Words | Rule) -> Iterator[tuple[str, str]]:
    patterns = [(key[-2:], one) for key, some in pair.settings.conditions.items() for one in some]
    if isinstance(pair, Rule):
        patterns += pair.sides.items()
    else:
        yield from ((language, word) for language, side in pair.sides.items() for word in side)
    for language, pattern in patterns:
        for concepts in pattern.concepts().values():
            yield from ((language, concept) for concept in concepts if concept[0] != "*")


def _spares(pair: Words | Rule, direction: str, blank: Entry) -> Iterator[tuple[str, Key, Entry]]:
    """Read an entry in the ways that are true and never chosen, each after its direction."""
    spare = blank._replace(cost=_SPARE_COST, formality="")
    for way in (direction, opposite(direction))[: 1 + pair.settings.has_spare]:
        variants = _with_each_choice(pair, DIRECTIONS[way][1]) if isinstance(pair, Rule) else [pair]
        for variant in variants[way == direction :]:
            yield from ((way, key, entry) for key, entry in _entries(variant, way, spare))


def _with_each_choice(rule: Rule, language: str) -> list[Rule]:
    """Give a rule once for each way of settling the choices on one side, the first first."""
    side = rule.sides[language]
    if all(isinstance(end, str) or len(end) == 1 for _, _, end in side.claims):
        return [rule]
    choices = [
        [claim] if isinstance(claim.end, str) else [claim._replace(end=(e,)) for e in claim.end]
        for claim in side.claims
    ]
    return [
        rule._replace(sides=rule.sides | {language: side._replace(claims=list(claims))})
        for claims in islice(product(*choices), _MOST_CHOICES)
    ]


def _entries(pair: Words | Rule, direction: str, blank: Entry) -> Iterator[tuple[Key, Entry]]:
    source, target = DIRECTIONS[direction]
    if isinstance(pair, Words):
        entry = _with_conditions(blank, pair.settings, source, [_WORD_VARIABLE])
        for rank, concept in enumerate(pair.sides[target], pair.first_ranks[target]):
            ranked = Entry(entry.cost + rank * COST_UNIT, *entry[1:5], concept, *entry[6:])
            for key in pair.sides[source]:
                yield key, ranked
        return
    before, after = pair.sides[source], pair.sides[target]
    _check_variables(before, after, direction)
    start, keys = anchor(before)
    plan = Plan([start], before.claims)
    entry = _with_conditions(blank, pair.settings, source, plan.slots)._replace(
        target=" ".join(f"{before.text} -> {after.text}".split()),
        rewrite=rewrite_of(before, after, plan, direction in pair.settings.required),
    )
    yield from ((key, entry) for key in keys)


def _with_conditions(entry: Entry, settings: Settings, source: str, bound: list[str]) -> Entry:
    if not settings.conditions:
        return entry
    wanted = settings.conditions.get(f"if_{source}", [])
    plan = Plan(bound, [claim for pattern in wanted for claim in pattern.claims])
    exceptions = tuple(
        tuple(Plan(plan.slots, pattern.claims).steps)
        for pattern in settings.conditions.get(f"unless_{source}", [])
    )
    return entry._replace(conditions=tuple(plan.steps), exceptions=exceptions)


def _check_variables(before: Pattern, after: Pattern, direction: str) -> None:
    """Refuse a rule that would leave a node with no concept, or with two."""
    reverse = opposite(direction)
    for variable in after.variables():
        has_concept = variable in after.concepts()
        if variable not in before.variables() and not has_concept:
            message = (
                f"'{variable}' is not on the other side, so {direction} cannot tell what it is: "
                f"give it a concept, or add 'only: {reverse}'"
            )
            raise SourceError.at(after.text.position, message)
        if variable in before.variables() and has_concept != (variable in before.concepts()):
            bare = before if has_concept else after
            message = f"'{variable}' has a concept on the other side, so it needs one here"
            raise SourceError.at(bare.text.position, message)


def rewrite_of(before: Pattern, after: Pattern, plan: Plan, required: bool) -> Rewrite:
    """Compile a rule for one direction."""
    old, new = before.variables(), after.variables()
    created = [variable for variable in new if variable not in old]
    slot = [*plan.slots, *created].index
    return Rewrite(
        steps=tuple(plan.steps),
        covers=tuple(plan.facts),
        produces=tuple(
            (slot(start), label, slot(end) if isinstance(end, str) else end[0])
            for start, label, end in after.claims
        ),
        hints=tuple((slot(start), name, value) for start, name, value in after.hints),
        source_top=slot(before.top),
        target_top=slot(after.top),
        created=len(created),
        kept=tuple(slot(variable) for variable in old if variable in new),
        deleted=tuple(slot(variable) for variable in old if variable not in new),
        required=required,
    )
