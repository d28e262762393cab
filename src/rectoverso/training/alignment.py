"""Which translation of each source concept the target sentence confirms.

A translation can be there by chance, so each link is first given the rate at which it explains
its target beyond chance. An occurrence then takes its likeliest link, or none.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import TypeAlias

from rectoverso.training.tagging import Tagged
from rectoverso.transfer.entries import CONCEPT, Entry
from rectoverso.transfer.image import Index

_UNSEEN_ROWS = 100

Confirmed: TypeAlias = dict[str, str]
"""For each concept of a source sentence that is confirmed, the translation that was found."""


def translations_of(entries: Sequence[Entry]) -> tuple[str, ...]:
    """List the concepts that some entries write, those of words first."""
    targets = [entry.target for entry in entries if entry.rewrite is None]
    for entry in entries:
        facts = entry.rewrite.produces if entry.rewrite else ()
        targets += [str(end) for _, label, end in facts if label is CONCEPT]
    return tuple(dict.fromkeys(targets))


def concepts_in(tagged: Tagged) -> tuple[str, ...]:
    """List the concepts that a text may express, each once."""
    return tuple({concept: None for senses in tagged for _, concept in senses})


def align(
    sources: Sequence[Sequence[str]], targets: Sequence[Sequence[str]], index: Index
) -> Iterator[Confirmed]:
    """Confirm the concepts of each pair of sentences."""
    links = _likely_links(sources, targets, index)
    for concepts, found in zip(sources, map(set, targets), strict=True):
        confirmed = {}
        for concept in concepts:
            for target in links[concept]:
                if target in found:
                    confirmed[concept] = target
                    break
        yield confirmed


def _likely_links(
    sources: Sequence[Sequence[str]], targets: Sequence[Sequence[str]], index: Index
) -> dict[str, list[str]]:
    """Give each concept's translations that beat chance, by how far they do."""
    occurrences = Counter(concept for concepts in sources for concept in concepts)
    frequency = Counter(concept for concepts in targets for concept in concepts)
    listed = {concept: translations_of(index[concept]) for concept in occurrences}
    together: defaultdict[str, list[str]] = defaultdict(list)
    for concepts, found in zip(sources, map(set, targets), strict=True):
        for concept in concepts:
            together[concept] += found.intersection(listed[concept])
    links = {}
    for concept, count in occurrences.items():
        seen = Counter(together.pop(concept))
        odds = {}
        for target in filter(seen.__contains__, listed[concept]):
            # Only the other rows show chance. A small file has few, so some more are assumed.
            chance = (frequency[target] - seen[target] + 1) / (len(targets) - count + _UNSEEN_ROWS)
            explained = (seen[target] / count - chance) / (1 - chance)
            odds[target] = explained / chance
        links[concept] = sorted((t for t in odds if odds[t] > 1), key=lambda t: -odds[t])
    return links
