"""The patterns of rules and conditions, read from PENMAN text."""

import re
from typing import NamedTuple

from rectoverso.errors import Position, SourceError
from rectoverso.files import WINDOWS, read_text
from rectoverso.semantics.trees import HINT_PREFIX, NotationError, Tree, trees_in, unescape
from rectoverso.transfer.entries import CONCEPT
from rectoverso.yamlfile import Text

_VARIABLE = re.compile(r"[A-Za-z][0-9]*")
_BETWEEN_NAMES = "\0\0\0"
"""Stands for `"|"`, so that PENMAN reads `"Quebec"|"Ontario"` as one token of the same length."""


class Claim(NamedTuple):
    """What a pattern says of one fact."""

    start: str
    label: str | None
    end: str | tuple[str, ...]
    """A variable, or the constants among which to choose."""


class Pattern(NamedTuple):
    """One side of a rule, or a condition."""

    text: Text
    top: str
    claims: list[Claim]
    hints: list[tuple[str, str, str]]

    def variables(self) -> list[str]:
        """List the variables, each once."""
        ends = [claim.end for claim in self.claims if isinstance(claim.end, str)]
        return list(dict.fromkeys([self.top, *ends]))

    def concepts(self) -> dict[str, tuple[str, ...]]:
        """Give the concepts that each variable may have, if the pattern names any."""
        return {start: tuple(end) for start, label, end in self.claims if label is CONCEPT}


def read_side(text: Text) -> Pattern:
    """Read one side of a rule."""
    return _read(text, is_condition=False)


def read_condition(text: Text) -> Pattern:
    """Read a condition, to which a hint is an attribute like any other."""
    return _read(text, is_condition=True)


def _read(text: Text, is_condition: bool) -> Pattern:
    try:
        trees = trees_in(text.replace('"|"', _BETWEEN_NAMES))
        if len(trees) != 1:
            offset = trees[1].offset if trees else 0
            raise NotationError(text, offset, "expected one pattern, such as (x :tense past)")
        pattern = Pattern(text, trees[0].variable, [], [])
        for tree in trees[0].walk():
            _add(tree, pattern, is_condition)
    except NotationError as error:
        raise SourceError.at(_position(text, error.offset), error.reason) from None
    return pattern._replace(claims=list(dict.fromkeys(pattern.claims)))


def _add(tree: Tree, pattern: Pattern, is_condition: bool) -> None:
    def mistake(reason: str) -> NotationError:
        return NotationError(pattern.text, tree.offset, reason)

    def choices(token: str) -> tuple[str, ...]:
        if token[0] == '"':
            return tuple(unescape(f'"{name}"') for name in token[1:-1].split(_BETWEEN_NAMES))
        if "" in token.split("|"):
            raise mistake(f"'{token}' has an empty alternative; write a|b with no blanks")
        return tuple(dict.fromkeys(map(unescape, token.split("|"))))

    start = tree.variable
    if not _VARIABLE.fullmatch(start):
        raise mistake(f"'{start}' is not a variable: use a letter, with digits if you like")
    if tree.concept is not None:
        concepts = choices(tree.concept)
        if start in pattern.concepts():
            raise mistake(f"'{start}' already has a concept")
        if not is_condition and any(concept.startswith("*") for concept in concepts):
            raise mistake(f"'{tree.concept}' tests a category, which only a condition can do")
        pattern.claims.append(Claim(start, CONCEPT, concepts))
    for role, end in tree.branches:
        label = unescape(role.removeprefix(HINT_PREFIX))
        if role.startswith(HINT_PREFIX) and not is_condition:
            if isinstance(end, Tree):
                raise mistake(f":{role} takes a value, not a node")
            pattern.hints.append((start, label, choices(end)[0]))
        elif isinstance(end, Tree):
            pattern.claims.append(Claim(start, label, end.variable))
        else:
            is_variable = _VARIABLE.fullmatch(end)
            pattern.claims.append(Claim(start, label, end if is_variable else choices(end)))


def _position(text: Text, offset: int) -> Position:
    """Find an offset of a scalar in its file. If folding or escapes hide it, give the start."""
    file, line, column = text.position
    written = read_text(file, WINDOWS).split("\n")[line - 1][column - 1 :]
    quote = written.find(text[:offset] or text[:1])
    return Position(file, line, column + quote + offset) if quote in (0, 1) else text.position
