"""A compiled program: flat code for the machine, and the names that its numbers stand for."""

import json
import threading
from array import array
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, fields

from rectoverso.machine.layout import ARITY_BITS, ATOM, DOMAIN_BITS, HEADER, SET


def category_symbol(category: str) -> str:
    """Name a lexical category among the atoms, apart from any word."""
    return f"<{category}>"


def header(functor: int, arity: int) -> int:
    """Give the cell that begins a structure."""
    return (functor << ARITY_BITS | arity) << 3 | HEADER


@dataclass(eq=False)
class Program:
    """One grammar, compiled for one mode."""

    code: "array[int]" = field(default_factory=lambda: array("q"))
    atoms: list[str] = field(default_factory=lambda: ["[]"])
    domains: list[list[str]] = field(default_factory=list)
    layouts: list[list[str]] = field(default_factory=list)
    """The features of each structure's functor, from FIRST_RECORD on."""
    categories: dict[str, int] = field(default_factory=dict)
    """The functor of each lexical category."""
    features: dict[str, int] = field(default_factory=dict)
    """The domain of each feature that was declared with values."""
    roots: dict[str, int] = field(default_factory=dict)
    """The procedure for each category that a query may start from. The first is the default."""
    terminals: list[str] = field(default_factory=list)
    rules: list[str] = field(default_factory=list)
    """A description of each rule. Rule 0 stands for the clauses that the compiler added."""

    def __post_init__(self) -> None:
        self.cells = {name: index << 3 | ATOM for index, name in enumerate(self.atoms)}
        self._lock = threading.Lock()

    def atom(self, name: str) -> int:
        """Give an atom's cell, adding the atom if it is new."""
        if name not in self.cells:
            with self._lock:
                if name not in self.cells:
                    self.atoms.append(name)
                    self.cells[name] = (len(self.atoms) - 1) << 3 | ATOM
        return self.cells[name]

    def choice(self, domain: int, names: Iterable[str]) -> int:
        """Give the cell for a choice among some of a domain's atoms."""
        mask = sum(1 << self.domains[domain].index(name) for name in set(names))
        return (mask << DOMAIN_BITS | domain) << 3 | SET

    def members(self, choice: int) -> Sequence[str]:
        """List the atoms of a SET cell."""
        mask, domain = divmod(choice >> 3, 1 << DOMAIN_BITS)
        return [name for index, name in enumerate(self.domains[domain]) if mask >> index & 1]

    def to_bytes(self) -> bytes:
        """Write the image: one line of JSON for the names, then the code."""
        names = {f.name: getattr(self, f.name) for f in fields(self) if f.name != "code"}
        return json.dumps(names).encode() + b"\n" + self.code.tobytes()

    @classmethod
    def from_bytes(cls, image: bytes) -> "Program":
        """Read an image."""
        names, _, code = image.partition(b"\n")
        return cls(array("q", code), **json.loads(names))
