"""Compiled images on disk, keyed by everything that affects them."""

import contextlib
import functools
import gc
import hashlib
import json
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from rectoverso.errors import Diagnostic, SourceError
from rectoverso.files import read_bytes, write_atomically

_DIGEST_SIZE = 16
_IMAGES_KEPT = 4
"""How many images of one name stay, so that a few installations can share a cache."""


def directory() -> Path:
    """Give the cache folder: RECTOVERSO_CACHE, or the platform's usual place."""
    if chosen := os.environ.get("RECTOVERSO_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("rectoverso")


def fingerprint(sources: Iterable[Path]) -> str:
    """Hash the paths and contents of some files."""
    digest = hashlib.blake2b(digest_size=_DIGEST_SIZE)
    for source in sources:
        content = read_bytes(source)
        digest.update(b"%b\0%d\0%b" % (os.fsencode(source), len(content), content))
    return digest.hexdigest()


@functools.cache
def code_of(*packages: str) -> tuple[Path, ...]:
    """List the source of some of the library's packages, which is their exact version."""
    library = Path(__file__).parent
    paths = (path for package in packages for path in (library / package).iterdir())
    return tuple(sorted(path for path in paths if path.suffix in (".py", ".lark")))


def cached(name: str, sources: Iterable[Path], build: Callable[[], bytes]) -> bytes:
    """Give the image built from these sources, building it if it is absent or damaged."""
    key = fingerprint(sources)
    if (image := _stored(name, key)) is None:
        with without_collection():
            image = build()
        _store(name, key, image)
    return image


def cached_parts(
    name: str, shared: Iterable[Path], files: Sequence[Path], build: Callable[[Path], Any]
) -> list[Any]:
    """Give what `build` makes of each file, as JSON data, building only for files that changed.

    `shared` are the sources on which every part depends. The files' mistakes are raised together.
    """
    key = fingerprint(shared)
    known = json.loads(_stored(name, key) or b"{}")
    parts = {}
    mistakes: list[Diagnostic] = []
    for file in files:
        content = fingerprint([file])
        try:
            parts[content] = known[content] if content in known else build(file)
        except SourceError as error:
            mistakes += error.diagnostics
    if parts.keys() != known.keys():
        _store(name, key, json.dumps(parts, separators=(",", ":")).encode())
    if mistakes:
        raise SourceError(list(dict.fromkeys(mistakes)))
    return list(parts.values())


def _stored(name: str, key: str) -> bytes | None:
    with contextlib.suppress(OSError):
        stored = (directory() / f"{name}.{key}.image").read_bytes()
        if stored[:_DIGEST_SIZE] == _checksum(image := stored[_DIGEST_SIZE:]):
            return image
    return None


def _store(name: str, key: str, image: bytes) -> None:
    with contextlib.suppress(OSError):  # A cache that cannot be written only costs time.
        folder = directory()
        folder.mkdir(parents=True, exist_ok=True)
        write_atomically(folder / f"{name}.{key}.image", _checksum(image) + image)
        by_age = sorted(folder.glob(f"{name}.*.image"), key=lambda p: p.stat().st_mtime)
        for stale in by_age[:-_IMAGES_KEPT]:
            stale.unlink()


@contextlib.contextmanager
def without_collection() -> Iterator[None]:
    """A build keeps nearly all that it makes, so looking for garbage meanwhile only slows it."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _checksum(image: bytes) -> bytes:
    return hashlib.blake2b(image, digest_size=_DIGEST_SIZE).digest()
