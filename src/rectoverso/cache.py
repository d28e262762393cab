"""Compiled images on disk, keyed by everything that affects them.

An image is found by a hash of its sources' contents, and ends with its own checksum. Both are slow
to check, so a receipt records the files' sizes and times when they were last found right.
"""

import contextlib
import functools
import gc
import json
import mmap
import os
import time
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from hashlib import blake2b
from pathlib import Path
from typing import Any, TypeAlias

from rectoverso.errors import Diagnostic, SourceError
from rectoverso.files import read_bytes, write_atomically

Mapped: TypeAlias = bytes | mmap.mmap
"""An image. Either kind gives bytes when sliced, has `find`, and is a buffer."""

_DIGEST_SIZE = 16
_IMAGES_KEPT = 4
"""How many images of one name stay, so that a few installations can share a cache."""
_SETTLED_AFTER_NS = 3 * 10**9
"""File systems round times, by up to 2 s. A second edit sooner than this might not show."""
_LARGE = 100_000
"""The bytes of sources that take long to build, and of an image that is worth mapping."""
_CODE = (".py", ".lark")

_listeners: list[Callable[[str], None]] = []


def directory() -> Path:
    """Give the cache folder: RECTOVERSO_CACHE, or the platform's usual place."""
    if chosen := os.environ.get("RECTOVERSO_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("rectoverso")


def fingerprint(sources: Iterable[Path]) -> str:
    """Hash the paths and contents of some files."""
    digest = blake2b(digest_size=_DIGEST_SIZE)
    for source in sources:
        content = read_bytes(source)
        digest.update(b"%b\0%d\0%b" % (os.fsencode(source), len(content), content))
    return digest.hexdigest()


@functools.cache
def code_of(*packages: str) -> tuple[Path, ...]:
    """List the source of some of the library's packages, which is their exact version."""
    folders = [Path(__file__).parent / package for package in sorted(packages)]
    return tuple(path for folder in folders for path in files_under(folder, _CODE))


def files_under(
    folder: Path, suffix: str | tuple[str, ...], skipped: Collection[str] = ()
) -> list[Path]:
    """List a folder's files at any depth, in order, leaving out its `skipped` children."""
    try:
        with os.scandir(folder) as listing:
            entries = {entry.name: entry for entry in listing if entry.name not in skipped}
    except OSError:
        return []
    found = []
    for name in sorted(entries):
        if entries[name].is_dir(follow_symlinks=False):
            found += files_under(folder / name, suffix)
        # Editors leave hidden lock and backup files beside the ones they have open.
        elif name.endswith(suffix) and not name.startswith("."):
            found.append(folder / name)
    return found


def cached(name: str, sources: Iterable[Path], build: Callable[[], bytes]) -> bytes:
    """Give the image built from these sources, building it if it is absent or damaged."""
    return mapped(name, sources, build)[:]


def mapped(name: str, sources: Iterable[Path], build: Callable[[], bytes]) -> Mapped:
    """As `cached`, but only the pages that are used get read, and processes share them."""
    sources = list(sources)
    state = _settled_state(sources)  # Taken first, so that an edit from here on voids the receipt.
    if state and (image := _vouched_for(name, state)) is not None:
        return image
    key = fingerprint(sources)
    image = _stored(name, key)
    if image is None and _listeners and _size_of(sources) >= _LARGE:
        _listeners[-1](name)
        image = _stored(name, key)  # The listener may have had it built elsewhere.
    if image is None:
        with without_collection():
            image = build()
        if not _store(name, key, image):
            return image
    if state and len(image) >= _LARGE:
        _write_receipt(name, state, key)
    return image


def cached_parts(
    name: str, shared: Iterable[Path], files: Sequence[Path], build: Callable[[Path], Any]
) -> list[Any]:
    """Give what `build` makes of each file, as JSON data, building only for files that changed.

    `shared` are the sources on which every part depends. The files' mistakes are raised together.
    """
    key = fingerprint(shared)
    known = json.loads((_stored(name, key) or b"{}")[:])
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


@contextlib.contextmanager
def before_long_builds(listener: Callable[[str], None]) -> Iterator[None]:
    """Tell a listener, in any thread, the name of each large image that is about to be built."""
    _listeners.append(listener)
    try:
        yield
    finally:
        _listeners.remove(listener)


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


def _size_of(sources: Iterable[Path]) -> int:
    return sum(path.stat().st_size for path in sources if path.suffix not in _CODE)


def _stamp(status: os.stat_result) -> str:
    """Describe a file. A program can set the first of its times back, but not the second."""
    return f"{status.st_ino}:{status.st_size}:{status.st_mtime_ns}:{status.st_ctime_ns}"


def _settled_state(sources: Sequence[Path]) -> str | None:
    """Hash the files' paths and stamps, unless an edit could leave those as they are."""
    if os.name != "posix":  # Elsewhere the second time is that of the file's creation.
        return None
    latest = time.time_ns() - _SETTLED_AFTER_NS
    lines = []
    for source in map(str, sources):
        try:
            status = os.stat(source)  # noqa: PTH116
        except OSError:
            return None
        if status.st_ctime_ns > latest:
            return None
        lines.append(f"{source}\0{_stamp(status)}\0")
    return blake2b(os.fsencode("".join(lines)), digest_size=_DIGEST_SIZE).hexdigest()


def _vouched_for(name: str, state: str) -> Mapped | None:
    with contextlib.suppress(OSError, ValueError):
        receipt_state, key, stamp = _receipt_path(name).read_bytes().decode().split()
        if receipt_state == state:
            with _image_path(name, key).open("rb") as stream:
                if _stamp(status := os.fstat(stream.fileno())) == stamp:
                    return _map(stream.fileno(), status.st_size - _DIGEST_SIZE)
    return None


def _write_receipt(name: str, state: str, key: str) -> None:
    with contextlib.suppress(OSError), _image_path(name, key).open("rb") as stream:
        os.fsync(stream.fileno())  # After a power cut, a receipt must not outlive its image.
        _receipt_path(name).parent.mkdir(exist_ok=True)
        receipt = f"{state} {key} {_stamp(os.fstat(stream.fileno()))}"
        write_atomically(_receipt_path(name), receipt.encode())


def _stored(name: str, key: str) -> Mapped | None:
    with contextlib.suppress(OSError, ValueError), _image_path(name, key).open("rb") as stream:
        size = stream.seek(-_DIGEST_SIZE, os.SEEK_END)
        checksum = stream.read()
        stream.seek(0)
        image = stream.read(size) if size < _LARGE else _map(stream.fileno(), size)
        if checksum == _checksum(image):
            return image
    return None


def _store(name: str, key: str, image: bytes) -> bool:
    try:
        directory().mkdir(parents=True, exist_ok=True)
        write_atomically(_image_path(name, key), image + _checksum(image))
    except OSError:  # A cache that cannot be written only costs time.
        return False
    with contextlib.suppress(OSError):
        by_age = sorted(directory().glob(f"{name}.*.image"), key=lambda p: p.stat().st_mtime)
        for stale in by_age[:-_IMAGES_KEPT]:
            stale.unlink()
    return True


def _image_path(name: str, key: str) -> Path:
    return directory() / f"{name}.{key}.image"


def _receipt_path(name: str) -> Path:
    return directory() / "receipts" / name


def _map(descriptor: int, size: int) -> mmap.mmap:
    return mmap.mmap(descriptor, size, access=mmap.ACCESS_READ)


def _checksum(image: Mapped) -> bytes:
    return blake2b(image, digest_size=_DIGEST_SIZE).digest()
