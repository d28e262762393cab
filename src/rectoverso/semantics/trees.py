"""PENMAN text as trees that remember where they were written, and the spelling of its atoms."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from rectoverso.errors import InputError
from rectoverso.semantics.concepts import is_name

HINT_PREFIX = "hint-"
"""What begins the role of a hint, as in `:hint-voice passive`."""

_OUTLINE = re.compile(r'#.*|"(?:[^"\\\n]|\\.)*"|[()/"]|:?[^ \t\r\n\v\f"()/:]+|:')
_UNSAFE_IN_SYMBOL = re.compile(r'^#|[\s\x00-\x1f"()/:~\\]')
_UNSAFE_IN_NAME = re.compile(r'[\x00-\x1f\x85\u2028\u2029"\\]')
_ESCAPE = re.compile(r"\\(?:u([0-9a-fA-F]{4})|(.?))")
_PLAIN_NODES = 50
_EXPECTATIONS = {
    "Expected: ROLE": "expected a role such as :ARG1, or ')'",
    "Expected: SYMBOL": "expected a variable after '('",
    "Expected: SYMBOL, STRING, LPAREN": "expected a value, a variable or '(' after the role",
}


class NotationError(InputError):
    """A mistake at an offset of some PENMAN text."""

    def __init__(self, text: str, offset: int, reason: str) -> None:
        super().__init__(text, offset, reason)
        self.offset = offset
        self.reason = reason
        self.line = text.count("\n", 0, offset) + 1
        self.column = offset - text.rfind("\n", 0, offset)

    def __str__(self) -> str:
        return f"line {self.line}, column {self.column}: {self.reason}"


class Tree(NamedTuple):
    """One pair of parentheses. Its atoms are as written, with their escapes."""

    offset: int
    variable: str
    concept: str | None
    branches: list[tuple[str, "str | Tree"]]

    def walk(self) -> Iterator["Tree"]:
        """Give this tree and those inside it, in the order of the text."""
        stack = [self]
        while stack:
            yield (tree := stack.pop())
            stack += [end for _, end in reversed(tree.branches) if isinstance(end, Tree)]


def escape(atom: str) -> str:
    """Spell a concept, a role or a value as one PENMAN token."""
    if is_name(atom):
        return '"' + _UNSAFE_IN_NAME.sub(_escape_in_name, atom[1:-1]) + '"'
    return escape_symbol(atom) or "\\"


def escape_symbol(atom: str) -> str:
    """Spell an atom without quotes."""
    return _UNSAFE_IN_SYMBOL.sub(code_point, atom)


def code_point(character: re.Match[str]) -> str:
    """Spell a matched character by its number."""
    return f"\\u{ord(character[0]):04x}"


def unescape(token: str) -> str:
    """Undo `escape`."""
    if "\\" not in token:
        return token
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)) if found[1] else found[2], token)


def trees_in(text: str) -> list[Tree]:
    """Read every tree of a text."""
    if (tree := _plain_tree(text)) is not None:
        return [tree]
    import penman  # type: ignore[import-untyped, unused-ignore]

    openings = _openings(text)
    offsets = iter(openings)
    # penman takes comments only before a tree.
    lines = _OUTLINE.sub(lambda token: "" if token[0][0] == "#" else token[0], text).split("\n")
    try:
        return [_locate(tree.node, offsets, text) for tree in penman.iterparse(lines)]
    except penman.DecodeError as error:
        before = sum(len(line) + 1 for line in text.split("\n")[: (error.lineno or 1) - 1])
        reason = _EXPECTATIONS.get(str(error.message), str(error.message))
        raise NotationError(text, before + (error.offset or 0), reason) from None
    except RecursionError:
        raise NotationError(text, next(offsets, openings[0]), "this is nested too deeply") from None


def _plain_tree(text: str) -> Tree | None:
    """Read quickly one small, sound tree with no comment. Give None for any other text."""
    tokens = _OUTLINE.findall(text)
    openings = text.count("(")
    if "#" in text or "~" in text or openings > _PLAIN_NODES or openings != tokens.count("("):
        return None
    tokens += ["/", "/", "/", "/"]  # They are wrong wherever they are read.
    stack: list[Tree] = []
    at, offset, role = 0, -1, ""
    while True:
        if tokens[at] == "(":
            variable, concept = tokens[at + 1], None
            if variable[0] in '():/"':
                return None
            if tokens[at + 2] == "/":
                concept = tokens[at + 3]
                if concept[0] in "():/" or concept == '"':
                    return None
            at += 2 if concept is None else 4
            offset = text.find("(", offset + 1)
            tree = Tree(offset, variable, concept, [])
            if stack:
                stack[-1].branches.append((role, tree))
            stack.append(tree)
        elif stack and tokens[at][0] not in "):/" and tokens[at] != '"':
            stack[-1].branches.append((role, tokens[at]))
            at += 1
        else:
            return None
        while tokens[at] == ")":
            tree = stack.pop()
            at += 1
            if not stack:
                return tree if at == len(tokens) - 4 else None
        if tokens[at][0] != ":" or tokens[at] == ":":
            return None
        role = tokens[at][1:]
        at += 1


def _escape_in_name(character: re.Match[str]) -> str:
    return "\\" + character[0] if character[0] in '"\\' else code_point(character)


def _openings(text: str) -> list[int]:
    """Find each '(', and the mistakes that penman would pass over or merely log."""
    openings: list[int] = []
    unclosed: list[int] = []
    previous = ""
    for token in _OUTLINE.finditer(text):
        word, offset = token[0], token.start()
        if word[0] == "#":
            continue
        if word == '"':
            raise NotationError(text, offset, "this quotation mark is never closed")
        if previous == "/" and word[0] in "():/":
            raise NotationError(text, offset, "expected a concept after '/'")
        if previous.startswith(":") and word[0] in "):":
            raise NotationError(text, offset, f"expected a value or a node after {previous}")
        if word == "(":
            openings.append(offset)
            unclosed.append(offset)
        elif not unclosed:
            raise NotationError(text, offset, f"expected '(' to begin a form, not '{word}'")
        elif word == ")":
            unclosed.pop()
        previous = word
    if unclosed:
        raise NotationError(text, unclosed[-1], "this '(' is never closed")
    return openings


def _locate(node: Any, offsets: Iterator[int], text: str) -> Tree:
    variable, branches = node
    offset = next(offsets)
    if variable is None:
        raise NotationError(text, offset, "expected a variable after '('")
    tree = Tree(offset, variable, dict(branches).get("/"), [])
    for role, end in branches:
        if role != "/":
            inner = _locate(end, offsets, text) if isinstance(end, tuple) else end
            tree.branches.append((role[1:], inner))
    return tree
