"""Reading grammar files, their includes and their declarations."""

import bisect
import functools
import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from pathlib import Path
from typing import cast

from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedInput, UnexpectedToken
from lark.lexer import PatternStr

from rectoverso.errors import Diagnostic, InputError, Position, SourceError
from rectoverso.files import WINDOWS, read_text
from rectoverso.notation.builder import Builder, Directive
from rectoverso.notation.declarations import declare, names_in
from rectoverso.notation.syntax import Example, Name, Nonterminal, Rule, Source

_FILES_KEPT = 256
_EXAMPLE = re.compile(r"^[ \t]*%+[ \t]*(example|reject)[^\S\n]*:[^\S\n]*(\S.*)$", re.MULTILINE)
_STATEMENT_END = re.compile(
    r'%[^\n]*|"(?:\\.|[^"\\\n])*"|<<[^>]*>>|<<(?:[^>;]|;(?=\s*(?:parse|gen)\s*:))*|(;)'
)
_FIRST_TOKEN = re.compile(r"->|<<|>>|!=|\w+|.")
_DESCRIPTIONS = {
    "VARIABLE": "a category or variable",
    "NAME": "a lower-case name",
    "NUMBER": "a number",
    "STRING": "a quoted word",
    "ROLE": "a role such as :ARG1",
    "HINT": "a hint such as ~voice",
    "CONCEPT": "a concept",
    "MODE": "'parse' or 'gen'",
}


class PartlyRead(SourceError):
    """Mistakes that reading met, with what could be read in spite of them."""

    def __init__(self, mistakes: list[Diagnostic], source: Source, lost: list[str | None]) -> None:
        super().__init__(mistakes)
        self.source = source
        self.lost = lost
        """The text of each statement that was left out. None stands for a whole file."""


def read_grammar(paths: Iterable[Path]) -> Source:
    """Read files in order as one grammar. Raise SourceError with every mistake found."""
    reader = _Reader()
    for path in paths:
        reader.read(path)
    if reader.mistakes:
        raise PartlyRead(reader.mistakes, reader.source, reader.lost)
    return reader.source


def read_rule(text: str) -> Rule:
    """Read one rule, made around what a user typed. Raise InputError if it is not one."""
    reader = _Reader()
    statements = reader.statements(text, "<input>")
    if reader.mistakes or len(statements) != 1 or not isinstance(statements[0], Rule):
        raise InputError(reader.mistakes[0].message if reader.mistakes else "a ';' is out of place")
    return statements[0]


@functools.cache
def _parser() -> Lark:
    return Lark.open(str(Path(__file__).with_name("grammar.lark")), parser="lalr")


class _Reader:
    def __init__(self) -> None:
        self.source = Source()
        self.mistakes: list[Diagnostic] = []
        self.lost: list[str | None] = []
        self.seen: set[Path] = set()

    def read(self, path: Path) -> None:
        if path.resolve() in self.seen:
            return
        self.seen.add(path.resolve())
        text = read_text(path, WINDOWS)
        statements = self.statements(text, str(path))
        self.note_examples(text, str(path), [s for s in statements if isinstance(s, Rule)])
        for statement in statements:
            if isinstance(statement, Rule):
                self.source.rules.append(statement)
                continue
            try:
                if statement.keyword.text == "include":
                    self.include(statement, path)
                else:
                    declare(statement, self.source)
            except SourceError as error:
                self.mistakes.extend(error.diagnostics)
                named = (
                    o.variable if isinstance(o, Nonterminal) else o for o in statement.operands
                )
                words = " ".join(n.text for n in (statement.keyword, *named) if isinstance(n, Name))
                self.lost.append(None if statement.keyword.text == "include" else words)

    def statements(self, text: str, file: str) -> list[Rule | Directive]:
        """Parse a file. If it has a mistake, parse each statement alone, to find them all."""
        try:
            return list(_parse_whole(text, file))
        except (UnexpectedInput, SourceError):
            statements: list[Rule | Directive] = []
        for piece in _pieces(text):
            try:
                statements += _parse(piece, file)
                continue
            except UnexpectedInput as error:
                self.mistakes.append(_describe(error, file))
            except SourceError as error:
                self.mistakes.extend(error.diagnostics)
            self.lost.append(piece.strip())
        return statements

    def note_examples(self, text: str, file: str, rules: list[Rule]) -> None:
        """Give each example to the rule that it stands in, or else to the next one."""
        places = [rule.position for rule in rules]
        ends = _statement_ends(text)
        for match in _EXAMPLE.finditer(text):
            previous_end = ends[bisect.bisect(ends, match.start()) - 1]
            index = bisect.bisect_left(places, _position(text, file, previous_end))
            head = rules[index].head if index < len(rules) else None
            category = head.category if isinstance(head, Nonterminal) and not head.hole else ""
            position = _position(text, file, match.start(2))
            example = Example(match[2].strip(), category, match[1] == "example", position)
            self.source.examples.append(example)

    def include(self, directive: Directive, path: Path) -> None:
        for name in names_in(directive):
            try:
                self.read(path.parent / name.text)
            except InputError as error:
                raise SourceError.at(name.position, str(error)) from None


def _parse(text: str, file: str) -> list[Rule | Directive]:
    trees = cast(list[Tree[Token]], _parser().parse(text).children)
    return [Builder(file).statement(tree) for tree in trees]


@functools.lru_cache(_FILES_KEPT)
def _parse_whole(text: str, file: str) -> tuple[Rule | Directive, ...]:
    """Read a file once for all the programs and domains that have it."""
    return tuple(_parse(text, file))


def _describe(error: UnexpectedInput, file: str) -> Diagnostic:
    position = Position(file, max(error.line, 1), max(error.column, 1))
    if isinstance(error, UnexpectedCharacters):
        return Diagnostic(position, f"syntax error: unexpected character '{error.char}'")
    assert isinstance(error, UnexpectedToken)
    # What fits nowhere is lexed as a concept, which runs on to the next blank.
    lexed = _FIRST_TOKEN.match(error.token) if error.token.type == "CONCEPT" else None
    token = lexed[0] if lexed else error.token
    found = "end of the file" if error.token.type == "$END" else f"'{token}'"
    expected = sorted(filter(None, map(_terminal_name, error.accepts or error.expected)))
    if error.token.type == "$END" and "'parse' or 'gen'" in expected:
        return Diagnostic(position, "syntax error: unexpected ';'; is a '>>' missing?")
    if error.token.type == "$END" or (token == "->" and "';'" in expected):
        return Diagnostic(position, f"syntax error: unexpected {found}; is a ';' missing?")
    return Diagnostic(position, f"syntax error: unexpected {found}; expected {', '.join(expected)}")


def _terminal_name(name: str) -> str | None:
    if name in _DESCRIPTIONS or name == "$END":
        return _DESCRIPTIONS.get(name)
    pattern = _parser().get_terminal(name).pattern
    return f"'{pattern.value}'" if isinstance(pattern, PatternStr) else None


def _statement_ends(text: str) -> list[int]:
    return [0, *(match.end() for match in _STATEMENT_END.finditer(text) if match[1])]


def _position(text: str, file: str, offset: int) -> Position:
    return Position(file, text.count("\n", 0, offset) + 1, offset - text.rfind("\n", 0, offset))


def _pieces(text: str) -> Iterator[str]:
    """Yield each statement's text, after blanks that keep it at its line and column."""
    for start, end in pairwise([*_statement_ends(text), len(text)]):
        _, line, column = _position(text, "", start)
        yield "\n" * (line - 1) + " " * (column - 1) + text[start:end]
