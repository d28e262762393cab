"""Model files: a NumPy archive of arrays and one JSON record. Nothing in them is executed."""

import io
import json
import zlib
from typing import Any, TypeAlias
from zipfile import BadZipFile

import numpy as np
from numpy.typing import NDArray

from rectoverso.errors import InputError

Array: TypeAlias = NDArray[Any]
Parts: TypeAlias = dict[str, Any]
"""Arrays, and values that JSON can hold, by name."""

_FORMAT = 1


def pack(kind: str, parts: Parts) -> bytes:
    """Write a model. `kind` names the command that made it."""
    arrays: Parts = {name: part for name, part in parts.items() if isinstance(part, np.ndarray)}
    record = {name: part for name, part in parts.items() if name not in arrays}
    text = json.dumps({"format": _FORMAT, "kind": kind, **record}).encode()
    stream = io.BytesIO()
    np.savez(stream, record=np.frombuffer(text, np.uint8), **arrays)
    return stream.getvalue()


def unpack(kind: str, data: bytes, name: str) -> Parts:
    """Read a model, and refuse any other file."""
    refusal = InputError(f"{name} is not a model: make one with 'rectoverso treebank {kind}'")
    if not data.startswith(b"PK"):
        raise refusal
    try:
        parts = dict(np.load(io.BytesIO(data), allow_pickle=False))
        parts |= json.loads(parts.pop("record").tobytes())
    except (BadZipFile, EOFError, KeyError, OSError, TypeError, ValueError, zlib.error):
        raise refusal from None
    if parts.get("kind") != kind:
        raise refusal
    if (version := parts.get("format")) != _FORMAT:
        raise InputError(f"{name} has format {version}, and this release reads {_FORMAT}: retrain")
    return parts
