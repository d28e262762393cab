"""The compiled form of one lexicon folder: a hash table of JSON records, decoded on demand.

An image is the offsets of its records, and then the records themselves: a header, the list of
concepts, the buckets of the index, the files' tables of cells, then the entries. Opening one reads
only the header.
"""

import hashlib
import json
import struct
import zlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import accumulate
from typing import Any, TypeAlias

from rectoverso.errors import Position
from rectoverso.lexicon.words import Entry, Features, Lexeme, WordForm

_OFFSET = struct.Struct("<I")
_SPAN = struct.Struct("<II")
_HEADER, _CONCEPTS, _FIRST_BUCKET = range(3)
_KEYS_A_BUCKET = 8
_SPELLING, _BEGINNING, _IDENTITY = "s", "b", "i"
_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode

Part: TypeAlias = tuple[str, Sequence[tuple[str, str | None, str, str]]]
"""One file's table of cells, and for each entry a digest, its concept, its keys and its record."""


def identity(lexeme: Lexeme) -> str:
    """Give what an entry is filed under: its concept, or its lemma if it has none."""
    return lexeme.concept or f" {lexeme.lemma}"


def beginnings(key: str) -> list[str]:
    """Give the shorter runs of tokens with which a key begins."""
    if " " not in key:
        return []
    return [key[:index] for index, character in enumerate(key) if character == " "]


def part_of(entries: Iterable[Entry], key_of: Callable[[str], str]) -> Part:
    """Compile the entries of one file."""
    cells: dict[Features, int] = {}
    listed = []
    for lexemes, forms in entries:
        first = lexemes[0]
        content = (identity(first), first.category, tuple(x.features for x in lexemes), forms)
        record = [
            [_encode(lexeme) for lexeme in lexemes],
            [form.spelling for form in forms],
            [cells.setdefault(form.features, len(cells)) * 2 + form.written for form in forms],
        ]
        keys = [_IDENTITY + identity(first)]
        for key in dict.fromkeys(map(key_of, dict.fromkeys(form.spelling for form in forms))):
            keys += [_SPELLING + key, *(_BEGINNING + each for each in beginnings(key))]
        digest = hashlib.blake2b(repr(content).encode(errors="replace"), digest_size=8).hexdigest()
        listed.append((digest, first.concept, "\n".join(dict.fromkeys(keys)), _json(record)))
    return _json(list(cells)), listed


def pack(parts: Sequence[Part], unlisted: Mapping[str, Lexeme]) -> bytes:
    """Join the files' parts, and the patterns of the names and numbers that are not listed."""
    index: dict[str, list[int]] = {}
    tables: dict[str, int] = {}
    records: list[str] = []
    seen: set[str] = set()
    concepts: dict[str, None] = {}
    grammatical = []
    for cells, listed in parts:
        table = tables.setdefault(cells, len(tables))
        for digest, concept, keys, record in listed:
            if digest in seen:  # The same line in two topic files would double every parse.
                continue
            seen.add(digest)
            number = len(records)
            records.append(f"[{table},{record[1:]}")
            if concept is None:
                grammatical.append(number)
            else:
                concepts[concept] = None
            for key in keys.split("\n"):
                if key not in index:
                    index[key] = [number]
                elif key[0] != _BEGINNING:
                    index[key].append(number)
    buckets: list[dict[str, list[int]]] = [{} for _ in range(len(index) // _KEYS_A_BUCKET + 1)]
    for key, numbers in index.items():
        buckets[_hash(key) % len(buckets)][key] = numbers
    patterns = {category: _encode(lexeme) for category, lexeme in unlisted.items()}
    header = [len(buckets), len(tables), grammatical, patterns]
    texts = (*map(_json, (header, list(concepts), *buckets)), *tables, *records)
    blobs = [text.encode() for text in texts]
    offsets = accumulate(map(len, blobs), initial=_OFFSET.size * (len(blobs) + 1))
    return b"".join([*map(_OFFSET.pack, offsets), *blobs])


class Image:
    """Looks entries up in a compiled lexicon. Safe to share between threads."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._buckets, tables, self._grammatical, patterns = self._record(_HEADER)
        self._first_entry = _FIRST_BUCKET + self._buckets + tables
        self._cells: dict[int, list[Features]] = {}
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

    def keys(self) -> list[str]:
        """List the keys of all the forms. This decodes the whole index."""
        buckets = map(self._record, range(_FIRST_BUCKET, _FIRST_BUCKET + self._buckets))
        return [key[1:] for bucket in buckets for key in bucket if key[0] == _SPELLING]

    def _find(self, key: str) -> Sequence[int]:
        bucket: dict[str, list[int]] = self._record(_FIRST_BUCKET + _hash(key) % self._buckets)
        return bucket.get(key, ())

    def _entry(self, number: int) -> Entry:
        if entry := self._entries.get(number):
            return entry
        table, lexemes, spellings, cells = self._record(self._first_entry + number)
        if table not in self._cells:
            record = self._record(_FIRST_BUCKET + self._buckets + table)
            self._cells[table] = [_features(cell) for cell in record]
        forms = tuple(
            WordForm(spelling, self._cells[table][cell // 2], bool(cell % 2))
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
