"""Feature structures at compile time, unified in place."""

from collections.abc import Iterable, Iterator

NIL = "[]"


class Shape:
    """A set of structures that can meet at run time, and so must have one layout."""

    __slots__ = ("fields", "forward")

    def __init__(self, labels: Iterable[str] = ()) -> None:
        self.fields = {label: Shape() for label in labels}
        self.forward: Shape | None = None

    def find(self) -> "Shape":
        """Give the shape that this one was merged into."""
        shape = self
        while shape.forward is not None:
            shape.forward = shape.forward.forward or shape.forward
            shape = shape.forward
        return shape


class Term:
    """A variable, a choice of atoms (one atom, at its simplest), or a structure."""

    __slots__ = ("atoms", "fields", "forward", "name", "shape")

    def __init__(
        self,
        atoms: frozenset[str] | None = None,
        fields: "dict[str, Term] | None" = None,
        name: str = "",
    ) -> None:
        self.atoms = atoms
        self.fields = fields
        self.name = name
        self.forward: Term | None = None
        self.shape: Shape | None = None

    def find(self) -> "Term":
        """Give the term that this one was unified into."""
        term = self
        while term.forward is not None:
            term = term.forward
        return term

    @property
    def atom(self) -> str | None:
        """The atom, if the term is exactly one."""
        atoms = self.find().atoms
        return next(iter(atoms)) if atoms is not None and len(atoms) == 1 else None

    def field(self, label: str) -> "Term | None":
        """Give a feature's value, if the term mentions that feature."""
        value = (self.find().fields or {}).get(label)
        return value.find() if value else None


def atom(name: str) -> Term:
    """Make the term for one atom."""
    return Term(frozenset((name,)))


def unify(left: Term, right: Term) -> bool:
    """Make two terms one. A failure leaves them spoilt."""
    pairs = [(left, right)]
    while pairs:
        kept, merged = (term.find() for term in pairs.pop())
        if kept is merged:
            continue
        merged.forward = kept
        kept.name = kept.name or merged.name
        if merged.atoms is not None:
            kept.atoms = merged.atoms if kept.atoms is None else kept.atoms & merged.atoms
        if merged.fields is not None:
            if kept.fields is None:
                kept.fields = {}
            for label, value in merged.fields.items():
                pairs.append((kept.fields.setdefault(label, value), value))
        if kept.atoms is not None and (not kept.atoms or kept.fields is not None):
            return False
    return True


def parts(terms: Iterable[Term]) -> Iterator[Term]:
    """Yield once each variable, choice and structure in some terms."""
    seen: set[Term] = set()
    stack = list(terms)
    while stack:
        term = stack.pop().find()
        if term not in seen and term.atom is None:
            seen.add(term)
            yield term
            stack.extend((term.fields or {}).values())
