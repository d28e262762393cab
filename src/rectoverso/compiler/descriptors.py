"""Saint-Dizier's functions on descriptors, each written out as the Horn clauses that it means.

Being clauses, they hold in both modes. A grammar that defines one of these names keeps its own.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rectoverso.compiler.symbols import definitions, procedure_of
from rectoverso.errors import Position, SourceError, suggestion
from rectoverso.notation.syntax import (
    TOP,
    Call,
    Condition,
    Equation,
    Expression,
    Freeze,
    Name,
    Part,
    Path,
    Rule,
    Source,
    Value,
)

_Clause = tuple[list[Expression], list[Condition]]
"""Parameters and body."""

_WHOLE = "all"
FUNCTIONS = ("aunif/3", "union/3", "incl/2", "transf/4", "coord/3")


def add_descriptor_functions(source: Source) -> Source:
    """Give the grammar with each use of a function turned into a call of clauses added for it."""
    writer = _Writer(source)
    rules = [writer.rewritten(rule) for rule in source.rules]
    return replace(source, rules=rules + writer.added) if writer.added else source


class _Writer:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.defined = definitions(source)
        self.added: list[Rule] = []
        self.written: set[str] = set()
        self.place = Position("", 1, 1)
        """Where the function being written was used."""

    def rewritten(self, rule: Rule) -> Rule:
        parts = []
        for part in rule.parts:
            if isinstance(part.content, Call | Freeze):
                content = self.condition(part.content)
                if content != part.content:
                    own = part.content.predicate if isinstance(part.content, Call) else None
                    part = Part(content, part.label or own, part.only)
            parts.append(part)
        return replace(rule, parts=tuple(parts)) if self.added else rule

    def condition(self, condition: Condition) -> Condition:
        if isinstance(condition, Freeze):
            return replace(condition, goal=self.condition(condition.goal))
        if not isinstance(condition, Call):
            return condition
        if procedure_of(condition) not in FUNCTIONS or procedure_of(condition) in self.defined:
            return condition
        self.place = condition.predicate.position
        function = condition.predicate.text
        first, *others = condition.arguments
        if function == "coord":
            return self.define("<coord>", condition.arguments, self.coord())
        if function == "incl" and isinstance(first, Value):
            names = [atom.text for atom in first.atoms]
            values = [v for name in names for v in self.source.classes.get(name, (name,))]
            return self.define(f"<incl {' '.join(values)}>", others, iter([self.under(values)]))
        if function == "incl":
            return self.define("<incl>", condition.arguments, self.incl())
        path = self.path_to(first)
        clauses = self.transf(path) if function == "transf" else self.aunif(path)
        return self.define(f"<{function} {'.'.join(path)}>", others, clauses)

    def define(
        self,
        name: str,
        arguments: Sequence[Expression],
        clauses: Iterator[_Clause],
    ) -> Call:
        predicate = Name(name, self.place)
        if name not in self.written:
            self.written.add(name)
            for parameters, body in list(clauses):
                head = Call(predicate, tuple(parameters))
                self.added.append(Rule(head, tuple(map(Part, body)), self.place))
        return Call(predicate, tuple(arguments))

    def variable(self, name: str, path: Sequence[str] = ()) -> Path:
        return Path(Name(name, self.place), tuple(Name(feature, self.place) for feature in path))

    def value(self, *atoms: str) -> Value:
        return Value(tuple(Name(atom, self.place) for atom in atoms))

    def path_to(self, argument: Expression) -> tuple[str, ...]:
        """Find a feature in the prototype, where each stands once."""
        if not isinstance(argument, Value) or len(argument.atoms) != 1:
            raise SourceError.at(self.place, f"the first argument is a feature, or '{_WHOLE}'")
        name = argument.atoms[0]
        if name.text == _WHOLE:
            return ()
        if self.source.features and name.text not in self.source.features:
            hint = suggestion(name.text, list(self.source.features))
            raise SourceError.at(name.position, f"undeclared feature '{name.text}'{hint}")
        holders = {part: holder for holder, parts in self.source.parts.items() for part in parts}
        path = [name.text]
        while holders.get(path[0], TOP) not in (TOP, *path):
            path.insert(0, holders[path[0]])
        return tuple(path)

    def parts_of(self, path: Sequence[str]) -> tuple[str, ...]:
        if TOP not in self.source.parts:
            message = "this has to know every feature; declare them with 'prototype [...];'"
            raise SourceError.at(self.place, message)
        return self.source.parts.get(path[-1] if path else TOP, ())

    def same(self, path: Sequence[str], left: str, right: str) -> Equation:
        return Equation(self.variable(left, path), self.variable(right, path))

    def aunif(self, path: Sequence[str]) -> Iterator[_Clause]:
        yield [self.variable("A"), self.variable("B")], [self.same(path, "A", "B")]

    def transf(self, path: Sequence[str]) -> Iterator[_Clause]:
        body: list[Condition] = [Equation(self.variable("B", path), self.variable("New"))]
        for depth, changed in enumerate(path):
            kept = (part for part in self.parts_of(path[:depth]) if part != changed)
            body += [self.same((*path[:depth], part), "A", "B") for part in kept]
        yield [self.variable("A"), self.variable("New"), self.variable("B")], body

    def under(self, values: Sequence[str]) -> _Clause:
        return [self.value(*(v for top in values for v in self.source.at_or_under(top)))], []

    def incl(self) -> Iterator[_Clause]:
        for general in self.source.hierarchy:
            yield [self.value(general), *self.under([general])[0]], []
        same = self.variable("Same")
        yield [same, same], [Equation(same, self.value(v), False) for v in self.source.hierarchy]

    def coord(self) -> Iterator[_Clause]:
        """A feature follows its own clauses of coord/4, or its hierarchy, or else has to agree."""
        heads = (rule.head for rule in self.defined.get("coord/4", ()))
        firsts = (head.arguments[0] for head in heads if isinstance(head, Call))
        tabled = {atom.text for first in firsts if isinstance(first, Value) for atom in first.atoms}
        body: list[Condition] = []
        paths: list[tuple[str, ...]] = [(part,) for part in self.parts_of(())]
        for path in paths:
            feature = path[-1]
            terms = [self.variable(name, path) for name in "ABC"]
            values = self.source.features[feature]
            if feature in tabled:
                body.append(Call(Name("coord", self.place), (self.value(feature), *terms)))
            elif any(value in self.source.hierarchy for value in values):
                body.append(self.define(f"<coord {feature}>", terms, self.joins(values)))
            elif parts := self.parts_of(path):
                paths += [(*path, part) for part in parts]
            else:
                body += [self.same(path, "A", "C"), self.same(path, "B", "C")]
        yield [self.variable(name) for name in "ABC"], body

    def joins(self, values: Sequence[str]) -> Iterator[_Clause]:
        """Two values coordinate to the lowest one that is above both."""
        lowest_first = sorted(map(self.source.at_or_under, values), key=len)
        for left in values:
            rights = defaultdict(list)
            for right in values:
                if above := [under[0] for under in lowest_first if {left, right} <= set(under)]:
                    rights[above[0]].append(right)
            for result, members in rights.items():
                yield [self.value(left), self.value(*members), self.value(result)], []
