"""The weights file: a line that names the format, a line of JSON, then the tables."""

import contextlib
import functools
import json
import mmap
import os
from collections.abc import Mapping
from math import isfinite
from pathlib import Path
from typing import Any, NamedTuple
from zlib import crc32

from rectoverso import resources
from rectoverso.errors import InputError
from rectoverso.files import read_bytes
from rectoverso.ranking.model import TABLES, Beam, Ranking, Scales
from rectoverso.ranking.tables import BYTES_AN_ENTRY, Table

FORMAT = 1
SHIPPED = resources.ROOT / "weights" / "general.weights"
NONE = "none"
"""Given in place of a file, this leaves only the costs that the grammars and entries state."""
VARIABLE = "RECTOVERSO_WEIGHTS"

_MAGIC = b"rectoverso weights"


class Weights(NamedTuple):
    """What `rectoverso train` learned."""

    rankings: Mapping[str, Ranking]
    """By source language. There are none where learning is turned off."""
    note: str = ""

    def encode(self) -> bytes:
        """Give the content of a weights file. A blend holds only its own part."""
        header = {
            "note": self.note,
            "blend": any(ranking.base for ranking in self.rankings.values()),
            "from": {
                source: {
                    "scales": ranking.scales._asdict(),
                    "beam": ranking.beam._asdict(),
                    "tables": {name: [len(t), t.step] for name, t in ranking.tables.items()},
                }
                for source, ranking in self.rankings.items()
            },
        }
        tables = [t.data for ranking in self.rankings.values() for t in ranking.tables.values()]
        body = b"".join([json.dumps(header).encode(), b"\n", *tables])
        return b"%b %d %08x\n%b" % (_MAGIC, FORMAT, crc32(body), body)


def chosen_weights(choice: str | os.PathLike[str] | None = None) -> Weights:
    """Give the weights that the user names, or else RECTOVERSO_WEIGHTS, or else the shipped."""
    if choice is None:
        choice = os.environ.get(VARIABLE) or None
    if choice is None:
        return shipped_weights()
    return Weights({}) if choice == NONE else load_weights(Path(choice))


@functools.cache
def shipped_weights() -> Weights:
    """Give the weights that come with the package."""
    return load_weights(SHIPPED)


def load_weights(path: Path) -> Weights:
    """Read a weights file, or say in plain words why it cannot be used."""
    data = _content(path)
    start = data.find(b"\n") + 1
    if not (start and data[: len(_MAGIC)] == _MAGIC):
        raise InputError(f"{path} is not a weights file: make one with rectoverso train")
    version, _, checksum = data[len(_MAGIC) : start].decode("latin-1").strip().partition(" ")
    if version != str(FORMAT):
        raise InputError(f"{path} has format {version}, not {FORMAT}: train it again")
    damaged = InputError(f"{path} is damaged: copy it again, or train it again")
    if checksum != f"{crc32(memoryview(data)[start:]):08x}":
        raise damaged
    try:
        end = data.find(b"\n", start)
        header = json.loads(data[start : max(start, end)])
        base = shipped_weights().rankings if header["blend"] and path != SHIPPED else {}
        rankings = _rankings(header["from"], memoryview(data)[end + 1 :], base)
        return Weights(rankings, header["note"])
    except (ValueError, KeyError, TypeError):
        raise damaged from None


def _content(path: Path) -> bytes | mmap.mmap:
    """Map the shipped file, which processes then share. A user's may be overwritten at any time."""
    if path == SHIPPED:
        with contextlib.suppress(OSError, ValueError), path.open("rb") as stream:
            return mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ)
    return read_bytes(path)


def _rankings(
    header: Mapping[str, Any], data: memoryview, base: Mapping[str, Ranking]
) -> dict[str, Ranking]:
    rankings = {}
    for source in resources.LANGUAGES:
        tables = {}
        for name in TABLES:
            size, step = header[source]["tables"][name]
            tables[name] = Table(data[: size * BYTES_AN_ENTRY], step)
            data = data[size * BYTES_AN_ENTRY :]
        scales, beam = Scales(**header[source]["scales"]), Beam(**header[source]["beam"])
        if not all(map(isfinite, scales)) or min(beam) <= 0:
            raise ValueError
        rankings[source] = Ranking(tables, scales, beam, base.get(source))
    return rankings
