"""Expressions to terms, checked against the declared features."""

from rectoverso.compiler.clauses import Goal, Kind
from rectoverso.compiler.terms import Term, atom, unify
from rectoverso.errors import SourceError, suggestion
from rectoverso.notation.syntax import TOP, Expression, Name, Path, Source, Structure, Value


class Contradiction(Exception):
    """A rule's equations have no solution."""


def require(left: Term, right: Term) -> None:
    """Unify two terms, or give the rule up."""
    if not unify(left, right):
        raise Contradiction


def last_feature(expression: Expression) -> str | None:
    """Give the feature whose value an expression is, if it says so."""
    if isinstance(expression, Path) and expression.features:
        return expression.features[-1].text
    return None


class Scope:
    """The variables of one use of a rule. Inequalities that must wait are added to `goals`."""

    def __init__(self, source: Source, goals: list[Goal]) -> None:
        self.source = source
        self.goals = goals
        self.variables: dict[str, Term] = {}
        self.categories: set[str] = set()
        """The variables that are known to hold a whole category's structure."""

    def variable(self, name: str) -> Term:
        """Give a variable's term. Each `_` is a new one."""
        if name == "_":
            return Term()
        if name not in self.variables:
            self.variables[name] = Term(name=name)
        return self.variables[name]

    def term(self, expression: Expression, feature: str | None = None) -> Term:
        """Build an expression, which is the value of `feature` if that is known."""
        if isinstance(expression, Path):
            term = self.variable(expression.variable.text)
            holder = TOP if expression.variable.text in self.categories else None
            for name in expression.features:
                value = Term()
                require(term, Term(fields={self.feature(name, holder): value}))
                term, holder = value, name.text
            return term
        if isinstance(expression, Structure):
            term = Term(fields={})
            for name, content in expression.fields:
                label = self.feature(name, feature) if expression.checked else name.text
                require(term, Term(fields={label: self.term(content, name.text)}))
            return term
        if not expression.excluded:
            return Term(self.atoms(expression, feature))
        term = Term()
        self.exclude(term, expression, feature)
        return term

    def exclude(self, term: Term, value: Value, feature: str | None) -> None:
        """Keep a term from some atoms: at once, if the feature's other values are known."""
        atoms = self.atoms(value, feature)
        if declared := self.source.features.get(feature or ""):
            require(term, Term(frozenset(declared) - atoms))
        else:
            self.goals.extend(Goal(Kind.DIFFER, [term, atom(name)]) for name in sorted(atoms))

    def feature(self, name: Name, holder: str | None = None) -> str:
        """Check a feature's name. A grammar that declares one feature declares them all."""
        declared = self.source.features
        if declared and name.text not in declared:
            hint = suggestion(name.text, list(declared))
            raise SourceError.at(name.position, f"undeclared feature '{name.text}'{hint}")
        if declared.get(holder or ""):
            message = f"'{holder}' has plain values, so it holds no '{name.text}'"
            raise SourceError.at(name.position, message)
        parts = self.source.parts.get(holder or "")
        if parts and name.text not in parts:
            place = "the prototype" if holder == TOP else f"'{holder}'"
            owners = [k for k, held in self.source.parts.items() if name.text in held and k != TOP]
            hint = f"it belongs in '{owners[0]}'" if owners else f"it holds {', '.join(parts)}"
            raise SourceError.at(name.position, f"{place} has no '{name.text}'; {hint}")
        return name.text

    def atoms(self, value: Value, feature: str | None) -> frozenset[str]:
        """Give the atoms that a value stands for, with its classes spelt out."""
        declared = self.source.features.get(feature or "", ())
        if parts := self.source.parts.get(feature or ""):
            message = f"'{feature}' holds features ({', '.join(parts)}), not a value"
            raise SourceError.at(value.atoms[0].position, message)
        atoms: set[str] = set()
        for name in value.atoms:
            members = self.source.classes.get(name.text, (name.text,))
            if declared and not set(members) <= set(declared):
                hint = suggestion(name.text, declared) or f"; it has {' | '.join(declared)}"
                message = f"'{name.text}' is not a value of '{feature}'{hint}"
                raise SourceError.at(name.position, message)
            atoms.update(members)
        return frozenset(atoms)
