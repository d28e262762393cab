"""Learning types by unification: Buszkowski and Penn's rigid learner, and its parts.

The learners see a derivation's shape, which child is the functor, and its root's type.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from rectoverso.treebank.categories import FORWARD, join, split
from rectoverso.treebank.showing import slash_of
from rectoverso.treebank.trees import Derivation

Term: TypeAlias = "str | int | tuple[Term, str, Term]"
"""An atom, a variable, or a result, a slash and an argument."""

VARIABLE = "x"
"""Variables are written x1, x2 and so on."""


class Outline(NamedTuple):
    """A derivation whose types may hold variables."""

    term: Term
    children: tuple["Outline", ...]
    source: Derivation

    def leaves(self) -> list["Outline"]:
        """List the words in order."""
        return [leaf for child in self.children for leaf in child.leaves()] or [self]


def term_of(category: str) -> Term:
    """Read a type."""
    parts = split(category)
    return (term_of(parts.result), parts.slash, term_of(parts.argument)) if parts else category


class Substitution:
    """The values of the variables so far."""

    def __init__(self) -> None:
        self._values: dict[int, Term] = {}
        self.variables = 0

    def fresh(self) -> int:
        """Make a variable."""
        self.variables += 1
        return self.variables

    def outline(self, derivation: Derivation, fixed: Mapping[str, str]) -> Outline:
        """Forget the types. An argument gets the `fixed` type of its label, or a new variable."""

        def descend(node: Derivation, term: Term) -> Outline:
            if not node.children:
                return Outline(term, (), node)
            slash = slash_of(node)
            label = node.children[slash == FORWARD].label
            argument = term_of(fixed[label]) if label in fixed else None
            # A phrase in an unusual role, such as a heading, says nothing of its own remainder.
            if argument is None or (label == node.label and argument != term):
                argument = self.fresh()
            terms = [(term, slash, argument), argument][:: 1 if slash == FORWARD else -1]
            return Outline(term, tuple(map(descend, node.children, terms)), node)

        return descend(derivation, term_of(derivation.type))

    def unify(self, first: Term, second: Term) -> bool:
        """Make two terms equal if that can be done. A failure changes nothing."""
        before = len(self._values)
        unified = self._unify(first, second)
        while len(self._values) > before and not unified:
            self._values.popitem()
        return unified

    def resolved(self, term: Term) -> Term:
        """Replace the variables that have values."""
        term = self._value(term)
        if isinstance(term, tuple):
            return self.resolved(term[0]), term[1], self.resolved(term[2])
        return term

    def written(self, term: Term) -> str:
        """Write a term as a type."""
        term = self._value(term)
        if isinstance(term, tuple):
            return join(self.written(term[0]), term[1], self.written(term[2]))
        return term if isinstance(term, str) else f"{VARIABLE}{term}"

    def derivation(self, outline: Outline) -> Derivation:
        """Give an outline its present types."""
        children = tuple(map(self.derivation, outline.children))
        return outline.source._replace(type=self.written(outline.term), children=children)

    def _value(self, term: Term) -> Term:
        while isinstance(term, int) and term in self._values:
            term = self._values[term]
        return term

    def _unify(self, first: Term, second: Term) -> bool:
        first, second = self._value(first), self._value(second)
        if first == second:
            return True
        if isinstance(second, int) and not (isinstance(first, int) and first > second):
            first, second = second, first  # Newer variables point to older: chains stay short.
        if isinstance(first, int):
            if first in variables_of(self.resolved(second)):
                return False
            self._values[first] = second
            return True
        return (
            isinstance(first, tuple)
            and isinstance(second, tuple)
            and first[1] == second[1]
            and self._unify(first[0], second[0])
            and self._unify(first[2], second[2])
        )


def variables_of(term: Term) -> list[int]:
    """List the variables of a resolved term."""
    if isinstance(term, tuple):
        return variables_of(term[0]) + variables_of(term[2])
    return [term] if isinstance(term, int) else []


class Clash(NamedTuple):
    """Two types of one word that do not unify, so that no rigid grammar fits."""

    word: str
    first: str
    second: str


def learn_rigid(derivations: Iterable[Derivation]) -> Sequence[Derivation] | Clash:
    """Find the most general grammar that gives each word one type."""
    substitution = Substitution()
    outlines: list[Outline] = []
    types: dict[str, Term] = {}
    for derivation in derivations:
        outlines.append(substitution.outline(derivation, {}))
        for term, _, source in outlines[-1].leaves():
            earlier = types.setdefault(source.word, term)
            if not substitution.unify(earlier, term):
                return Clash(source.word, *map(substitution.written, (earlier, term)))
    return [substitution.derivation(outline) for outline in outlines]
