"""Random forms, made by grafting carriers and variations on to each other.

Each is compared with the plain sentence, "The dog sleeps". One with another verb is a clause to
start from, and one with another subject is a noun phrase. Any other differs in what it says of
the noun or of the verb, which can be said of any noun or verb. The generator refuses the rest.
"""

import zlib
from bisect import bisect
from collections.abc import Sequence
from functools import lru_cache
from random import Random

from rectoverso.errors import InputError
from rectoverso.regression.probes import FILE, NAMES, Carrier, Probes, Use, class_of
from rectoverso.semantics import Form, Node

_HEADS = {"v": 5, "adj": 1}
_DEPENDENTS = {"adj": 4, "adv": 4, "prep": 3, "pron": 4, "det": 2, "conj": 1, "num": 1, NAMES: 2}
_SHARE_OF_VARIATIONS = 0.5
_MOST_GRAFTS = 5
_TRIES = 40


def reachable(nodes: Sequence[Node], root: int = 0) -> Form:
    """Make the form of what hangs from one node."""
    order = [root]
    for index in order:
        order += (end for _, end in dict.fromkeys(nodes[index].edges) if end not in order)
    return Form(
        [
            node._replace(edges=tuple((role, order.index(end)) for role, end in node.edges))
            for node in map(nodes.__getitem__, order)
        ]
    )


class Drawer:
    """Draws forms from one language's whole lexicon."""

    def __init__(self, probes: Probes) -> None:
        self._probes = probes
        plain = next(iter(probes.sentences("plain")), None)
        if plain is None or len(plain.nodes) != 2:
            raise InputError(f"the plain sentence of {FILE} must parse as a noun and a verb")
        self.verb, self.noun = plain.nodes
        self._variations = probes.sentences("variations")
        self._rings: dict[str, list[tuple[int, str]]] = {}
        for concept in probes.vocabulary.concepts():
            place = zlib.crc32(concept.encode())
            self._rings.setdefault(class_of(concept), []).append((place, concept))
        for ring in self._rings.values():
            ring.sort()

    def draw(self, random: Random) -> Form | None:
        """Give a form, which the grammar may still refuse."""
        if (clause := self._probe(random, _HEADS)) is None:
            return None
        nodes = list(clause.nodes)
        for _ in range(random.randint(1, _MOST_GRAFTS)):
            varies = self._variations and random.random() < _SHARE_OF_VARIATIONS
            donor = random.choice(self._variations) if varies else self._probe(random, _DEPENDENTS)
            if donor is not None:
                self._graft(nodes, donor.nodes, random)
        plain = (self.noun.concept, self.verb.concept)
        nodes = [self._renamed(node, random) if node.concept in plain else node for node in nodes]
        return reachable(nodes)

    def _word(self, random: Random, word_class: str) -> tuple[Use, Carrier] | None:
        """Words lie on a ring of hashes, so that a new entry changes few of a seed's draws."""
        ring = self._rings[word_class]
        _, concept = ring[bisect(ring, (random.getrandbits(32), "")) % len(ring)]
        uses = list(self._probes.uses(concept))
        use = uses[int(random.random() * len(uses))]
        return next(((use, carrier) for carrier in self._probes.fitting(use)), None)

    def _probe(self, random: Random, weights: dict[str, int]) -> Form | None:
        classes = [name for name in weights if name in self._rings]
        if not classes:
            return None
        [word_class] = random.choices(classes, [weights[name] for name in classes])
        found = self._word(random, word_class)
        return self._probes.form(*found) if found else None

    def _renamed(self, node: Node, random: Random) -> Node:
        """Replace a word of the plain sentence by another that could stand there."""
        for _ in range(_TRIES):
            found = self._word(random, class_of(node.concept))
            if found and found[1].concept == node.concept and len(found[1].form.nodes) == 2:
                return self._probes.with_word(node, found[0])
        return node

    def _graft(self, nodes: list[Node], donor: Sequence[Node], random: Random) -> None:
        role = self.verb.edges[0][0]
        subject = dict(donor[0].edges).get(role)
        if donor[0].concept != self.verb.concept or subject is None:
            return
        shift = len(nodes)
        if donor[subject].concept != self.noun.concept:
            hosts = [i for i, node in enumerate(nodes) if node[:3] == self.noun[:3]]
            anchor, plain = subject, None
        elif donor[subject][:3] != self.noun[:3]:
            kind = class_of(self.noun.concept)
            hosts = [i for i, node in enumerate(nodes) if class_of(node.concept) == kind]
            anchor, plain = subject, self.noun
        else:
            hosts, anchor, plain = [0], 0, self.verb
        if not hosts:
            return
        host = random.choice(hosts)
        joined = {anchor: host}
        if anchor == 0 and role in dict(nodes[0].edges):  # "She left without paying."
            joined[subject] = dict(nodes[0].edges)[role]
        nodes += (
            node._replace(edges=tuple((r, joined.get(end, end + shift)) for r, end in node.edges))
            for node in donor
        )
        added = nodes[anchor + shift]
        nodes[host] = added if plain is None else _merged(nodes[host], added, plain)


def _merged(host: Node, donor: Node, plain: Node) -> Node:
    """Change a node as the donor changes the plain one."""
    attributes = dict(host.attributes)
    for name in dict(plain.attributes).keys() - dict(donor.attributes).keys():
        attributes.pop(name, None)
    attributes.update(pair for pair in donor.attributes if pair not in plain.attributes)
    edges = (edge for edge in donor.edges if edge[0] not in dict(plain.edges))
    return host._replace(attributes=tuple(sorted(attributes.items())), edges=(*host.edges, *edges))


@lru_cache(maxsize=8)
def drawer_of(probes: Probes) -> Drawer:
    """Give this process's drawer for a language."""
    return Drawer(probes)
