"""Courtin's table of weighted relations between categories, written or learned.

A negative weight puts the dependent on the left. Weights never shrink away from the governor.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

from rectoverso import yamlfile
from rectoverso.errors import SourceError
from rectoverso.treebank.conll import Sentence, dependents_of
from rectoverso.yamlfile import Items, as_items, as_text

_LINE = re.compile(r"(\S+) +(\S+) +(\S+)((?: +[-+][1-9]\d*)+)( +once)?")
_STEP = 10


class Relation(NamedTuple):
    """One way for a category to depend on another."""

    governor: str
    name: str
    dependent: str
    weight: int
    once: bool = False
    """The next dependent outwards must be strictly heavier."""


class Relations(NamedTuple):
    """The relations, preferred names first, and the categories that may head a sentence."""

    relations: list[Relation]
    roots: list[list[str]]
    """In tiers: one is tried only if those before it give no structure."""

    def as_file(self) -> str:
        """Write what `load_relations` reads."""
        lines = [f"format: {yamlfile.FORMAT}", "roots:"]
        lines += [f"  - {_quoted(' '.join(tier))}" for tier in self.roots] + ["relations:"]
        for *names, weight, once in self.relations:
            lines.append("  - " + _quoted(f"{' '.join(names)} {weight:+}{' once' * once}"))
        return "\n".join(lines)


def _quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def load_relations(path: Path) -> Relations:
    """Read lines of `GOVERNORS name DEPENDENTS weights`."""
    table = yamlfile.load(path)
    table.allow("roots", "relations")
    roots, lines = (
        map(as_text, as_items(table.find(k) or Items())) for k in ("roots", "relations")
    )
    relations = []
    for line in lines:
        if not (found := _LINE.fullmatch(line)):
            message = "write a relation as 'NOUN amod ADJ -14 +14', with signed weights"
            raise SourceError.at(line.position, message)
        relations += [
            Relation(governor, found[2], dependent, int(weight), bool(found[5]))
            for governor in found[1].split("|")
            for dependent in found[3].split("|")
            for weight in found[4].split()
        ]
    return Relations(relations, [tier.split() for tier in roots])


def learn_relations(sentences: Sequence[Sentence]) -> Relations:
    """Weigh each relation by its mean rank from the governor, then add what the corpus needs."""
    rows = list(_rows(sentences))
    ranks: dict[Relation, list[int]] = {}
    for row in rows:
        for rank, relation in enumerate(row, 1):
            ranks.setdefault(relation, []).append(rank)
    usual = {relation: _STEP * round(fmean(seen)) for relation, seen in ranks.items()}
    counts: Counter[Relation] = Counter()
    for row in rows:
        reached = 0
        for relation in row:
            reached = max(reached, usual[relation])
            counts[relation._replace(weight=relation.weight * reached)] += 1
    roots = {word.category for each in sentences for word in each.words if word.head == 0}
    return Relations([relation for relation, _ in counts.most_common()], [sorted(roots)])


def _rows(sentences: Sequence[Sentence]) -> Iterator[list[Relation]]:
    """Give each governor's dependents on each side, from the nearest, with weights of ±1."""
    for words, *_ in sentences:
        for head, dependents in enumerate(dependents_of(words)[1:], 1):
            for side in (-1, 1):
                row = [words[n - 1] for n in dependents[::side] if (n - head) * side > 0]
                yield [
                    Relation(words[head - 1].category, w.relation, w.category, side) for w in row
                ]
