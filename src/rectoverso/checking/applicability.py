"""Rules that can never apply: their conditions conflict, or nothing can be one of their goals."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import PurePath
from typing import NamedTuple

from rectoverso.checking.findings import Finding, listed
from rectoverso.checking.names import nodes
from rectoverso.checking.solved import Solved, clash, is_built_in, structure_of, unifiable
from rectoverso.compiler.clauses import HOLE, PHRASE, Clause, Goal, Kind
from rectoverso.compiler.symbols import procedure_of, uses
from rectoverso.compiler.terms import Term
from rectoverso.errors import Position
from rectoverso.notation.syntax import (
    Call,
    Equation,
    Expression,
    Name,
    Nonterminal,
    Part,
    Path,
    Rule,
    Structure,
    Value,
)

_VALUES_SHOWN = 6


class _Claim(NamedTuple):
    """One thing that a rule requires: a condition, or a field of a symbol."""

    syntax: object
    text: str
    position: Position


def contradictions(parsing: Solved, generating: Solved) -> Iterator[Finding]:
    """Report each rule whose conditions conflict, with the fewest of them that do."""
    for rule in parsing.impossible:
        if claims := _conflict(parsing, rule):
            message = f"this {_noun(rule)} can never apply: {_reason(claims)}"
            yield Finding(claims[-1].position, "never-applies", message)
    unparsed = {rule.position for rule in parsing.impossible}
    for rule in generating.impossible:
        if rule.position not in unparsed and (claims := _conflict(generating, rule)):
            message = f"this {_noun(rule)} is never generated: {_reason(claims)}"
            hint = "; if that is meant, write 'generating fail'"
            yield Finding(claims[-1].position, "never-applies", message + hint, "warning")


def forbidden(solved: Solved) -> Iterator[tuple[Clause, Finding]]:
    """Report each rule that gives a symbol values which an integrity constraint forbids."""
    for clause in solved.written if solved.constraints else ():
        assert clause.rule is not None
        daughters = (goal for goal in clause.goals if goal.kind in (Kind.CALL, Kind.LEXICAL))
        symbols = [(written_as(goal, clause), goal.arguments) for goal in daughters]
        if isinstance(clause.rule.head, Nonterminal):
            symbols.insert(0, (clause.rule.head.variable, clause.head))
        for name, arguments in symbols:
            if name and (place := solved.violated(structure_of(arguments))):
                message = (
                    f"this rule can never apply: '{name.text}' has values that the 'never' at "
                    f"{PurePath(place.file).name}:{place.line} forbids"
                )
                yield clause, Finding(name.position, "never-applies", message)
                break


def unmatched(solved: Solved) -> Iterator[tuple[Clause, Finding]]:
    """Report each daughter and call that unifies with no head, apart from its own rule's."""
    for clause in solved.written:
        assert clause.rule is not None
        for goal in clause.goals:
            if goal.kind not in (Kind.CALL, Kind.SOLVE) or not solved.is_known(goal.name):
                continue
            heads = [other.head for other in solved.clauses[goal.name] if other is not clause]
            if not heads or any(unifiable(goal.arguments, head) for head in heads):
                continue
            if (name := written_as(goal, clause)) is None:
                continue  # It came from an unfolded predicate, whose own clause is checked.
            other = "other " * (goal.name == clause.procedure)
            target = "rule" if goal.kind == Kind.CALL else "clause"
            reason = f"no {other}{target} for '{goal.name}' fits here{_mismatch(goal, heads)}"
            if is_built_in(goal.name):
                reason = f"'{name.text.strip('<>').split()[0]}' cannot hold of these values"
            message = f"this {_noun(clause.rule)} can never apply: {reason}"
            yield clause, Finding(name.position, "never-applies", message)


def written_as(goal: Goal, clause: Clause) -> Name | None:
    """Find where a clause's own rule names one of its goals."""
    assert clause.rule is not None
    contents = (part.content for part in clause.rule.parts)
    symbols = [c for c in contents if isinstance(c, Nonterminal | Call)]
    names = [
        symbol.variable if isinstance(symbol, Nonterminal) else symbol.predicate
        for symbol in symbols
        if procedure_of(symbol) == goal.name
    ]
    goals = [other for other in clause.items if other.name == goal.name]
    pairs = zip(goals, names, strict=False) if len(goals) == len(names) else ()
    return next((name for other, name in pairs if other is goal), None)


def _noun(rule: Rule) -> str:
    return "rule" if isinstance(rule.head, Nonterminal) else "clause"


def _mismatch(goal: Goal, heads: list[list[Term]]) -> str:
    """Name the feature at fault, if one alone rules out every head."""
    for index, argument in enumerate(goal.arguments):
        paths = dict.fromkeys(clash(argument, head[index]) for head in heads)
        for path in (path for path in paths if path is not None):
            wanted = _atoms_at(argument, path)
            offered = [_atoms_at(head[index], path) for head in heads]
            if wanted and all(some and some.isdisjoint(wanted) for some in offered):
                label = ".".join(label for label in path if label != PHRASE).replace(HOLE, "hole")
                place = f"'{label}'" if label else f"argument {index + 1}"
                only = _choice(frozenset().union(*offered))
                return f"; {place} has to be {_choice(wanted)}, and is only ever {only}"
    return ""


def _atoms_at(term: Term, path: tuple[str, ...]) -> frozenset[str]:
    for label in path:
        term = term.field(label) or Term()
    return term.find().atoms or frozenset()


def _choice(atoms: frozenset[str]) -> str:
    return " | ".join(sorted(atoms)[:_VALUES_SHOWN] + ["..."] * (len(atoms) > _VALUES_SHOWN))


def _conflict(solved: Solved, rule: Rule) -> list[_Claim]:
    """Drop claims one by one while the rest still conflict. Give none if the fault is not here."""
    excused = {"fail/0", *solved.incomplete}
    if any(isinstance(s, Call) and procedure_of(s) in excused for s in uses(rule)):
        # `fail` is deliberate, and a predicate that cannot hold is reported where it is defined.
        own = tuple(part for part in rule.parts if not _calls(part, excused))
        rule = replace(rule, parts=own)
        if solved.solve(rule):
            return []
    claims = list(_claims(rule))
    dropped: set[int] = set()
    for claim in reversed(claims):
        trial = dropped | {id(claim.syntax)}
        if not solved.solve(_without(rule, trial)):
            dropped = trial
    return [claim for claim in claims if id(claim.syntax) not in dropped]


def _calls(part: Part, names: set[str]) -> bool:
    return isinstance(part.content, Call) and procedure_of(part.content) in names


def _reason(claims: list[_Claim]) -> str:
    *earlier, last = (claim.text for claim in claims)
    return f"'{last}' contradicts {listed(earlier)}" if earlier else f"'{last}' cannot hold"


def _claims(rule: Rule) -> Iterator[_Claim]:
    if isinstance(rule.head, Call) and rule.head.arguments:
        yield _Claim(rule.head, _text(rule.head), rule.position)
    symbols = [rule.head] if isinstance(rule.head, Nonterminal) else []
    for content in (*symbols, *(part.content for part in rule.parts)):
        if isinstance(content, Equation | Call):
            names = (node.position for node in nodes(content) if isinstance(node, Name))
            yield _Claim(content, _text(content), min(names, default=rule.position))
        elif isinstance(content, Nonterminal):
            for symbol in filter(None, (content, content.hole)):
                for field in symbol.structure.fields if symbol.structure else ():
                    text = symbol.variable.text + _text(Structure((field,)))
                    yield _Claim(field, text, field[0].position)


def _without(rule: Rule, dropped: set[int]) -> Rule:
    def is_kept(syntax: object) -> bool:
        return id(syntax) not in dropped

    def thinned(symbol: Nonterminal) -> Nonterminal:
        structure = symbol.structure and Structure(tuple(filter(is_kept, symbol.structure.fields)))
        return replace(symbol, structure=structure, hole=symbol.hole and thinned(symbol.hole))

    parts = tuple(
        replace(part, content=thinned(c)) if isinstance(c := part.content, Nonterminal) else part
        for part in rule.parts
        if is_kept(part.content)
    )
    if isinstance(rule.head, Nonterminal):
        return replace(rule, head=thinned(rule.head), parts=parts)
    head = rule.head if is_kept(rule.head) else Call(rule.head.predicate)
    return replace(rule, head=head, parts=parts)


def _text(syntax: Expression | Equation | Call) -> str:
    if isinstance(syntax, Value):
        return " | ".join(atom.text for atom in syntax.atoms)
    if isinstance(syntax, Path):
        return ".".join(name.text for name in (syntax.variable, *syntax.features))
    if isinstance(syntax, Equation):
        return f"{_text(syntax.left)} {'=' if syntax.equal else '!='} {_text(syntax.right)}"
    if isinstance(syntax, Call):
        # The compiler moves a built-in's first argument into its name.
        name, *moved = syntax.predicate.text.strip("<>").split()
        first = [" | ".join(moved)] if moved else ["all"] * syntax.predicate.text.endswith(" >")
        arguments = ", ".join([*first, *map(_text, syntax.arguments)])
        return name + (f"({arguments})" if arguments else "")
    fields = (
        f"{key.text} {'!=' if isinstance(value, Value) and value.excluded else '='} {_text(value)}"
        for key, value in syntax.fields
    )
    return f"[{', '.join(fields)}]"
