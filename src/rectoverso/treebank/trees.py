"""Bracketed trees and AB derivations, and the reading of a bracketed treebank."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rectoverso.errors import InputError

_TOKEN = re.compile(r"[()]|[^\s()]+")
_MAX_DEPTH = 150


class Tree(NamedTuple):
    """A phrase, or a word under its part of speech."""

    label: str
    children: tuple["Tree", ...] = ()
    word: str = ""

    def leaves(self) -> list["Tree"]:
        """List the words in order."""
        return [leaf for child in self.children for leaf in child.leaves()] or [self]


class Derivation(NamedTuple):
    """A typed word, or two derivations joined by an elimination."""

    type: str
    children: tuple["Derivation", ...] = ()
    word: str = ""
    label: str = ""
    """That of the highest phrase of the treebank that it stands for."""

    def leaves(self) -> list["Derivation"]:
        """List the typed words in order."""
        return [node for node in self.nodes() if not node.children]

    def nodes(self) -> Iterator["Derivation"]:
        """Give each node before its children, from left to right."""
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            waiting.extend(reversed(node.children))


class Read(NamedTuple):
    """One item of a file: a tree, or else what is wrong with it."""

    line: int
    tree: Tree | None
    problem: str = ""


def read_trees(text: str) -> Iterator[Read]:
    """Read trees of one line or of several. A malformed tree does not spoil the next."""
    for line, tokens in _items(text):
        try:
            yield Read(line, _tree(tokens))
        except InputError as error:
            yield Read(line, None, f"malformed tree: {error}")


def _items(text: str) -> Iterator[tuple[int, list[str]]]:
    """Cut the text where brackets balance, or where a tree plainly starts at the margin."""
    tokens: list[str] = []
    start = depth = 0
    openings = [["(", "("]]
    for number, line in enumerate(text.split("\n"), 1):
        found = _TOKEN.findall(line)
        if tokens and line.startswith("(") and _opening(found) in (_opening(tokens), *openings):
            yield start, tokens
            tokens, depth = [], 0
        for index, token in enumerate(found):
            if not tokens:
                start = number
            tokens.append(token)
            depth += (token == "(") - (token == ")")
            if depth == 0 and token == ")" and _another_follows(found[index + 1 :], tokens):
                yield start, tokens
                tokens = []
        if tokens and (depth <= 0 or tokens[0] != "("):
            openings[1:] = [_opening(tokens)]
            yield start, tokens
            tokens, depth = [], 0
    if tokens:
        yield start, tokens


def _opening(tokens: list[str]) -> list[str]:
    return tokens[:2]


def _another_follows(rest: list[str], tokens: list[str]) -> bool:
    return _opening(rest) == _opening(tokens) and rest.count("(") >= rest.count(")")


def _tree(tokens: list[str]) -> Tree:
    if tokens[0] != "(":
        raise InputError(f"expected '(' and found '{tokens[0]}'")
    if surplus := tokens.count("(") - tokens.count(")"):
        raise InputError(f"{abs(surplus)} ')' too {'few' if surplus > 0 else 'many'}")
    unfinished: list[list[str | Tree]] = [[]]
    for token in tokens:
        if len(unfinished) == 1 and unfinished[0]:
            raise InputError("something follows its last bracket")
        if token == "(":
            unfinished.append([])
            if len(unfinished) > _MAX_DEPTH:
                raise InputError("it is nested too deeply")
        elif token == ")":
            node = _node(unfinished.pop(), outermost=len(unfinished) == 1)
            unfinished[-1].append(node)
        else:
            unfinished[-1].append(token)
    root = unfinished[0][0]
    assert isinstance(root, Tree)
    return root


def _node(members: list[str | Tree], outermost: bool) -> Tree:
    match members:
        case [Tree() as only] | ["ROOT" | "TOP", Tree() as only] if outermost:
            return only
        case [str(label), str(word)]:
            return Tree(label.partition("##")[0], word=word)
        case [str(label), *rest]:
            children = tuple(member for member in rest if isinstance(member, Tree))
            if not children or len(children) < len(rest):
                raise InputError(f"{label} must hold either one word or some phrases")
            return Tree(label, children)
    raise InputError("a bracket has no label")
