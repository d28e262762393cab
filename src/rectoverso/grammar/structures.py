"""A root's feature structure, as nested objects and as RATP prints it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias

from rectoverso.machine.layout import (
    ARITY_BITS,
    ATOM,
    FIRST_RECORD,
    REF,
    SET,
    STR,
    TAG,
)
from rectoverso.machine.queries import Query

Features: TypeAlias = "str | list[str] | dict[str, Features]"

MAX_DEPTH = 200
_MAX_SIZE = 1_000_000


class Unprintable(Exception):
    """A structure is cyclic, or too deep or large to show."""


class FrozenStructure:
    """A block that the machine froze. Features with no value are left out, unless shared."""

    def __init__(self, query: Query[Any], block: Sequence[int]) -> None:
        self.query = query
        self.block = block
        self.mentions = Counter(self._identity(address) for address in range(len(block)))
        self.size = 0

    def features(self) -> Features:
        """Give nested objects, with atoms as strings. A shared part is repeated."""
        return self._features(0, ())

    def text(self) -> str:
        """Give indented lines. A shared part has a tag, `<1>`, and is printed once."""
        self.features()  # Refuses a structure that cannot be printed.
        value = self._value(0)
        return value or "\n".join(self._lines(0, "", {}))

    def _identity(self, address: int) -> int:
        cell = self.block[address]
        return cell >> 3 if cell & TAG in (REF, STR) else address

    def _fields(self, address: int) -> Iterator[tuple[str, int]]:
        if self.block[address] & TAG == STR:
            start = self.block[address] >> 3
            functor = self.block[start] >> (3 + ARITY_BITS)
            labels = self.query.program.layouts[functor - FIRST_RECORD]
            yield from ((label, start + 1 + index) for index, label in enumerate(labels))

    def _atoms(self, address: int) -> Sequence[str]:
        cell = self.block[self._identity(address)]
        if cell & TAG == SET:
            return self.query.program.members(cell)
        return [self.query.name(cell)] if cell & TAG == ATOM else []

    def _value(self, address: int) -> str:
        return " | ".join(self._atoms(address))

    def _features(self, address: int, ancestors: tuple[int, ...]) -> Features:
        if atoms := self._atoms(address):
            return atoms[0] if len(atoms) == 1 else list(atoms)
        identity = self._identity(address)
        self.size += 1
        if identity in ancestors:
            raise Unprintable("the result is a cyclic structure: a feature's value contains itself")
        if len(ancestors) > MAX_DEPTH:
            raise Unprintable(f"the result is nested more than {MAX_DEPTH} deep")
        if self.size > _MAX_SIZE:
            raise Unprintable("the result is too large to print")
        inside = (*ancestors, identity)
        fields = {label: self._features(slot, inside) for label, slot in self._fields(address)}
        return {label: value for label, value in fields.items() if value}

    def _lines(self, address: int, indent: str, tags: dict[int, int]) -> Iterator[str]:
        for label, slot in self._fields(address):
            identity = self._identity(slot)
            # A structure's header counts as one mention of it.
            is_shared = self.mentions[identity] > (2 if self.block[slot] & TAG == STR else 1)
            if identity in tags:
                yield f"{indent}{label}: <{tags[identity]}>"
                continue
            if is_shared:
                tags[identity] = len(tags) + 1
            heading = [f"<{tags[identity]}>"] if is_shared else []
            heading += filter(None, [self._value(slot)])
            inner = list(self._lines(slot, indent + "  ", tags))
            if heading or inner:
                yield " ".join([f"{indent}{label}:", *heading])
                yield from inner
