"""The compiled form of one lexicon folder, which is mapped into memory and decoded on demand.

An image is the offsets of its records, and then the records: a header, the list of concepts, the
buckets of the index, what entries share (features, cells, endings, file names), then the entries.
A bucket is a run of headings, each with what stands under it. The other records are JSON.
"""

import json
import struct
from functools import cache, lru_cache
from typing import Any
from zlib import crc32

from rectoverso.cache import Mapped
from rectoverso.errors import Position
from rectoverso.lexicon.features import interned
from rectoverso.lexicon.index import SPELLING, Layer
from rectoverso.lexicon.paradigms import Cells, Filed, Paradigm
from rectoverso.lexicon.words import Features, Lexeme

OFFSET = struct.Struct("<I")
AFTER_TEXT, AFTER_HEADING = b"\xff", b"\xfe"
"""Bytes that UTF-8 never has. A bucket also opens with the first."""

_OFFSET_SIZE = OFFSET.size
_SPAN = struct.Struct("<II").unpack_from
_BETWEEN_VALUES = "\0"
_HEADER, _CONCEPTS, _FIRST_BUCKET = range(3)
_parsed = json.JSONDecoder().raw_decode


class Image(Layer):
    """Looks entries up in a compiled lexicon. Opening one reads only the header."""

    def __init__(self, data: Mapped) -> None:
        self._data = data
        self._buckets, shared, self._grammatical, patterns = self._record(_HEADER)
        self._first_shared: int = _FIRST_BUCKET + self._buckets
        self._first_entry: int = self._first_shared + shared
        self._entries: dict[int, Filed] = {}
        self._file, self._kind = cache(self._shared), cache(self._decode_kind)
        self._cells, self._paradigm = cache(self._decode_cells), cache(self._decode_paradigm)
        self.unlisted = {
            category: Lexeme("", category, None, _features(features), tuple(map(tuple, hints)))
            for category, (features, hints) in patterns.items()
        }

    def under(self, heading: str) -> str:
        """Give what the index has under a heading, or nothing."""
        data, wanted = self._data, heading.encode("utf-8", "surrogatepass")
        start, end = _SPAN(data, (_FIRST_BUCKET + crc32(wanted) % self._buckets) * _OFFSET_SIZE)
        start = data.find(AFTER_TEXT + wanted + AFTER_HEADING, start, end)
        if start < 0:
            return ""
        start += len(wanted) + 2
        return data[start : data.find(AFTER_TEXT, start, end)].decode()

    def entry(self, number: int) -> Filed:
        """Give an entry, which is the same object each time."""
        if entry := self._entries.get(number):
            return entry
        (file, cells, endings, *kinds), own = self._record(self._first_entry + number)
        lemma, concept, head, tail, line, column, hints, cost, generation_cost = own
        place = tuple.__new__(Position, (self._file(file), line, column))
        hints = tuple(map(tuple, hints)) if hints else ()
        lexemes = [
            Lexeme(lemma, category, concept, features, hints, cost, place, generation_cost)
            for category, features in map(self._kind, kinds)
        ]
        entry = Filed(lexemes, head, tail, self._paradigm(cells, endings))
        # Of two threads that decode it at once, both get the first one's lexemes.
        return self._entries.setdefault(number, entry)

    def grammatical(self) -> list[Filed]:
        """Give the entries that have no concept."""
        return [self.entry(number) for number in self._grammatical]

    def concepts(self) -> list[str]:
        """List the concepts, in the order of the files."""
        return list(self._record(_CONCEPTS))

    def keys(self) -> list[str]:
        """List the keys of all the forms. This reads the whole index."""
        start = _SPAN(self._data, _FIRST_BUCKET * _OFFSET_SIZE)[0]
        end = _SPAN(self._data, (self._first_shared - 1) * _OFFSET_SIZE)[1]
        items = (item.partition(AFTER_HEADING) for item in self._data[start:end].split(AFTER_TEXT))
        listed = (heading.decode() for heading, _, text in items if text[:1] not in b"\t")
        return [heading[1:] for heading in listed if heading[0] == SPELLING]

    def _decode_kind(self, number: int) -> tuple[str, Features]:
        category, *features = self._shared(number)
        return category, _features(features)

    def _decode_cells(self, number: int) -> Cells:
        features, written = self._shared(number)
        return Cells([_features(cell) for cell in features], written)

    def _decode_paradigm(self, cells: int, number: int) -> Paradigm:
        endings, groups = self._shared(number)
        return Paradigm(self._cells(cells), endings, [*map(tuple, groups)])

    def _shared(self, number: int) -> Any:
        return self._record(self._first_shared + number)

    def _record(self, number: int) -> Any:
        start, end = _SPAN(self._data, number * _OFFSET_SIZE)
        return _parsed(self._data[start:end].decode())[0]


def texts_of(features: Features) -> list[str]:
    """Write each feature as one string, which is decoded once for all the words that have it."""
    return [_BETWEEN_VALUES.join((name, *values)) for name, values in features]


def _features(texts: list[str]) -> Features:
    return interned(tuple(map(_feature, texts)))


@lru_cache(1 << 12)
def _feature(text: str) -> tuple[str, tuple[str, ...]]:
    name, *values = text.split(_BETWEEN_VALUES)
    return name, tuple(values)
