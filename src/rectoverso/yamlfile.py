"""YAML files read as strings, lists and mappings that remember where they were written."""

import re
from functools import partial
from pathlib import Path
from typing import TypeAlias

import yaml

from rectoverso.errors import Position, SourceError, suggestion
from rectoverso.files import WINDOWS, read_text

FORMAT = "1"
_MAX_DEPTH = 20
_FALSE_SPACE = re.compile(r"(?: *|[^#:]*:(?!\t))([\t\u00a0\u202f])")
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Text(str):
    """A scalar. Always a string, since `on`, `no` and `null` are words here."""

    position: Position


class Items(list["Value"]):
    """A sequence."""

    position: Position


class Table(dict[Text, "Value"]):
    """A mapping, whose keys are scalars and occur once."""

    position: Position

    def find(self, key: str) -> "Value | None":
        """Give the value of a key, if the key is there."""
        return self.get(key)  # type: ignore[call-overload,no-any-return]

    def allow(self, *keys: str) -> None:
        """Refuse any key but these."""
        for key in self:
            if key not in keys:
                hint = suggestion(key, keys) or f"; the keys are {', '.join(keys)}"
                raise SourceError.at(key.position, f"unknown key '{key}'{hint}")


Value: TypeAlias = Text | Items | Table

_COLLECTIONS: dict[type, type[Items | Table]] = {
    yaml.SequenceStartEvent: Items,
    yaml.MappingStartEvent: Table,
}
_NODES = {yaml.ScalarEvent, yaml.AliasEvent, *_COLLECTIONS}
_ENDS = {yaml.SequenceEndEvent, yaml.MappingEndEvent}
_position_of = partial(tuple.__new__, Position)
"""Skips the named tuple's constructor, which is slow beside the rest of a scalar's reading."""


def load(path: Path, text: str | None = None) -> Table:
    """Read a file whose top level is a mapping, and check and remove its `format` key.

    A `text` is read in place of what the file holds.
    """
    root = _read(path, read_text(path, WINDOWS) if text is None else text)
    table = as_table(root) if root is not None else Table()
    version = table.pop(Text("format"), None)
    if version is None:
        raise SourceError.at(Position(str(path), 1, 1), f"begin the file with 'format: {FORMAT}'")
    if version != FORMAT:
        message = f"this release reads format {FORMAT}, and the file has format {version}"
        raise SourceError.at(version.position, message)
    return table


def as_text(value: Value) -> Text:
    """Insist on a scalar."""
    if not isinstance(value, Text):
        raise SourceError.at(value.position, "expected plain text here")
    return value


def as_table(value: Value) -> Table:
    """Insist on a mapping. A key with nothing after it holds an empty one."""
    if isinstance(value, Table):
        return value
    if value != "":
        raise SourceError.at(value.position, "expected 'key: value' lines here")
    empty = Table()
    empty.position = value.position
    return empty


def as_items(value: Value) -> list[Value]:
    """Give a sequence's items. Anything else is a sequence of one."""
    return value if isinstance(value, Items) else [value]


def _read(path: Path, text: str) -> Value | None:
    open_values: list[tuple[Items | Table, list[Value]]] = []
    root: Value | None = None
    file = str(path)
    try:
        for event in iter(_LOADER(text).get_event, None):
            value: Value
            if (kind := type(event)) in _ENDS:
                value = _close(*open_values.pop())
            elif kind in _NODES:
                mark = event.start_mark
                position = _position_of((file, mark.line + 1, mark.column + 1))
                if kind is yaml.AliasEvent:
                    raise SourceError.at(position, "aliases are not read: write the value out")
                if event.tag:
                    message = f"tags are not read: delete '{event.tag}', or quote it"
                    raise SourceError.at(position, message)
                value = Text(event.value) if kind is yaml.ScalarEvent else _COLLECTIONS[kind]()
                value.position = position
                if not isinstance(value, Text):
                    if len(open_values) == _MAX_DEPTH:
                        raise SourceError.at(position, "this is nested too deeply")
                    open_values.append((value, []))
                    continue
            else:
                continue
            if open_values:
                open_values[-1][1].append(value)
            elif root is None:
                root = value
            elif value != "":
                raise SourceError.at(value.position, "a file holds one YAML document")
    except yaml.YAMLError as error:
        where = getattr(error, "problem_mark", None)
        line, column = (where.line + 1, where.column + 1) if where else (1, 1)
        problem = getattr(error, "problem", None) or getattr(error, "reason", error)
        position = Position(str(path), line, column)
        mistake = _hidden_cause(text, position) or SourceError.at(position, f"bad YAML: {problem}")
        raise mistake from None
    return root


def _hidden_cause(text: str, failure: Position) -> SourceError | None:
    """Name a Markdown fence, or a blank that is no space. YAML may notice only a line later."""
    lines = list(enumerate(text.split("\n")[: failure.line], 1))
    for number, line in lines[-2:]:
        if line.startswith("```"):
            position = Position(failure.file, number, 1)
            return SourceError.at(position, "bad YAML: this is a Markdown fence; delete the line")
        if blank := _FALSE_SPACE.match(line):
            name = "tab" if blank[1] == "\t" else "no-break space"
            position = Position(failure.file, number, blank.end())
            return SourceError.at(position, f"bad YAML: this is a {name}; type a plain space")
    return None


def _close(collection: Items | Table, members: list[Value]) -> Value:
    if isinstance(collection, Items):
        collection.extend(members)
        return collection
    for key, value in zip(map(as_text, members[::2]), members[1::2], strict=True):
        if key in collection:
            first = next(k for k in collection if k == key).position.line
            raise SourceError.at(key.position, f"'{key}' is already on line {first}")
        collection[key] = value
    return collection
