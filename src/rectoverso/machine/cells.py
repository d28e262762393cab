"""The growable integer array from which the machine's memory is made."""

from array import array

import cython

from rectoverso.machine.layout import MAX_CELLS


class LimitReached(Exception):
    """A search ran out of steps or memory, or was cancelled."""


class Cells:
    """A stack of 64-bit integers. Whoever writes past `size` calls `reserve` first."""

    data: "array[int]"

    def __init__(self, capacity: int) -> None:
        self.adopt(array("q", [0]) * capacity)
        self.size = 0

    def adopt(self, memory: "array[int]") -> None:
        """Keep the cells in an array."""
        self.memory = memory
        self.capacity = len(memory)
        if cython.compiled:
            self.data = cython.address(self.memory[0])
        else:
            self.data = memory

    def reserve(self, count: int) -> int:
        """Make room for more cells above `size`."""
        if self.size + count > self.capacity:
            with cython.gil:
                self.grow(self.size + count)
        return 0

    def push(self, value: int) -> int:
        """Add one cell."""
        self.reserve(1)
        self.data[self.size] = value
        self.size += 1
        return 0

    def set_bits(self, address: int, bits: int) -> int:
        """Set some bits of a cell."""
        self.data[address] = self.data[address] | bits
        return 0

    def allocate(self, count: int) -> int:
        """Add cells that hold zero, and give the address of the first."""
        self.reserve(count)
        start = self.size
        for address in range(start, start + count):
            self.data[address] = 0
        self.size += count
        return start

    def extend(self, values: "array[int]") -> None:
        """Add the contents of an array."""
        count = len(values)
        self.reserve(count)
        for index in range(count):
            self.data[self.size + index] = values[index]
        self.size += count

    def grow(self, needed: int) -> None:
        """Move to a larger array."""
        if needed > MAX_CELLS:
            raise LimitReached("the memory limit")
        capacity = min(max(needed, self.capacity + self.capacity // 2), MAX_CELLS)
        larger = array("q", [0]) * capacity
        memoryview(larger)[: self.capacity] = memoryview(self.memory)
        self.adopt(larger)

    def truncate(self, size: int) -> None:
        """Drop the cells above a size."""
        self.size = min(self.size, size)
