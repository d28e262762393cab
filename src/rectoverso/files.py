"""The one place where users' files are decoded and written."""

import codecs
import os
import unicodedata
from pathlib import Path

from rectoverso.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # Before UTF-16, whose mark begins this one.
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes, name: str, fallback: str | None = None) -> str:
    """Decode UTF-8, the encoding that a byte-order mark declares, or else any `fallback`."""
    encoding = next((e for mark, e in _MARKS if data.startswith(mark)), "utf-8-sig")
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        if fallback and encoding == "utf-8-sig" and b"\0" not in data:
            return data.decode(fallback)
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"{name}:{line}: this is not UTF-8 text; save it as UTF-8") from None
    if "\0" in text:
        raise InputError(f"{name}: this is binary data or unmarked UTF-16; save it as UTF-8")
    return text


def read_bytes(path: str | Path) -> bytes:
    """Read a file, or say in plain words why that cannot be done."""
    try:
        return Path(path).read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None


def read_text(path: str | Path, fallback: str | None = None) -> str:
    """Read a source file, with its line ends and accents normalised."""
    text = decode(read_bytes(path), str(path), fallback)
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def write_atomically(path: Path, data: bytes) -> None:
    """Replace a file so that a reader sees all of the old content or all of the new."""
    draft = path.with_name(f".{path.name}.{os.urandom(6).hex()}.tmp")
    try:
        draft.write_bytes(data)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
