"""Reversibility, properties 1 to 3: the mother's meaning has to determine each daughter's.

The properties are those of section 6 of Dymetman and Isabelle's paper on reversible grammars.
"""

from collections.abc import Iterator

from rectoverso.checking.applicability import written_as
from rectoverso.checking.findings import Finding
from rectoverso.checking.meaning import Meaning, sem_values, terms_of
from rectoverso.checking.solved import body, is_free, structure_of
from rectoverso.compiler.clauses import Clause, Goal, Kind, node_of
from rectoverso.compiler.terms import Term, parts
from rectoverso.notation.syntax import Nonterminal

_RULES_FOLLOWED = 3
_DAUGHTERS = (Kind.CALL, Kind.LEXICAL)
_TESTS = (Kind.DIFFER, Kind.HINT, Kind.TERMINAL)


def hanging_daughters(meaning: Meaning) -> Iterator[tuple[Clause, Finding]]:
    """Report each daughter that says something which nothing ties to its mother."""
    mute = meaning.mute_clauses()
    for clause in meaning.solved.written:
        assert clause.rule is not None
        if not isinstance(clause.rule.head, Nonterminal):
            continue
        carried = _carried(meaning, clause)
        tied = _spread({term for term in parts(clause.head) if meaning.holds_node(term)}, carried)
        tied = _spread(tied | set(parts(sem_values(clause.head))), carried)
        for goal, terms in carried.items():
            if goal.kind not in _DAUGHTERS or not tied.isdisjoint(terms):
                continue
            name = written_as(goal, clause)
            if name is None or not _says_something(meaning, goal, clause, mute):
                continue
            tied = _spread(tied | terms, carried)  # One repair ties its sisters too.
            mother = clause.rule.head.variable.text
            if meaning.holds_node(structure_of(clause.head)):
                properties, fault = (
                    "properties 2 and 3",
                    f"nothing ties its 'sem' to that of '{mother}'",
                )
            else:
                properties, fault = "property 1", f"'{mother}' has no 'sem' to pass it on"
            message = (
                f"not reversible ({properties}): '{name.text}' says something, but {fault}, "
                "so generation cannot know what it should say, and parsing leaves it hanging"
            )
            yield clause, Finding(name.position, "reversibility", message)


def _carried(meaning: Meaning, clause: Clause) -> dict[Goal, set[Term]]:
    """Give the terms of each goal that can carry meaning. Agreement ties nothing."""
    terms = terms_of(clause)
    semantic = {term for term in parts(terms) if meaning.holds_node(term)}
    semantic.update(parts(sem_values(terms)))
    semantic.update(parts(g.arguments[0] for g in clause.every_goal() if g.kind == Kind.FACT))
    mentioned = {
        goal: set(parts(goal.unwrapped().arguments))
        for goal in body(clause)
        if goal.unwrapped().kind not in _TESTS
    }
    for goal, own in mentioned.items():
        inner = goal.unwrapped()
        # A predicate may compute a meaning from anything, and no shape passes through a built-in.
        is_opaque = inner.kind == Kind.SOLVE and not meaning.solved.is_known(inner.name)
        is_predicate = inner.kind not in (*_DAUGHTERS, Kind.FACT)
        is_unread = inner.kind == Kind.CALL and not meaning.solved.is_known(inner.name)
        if is_opaque or is_unread or (is_predicate and not semantic.isdisjoint(own)):
            semantic |= own
    return {goal: own & semantic for goal, own in mentioned.items()}


def _spread(tied: set[Term], carried: dict[Goal, set[Term]]) -> set[Term]:
    while more := [t for t in carried.values() if not tied.isdisjoint(t) and not t <= tied]:
        tied = tied.union(*more)
    return tied


def _says_something(meaning: Meaning, goal: Goal, clause: Clause, mute: set[Clause]) -> bool:
    """Tell whether a daughter can surely say something that its rule does not itself fix."""
    structure = structure_of(goal.arguments)
    node = node_of(structure)
    if node and not any(map(is_free, parts([node]))):
        return False
    if goal.kind == Kind.CALL and not meaning.solved.is_known(goal.name):
        return False
    others = [t for other in body(clause) if other is not goal for t in other.arguments]
    own = set(parts([structure]))
    has_values = any(v.find().atoms for term in own for v in (term.fields or {}).values())
    if goal.kind == Kind.CALL and has_values and not meaning.has_facts:
        nodes = (node_of(structure_of(c.head)) for c in meaning.candidates(goal))
        meant = {sem and sem.atom for sem in nodes}
        if len(meant) == 1 and None not in meant:
            return False  # Its features pick one meaning, as in an idiom or an expletive.
    if goal.kind == Kind.CALL and own.isdisjoint(parts(others + clause.head)):
        return meaning.can_speak(goal, mute, _RULES_FOLLOWED)
    return not meaning.may_be_mute(goal, mute, _RULES_FOLLOWED)
