"""NLTK's `.cfg` and `.fcfg` grammars, read into the same rules as the project's own notation."""

import re
from collections.abc import Iterator
from pathlib import Path as FilePath
from typing import NoReturn

from rectoverso.errors import Diagnostic, Position, SourceError
from rectoverso.files import read_text
from rectoverso.notation.syntax import (
    Equation,
    Expression,
    Name,
    Nonterminal,
    Part,
    Path,
    Rule,
    Source,
    Structure,
    Terminal,
    Value,
)

TYPE, SLASH = "*type*", "*slash*"

_MAX_DEPTH = 50
_PLAIN_CATEGORY = re.compile(r"[\w/](?:[\w/^<>]|-(?!>))*")
_CATEGORY = re.compile(r"\??\w(?:\w|-(?!>))*")
_FEATURE = re.compile(r"""([+-]?)([^\s()<>"'\-=\[\],]+)""")
_QUOTED = re.compile(r""""([^"]*)"|'([^']*)'""")
_ATOM = re.compile(r"-?\w+")
_VARIABLE = re.compile(r"\?\w+")
_TAG = re.compile(r"\((\d+)\)")
_STRUCTURE_AHEAD = re.compile(r"(?:\(\d+\)\s*)?(?:\??[\w-]+)?\[")
_BOOLEANS = {"True": "+", "False": "-"}


def read_nltk_grammar(path: FilePath) -> Source:
    """Read a grammar. As in NLTK, a category may lack rules, and a repeated rule counts once."""
    source = Source(open_ended=True)
    mistakes: list[Diagnostic] = []
    seen: set[tuple[str, str]] = set()
    for number, text in _logical_lines(read_text(path, fallback="latin-1")):
        line = _Line(text, Position(str(path), number, 1), path.suffix.lower() == ".fcfg")
        try:
            if line.accept("%"):
                source.starts = [line.start_symbol()]
                continue
            for spelling, rule in line.rules():
                if spelling not in seen:
                    seen.add(spelling)
                    source.rules.append(rule)
        except SourceError as error:
            mistakes += error.diagnostics
    if mistakes:
        raise SourceError(mistakes[:20])
    return source


def _logical_lines(text: str) -> Iterator[tuple[int, str]]:
    held, first = "", 1
    for number, line in enumerate(text.split("\n"), 1):
        first = first if held else number
        line = (held + line).rstrip()
        held = ""
        if not line or line.lstrip().startswith("#"):
            continue
        if line.endswith("\\"):
            held = line[:-1] + " "
        else:
            yield first, line


class _Line:
    """A recursive-descent reader, since the notation of a value depends on what precedes it."""

    def __init__(self, text: str, position: Position, has_features: bool) -> None:
        self.text = text
        self.position = position
        self.has_features = has_features
        self.offset = len(text) - len(text.lstrip())
        self.symbols = 0
        self.equations: list[Part] = []

    def here(self) -> Position:
        return Position(self.position.file, self.position.line, self.offset + 1)

    def fail(self, expected: str) -> NoReturn:
        raise SourceError.at(self.here(), f"syntax error: expected {expected}")

    def skip_to(self, offset: int) -> None:
        while self.text[offset : offset + 1].isspace():
            offset += 1
        self.offset = offset

    def accept(self, literal: str) -> bool:
        found = self.text.startswith(literal, self.offset)
        if found:
            self.skip_to(self.offset + len(literal))
        return found

    def name(self, pattern: re.Pattern[str]) -> Name | None:
        """Read a token. Its text is the last group that matched, if the pattern has groups."""
        match = pattern.match(self.text, self.offset)
        if match is None:
            return None
        name = Name(match[match.lastindex or 0], self.here())
        self.skip_to(match.end())
        return name

    def start_symbol(self) -> Name:
        if not self.accept("start"):
            self.fail("'start', the only directive")
        symbol = self.nonterminal()
        if symbol.structure and symbol.structure.fields:
            self.fail("a start symbol with no features")
        return Name(symbol.category, symbol.variable.position)

    def rules(self) -> Iterator[tuple[tuple[str, str], Rule]]:
        """Yield each alternative, with its two sides as text."""
        head = self.nonterminal()
        left = "".join(self.text[: self.offset].split())
        if not self.accept("->"):
            self.fail("'->'")
        head_equations = self.equations
        while True:
            start, parts, self.equations = self.offset, [], list(head_equations)
            while self.offset < len(self.text) and self.text[self.offset] not in "|#":
                word = self.name(_QUOTED)
                parts.append(Part(Terminal(Value((word,))) if word else self.nonterminal()))
            right = " ".join(self.text[start : self.offset].replace('"', "'").split())
            yield (left, right), Rule(head, (*parts, *self.equations), head.variable.position)
            if not self.accept("|"):
                return

    def nonterminal(self) -> Nonterminal:
        """Read a symbol. One with a slash never unifies with one without, so it is kept apart."""
        name = self.name(_CATEGORY if self.has_features else _PLAIN_CATEGORY)
        if name is None or name.text.startswith("?"):
            self.offset = name.position.column - 1 if name else self.offset
            self.fail("a category's name, or a word in quotes")
        self.symbols += 1
        variable = Name(name.text + "'" * (self.symbols - 1), name.position)
        if not self.has_features:
            if self.text.startswith("[", self.offset):
                self.fail("no '[' here; a grammar with features has the extension .fcfg")
            return Nonterminal(name.text, variable)
        fields = self.fields(0)
        slash = "/" * any(label.text == SLASH for label, _ in fields)
        return Nonterminal(name.text + slash, variable, Structure(tuple(fields)))

    def fields(self, depth: int) -> list[tuple[Name, Expression]]:
        if depth > _MAX_DEPTH:
            self.fail("less nesting")
        fields = []
        if self.accept("["):
            while not self.accept("]"):
                fields.append(self.field(depth))
                if not self.accept(",") and not self.text.startswith("]", self.offset):
                    self.fail("',' or ']'")
        if self.accept("/"):
            fields.append((Name(SLASH, self.here()), self.structure(depth + 1)))
        return fields

    def field(self, depth: int) -> tuple[Name, Expression]:
        sign = self.text[self.offset : self.offset + 1]
        label = self.name(_FEATURE) or self.fail("a feature")
        if sign in ("+", "-"):
            return label, Value((Name(sign, label.position),))
        if self.accept("->"):
            return label, Path(self.tag() or self.fail("a tag such as (1)"))
        if not self.accept("="):
            self.fail("'='")
        if _STRUCTURE_AHEAD.match(self.text, self.offset):
            return label, self.structure(depth + 1)
        if variable := self.name(_VARIABLE):
            return label, Path(variable)
        if self.text.startswith(("<", "{", "("), self.offset):
            message = "lambda expressions, sets and tuples are not read; write meanings as features"
            raise SourceError.at(self.here(), message)
        atom = self.name(_QUOTED) or self.name(_ATOM) or self.fail("a value")
        return label, Value((Name(_BOOLEANS.get(atom.text, atom.text), atom.position),))

    def tag(self) -> Name | None:
        tag = self.name(_TAG)
        return tag and Name(f"({tag.text}) of symbol {self.symbols}", tag.position)

    def structure(self, depth: int) -> Expression:
        tag = self.tag()
        name = self.name(_CATEGORY)
        fields = self.fields(depth)
        if name:
            value = Path(name) if name.text.startswith("?") else Value((name,))
            fields.append((Name(TYPE, name.position), value))
        if tag is None:
            return Structure(tuple(fields))
        self.equations.append(Part(Equation(Path(tag), Structure(tuple(fields)))))
        return Path(tag)
