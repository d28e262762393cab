"""Numbers filed under hashed keys: a sorted array of 32-bit hashes, and a byte for each."""

import sys
from array import array
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from zlib import crc32

BYTES_AN_ENTRY = 5
_LEVELS = 127


def hashed(key: str) -> int:
    """Give the hash of a key, which is the same in every process."""
    return crc32(key.encode("utf-8", "surrogatepass"))


class Table:
    """A read-only map from strings to numbers. It holds no key, so none can be listed."""

    def __init__(self, data: bytes | memoryview = b"", step: float = 1.0) -> None:
        self.data = data
        self.step = step
        """What one level of a stored byte is worth."""
        size = len(data) // BYTES_AN_ENTRY
        self._levels = memoryview(data)[-size:].cast("b")
        self._hashes: Sequence[int] = memoryview(data)[:-size].cast("I")
        if sys.byteorder == "big":
            self._hashes = swapped = array("I", self._hashes)
            swapped.byteswap()

    @classmethod
    def of(cls, values: Mapping[str, float]) -> "Table":
        """Quantise some values. Of two keys with one hash, the first is kept."""
        step = float(f"{max(map(abs, values.values()), default=0) / _LEVELS:.4g}") or 1.0
        levels = {hashed(key): round(values[key] / step) for key in reversed(list(values))}
        hashes = array("I", sorted(levels))
        stored = array("b", map(levels.__getitem__, hashes))
        if sys.byteorder == "big":
            hashes.byteswap()
        return cls(hashes.tobytes() + stored.tobytes(), step)

    def get(self, key: str) -> float | None:
        """Give a key's value, if it has one."""
        wanted, hashes = crc32(key.encode("utf-8", "surrogatepass")), self._hashes
        index = bisect_left(hashes, wanted)
        if index < len(hashes) and hashes[index] == wanted:
            return self._levels[index] * self.step
        return None

    def __len__(self) -> int:
        return len(self._hashes)
