"""The compiled lexicon: lines of JSON, of which only the first is decoded on loading.

The first line lists the files, and the keys of each direction. The second says where each file
first mentions each concept. Each of the others holds the entries of one key, file by file.
"""

import json
from collections.abc import Mapping, Sequence
from itertools import accumulate
from pathlib import Path
from typing import TypeAlias

from rectoverso.errors import Position
from rectoverso.transfer.clues import Candidates, Clues
from rectoverso.transfer.entries import INDEXES, Entry, Key, Rewrite

Mentions: TypeAlias = dict[str, dict[str, tuple[int, int]]]
"""By language and concept: a line and a column."""

Part: TypeAlias = tuple[int, dict[str, dict[str, str]], str]
"""One file, in JSON: how many entries it has, those of each direction and key, and its mentions."""

_json = json.JSONEncoder(separators=(",", ":")).encode


def part_of(
    size: int, indexes: Mapping[str, Mapping[Key, list[Entry]]], mentions: Mentions
) -> Part:
    """Encode one file's entries. Their order counts from the file's start."""
    encoded = {
        direction: {_json(key): _json(entries) for key, entries in index.items()}
        for direction, index in indexes.items()
    }
    return size, encoded, _json(mentions)


def encode(version: str, files: Sequence[tuple[int, Path]], parts: Sequence[Part]) -> bytes:
    """Join the parts of some files, each given with its layer."""
    indexes: dict[str, dict[str, list[str]]] = {direction: {} for direction in INDEXES}
    for file, (_, encoded, _) in enumerate(parts):
        for direction, index in indexes.items():
            for key, entries in encoded[direction].items():
                index.setdefault(key, []).append(f"[{file},{entries}]")
    starts = accumulate((size for size, _, _ in parts), initial=0)
    places = [
        (str(path), layer, start) for (layer, path), start in zip(files, starts, strict=False)
    ]
    keys = ",".join(f"[{','.join(index)}]" for index in indexes.values())
    lines = [f"{_json(version)},{_json(places)},{keys}", ",".join(part[2] for part in parts)]
    lines += [",".join(groups) for index in indexes.values() for groups in index.values()]
    return "\n".join(f"[{line}]" for line in lines).encode()


class Index(dict[Key, Sequence[Entry]]):
    """The entries of one direction, cheapest first. Subscripting decodes a key's on first use."""

    def __init__(self, lines: dict[Key, bytes], places: Sequence[tuple[str, int, int]]) -> None:
        self.lines = lines
        self._candidates: dict[Key, Candidates] = {}
        self._places = places
        """For each file: its path, its layer, and how many entries come before its own."""

    def candidates(self, key: Key, clues: Clues) -> Sequence[Entry]:
        """Give those of a key's entries that a form with these clues may suit."""
        if key not in self._candidates:
            if key not in self.lines:
                return ()
            self._candidates[key] = Candidates(key, self[key])
        return self._candidates[key].given(clues)

    def __missing__(self, key: Key) -> Sequence[Entry]:
        if key not in self.lines:
            return ()
        entries = []
        for file, group in json.loads(self.lines[key]):
            _, layer, start = self._places[file]
            entries += [
                Entry._make([cost, start + order, layer, file, *rest, rule and Rewrite._make(rule)])
                for cost, order, _, _, *rest, rule in group
            ]
        entries.sort(key=lambda entry: (entry.cost, entry.precedence()))
        self[key] = entries  # Threads that race here store equal values.
        return entries


class Image:
    """The lexicon of one domain."""

    def __init__(self, data: bytes) -> None:
        header, self._mentions, *lines = data.split(b"\n")
        version, places, *keys_by_direction = json.loads(header)
        self.version: str = version
        self.files: list[str] = [path for path, _, _ in places]
        rest = iter(lines)
        self.indexes: dict[str, Index] = {
            direction: Index({k if type(k) is str else tuple(k): next(rest) for k in keys}, places)
            for direction, keys in zip(INDEXES, keys_by_direction, strict=True)
        }

    def concepts(self, language: str) -> dict[str, Position]:
        """Give the concepts of a language, each with the first entry that mentions it."""
        found: dict[str, Position] = {}
        for file, mentions in zip(self.files, json.loads(self._mentions), strict=True):
            for concept, (line, column) in mentions[language].items():
                found.setdefault(concept, Position(file, line, column))
        return found
