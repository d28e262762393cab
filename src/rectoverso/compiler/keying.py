"""A feature that selects among a category's rules, as a verb's frame does, keys its parse tables.

Other tables are keyed by position alone, and so hold every phrase that begins there. For the
complements of a verb, that would be those of every frame that the language has.
"""

from collections import defaultdict

from rectoverso.compiler.clauses import PHRASE, Clause, Kind
from rectoverso.compiler.graphs import cycles
from rectoverso.compiler.left_recursion import beginnings_of, left_corner
from rectoverso.compiler.terms import Term
from rectoverso.notation.syntax import Nonterminal

_LEAST_VALUES = 16
"""A feature with fewer, such as a person or a tense, would split tables more than it prunes."""
_LEAST_CHOICES = 4


def key_tables(clauses: list[Clause], features: dict[str, int]) -> None:
    """Key some procedures by one of the features, given with their numbers of values."""
    selectors = [feature for feature, size in features.items() if size >= _LEAST_VALUES]
    if not selectors:
        return
    procedures = defaultdict(list)
    for clause in clauses:
        if clause.rule and isinstance(clause.rule.head, Nonterminal):
            procedures[clause.procedure].append(clause)
    # These share one table once left recursion is removed.
    joined = {name for names in cycles(beginnings_of(clauses)) if len(names) > 1 for name in names}
    keys = {
        name: feature
        for name, own in procedures.items()
        for feature in selectors
        if name not in joined and _selects(feature, own)
    }
    for clause in clauses:
        uses = [(g.name, g.arguments) for g in clause.goals if g.kind == Kind.CALL]
        for name, arguments in (*uses, (clause.procedure, clause.head)):
            if name in keys:
                arguments[0] = _value(arguments[1], keys[name])


def _selects(feature: str, clauses: list[Clause]) -> bool:
    choices = set()
    for clause in clauses:
        value = _phrase(clause.head[1]).field(feature)
        corner = left_corner(clause)
        if corner and corner.name == clause.procedure:
            if value is None or value is not _phrase(corner.arguments[1]).field(feature):
                return False  # The first phrase found would not have the value asked for.
        elif value and value.atoms:
            choices.add(value.atoms)
    return len(choices) >= _LEAST_CHOICES


def _phrase(structure: Term) -> Term:
    return structure.field(PHRASE) or structure.find()


def _value(structure: Term, feature: str) -> Term:
    phrase = _phrase(structure)
    phrase.fields = phrase.fields or {}
    return phrase.fields.setdefault(feature, Term())
