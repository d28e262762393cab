"""The compiled form of one lexicon folder: a hash table of JSON records, decoded on demand.

An image is the offsets of its records, and then the records themselves: a header, the list of
concepts, the buckets of the index, then the entries. Opening one reads only the header.
"""

import json
import struct
import zlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import accumulate
from typing import Any

from rectoverso.errors import Position
from rectoverso.lexicon.words import Entry, Features, Lexeme, WordForm

_OFFSET = struct.Struct("<I")
_SPAN = struct.Struct("<II")
_HEADER, _CONCEPTS, _FIRST_BUCKET = range(3)
_KEYS_A_BUCKET = 8
_SPELLING, _BEGINNING, _IDENTITY = "s", "b", "i"


def identity(lexeme: Lexeme) -> str:
    """Give what an entry is filed under: its concept, or its lemma if it has none."""
    return lexeme.concept or f" {lexeme.lemma}"


def beginnings(key: str) -> list[str]:
    """Give the shorter runs of tokens with which a key begins."""
    if " " not in key:
        return []
    return [key[:index] for index, character in enumerate(key) if character == " "]


def pack(
    entries: Iterable[Entry], unlisted: Mapping[str, Lexeme], key_of: Callable[[str], str]
) -> bytes:
    """Compile entries, and the patterns of the names and numbers that are not listed."""
    index: dict[str, list[int]] = {}
    cells: dict[Features, int] = {}
    records: list[object] = []
    seen: set[object] = set()
    concepts: dict[str, None] = {}
    grammatical = []
    for lexemes, forms in entries:
        first, number = lexemes[0], len(records)
        content = (identity(first), first.category, tuple(x.features for x in lexemes), forms)
        if content in seen:  # The same line in two topic files would double every parse.
            continue
        seen.add(content)
        records.append(
            [
                [_encode(lexeme) for lexeme in lexemes],
                [form.spelling for form in forms],
                [cells.setdefault(form.features, len(cells)) * 2 + form.written for form in forms],
            ]
        )
        index.setdefault(_IDENTITY + identity(first), []).append(number)
        if first.concept is None:
            grammatical.append(number)
        else:
            concepts[first.concept] = None
        for key in dict.fromkeys(map(key_of, dict.fromkeys(form.spelling for form in forms))):
            index.setdefault(_SPELLING + key, []).append(number)
            for beginning in beginnings(key):
                index[_BEGINNING + beginning] = [number]
    buckets: list[dict[str, list[int]]] = [{} for _ in range(len(index) // _KEYS_A_BUCKET + 1)]
    for key, numbers in index.items():
        buckets[_hash(key) % len(buckets)][key] = numbers
    patterns = {category: _encode(lexeme) for category, lexeme in unlisted.items()}
    header = [len(buckets), list(cells), grammatical, patterns]
    encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode
    blobs = [encode(record).encode() for record in (header, list(concepts), *buckets, *records)]
    offsets = accumulate(map(len, blobs), initial=_OFFSET.size * (len(blobs) + 1))
    return b"".join([*map(_OFFSET.pack, offsets), *blobs])


class Image:
    """Looks entries up in a compiled lexicon. Safe to share between threads."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._buckets, cells, self._grammatical, patterns = self._record(_HEADER)
        self._cells = [_features(cell) for cell in cells]
        self._entries: dict[int, Entry] = {}
        self.unlisted = {category: _decode(lexeme) for category, lexeme in patterns.items()}

    def spelt(self, key: str) -> list[Entry]:
        """Give the entries that have a form with this key."""
        return [self._entry(number) for number in self._find(_SPELLING + key)]

    def continues(self, key: str) -> bool:
        """Tell whether a form of more tokens begins with this key."""
        return bool(self._find(_BEGINNING + key))

    def filed_under(self, name: str) -> list[Entry]:
        """Give the entries with this `identity`."""
        return [self._entry(number) for number in self._find(_IDENTITY + name)]

    def grammatical(self) -> list[Entry]:
        """Give the entries that have no concept."""
        return [self._entry(number) for number in self._grammatical]

    def concepts(self) -> list[str]:
        """List the concepts, in the order of the files."""
        return list(self._record(_CONCEPTS))

    def _find(self, key: str) -> Sequence[int]:
        bucket: dict[str, list[int]] = self._record(_FIRST_BUCKET + _hash(key) % self._buckets)
        return bucket.get(key, ())

    def _entry(self, number: int) -> Entry:
        if entry := self._entries.get(number):
            return entry
        lexemes, spellings, cells = self._record(_FIRST_BUCKET + self._buckets + number)
        forms = tuple(
            WordForm(spelling, self._cells[cell // 2], bool(cell % 2))
            for spelling, cell in zip(spellings, cells, strict=True)
        )
        # Of two threads that decode it at once, both get the first one's lexemes.
        return self._entries.setdefault(number, Entry(tuple(map(_decode, lexemes)), forms))

    def _record(self, number: int) -> Any:
        start, end = _SPAN.unpack_from(self._data, number * _OFFSET.size)
        return json.loads(self._data[start:end].decode())


def _hash(key: str) -> int:
    return zlib.crc32(key.encode(errors="replace"))


def _encode(lexeme: Lexeme) -> list[object]:
    return [
        lexeme.lemma,
        lexeme.category,
        lexeme.concept,
        lexeme.features,
        lexeme.hints,
        lexeme.cost,
        lexeme.position,
        lexeme.generation_cost,
    ]


def _decode(record: list[Any]) -> Lexeme:
    lemma, category, concept, features, hints, cost, position, generation_cost = record
    pairs = tuple((name, value) for name, value in hints)
    place = Position(*position) if position else None
    return Lexeme(
        lemma, category, concept, _features(features), pairs, cost, place, generation_cost
    )


def _features(record: list[Any]) -> Features:
    return tuple((name, tuple(values)) for name, values in record)
