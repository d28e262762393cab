"""From lark's reductions to the syntax tree."""

import re
from dataclasses import dataclass, replace
from typing import Any

from lark import Token, Tree

from rectoverso.errors import Position, SourceError, suggestion
from rectoverso.notation.syntax import (
    Call,
    Condition,
    Control,
    Cost,
    Equation,
    Expression,
    Facts,
    Freeze,
    Mode,
    Name,
    Nonterminal,
    Part,
    Path,
    Rule,
    Structure,
    Terminal,
    Value,
)

_QUALIFIERS: dict[str, Mode] = {"generating": "generate", "parsing": "parse"}
_Assertion = tuple[Expression, Expression, bool]
"""A label, its value, and whether they are a hint."""
_MAX_COST = 1e6
_MAX_DEPTH = 100


@dataclass(frozen=True)
class Directive:
    """A statement that is neither a rule nor a clause: `feature num = sg | pl;`."""

    keyword: Name
    operands: tuple[Name | Nonterminal | Structure, ...]
    value: Value | Structure | None


class Builder:
    """Each public method but `statement` builds the production of grammar.lark of that name."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.shared: set[str] = set()

    def statement(self, tree: Tree[Token]) -> Rule | Directive:
        """Build one statement of a file."""
        statement: Rule | Directive = self._build(tree, 0)
        return statement

    def _build(self, tree: Tree[Token], depth: int) -> Any:
        if depth > _MAX_DEPTH:
            leaves = (leaf for inner in tree.iter_subtrees() for leaf in inner.children)
            token = next((leaf for leaf in leaves if isinstance(leaf, Token)), None)
            if token is not None:
                raise SourceError.at(self._name(token).position, "this is nested too deeply")
        children = (self._build(c, depth + 1) if isinstance(c, Tree) else c for c in tree.children)
        return getattr(self, tree.data)(*children)

    def _name(self, token: Token) -> Name:
        text = re.sub(r"\\(.)", r"\1", token[1:-1]) if token.type == "STRING" else str(token)
        return Name(text, Position(self.file, token.line or 1, token.column or 1))

    word = target = _name

    def _sequence(self, *items: Any) -> tuple[Any, ...]:
        return tuple(item for item in items if item is not None)

    operands = parameters = control = _sequence

    def _parts(self, *items: Part | Nonterminal | Terminal | Condition) -> tuple[Part, ...]:
        return tuple(item if isinstance(item, Part) else Part(item) for item in items)

    symbols = goals = _parts

    def rule(self, head: Nonterminal, symbols: tuple[Part, ...], *rest: Any) -> Rule:
        *goals, controls = rest
        parts = symbols + self._parts(*goals)
        return Rule(head, parts, head.variable.position, controls or (), frozenset(self.shared))

    def clause(
        self,
        token: Token,
        parameters: tuple[Expression, ...] | None,
        goals: tuple[Part, ...] | None,
        controls: tuple[Control, ...] | None,
    ) -> Rule:
        name = self._name(token)
        return Rule(Call(name, parameters or ()), goals or (), name.position, controls or ())

    def directive(self, token: Token, *content: Any) -> Directive:
        return Directive(self._name(token), *content)

    def nonterminal(
        self, token: Token, structure: Structure | None, hole: Nonterminal | None = None
    ) -> Nonterminal:
        return Nonterminal(token.rstrip("'"), self._name(token), structure, hole)

    def sealed(self, symbol: Nonterminal) -> Nonterminal:
        return replace(symbol, sealed=True)

    def terminal(self, word: Name | Path) -> Terminal:
        return Terminal(Value((word,)) if isinstance(word, Name) else word)

    def labelled_goal(self, label: Token, item: Any) -> Part:
        return replace(self._parts(item)[0], label=self._name(label))

    labelled_symbol = labelled_goal

    def qualified_goal(self, token: Token, goal: Any) -> Part:
        qualifier, part = self._name(token), self._parts(goal)[0]
        if token not in _QUALIFIERS:
            hint = suggestion(token, list(_QUALIFIERS)) or "; is a comma missing?"
            raise SourceError.at(qualifier.position, f"'{token}' cannot qualify a goal{hint}")
        if token == "parsing" and not isinstance(part.content, Cost):
            message = "only a cost can be for parsing alone: whatever is generated has to parse"
            raise SourceError.at(qualifier.position, message)
        return replace(part, only=_QUALIFIERS[token])

    def cost(self, keyword: Token, amount: Token) -> Cost:
        if keyword != "cost":
            raise SourceError.at(self._name(keyword).position, "expected 'cost' before a number")
        if not re.fullmatch(r"[\d.]+", amount) or float(amount) > _MAX_COST:
            message = f"a cost is a number from 0 to {_MAX_COST:,.0f}"
            raise SourceError.at(self._name(amount).position, message)
        return Cost(float(amount))

    def equation(self, left: Name | Path, right: Expression) -> Equation:
        return Equation(Value((left,)) if isinstance(left, Name) else left, right)

    def inequality(self, left: Name | Path, right: Expression) -> Equation:
        return replace(self.equation(left, right), equal=False)

    def call(self, token: Token, *arguments: Any) -> Call | Freeze:
        name = self._name(token)
        goal = None
        if token == "freeze" and len(arguments) == 2:
            *terms, goal = arguments
            arguments = tuple(terms)
            if isinstance(goal, Value) and len(goal.atoms) == 1:
                goal = Call(goal.atoms[0])
            if not isinstance(goal, Call | Equation | Freeze):
                raise SourceError.at(name.position, "freeze takes a term, then a goal")
        if not all(isinstance(argument, Value | Path | Structure) for argument in arguments):
            raise SourceError.at(name.position, f"an argument of '{token}' is a goal, not a term")
        return Call(name, arguments) if goal is None else Freeze(arguments[0], goal)

    def facts(self, node: Path, *assertions: _Assertion) -> Facts:
        return Facts(
            node,
            tuple((label, value) for label, value, is_hint in assertions if not is_hint),
            tuple((label, value) for label, value, is_hint in assertions if is_hint),
        )

    def role(self, token: Token, value: Expression) -> _Assertion:
        label = replace(self._name(token), text=token[1:])
        return Value((label,)), value, token.type == "HINT"

    hint = role

    def variable_role(self, label: Token, value: Expression) -> _Assertion:
        return self.path(label), value, False

    def concept(self, concept: Token | Path) -> _Assertion:
        name = concept.variable if isinstance(concept, Path) else self._name(concept)
        value = concept if isinstance(concept, Path) else Value((name,))
        return Value((replace(name, text="/"),)), value, False

    def value(self, *atoms: Name) -> Value:
        return Value(atoms)

    def path(self, variable: Token, *features: Token) -> Path:
        return Path(self._name(variable), tuple(map(self._name, features)))

    def structure(self, *fields: tuple[Name, Expression] | None) -> Structure:
        return Structure(self._sequence(*fields))

    def field(self, token: Token, value: Expression) -> tuple[Name, Expression]:
        return self._name(token), value

    def shared_field(self, token: Token) -> tuple[Name, Expression]:
        name = self._name(token)
        variable = token[0].upper() + token[1:]
        self.shared.add(variable)
        return name, Path(replace(name, text=variable))

    def excluding_field(self, token: Token, value: Value) -> tuple[Name, Expression]:
        return self._name(token), replace(value, excluded=True)

    def section(self, mode: Token, *requests: tuple[Any, ...]) -> Control:
        return Control(
            "parse" if mode == "parse" else "generate",
            tuple(request for request in requests if isinstance(request[1], Name)),
            tuple(request for request in requests if not isinstance(request[1], Name)),
            self._name(mode).position,
        )

    order = _sequence

    def delay(self, target: Name, *awaited: Path) -> tuple[Name, tuple[Path, ...]]:
        return target, awaited
