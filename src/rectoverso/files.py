"""The one place where users' files are decoded and written."""

import codecs
import os
import re
import stat
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

from rectoverso.errors import InputError

WINDOWS = "cp1252"
"""The `fallback` for what spreadsheets and Windows editors save. It also takes unmarked UTF-16."""

_BINARY = "this is binary data or unmarked UTF-16; save it as UTF-8"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # Before UTF-16, whose mark begins this one.
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Where Mac, DOS and Latin-9 text has its accents, and what is left of UTF-8 in a mixed file.
_NOT_WINDOWS = (
    rb"[\x81-\x83\x86-\x8b\x8d-\x90\x98\x9a\x9d\x9e]|[a-z][\xbc\xbd]|[\xbc\xbd][a-z]{2}"
    rb"|[a-z][\x80\x84\x93\x94\x99][a-z]|[a-z]\xd5[a-z]|[\xc2\xc3\xc5][\x80-\xbf]|\xe2\x80"
    rb"|[\xc0-\xff]{4}"  # Another alphabet's code page.
)


def encoding_of(data: bytes, fallback: str | None = None) -> str:
    """Name the encoding that a byte-order mark declares, or UTF-8, or else any `fallback`."""
    if marked := next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None):
        return marked
    if data.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    if b"\0" in data:
        # In UTF-16, nearly every character of English or French has a zero, on the same side.
        for encoding, high in (("utf-16-le", data[1::2]), ("utf-16-be", data[::2])):
            if fallback == WINDOWS and high.count(0) > 0.8 * len(high):
                return encoding
    elif fallback:
        try:
            data.decode()
        except UnicodeDecodeError:
            is_windows = not re.search(_NOT_WINDOWS, data)
            # Latin-1 has no letters where Windows has "œ" and curly quotes.
            if is_windows and fallback in (WINDOWS, "latin-1"):
                return WINDOWS
            return "utf-8" if fallback == WINDOWS else fallback
    return "utf-8"


def decode(data: bytes, name: str, fallback: str | None = None) -> str:
    """Decode UTF-8, the encoding that a byte-order mark declares, or else any `fallback`."""
    try:
        text = data.decode(encoding_of(data, fallback))
    except UnicodeDecodeError as error:
        raise _undecodable(name, data, data.count(b"\n", 0, error.start) + 1) from None
    return _without_binary(text, name)


def decode_blocks(blocks: Iterable[bytes], name: str) -> Iterator[str]:
    """Decode a stream as `decode` does with WINDOWS. The first block that is not ASCII decides."""
    decoder, encoding, line = None, "ascii", 1
    for block in chain(blocks, [b""]):
        if decoder is None and not (block.isascii() and b"\0" not in block):
            encoding = encoding_of(block, WINDOWS)
            decoder = codecs.getincrementaldecoder(encoding)()
        if encoding == WINDOWS and (sign := re.search(_NOT_WINDOWS, block)):
            raise _undecodable(name, block, line + block.count(b"\n", 0, sign.start()))
        try:
            text = decoder.decode(block, final=not block) if decoder else block.decode()
        except UnicodeDecodeError as error:
            raise _undecodable(name, block, line + block.count(b"\n", 0, error.start)) from None
        line += text.count("\n")
        if text:
            yield _without_binary(text, name)


def _undecodable(name: str, data: bytes, line: int) -> InputError:
    if b"\0" in data:
        return InputError(f"{name}: {_BINARY}")
    return InputError(f"{name}:{line}: this is not UTF-8 text; save it as UTF-8")


def _without_binary(text: str, name: str) -> str:
    if "\0" in text:
        raise InputError(f"{name}: {_BINARY}")
    return text


def read_bytes(path: str | Path) -> bytes:
    """Read a file, or say in plain words why that cannot be done."""
    try:
        return Path(path).read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None


def read_text(path: str | Path, fallback: str | None = None) -> str:
    """Read a source file, with its line ends and accents normalised."""
    return tidied(decode(read_bytes(path), str(path), fallback))


def tidied(text: str) -> str:
    """Normalise a text's line ends and accents."""
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def write_atomically(path: Path, data: bytes, durably: bool = False) -> None:
    """Replace a file so that a reader sees all of the old content or all of the new.

    `durably` makes that hold after a power cut too, which a user's own file is worth.
    """
    path = Path(os.path.realpath(path))
    draft = path.with_name(f".{path.name}.{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as stream:
            stream.write(data)
            if durably:
                stream.flush()
                os.fsync(stream.fileno())
        if durably and path.exists():
            draft.chmod(stat.S_IMODE(path.stat().st_mode))
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
