"""Sandillon-Rezer's generalised top-down tree transducer, from phrases to AB derivations.

Its state is the type that the phrase must have. A rule matches any number of children.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rectoverso.errors import InputError
from rectoverso.treebank.categories import eliminate, match, substitute
from rectoverso.treebank.checker import fault_of
from rectoverso.treebank.patterns import SAME_LABEL, Bindings, Labels, Output, Rule, bind, cuts
from rectoverso.treebank.rules import ARGUMENT_OF, RuleSet
from rectoverso.treebank.trees import Derivation, Tree, read_trees


class Conversion(NamedTuple):
    """One item of a treebank: its checked derivation, or else why it has none."""

    line: int
    tree: Tree | None
    derivation: Derivation | None
    problem: str = ""


class _Index:
    """Finds the rules that match a phrase. Labels are matched once for each shape of phrase."""

    def __init__(self, rules: Sequence[Rule]) -> None:
        self._rules = rules
        self._shapes: dict[tuple[str, ...], list[tuple[Rule, tuple[int, ...]]]] = {}

    def matches(self, tree: Tree) -> Iterator[tuple[Rule, Bindings]]:
        labels = [child.label for child in tree.children]
        if (shape := (tree.label, *labels)) not in self._shapes:
            self._shapes[shape] = list(self._candidates(tree.label, labels))
        for rule, ends in self._shapes[shape]:
            if bindings := bind(rule.items, tree.children, ends):
                yield rule, bindings

    def _candidates(self, label: str, labels: list[str]) -> Iterator[tuple[Rule, tuple[int, ...]]]:
        for rule in self._rules:
            if rule.labels[label]:
                for ends in cuts(rule.items, labels):
                    yield rule, ends
                    if not any(item.inside for item in rule.items):
                        if rule.type.isalpha() and rule.type.isupper():
                            return  # It cannot fail, so no later rule is ever reached.
                        break


class Transducer:
    """Corrects trees and converts them."""

    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules
        self.uses: Counter[str] = Counter()
        """How often each rule has been applied."""
        self._corrections, self._transductions = _Index(rules.corrections), _Index(rules.rules)

    def convert_all(self, text: str) -> Iterator[Conversion]:
        """Convert each tree of a bracketed treebank, whatever becomes of the others."""
        for line, tree, problem in read_trees(text):
            try:
                yield Conversion(line, tree, tree and self.convert(tree), problem)
            except InputError as error:
                yield Conversion(line, tree, None, str(error))

    def convert(self, tree: Tree) -> Derivation:
        """Give a tree's derivation, once the checker has accepted it."""
        try:
            corrected = self.correct(tree)
            derivation = self._derive(corrected, _type_in(self.rules.roots, corrected, "a root"))
        except RecursionError:
            raise InputError("the tree is too large, or the rules loop on it") from None
        if fault := fault_of(derivation, [leaf.word for leaf in tree.leaves()]):
            raise InputError(f"invalid derivation: {fault}")
        return derivation

    def correct(self, tree: Tree) -> Tree:
        """Apply the corrections from the words upwards, until none applies."""
        if not tree.children:
            return Tree(self.rules.words.get((tree.label, tree.word), tree.label), (), tree.word)
        return self._settle(Tree(tree.label, tuple(map(self.correct, tree.children))))

    def _settle(self, tree: Tree) -> Tree:
        for rule, bindings in self._corrections.matches(tree):
            self.uses[rule.name] += 1
            return self._settle(_built(rule.outputs[0], bindings, tree.label)[0])
        return tree

    def _derive(self, tree: Tree, category: str) -> Derivation:
        if not tree.children:
            return Derivation(category, (), tree.word, tree.label)
        for rule, bindings in self._transductions.matches(tree):
            types: dict[str, str] = {}
            if match(rule.type, category, types):
                self.uses[rule.name] += 1
                done = self._apply(rule.outputs, bindings, types, tree.label)
                return Derivation(done.type, done.children, done.word, tree.label)
        children = " ".join(child.label for child in tree.children)
        raise InputError(f"no rule for {tree.label}:{category} [{children}]")

    def _apply(
        self, outputs: Sequence[Output], bindings: Bindings, types: dict[str, str], label: str
    ) -> Derivation:
        def value_of(atom: str) -> str:
            if atom.startswith(ARGUMENT_OF):
                return _type_in(self.rules.arguments, bindings[atom[1:]][0], "an argument")
            return types.get(atom, atom)

        parts = []
        for output in outputs:
            if output.name:
                [phrase] = _built(output, bindings, label)
                parts.append(self._derive(phrase, substitute(output.type, value_of)))
            else:
                parts.append(self._apply(output.parts, bindings, types, label))
        if len(parts) == 1:
            return parts[0]
        joined = eliminate(parts[0].type, parts[1].type)
        assert joined, "a rule's types are checked on loading"
        return Derivation(joined[0], tuple(parts))


def _built(output: Output, bindings: Bindings, label: str) -> tuple[Tree, ...]:
    if not output.parts:
        return bindings[output.name]
    children = tuple(tree for part in output.parts for tree in _built(part, bindings, label))
    if not output.name.startswith(SAME_LABEL):
        return (Tree(output.name, children),)
    return (
        Tree(label if output.name == SAME_LABEL else bindings[output.name[1:]][0].label, children),
    )


def _type_in(table: Sequence[tuple[Labels, str]], tree: Tree, role: str) -> str:
    for labels, category in table:
        if labels[tree.label]:
            return category
    raise InputError(f"{tree.label} has no type as {role}")
