"""Terms: unification with a trail, and copying to and from relocatable blocks."""

from rectoverso.machine.cells import Cells
from rectoverso.machine.layout import (
    ARITY_BITS,
    ARITY_MASK,
    ATOM,
    DISTINCT,
    DOMAIN_BITS,
    DOMAIN_HASH_MASK,
    DOMAIN_INDEXES,
    DOMAIN_MASK,
    HEADER,
    IDENTICAL,
    LINK,
    MARK,
    MAX_CELLS,
    PROGRAM_DOMAINS,
    REF,
    SET,
    STR,
    TAG,
    UNDECIDED,
)


class Heap:
    """The terms of the computation in hand. What must outlive it is frozen into the store.

    The cells from `fresh` up are dropped on backtracking, so their bindings need no trail.
    """

    def __init__(self, store: Cells) -> None:
        self.store = store
        self.cells = Cells(1 << 12)
        self.trail = Cells(1 << 12)
        self.work = Cells(1 << 8)
        self.fresh = MAX_CELLS

    def clear(self) -> int:
        """Forget every term. Address 0 stays unused, so that it can mean none."""
        self.cells.size = 1
        self.trail.size = 0
        self.fresh = MAX_CELLS
        return 0

    def deref(self, cell: int) -> int:
        """Follow bound variables and merged structures to what they stand for."""
        cells = self.cells.data
        while True:
            tag = cell & TAG
            if tag > STR:
                return cell
            target = cells[cell >> 3]
            if tag == REF:
                if target == cell or target & TAG == SET:
                    return cell
            elif target & TAG != STR:
                return cell
            cell = target

    def at(self, address: int) -> int:
        """Give the term that a heap cell holds."""
        return self.deref(address << 3)

    def functor(self, address: int) -> int:
        """Give a structure's functor."""
        return self.cells.data[address] >> (3 + ARITY_BITS)

    def arity(self, address: int) -> int:
        """Count a structure's arguments."""
        return (self.cells.data[address] >> 3) & ARITY_MASK

    def structure(self, functor: int, arity: int) -> int:
        """Make a structure whose arguments are free, and give its address."""
        self.cells.reserve(arity + 1)
        address = self.cells.size
        self.cells.data[address] = (functor << ARITY_BITS | arity) << 3 | HEADER
        for slot in range(address + 1, address + arity + 1):
            self.cells.data[slot] = slot << 3
        self.cells.size += arity + 1
        return address

    def link(self, first: int, rest: int) -> int:
        """Put a term in front of a list."""
        self.cells.reserve(3)
        cells, address = self.cells.data, self.cells.size
        cells[address] = (LINK << ARITY_BITS | 2) << 3 | HEADER
        cells[address + 1] = first
        cells[address + 2] = rest
        self.cells.size = address + 3
        return address << 3 | STR

    def bind(self, address: int, value: int) -> int:
        """Overwrite a cell in a way that backtracking reverses."""
        if address < self.fresh:
            self.trail.reserve(2)
            self.remember(address)
        self.cells.data[address] = value
        return 0

    def remember(self, address: int) -> int:
        """Put a cell on the trail, which must have room, for `undo` to restore."""
        top = self.trail.size
        self.trail.data[top] = address
        self.trail.data[top + 1] = self.cells.data[address]
        self.trail.size = top + 2
        return 0

    def undo(self, trail_size: int) -> int:
        """Reverse the bindings made since the trail had this size."""
        cells, trail, top = self.cells.data, self.trail.data, self.trail.size
        while top > trail_size:
            top -= 2
            cells[trail[top]] = trail[top + 1]
        self.trail.size = top
        return 0

    def unify(self, left: int, right: int) -> bool:
        """Make two terms one. Structures merge before their arguments, so cycles end."""
        self.work.size = 0
        while True:
            left = self.deref(left)
            right = self.deref(right)
            if left == right:
                pass
            elif left & TAG == REF and self.cells.data[left >> 3] == left:
                self.bind(left >> 3, right)
            elif right & TAG == REF and self.cells.data[right >> 3] == right:
                self.bind(right >> 3, left)
            elif left & TAG == REF:
                if not self.narrow(left, right):
                    return False
            elif right & TAG == REF:
                if not self.narrow(right, left):
                    return False
            elif left & TAG != STR or right & TAG != STR or not self.merge(left >> 3, right >> 3):
                return False
            if self.work.size == 0:
                return True
            self.work.size -= 2
            left = self.work.data[self.work.size]
            right = self.work.data[self.work.size + 1]

    def merge(self, left: int, right: int) -> bool:
        """Forward one structure to another, bind their free arguments and queue the rest."""
        cells = self.cells.data
        if cells[left] != cells[right]:
            return False
        arity = self.arity(left)
        self.work.reserve(2 * arity)
        self.trail.reserve(2 * arity + 2)
        work, top, fresh = self.work.data, self.work.size, self.fresh
        for index in range(1, arity + 1):
            ours = self.at(left + index)
            theirs = self.at(right + index)
            if ours == theirs:
                continue
            if ours & TAG != REF or cells[ours >> 3] != ours:
                ours, theirs = theirs, ours
            if ours & TAG == REF and cells[ours >> 3] == ours:
                if ours >> 3 < fresh:
                    self.remember(ours >> 3)
                cells[ours >> 3] = theirs
            elif ours & TAG == ATOM and theirs & TAG == ATOM:
                return False
            else:
                work[top] = theirs
                work[top + 1] = ours
                top += 2
        self.work.size = top
        if left < fresh:
            self.remember(left)
        cells[left] = right << 3 | STR
        return True

    def members(self, choice: int) -> int:
        """Give the address in the store of a set's domain."""
        return self.store.data[PROGRAM_DOMAINS + ((choice >> 3) & DOMAIN_MASK)]

    def allows(self, choice: int, atom: int) -> bool:
        """Say whether a set holds an atom."""
        data, domain = self.store.data, self.members(choice)
        index = data[domain + DOMAIN_INDEXES - ((atom >> 3) & data[domain + DOMAIN_HASH_MASK])]
        return data[domain + 1 + index] == atom and (choice >> (3 + DOMAIN_BITS + index)) & 1 == 1

    def excludes(self, value: int, other: int) -> bool:
        """Say whether an atom or a set surely cannot be another cell, as it lies in a block."""
        if other & TAG == REF:
            return False
        if value & TAG != SET:
            return not self.allows(other, value) if other & TAG == SET else value != other
        if other & TAG != SET:
            return not self.allows(value, other)
        other_domain = ((value ^ other) >> 3) & DOMAIN_MASK
        return other_domain == 0 and (value & other) >> (3 + DOMAIN_BITS) == 0

    def lowest(self, choice: int) -> int:
        """Give the first atom of a set."""
        index = 0
        while (choice >> (3 + DOMAIN_BITS + index)) & 1 == 0:
            index += 1
        return self.store.data[self.members(choice) + 1 + index]

    def narrow(self, variable: int, other: int) -> bool:
        """Unify a variable that is limited to a set with another term."""
        choice = self.cells.data[variable >> 3]
        if other & TAG != REF:
            if not self.allows(choice, other):
                return False
            self.bind(variable >> 3, other)
            return True
        theirs = self.cells.data[other >> 3]
        mask = choice >> (3 + DOMAIN_BITS)
        if (choice >> 3) & DOMAIN_MASK == (theirs >> 3) & DOMAIN_MASK:
            mask &= theirs >> (3 + DOMAIN_BITS)
        else:
            domain = self.members(choice)
            for index in range(self.store.data[domain]):
                if not self.allows(theirs, self.store.data[domain + 1 + index]):
                    mask ^= ((mask >> index) & 1) << index
        if mask == 0:
            return False
        common = (mask << DOMAIN_BITS | (choice >> 3) & DOMAIN_MASK) << 3 | SET
        self.bind(variable >> 3, common if mask & (mask - 1) else self.lowest(common))
        self.bind(other >> 3, variable)
        return True

    def compare(self, left: int, right: int) -> int:
        """Say whether two terms are DISTINCT, IDENTICAL or still UNDECIDED, and bind nothing."""
        trail_size, fresh = self.trail.size, self.fresh
        self.fresh = MAX_CELLS
        verdict = IDENTICAL if self.unify(left, right) else DISTINCT
        for entry in range(trail_size, self.trail.size, 2):
            if verdict == IDENTICAL and self.trail.data[entry + 1] & TAG != HEADER:
                verdict = UNDECIDED
        self.undo(trail_size)
        self.fresh = fresh
        return verdict

    def freeze(self, term: int, offset: int) -> int:
        """Copy a term to `offset` cells above the store's top, and give the copy's size.

        This is Cheney's breadth-first copy. It keeps sharing, and two terms give the same block
        exactly when they differ only in the names of their variables.
        """
        trail_size = self.trail.size
        self.store.reserve(offset + 1)
        self.trail.reserve(2)
        base = self.store.size + offset
        cells, data = self.cells.data, self.store.data
        data[base] = term
        size = 1
        scan = 0
        while scan < size:
            cell = self.deref(data[base + scan])
            address = cell >> 3
            if cell & TAG == MARK:
                cell = address << 3
            elif cell & TAG == REF:
                content = cells[address]
                cell = content if content & TAG == SET else scan << 3
                self.remember(address)
                cells[address] = scan << 3 | MARK
            elif cell & TAG == STR:
                header = cells[address]
                if header & TAG == MARK:
                    cell = (header >> 3) << 3 | STR
                else:
                    arity = self.arity(address)
                    self.store.reserve(offset + size + arity + 1)
                    self.trail.reserve(2 * (size - scan + arity))
                    data = self.store.data
                    data[base + size] = header
                    for index in range(1, arity + 1):
                        data[base + size + index] = (address + index) << 3
                    self.remember(address)
                    cells[address] = size << 3 | MARK
                    cell = size << 3 | STR
                    size += arity + 1
            data[base + scan] = cell
            scan += 1
        self.undo(trail_size)
        return size

    def thaw(self, block: int, size: int) -> int:
        """Copy a block of the store to the heap, with fresh variables, and give its address."""
        self.cells.reserve(size)
        cells, data, base = self.cells.data, self.store.data, self.cells.size
        shift = base << 3
        for index in range(size):
            cell = data[block + index]
            cells[base + index] = cell + (shift if cell & TAG <= STR else 0)
        self.cells.size = base + size
        return base

    def clashes(self, block: int, stored: int, term: int, depth: int) -> bool:
        """Rule a stored structure out cheaply, by an atom that differs near the top."""
        cells, data = self.cells.data, self.store.data
        address = term >> 3
        start = block + (stored >> 3)
        if data[start] != cells[address]:
            return True
        for index in range(1, self.arity(address) + 1):
            theirs = data[start + index]
            if theirs & TAG == REF:
                continue
            ours = self.at(address + index)
            if ours & TAG == STR and theirs & TAG == STR:
                if depth > 0 and self.clashes(block, theirs, ours, depth - 1):
                    return True
            elif ours != theirs and self.excludes(
                theirs, cells[ours >> 3] if ours & TAG == REF else ours
            ):
                return True
        return False
