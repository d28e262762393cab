"""The compiled lexicon: a hash table of packed entries, read a key at a time from a mapped file.

An image holds its header's size, the header, each file's mentions of concepts, and for each index
its buckets and their offsets. A bucket gives, for each of its keys, the rows of each file.
"""

import marshal
import struct
from binascii import a2b_base64, b2a_base64
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate
from pathlib import Path
from typing import Any, TypeAlias
from zlib import crc32

from rectoverso.cache import Mapped
from rectoverso.errors import Position
from rectoverso.transfer.candidates import Batch, Shelf
from rectoverso.transfer.entries import INDEXES, Entry, Key
from rectoverso.transfer.rows import MARSHAL_VERSION, row_of

Mentions: TypeAlias = dict[str, dict[str, tuple[int, int]]]
"""By language and concept: a line and a column."""

Part: TypeAlias = str
"""One file, in base 64: how many entries it has, the rows of each index and key, its mentions."""

_Bucket: TypeAlias = dict[Key, list[tuple[int, bytes]]]

_OFFSET = struct.Struct("<I")
_SPAN = struct.Struct("<2I")
_ABSENCES_KEPT = 4096
_NOTHING = Shelf(())


def part_of(
    size: int, indexes: Mapping[str, Mapping[Key, list[Entry]]], mentions: Mentions
) -> Part:
    """Encode one file's entries. Their order counts from the file's start."""
    rows = [
        {key: _dumps([row_of(key, entry) for entry in some]) for key, some in indexes[name].items()}
        for name in INDEXES
    ]
    return b2a_base64(_dumps((size, rows, _dumps(mentions))), newline=False).decode()


def encode(version: str, files: Sequence[tuple[int, Path]], parts: Sequence[Part]) -> bytes:
    """Join the parts of some files, each given with its layer."""
    decoded = [marshal.loads(a2b_base64(part)) for part in parts]
    body = bytearray(_dumps([mentions for _, _, mentions in decoded]))
    mentions_end = len(body)
    tables = []
    for number in range(len(INDEXES)):
        index: _Bucket = {}
        for file, (_, rows, _) in enumerate(decoded):
            for key, packed in rows[number].items():
                index.setdefault(key, []).append((file, packed))
        buckets: list[_Bucket] = [{} for _ in range(len(index) + 1)]
        for key, batches in index.items():
            buckets[_hashed(key) % len(buckets)][key] = batches
        keys_start = len(body)
        body += _dumps(list(index))
        pieces = [_dumps(bucket) for bucket in buckets]
        offsets = list(accumulate(map(len, pieces), initial=len(body)))
        body += b"".join(pieces)
        tables.append((keys_start, offsets[0], len(body), len(buckets)))
        body += struct.pack(f"<{len(offsets)}I", *offsets)
    starts = accumulate((size for size, _, _ in decoded), initial=0)
    places = [
        (str(path), layer, start) for (layer, path), start in zip(files, starts, strict=False)
    ]
    header = _dumps((version, places, mentions_end, tables))
    return _OFFSET.pack(len(header)) + header + body


def _dumps(value: Any) -> bytes:
    return marshal.dumps(value, MARSHAL_VERSION)


def _hashed(key: Key) -> int:
    return crc32((key if isinstance(key, str) else " ".join(key)).encode(errors="surrogatepass"))


class Index:
    """The entries of one direction. Threads may share one."""

    def __init__(self) -> None:
        self.shelves: dict[Key, Shelf] = {}
        """Those that have been read."""
        self._absences = 0

    def batches(self, key: Key) -> list[Batch]:
        """Give a key's rows, file by file."""
        raise NotImplementedError

    def __iter__(self) -> Iterator[Key]:
        raise NotImplementedError

    def __getitem__(self, key: Key) -> Sequence[Entry]:
        """Give a key's entries in full, cheapest first."""
        return [candidate.entry() for candidate in self.shelf(key).candidates]

    def shelf(self, key: Key) -> Shelf:
        """Give a key's entries, reading them on first use."""
        shelf = self.shelves.get(key)
        if shelf is None:
            shelf = self._read(key)
            if shelf is _NOTHING:
                # Attributes are few and come back, while there is no end to names and numbers.
                if isinstance(key, str) or self._absences >= _ABSENCES_KEPT:
                    return shelf
                self._absences += 1
            shelf = self.shelves.setdefault(key, shelf)
        return shelf

    def _read(self, key: Key) -> Shelf:
        batches = self.batches(key)
        return Shelf(batches) if batches else _NOTHING


class _StoredIndex(Index):
    def __init__(
        self, body: memoryview, table: Sequence[int], places: Sequence[tuple[str, int, int]]
    ) -> None:
        super().__init__()
        self._body = body
        self._keys_start, self._keys_end, self._offsets, self._size = table
        self._places = places
        """For each file: its path, its layer, and how many entries come before its own."""

    def batches(self, key: Key) -> list[Batch]:
        at = self._offsets + _OFFSET.size * (_hashed(key) % self._size)
        start, end = _SPAN.unpack_from(self._body, at)
        batches: list[Batch] = []
        for file, packed in marshal.loads(self._body[start:end]).get(key, ()):
            _, layer, before = self._places[file]
            batches.append((marshal.loads(packed), layer, file, before))
        return batches

    def __iter__(self) -> Iterator[Key]:
        yield from marshal.loads(self._body[self._keys_start : self._keys_end])


class Image:
    """The lexicon of one domain."""

    def __init__(self, data: Mapped) -> None:
        header_end = _OFFSET.size + _OFFSET.unpack_from(data)[0]
        version, places, mentions_end, tables = marshal.loads(data[_OFFSET.size : header_end])
        body = memoryview(data)[header_end:]
        self.version: str = version
        self.files: list[str] = [path for path, _, _ in places]
        self.indexes: dict[str, Index] = {
            name: _StoredIndex(body, table, places)
            for name, table in zip(INDEXES, tables, strict=True)
        }
        self._mentions = body[:mentions_end]

    def concepts(self, language: str) -> dict[str, Position]:
        """Give the concepts of a language, each with the first entry that mentions it."""
        found: dict[str, Position] = {}
        for file, mentions in zip(self.files, marshal.loads(self._mentions), strict=True):
            for concept, (line, column) in marshal.loads(mentions)[language].items():
                found.setdefault(concept, Position(file, line, column))
        return found
