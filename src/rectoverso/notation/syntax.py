"""A grammar as it was written, with the place of each part."""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from rectoverso.errors import Position

Mode: TypeAlias = Literal["parse", "generate"]
MODES: tuple[Mode, ...] = ("parse", "generate")
TOP = "<category>"
"""Stands where a feature would, for the whole structure of a category."""


@dataclass(frozen=True, slots=True)
class Name:
    """A word of the source."""

    text: str
    position: Position


@dataclass(frozen=True, slots=True)
class Value:
    """An atom or a choice of atoms: `sg`, `s1 | s2`. If excluded, anything but these."""

    atoms: tuple[Name, ...]
    excluded: bool = False


@dataclass(frozen=True, slots=True)
class Path:
    """A variable and the features to follow from it: `NP.agr.num`."""

    variable: Name
    features: tuple[Name, ...] = ()


@dataclass(frozen=True, slots=True)
class Structure:
    """Features written together: `[num = sg, sem = X]`."""

    fields: tuple[tuple[Name, "Expression"], ...]
    checked: bool = True
    """False where the labels are not features, but the variables of a query."""


Expression: TypeAlias = Value | Path | Structure


@dataclass(frozen=True, slots=True)
class Nonterminal:
    """A category, and the variable for its structure: `NP'` has the category `NP`."""

    category: str
    variable: Name
    structure: Structure | None = None
    hole: "Nonterminal | None" = None
    """The phrase that has been moved out of it: the `NP` of `S / NP`."""
    sealed: bool = False
    """Written `!NP`: in this place it neither is a hole nor holds one."""


@dataclass(frozen=True, slots=True)
class Terminal:
    """A word, or a path whose value is the word."""

    word: Value | Path


@dataclass(frozen=True, slots=True)
class Equation:
    """`left = right`, or `left != right`."""

    left: Expression
    right: Expression
    equal: bool = True


@dataclass(frozen=True, slots=True)
class Call:
    """A use of a predicate."""

    predicate: Name
    arguments: tuple[Expression, ...] = ()


@dataclass(frozen=True, slots=True)
class Freeze:
    """A goal that waits until a term has a value."""

    awaited: Expression
    goal: "Condition"


@dataclass(frozen=True, slots=True)
class Facts:
    """Part of the semantic form: `{E :ARG1 X ~voice passive}`. The label `/` gives a concept."""

    node: Path
    assertions: tuple[tuple[Expression, Expression], ...]
    hints: tuple[tuple[Expression, Expression], ...]


@dataclass(frozen=True, slots=True)
class Cost:
    """What a use of the rule costs."""

    amount: float


Condition: TypeAlias = Equation | Call | Freeze | Facts | Cost


@dataclass(frozen=True, slots=True)
class Part:
    """A symbol or a condition of a rule."""

    content: Nonterminal | Terminal | Condition
    label: Name | None = None
    only: Mode | None = None


@dataclass(frozen=True, slots=True)
class Control:
    """What an annotation asks of one mode."""

    mode: Mode
    orders: tuple[tuple[Name, ...], ...]
    delays: tuple[tuple[Name, tuple[Path, ...]], ...]
    position: Position


@dataclass(frozen=True, slots=True)
class Rule:
    """A grammar rule, or a clause of a predicate. Its symbols come first among its parts."""

    head: Nonterminal | Call
    parts: tuple[Part, ...]
    position: Position
    controls: tuple[Control, ...] = ()
    shared: frozenset[str] = frozenset()
    """The variables of features written alone: `[num]` is `[num = Num]`. They hide any symbol."""


@dataclass(frozen=True, slots=True)
class Example:
    """A phrase that a comment says the next rule's category accepts, or rejects."""

    text: str
    category: str
    """Empty if what follows is no rule, or one with a hole."""
    accepted: bool
    position: Position


@dataclass
class Source:
    """Everything in a grammar's files."""

    rules: list[Rule] = field(default_factory=list)
    features: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """The declared features, each with its values, or with none if it may hold anything."""
    classes: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """Names that stand for several values."""
    parts: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """The features that each feature holds, where that is declared. A category's are under TOP."""
    hierarchy: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """Values that have other values under them."""
    forbidden: list[tuple[Structure, Position]] = field(default_factory=list)
    """Combinations of values that no phrase may have."""
    lexical: dict[str, Position] = field(default_factory=dict)
    """The categories that the lexicon supplies."""
    islands: list[Nonterminal] = field(default_factory=list)
    """Categories out of which nothing moves, or not their hole, except by a rule that says so."""
    bridges: list[Nonterminal] = field(default_factory=list)
    """The features that a category needs for something, or for its hole, to move out of it."""
    starts: list[Name] = field(default_factory=list)
    """The categories that an input may be. The first is the default."""
    examples: list[Example] = field(default_factory=list)
    open_ended: bool = False
    """Whether a category with no rules is simply never found, as in NLTK, and not a mistake."""

    def at_or_under(self, value: str) -> list[str]:
        """List a value with all those below it in its hierarchy."""
        values = [value]
        for known in values:
            values += self.hierarchy.get(known, ())
        return values
