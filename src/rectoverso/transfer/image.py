"""The compiled lexicon: lines of JSON, of which only the first is decoded on loading.

The first line lists the keys of each direction. The second says where each concept is first
mentioned. Each of the others holds the entries of one key.
"""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any, TypeAlias

from rectoverso.errors import Position
from rectoverso.transfer.entries import Entry, Key, Rewrite

Mentions: TypeAlias = dict[str, dict[str, tuple[int, int, int]]]
"""By language and concept: a file's number, a line and a column."""


def encode(
    version: str,
    files: Sequence[Path],
    indexes: dict[str, dict[Key, list[Entry]]],
    mentions: Mentions,
) -> bytes:
    """Write an image, with each key's entries cheapest first."""
    keys = {direction: list(index) for direction, index in indexes.items()}
    lines: list[Any] = [[version, list(map(str, files)), keys], mentions]
    for index in indexes.values():
        for entries in index.values():
            lines.append(sorted(entries, key=lambda entry: (entry.cost, entry.precedence())))
    return "\n".join(map(json.JSONEncoder(separators=(",", ":")).encode, lines)).encode()


class Index(dict[Key, Sequence[Entry]]):
    """The entries of one direction. Subscripting decodes a key's entries on first use."""

    def __init__(self, lines: dict[Key, bytes]) -> None:
        self.lines = lines

    def __missing__(self, key: Key) -> Sequence[Entry]:
        if key not in self.lines:
            return ()
        # Threads that race here store equal values.
        entries = self[key] = [
            Entry._make([*fields, rewrite and Rewrite._make(rewrite)])
            for *fields, rewrite in json.loads(self.lines[key])
        ]
        return entries


class Image:
    """The lexicon of one domain."""

    def __init__(self, data: bytes) -> None:
        header, self._mentions, *lines = data.split(b"\n")
        version, files, keys_by_direction = json.loads(header)
        self.version: str = version
        self.files: list[str] = files
        rest = iter(lines)
        self.indexes: dict[str, Index] = {
            direction: Index({k if isinstance(k, str) else tuple(k): next(rest) for k in keys})
            for direction, keys in keys_by_direction.items()
        }

    def concepts(self, language: str) -> dict[str, Position]:
        """Give the concepts of a language, each with the first entry that mentions it."""
        return {
            concept: Position(self.files[file], line, column)
            for concept, (file, line, column) in json.loads(self._mentions)[language].items()
        }
