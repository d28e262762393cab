"""Making a lexicon's image: each file is compiled to a part, and the parts are joined."""

import json
from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cache
from itertools import accumulate
from typing import TypeAlias
from zlib import crc32

from rectoverso.lexicon.image import AFTER_HEADING, AFTER_TEXT, OFFSET, texts_of
from rectoverso.lexicon.index import IndexBuilder, identity, needed_by
from rectoverso.lexicon.paradigms import grouped
from rectoverso.lexicon.words import Entry, Lexeme

_HEADINGS_A_BUCKET = 4
_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), check_circular=False).encode

_Listed: TypeAlias = tuple[str, bool, list[str], str, list[int], str]
"""An entry's identity, whether that is a concept, the word that each lexeme needs, its keys, the
shared records that it uses, and the rest of its own record."""
Part: TypeAlias = tuple[list[str], list[_Listed]]
"""The records that one file's entries share, and the entries."""


def part_of(entries: Sequence[Entry], key_of: Callable[[str], str]) -> Part:
    """Compile the entries of one file."""
    records: dict[str, int] = {}

    def shared(record: object) -> int:
        return records.setdefault(_json(record), len(records))

    listed = []
    # Features are slow to hash. `entries` keeps them alive, so their addresses will do.
    tables: dict[Hashable, int] = {}
    kinds: dict[Hashable, tuple[int, str]] = {}
    shared_once = cache(shared)
    paradigms: dict[tuple[str, ...], tuple[str, str, str, int]] = {}
    for lexemes, forms in entries:
        first = lexemes[0]
        place = first.position
        assert place is not None
        spellings, features, written = zip(*forms, strict=True)
        if spellings not in paradigms:
            head, endings, tail = _cut(spellings)
            groups = grouped(spellings, key_of)
            paradigm = endings, tuple(map(tuple, groups.values()))
            paradigms[spellings] = head, tail, "\n".join(groups), shared_once(paradigm)
        head, tail, keys, paradigm_number = paradigms[spellings]
        table = (*map(id, features), written)
        if table not in tables:
            tables[table] = shared(([*map(texts_of, features)], written))
        used, needed = [shared_once(place.file), tables[table], paradigm_number], []
        for lexeme in lexemes:
            kind = lexeme.category, id(lexeme.features), lexeme.concept is None
            if kind not in kinds:
                record = lexeme.category, *texts_of(lexeme.features)
                kinds[kind] = shared(record), needed_by(lexeme, key_of)
            used.append(kinds[kind][0])
            needed.append(kinds[kind][1])
        own = first.lemma, first.concept, head, tail, place.line, place.column, first.hints
        text = _json((*own, first.cost, first.generation_cost))
        listed.append((identity(first), first.concept is not None, needed, keys, used, text))
    return list(records), listed


def pack(parts: Sequence[Part], unlisted: Mapping[str, Lexeme]) -> bytes:
    """Join the files' parts, and the patterns of the names and numbers that are not listed."""
    index = IndexBuilder()
    shared: dict[str, str] = {}
    entries: list[str] = []
    seen: set[tuple[str, ...]] = set()
    concepts: dict[str, None] = {}
    grammatical = []
    for records, listed in parts:
        renumbered = [shared.setdefault(record, str(len(shared))) for record in records]
        for name, is_concept, needed, keys, used, own in listed:
            numbers = [renumbered[number] for number in used]
            content = (name, keys, *numbers[1:])
            if content in seen:  # The same line in two topic files would double every parse.
                continue
            seen.add(content)
            if is_concept:
                concepts[name] = None
            else:
                grammatical.append(len(entries))
            entries.append(f"[[{','.join(numbers)}],{own}]")
            index.add(name, needed, keys.split("\n"))
    buckets = _buckets(index.headings())
    patterns = {
        category: (texts_of(each.features), each.hints) for category, each in unlisted.items()
    }
    header = len(buckets), len(shared), grammatical, patterns
    blobs = [_json(header).encode(), _json(list(concepts)).encode(), *buckets]
    blobs += map(str.encode, (*shared, *entries))
    offsets = accumulate(map(len, blobs), initial=OFFSET.size * (len(blobs) + 1))
    return b"".join([*map(OFFSET.pack, offsets), *blobs])


def _cut(spellings: tuple[str, ...]) -> tuple[str, tuple[str, ...], str]:
    """Give the letters with which all spellings begin, the rest of each, and their last words."""
    if len(spellings) == 1:
        return spellings[0], ("",), ""
    head = _beginning(spellings)
    endings = [spelling[len(head) :] for spelling in spellings]
    if " " not in endings[0] or not (tail := _beginning([e[::-1] for e in endings])[::-1]):
        return head, tuple(endings), ""
    return head, tuple([ending[: -len(tail)] for ending in endings]), tail


def _beginning(texts: Sequence[str]) -> str:
    start, last = min(texts), max(texts)
    while not last.startswith(start):
        start = start[:-1]
    return start


def _buckets(index: Mapping[str, str]) -> list[bytes]:
    count = len(index) // _HEADINGS_A_BUCKET + 1
    buckets = [[b""] for _ in range(count)]
    for heading, text in zip(map(str.encode, index), map(str.encode, index.values()), strict=True):
        buckets[crc32(heading) % count].append(heading + AFTER_HEADING + text)
    return [AFTER_TEXT.join(bucket) + AFTER_TEXT for bucket in buckets]
