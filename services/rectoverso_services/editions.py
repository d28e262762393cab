"""What a service was loaded from, in a form that services on different hosts can compare.

An edition reads "release=0.1.0 data=1a2b3c4d weights=5e6f7a8b packs=none".
"""

import hashlib
from collections.abc import Iterable, Sequence
from pathlib import Path

import rectoverso
from rectoverso.files import read_bytes
from rectoverso.packs import Pack
from rectoverso.ranking import NONE
from rectoverso.ranking.weights import SHIPPED
from rectoverso.resources import ROOT

TRAILER = "rectoverso-edition"

_READ = (".rvg", ".yaml")


def edition_of(weights: str | None, packs: Sequence[Pack] | None) -> str:
    """Name the files as they now stand. A service that reads no packs gives None for them."""
    parts = {
        "release": rectoverso.__version__,
        "data": _of_folders([ROOT / "grammars", ROOT / "transfer"]),
        "weights": NONE if weights == NONE else _digest([read_bytes(weights or SHIPPED)]),
    }
    if packs is not None:
        parts["packs"] = _of_folders([pack.folder for pack in packs]) if packs else NONE
    return " ".join(f"{part}={value}" for part, value in parts.items())


def mismatch_of(editions: Iterable[tuple[str, str]]) -> str:
    """Given services and their editions, say how they differ, or nothing if they agree."""
    holders: dict[str, dict[str, set[str]]] = {}
    for service, edition in editions:
        for part, _, value in (each.partition("=") for each in edition.split()):
            holders.setdefault(part, {}).setdefault(value, set()).add(service)
    return "; ".join(
        f"the services differ in {part}: "
        + ", ".join(f"{value} ({', '.join(sorted(values[value]))})" for value in sorted(values))
        for part, values in holders.items()
        if len(values) > 1
    )


def _of_folders(folders: Sequence[Path]) -> str:
    """Hash what is in some folders, but not where they are."""
    contents = []
    for folder in folders:
        for path in sorted(folder.rglob("*")):
            name = path.relative_to(folder)
            if path.suffix in _READ and not any(part.startswith(".") for part in name.parts):
                contents += [name.as_posix().encode(errors="replace"), read_bytes(path)]
    return _digest(contents)


def _digest(contents: Iterable[bytes]) -> str:
    digest = hashlib.blake2b(digest_size=4)
    for content in contents:
        digest.update(b"%d\0" % len(content))
        digest.update(content)
    return digest.hexdigest()
