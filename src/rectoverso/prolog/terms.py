"""Atoms and feature structures in Prolog's syntax."""

import re
from collections import Counter
from collections.abc import Iterable

from rectoverso.compiler.terms import Shape, Term, parts

_MAX_INLINE_DEPTH = 20


def quoted(name: str) -> str:
    """Write an atom."""
    if re.fullmatch(r"[a-z][A-Za-z0-9_]*", name):
        return name
    escaped = re.sub(r"(['\\])", r"\\\1", name)
    return "'{}'".format("".join(c if c.isprintable() else f"\\x{ord(c):x}\\" for c in escaped))


def listed(texts: Iterable[str]) -> str:
    """Write a list."""
    return f"[{', '.join(texts)}]"


def compound(name: str, *arguments: object) -> str:
    """Write a term or a goal."""
    return f"{quoted(name)}({', '.join(map(str, arguments))})"


class Layouts:
    """Gives the structures that can meet one functor, with an argument for each feature."""

    def __init__(self) -> None:
        self._functors: dict[Shape, str] = {}
        self.features: dict[str, list[str]] = {}

    def functor(self, structure: Term) -> str:
        """Name a structure's functor, after the first variable seen to hold it."""
        assert structure.shape is not None
        shape = structure.shape.find()
        if shape not in self._functors:
            functor = f"{_identifier(structure.name).lower()}_{len(self._functors) + 1}"
            self._functors[shape] = functor
            self.features[functor] = sorted(shape.fields)
        return self._functors[shape]


class TermWriter:
    """Writes the terms of one clause. A choice or a shared structure needs a goal to define it."""

    def __init__(self, terms: list[Term], layouts: Layouts) -> None:
        self._layouts = layouts
        inner = [value for term in parts(terms) for value in (term.fields or {}).values()]
        self._mentions = Counter(term.find() for term in terms + inner)
        self._names: dict[Term, str] = {}
        self._taken: set[str] = set()
        self._undefined: list[Term] = []

    def variable(self, wish: str) -> str:
        """Name a new variable."""
        name = stem = _identifier(wish)
        number = 0
        while name in self._taken:
            number += 1
            name = f"{stem}{number}"
        self._taken.add(name)
        return name

    def term(self, term: Term, depth: int = 0) -> str:
        """Write a term."""
        term = term.find()
        if term.atom is not None:
            return quoted(term.atom)
        if term not in self._names:
            if self._mentions[term] == 1 and term.atoms is None:
                if term.fields is None:
                    return "_"
                if depth < _MAX_INLINE_DEPTH:
                    return self._structure(term, depth)
            self._names[term] = self.variable(term.name)
            if term.atoms is not None or term.fields is not None:
                self._undefined.append(term)
        return self._names[term]

    def definitions(self) -> list[str]:
        """Give the goals that the terms written since the last call rely on."""
        structures, choices = [], []
        while self._undefined:
            term = self._undefined.pop(0)
            name = self._names[term]
            if term.atoms is None:
                structures.append(f"{name} = {self._structure(term, 0)}")
            else:
                choices.append(compound("one_of", name, listed(map(quoted, sorted(term.atoms)))))
        return structures + choices

    def _structure(self, term: Term, depth: int) -> str:
        functor = self._layouts.functor(term)
        values = map(term.field, self._layouts.features[functor])
        return compound(functor, *(self.term(v, depth + 1) if v else "_" for v in values))


def _identifier(name: str) -> str:
    letters = re.sub(r"[^A-Za-z0-9]", "", name).lstrip("0123456789") or "V"
    return letters[0].upper() + letters[1:]
