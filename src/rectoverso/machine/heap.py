"""Terms: unification with a trail, and copying to and from relocatable blocks."""

from rectoverso.machine.cells import Cells
from rectoverso.machine.layout import (
    ARITY_BITS,
    ARITY_MASK,
    ATOM,
    DOMAIN_BITS,
    DOMAIN_MASK,
    HEADER,
    LINK,
    MARK,
    PROGRAM_DOMAINS,
    REF,
    SET,
    STR,
    TAG,
)


class Heap:
    """The terms of the computation in hand. What must outlive it is frozen into the store."""

    def __init__(self, store: Cells) -> None:
        self.store = store
        self.cells = Cells(1 << 12)
        self.trail = Cells(1 << 12)
        self.work = Cells(1 << 8)

    def clear(self) -> int:
        """Forget every term. Address 0 stays unused, so that it can mean none."""
        self.cells.size = 1
        self.trail.size = 0
        return 0

    def deref(self, cell: int) -> int:
        """Follow bound variables and merged structures to what they stand for."""
        while True:
            tag = cell & TAG
            if tag > STR:
                return cell
            target = self.cells.data[cell >> 3]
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
        address = self.structure(LINK, 2)
        self.cells.data[address + 1] = first
        self.cells.data[address + 2] = rest
        return address << 3 | STR

    def bind(self, address: int, value: int) -> int:
        """Overwrite a cell in a way that `undo` reverses."""
        if self.trail.size + 2 > self.trail.capacity:
            self.trail.reserve(2)
        top = self.trail.size
        self.trail.data[top] = address
        self.trail.data[top + 1] = self.cells.data[address]
        self.trail.size = top + 2
        self.cells.data[address] = value
        return 0

    def undo(self, trail_size: int) -> int:
        """Reverse the bindings made since the trail had this size."""
        top = self.trail.size
        while top > trail_size:
            top -= 2
            self.cells.data[self.trail.data[top]] = self.trail.data[top + 1]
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
        if self.cells.data[left] != self.cells.data[right]:
            return False
        arity = self.arity(left)
        self.work.reserve(2 * arity)
        top = self.work.size
        for index in range(1, arity + 1):
            ours = self.at(left + index)
            theirs = self.at(right + index)
            if ours == theirs:
                continue
            if ours & TAG == REF and self.cells.data[ours >> 3] == ours:
                self.bind(ours >> 3, theirs)
            elif theirs & TAG == REF and self.cells.data[theirs >> 3] == theirs:
                self.bind(theirs >> 3, ours)
            elif ours & TAG == ATOM and theirs & TAG == ATOM:
                return False
            else:
                self.work.data[top] = ours
                self.work.data[top + 1] = theirs
                top += 2
        self.work.size = top
        self.bind(left, right << 3 | STR)
        return True

    def members(self, choice: int) -> int:
        """Give the address in the store of a set's domain."""
        return self.store.data[PROGRAM_DOMAINS + ((choice >> 3) & DOMAIN_MASK)]

    def allows(self, choice: int, atom: int) -> bool:
        """Say whether a set holds an atom."""
        domain = self.members(choice)
        for index in range(self.store.data[domain]):
            if self.store.data[domain + 1 + index] == atom:
                return (choice >> (3 + DOMAIN_BITS + index)) & 1 == 1
        return False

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

    def identical(self, trail_size: int) -> bool:
        """Say whether the unification that began at this trail size bound no variable."""
        while trail_size < self.trail.size:
            if self.trail.data[trail_size + 1] & TAG != HEADER:
                return False
            trail_size += 2
        return True

    def freeze(self, term: int, offset: int) -> int:
        """Copy a term to `offset` cells above the store's top, and give the copy's size.

        This is Cheney's breadth-first copy. It keeps sharing, and two terms give the same block
        exactly when they differ only in the names of their variables.
        """
        trail_size = self.trail.size
        self.store.reserve(offset + 1)
        base = self.store.size + offset
        self.store.data[base] = term
        size = 1
        scan = 0
        while scan < size:
            cell = self.deref(self.store.data[base + scan])
            address = cell >> 3
            if cell & TAG == MARK:
                cell = address << 3
            elif cell & TAG == REF:
                content = self.cells.data[address]
                cell = content if content & TAG == SET else scan << 3
                self.bind(address, scan << 3 | MARK)
            elif cell & TAG == STR:
                header = self.cells.data[address]
                if header & TAG == MARK:
                    cell = (header >> 3) << 3 | STR
                else:
                    arity = self.arity(address)
                    self.store.reserve(offset + size + arity + 1)
                    self.store.data[base + size] = header
                    for index in range(1, arity + 1):
                        self.store.data[base + size + index] = (address + index) << 3
                    self.bind(address, size << 3 | MARK)
                    cell = size << 3 | STR
                    size += arity + 1
            self.store.data[base + scan] = cell
            scan += 1
        self.undo(trail_size)
        return size

    def thaw(self, block: int, size: int) -> int:
        """Copy a block of the store to the heap, with fresh variables, and give its address."""
        self.cells.reserve(size)
        base = self.cells.size
        shift = base << 3
        for index in range(size):
            cell = self.store.data[block + index]
            self.cells.data[base + index] = cell + shift if cell & TAG <= STR else cell
        self.cells.size = base + size
        return base

    def clashes(self, block: int, stored: int, term: int, depth: int) -> bool:
        """Rule a stored structure out cheaply, by an atom that differs near the top."""
        address = term >> 3
        start = block + (stored >> 3)
        if self.store.data[start] != self.cells.data[address]:
            return True
        for index in range(1, self.arity(address) + 1):
            theirs = self.store.data[start + index]
            if theirs & TAG == REF:
                continue
            ours = self.at(address + index)
            if ours == theirs and ours & TAG == ATOM:
                continue
            if ours & TAG == REF:
                choice = self.cells.data[ours >> 3]
                if choice == ours:
                    continue
                if theirs & TAG == SET:
                    other_domain = ((choice ^ theirs) >> 3) & DOMAIN_MASK
                    if not other_domain and (choice & theirs) >> (3 + DOMAIN_BITS) == 0:
                        return True
                elif not self.allows(choice, theirs):
                    return True
            elif theirs & TAG == SET:
                if not self.allows(theirs, ours):
                    return True
            elif ours & TAG == STR and theirs & TAG == STR:
                if depth > 0 and self.clashes(block, theirs, ours, depth - 1):
                    return True
            elif ours != theirs:
                return True
        return False
