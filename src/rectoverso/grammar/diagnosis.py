"""Why a sentence is rejected, where one word in another form would mend it.

It is parsed again with every form of each word on offer, and then with each form of the one
culprit, the nearest first. The clash is in the smallest phrase of the mended sentence that the
sentence as it was written does not have.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache

from rectoverso import resources
from rectoverso.grammar.derivations import Tree, procedures_of, tree_of
from rectoverso.lexicon.features import merge
from rectoverso.lexicon.words import Arc, Features, Lattice, Lexeme
from rectoverso.machine.layout import ARC_BLOCK, ARC_END, ARC_SIZE, LEXICAL
from rectoverso.machine.queries import Query
from rectoverso.machine.runner import Events, Runner
from rectoverso.text import Vocabulary

WRONG_FORM = "needs another form here"

_OTHER_FORM_COST = 100.0
_DIFFERENCE_COST = 10.0
_BUDGET = 300_000
"""A diagnosis is a courtesy, so it gets few steps."""


class Diagnosis:
    """The search for one rejected sentence's fault."""

    def __init__(
        self,
        runner: Runner,
        vocabulary: Vocabulary,
        lattice: Lattice,
        lay_out: Callable[[Lattice], Query[Lexeme]],
    ) -> None:
        self.runner = runner
        self.vocabulary = vocabulary
        self.lattice = lattice
        self.lay_out = lay_out

    def fault(self) -> str:
        """Name the word, the features that clash, the two phrases and the rule, if they show."""
        if (culprit := self._culprit()) is None:
            return ""
        fault = f"'{self.lattice.written[culprit.start]}' {WRONG_FORM}"
        forms = dict(self._other_forms(culprit))
        mended = self._with([*forms])
        query, events = self._best(mended)
        by_lexeme = {arc.lexeme: arc for arc in forms}
        tree = tree_of(query, events) if events else None
        leaf = next((x for x in tree.leaves() if x.lexeme in by_lexeme), None) if tree else None
        if tree is None or leaf is None:
            return fault
        right = by_lexeme[leaf.lexeme]
        clash = f"{' and '.join(forms[right]) or 'agreement'} clash"
        # With other entries, a stretch could be some phrase that has nothing to do with this one.
        used = {None, culprit.lexeme, *(each.lexeme for each in tree.leaves())}
        self.lattice = self.lattice._replace(
            arcs=[a for a in self.lattice.arcs if a.lexeme in used]
        )
        is_fused = culprit.word.lower() != self.lattice.written[culprit.start].lower()
        remedy = "" if is_fused else f": '{right.word}'"
        return f"{clash}{self._whereabouts(mended, query, tree, leaf)}; {fault}{remedy}"

    def _culprit(self) -> Arc | None:
        suspects: dict[Lexeme | None, Arc] = {}
        offered = []
        inflected = (a for a in self.lattice.arcs if a.lexeme and a.features != a.lexeme.features)
        for arc in {(a.start, a.end, a.lexeme): a for a in inflected}.values():
            assert arc.lexeme is not None
            suspect = replace(arc.lexeme)  # A copy, by which to know this arc in a derivation.
            suspects[suspect] = arc
            # Of two words that disagree, the later is the likelier mistake.
            cost = arc.cost + _OTHER_FORM_COST - arc.start / self.lattice.end
            offered.append(Arc(arc.start, arc.end, suspect.lemma, suspect, suspect.features, cost))
        query, events = self._best(self._with(offered))
        used = (query.payloads[event[1]] for event in events if event[0] == LEXICAL)
        culprits = [suspects[lexeme] for lexeme in used if lexeme in suspects]
        return culprits[0] if len(culprits) == 1 else None

    def _other_forms(self, culprit: Arc) -> Iterator[tuple[Arc, list[str]]]:
        """Yield an arc for each form of a word, with the terms in which that form differs."""
        start, end, _, lexeme, _, cost = culprit
        assert lexeme is not None
        read = [a.features for a in self.lattice.arcs if (a.start, a.lexeme) == (start, lexeme)]
        for rank, form in enumerate(self.vocabulary.forms(lexeme)):
            for features in merge([form.features], lexeme.features) if form.written else ():
                terms = min((_differences(each, form.features) for each in read), key=len)
                distance = _DIFFERENCE_COST * len(terms) + rank / 100
                yield (
                    Arc(start, end, form.spelling, replace(lexeme), features, cost + distance),
                    terms,
                )

    def _whereabouts(self, mended: Lattice, query: Query[Lexeme], tree: Tree, leaf: Tree) -> str:
        leaves = list(tree.leaves())
        if not (positions := _positions(query, leaves)):
            return ""

        def span(phrase: Tree) -> tuple[int, int]:
            own = list(phrase.leaves())
            return positions[leaves.index(own[0])], positions[leaves.index(own[-1]) + 1]

        inner = leaf
        for phrase in reversed(_ancestors(tree, leaf)):
            parts = [each for each in phrase.daughters if any(each.leaves())]
            procedure = procedures_of(self.runner.program).get(phrase.category)
            if len(parts) > 1 and procedure:
                is_found = (self._has(x, procedure, *span(phrase)) for x in (mended, self.lattice))
                if next(is_found) and not next(is_found):
                    (start, end), (first, last) = span(phrase), span(inner)
                    # What a word agrees with, or is governed by, mostly comes before it.
                    cut = first if first > start else last
                    one, other = (
                        self._text(start, cut),
                        self._text(cut, last if cut == first else end),
                    )
                    rule = phrase.rule.replace("  (", " (")
                    return f' between "{one}" and "{other}", in the rule {rule}'
            inner = phrase
        return ""

    def _has(self, lattice: Lattice, procedure: int, start: int, end: int) -> bool:
        """Say whether a stretch, among its neighbours, is a phrase of some category."""
        query = self.lay_out(lattice)
        table = query.arcs - query.base
        query.cells[table] = query.cells[table + start]  # A search begins at position 0.
        query.root, query.end, query.enough = procedure, end, 1
        with self.runner.search(query, _BUDGET) as machine:
            return bool(machine.spans)

    def _text(self, start: int, end: int) -> str:
        """Give the written tokens in which a stretch lies."""
        boundaries = self.lattice.boundaries.items()
        first = max((token for position, token in boundaries if position <= start), default=0)
        last = min((token for position, token in boundaries if position >= end), default=None)
        return "".join(self.lattice.tokens[first:last]).strip()

    def _with(self, arcs: list[Arc]) -> Lattice:
        return self.lattice._replace(arcs=[*self.lattice.arcs, *arcs])

    def _best(self, lattice: Lattice) -> tuple[Query[Lexeme], Events]:
        query = self.lay_out(lattice)
        with self.runner.search(query, _BUDGET) as machine:
            best = next(machine.derivations(), None)
            return query, machine.events(best[1]) if best else []


def _ancestors(tree: Tree, leaf: Tree) -> list[Tree]:
    path = [tree]
    while leaf not in path[-1].daughters:
        path.append(next(each for each in path[-1].daughters if leaf in each.leaves()))
    return path


def _positions(query: Query[Lexeme], leaves: Sequence[Tree]) -> list[int]:
    """Find where each word of a parse begins, and where the last ends."""
    cells, base = query.cells, query.base
    paths = {0: [0]}
    for leaf in leaves:
        longer = {}
        for position, path in paths.items():
            arc = cells[query.arcs - base + position] - base
            while cells[arc] >= 0:
                if leaf.cell == (arc + base if leaf.lexeme else cells[arc]):
                    longer[cells[arc + ARC_END]] = [*path, cells[arc + ARC_END]]
                arc += ARC_BLOCK + cells[arc + ARC_SIZE]
        paths = longer
    return paths.get(query.end, [])


def _differences(found: Features, wanted: Features) -> list[str]:
    """Name the ways in which one form of a word differs from another, as few as there can be."""
    terms = []
    values = dict(found)
    for feature, allowed in wanted:
        if set(allowed).isdisjoint(values.get(feature, allowed)):
            aspects = _terms().get(feature, {feature: []})
            choices = (
                [term for term, sets in aspects.items() if not any({a, b} <= s for s in sets)]
                for a in values[feature]
                for b in allowed
            )
            fewest = min(choices, key=len)
            terms += fewest
    return list(dict.fromkeys(terms))


@cache
def _terms() -> dict[str, dict[str, list[set[str]]]]:
    """For each feature, what linguists call it, with the sets of values that agree in that."""
    from rectoverso import yamlfile
    from rectoverso.yamlfile import as_items, as_table, as_text

    table = yamlfile.load(resources.ROOT / "grammars" / "common" / "agreement.yaml")
    return {
        str(feature): {
            str(term): [set(as_text(each).split()) for each in as_items(sets)]
            for term, sets in as_table(aspects).items()
        }
        for feature, aspects in table.items()
    }
