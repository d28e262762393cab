"""Builds the target form that a cover describes."""

from collections.abc import Sequence

from rectoverso.errors import InputError
from rectoverso.semantics import Form, Node
from rectoverso.transfer.entries import CONCEPT, OF_THE_UTTERANCE
from rectoverso.transfer.matching import Match

_NO_RULE = -1
_BLANK = Node("")


def assemble(nodes: Sequence[Node], matches: Sequence[Match]) -> Form | None:
    """Apply matches to a form, keeping what they leave. Give None if no rooted graph results."""
    table = list(nodes)
    rules = []
    for match in matches:
        if match.entry is None:
            continue
        if match.entry.rewrite is None:
            number = match.covers[0][0]
            _, attributes, edges, hints = table[number]
            table[number] = Node(match.entry.target, attributes, edges, hints)
        else:
            rules.append(match)
    if not rules:
        return Form(table)
    rules.sort(key=lambda match: match.entry.order if match.entry else 0)
    return _Rewriting(table, rules).form()


class _Draft:
    """A node that rules are changing."""

    def __init__(self, node: Node) -> None:
        self.original = node
        self.concept = node.concept
        self.attributes = dict.fromkeys(node.attributes)
        self.edges: list[tuple[int, str, int, int]] = []
        """The produced edges: a place among the original ones, a role, an end and a rule."""
        self.covered_edges: list[tuple[str, int]] = []
        self.hints = node.hints

    def add_edges(
        self, produced: list[tuple[str, int]], covered: list[tuple[str, int]], rule: int
    ) -> None:
        """Put each edge where a covered one was: one with its end, or its role, or any."""
        self.covered_edges += covered
        original = self.original.edges
        free = sorted(covered, key=original.index)
        last = original.index(free[-1]) if free else len(original)
        places: dict[tuple[str, int], int] = {}
        for shared in (slice(0, 2), slice(1, 2), slice(0, 1), slice(0, 0)):
            for edge in produced:
                for old in free:
                    if edge not in places and old[shared] == edge[shared]:
                        places[edge] = original.index(old)
                        free.remove(old)
                        break
        self.edges += [(places[edge], *edge, rule) for edge in places]
        self.edges += [(last, *edge, rule) for edge in produced if edge not in places]

    def has_clash(self) -> bool:
        """Say whether an attribute has two values."""
        return len({name for name, _ in self.attributes}) < len(self.attributes)

    def ordered_edges(self) -> list[tuple[int, str, int, int]]:
        """Merge the produced edges with those that are copied."""
        copied = [
            (place, role, end, _NO_RULE)
            for place, (role, end) in enumerate(self.original.edges)
            if (role, end) not in self.covered_edges
        ]
        return sorted(copied + self.edges, key=lambda edge: edge[0])


class _Rewriting:
    def __init__(self, nodes: list[Node], rules: list[Match]) -> None:
        self.nodes = dict(enumerate(nodes))
        self.rules = rules
        self.drafts: dict[int, _Draft] = {}
        self.successors: dict[int, list[tuple[int, int]]] = {}
        """For a node that stops being a top: each rule that says so, and its new top."""
        self.heirs: dict[int, int] = {}
        """For a deleted top: the new top, which gets whatever other rules would give it."""
        self.moves_edges = False
        for match in rules:
            if match.new_top and match.new_top[0] in match.deleted:
                self.heirs[match.new_top[0]] = match.new_top[1]
            for node, label, end in match.covers:
                if label is not CONCEPT and isinstance(end, str):
                    self._draft(node).attributes.pop((label, end), None)
        for rule, match in enumerate(rules):
            self._produce(rule, match)

    def form(self) -> Form | None:
        """Give the rewritten form, if it is well formed."""
        for number in self.nodes if self.successors else ():
            self._draft(number)  # Any of its edges may lead to a top that has changed.
        for number, draft in self.drafts.items():
            # The lattice cannot foresee a clash with what a node inherits.
            if number in self.heirs.values() and draft.has_clash():
                return None
            edges = draft.original.edges
            if draft.edges or draft.covered_edges or self.successors:
                ends = [(r, self._follow(end, rule)) for _, r, end, rule in draft.ordered_edges()]
                edges = tuple(dict.fromkeys(ends))
            self.nodes[number] = Node(draft.concept, tuple(draft.attributes), edges, draft.hints)
        if not self.moves_edges:
            return Form(list(self.nodes.values()))
        for old_top in self.successors:
            if not self._hand_over(old_top, self._follow(old_top, _NO_RULE)):
                return None
        for match in self.rules:
            for number in match.deleted:
                self.nodes.pop(number, None)
        numbers = {old: new for new, old in enumerate(self.nodes)}
        table = []
        for node in self.nodes.values():
            concept, attributes, edges, hints = node
            if edges:
                edges = tuple([(role, numbers.get(end, -1)) for role, end in edges])
                node = Node(concept, attributes, edges, hints)
            table.append(node)
        try:
            return Form.rooted(table, numbers.get(self._follow(0, _NO_RULE), -1))
        except InputError:
            return None

    def _hand_over(self, old_top: int, top: int) -> bool:
        """Move what is said of the utterance to its new head. Say False if that has its own."""
        old, new = self.nodes[old_top], self.nodes[top]
        attributes = [pair for pair in old.attributes if pair[0] in OF_THE_UTTERANCE]
        edges = [pair for pair in old.edges if pair[0] in OF_THE_UTTERANCE]
        if top == old_top or not (attributes or edges):
            return True
        self.nodes[old_top] = old._replace(
            attributes=tuple([pair for pair in old.attributes if pair not in attributes]),
            edges=tuple([pair for pair in old.edges if pair not in edges]),
        )
        united = tuple(dict.fromkeys([*new.attributes, *attributes]))
        self.nodes[top] = new._replace(attributes=united, edges=(*new.edges, *edges))
        return len(dict(united)) == len(united)

    def _draft(self, node: int) -> _Draft:
        if node not in self.drafts:
            self.drafts[node] = _Draft(self.nodes.get(node, _BLANK))
        return self.drafts[node]

    def _produce(self, rule: int, match: Match) -> None:
        edges: dict[int, tuple[list[tuple[str, int]], list[tuple[str, int]]]] = {}
        for node, label, end in match.produces:
            node = self._heir(node)
            if label is CONCEPT:
                self._draft(node).concept = str(end)
            elif isinstance(end, str):
                self._draft(node).attributes[label, end] = None
            else:
                edges.setdefault(node, ([], []))[0].append((label, end))
        for node, label, end in match.covers:
            if label is not CONCEPT and isinstance(end, int):
                edges.setdefault(node, ([], []))[1].append((label, end))
        for node, (produced, covered) in edges.items():
            self._draft(node).add_edges(produced, covered, rule)
        for node, name, value in match.hints:
            draft = self._draft(self._heir(node))
            draft.hints = (*[hint for hint in draft.hints if hint[0] != name], (name, value))
        if match.new_top:
            self.successors.setdefault(match.new_top[0], []).append((rule, match.new_top[1]))
        if edges or match.new_top:
            self.moves_edges = True

    def _heir(self, node: int) -> int:
        for _ in self.heirs:
            node = self.heirs.get(node, node)
        return node

    def _follow(self, node: int, rule: int) -> int:
        """Find where a rule's edge ends. Rules that wrap one node nest, the first outermost."""
        for _ in self.rules:
            successors = self.successors.get(node)
            if successors is None:
                break
            passed = next((at + 1 for at, (own, _) in enumerate(successors) if own == rule), 0)
            if passed == len(successors):
                break
            rule, node = successors[passed]
        return node
