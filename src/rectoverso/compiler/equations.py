"""Rules to clauses: equations are solved, and predicates of one clause unfolded, here and now."""

from rectoverso.compiler.clauses import HOLE, PHRASE, ROOT, SEM, Clause, Goal, Kind
from rectoverso.compiler.expressions import Contradiction, Scope, last_feature, require
from rectoverso.compiler.graphs import cycles
from rectoverso.compiler.symbols import definitions, procedure_of, uses
from rectoverso.compiler.terms import NIL, Term, atom
from rectoverso.errors import Diagnostic, SourceError, suggestion
from rectoverso.notation.syntax import (
    TOP,
    Call,
    Condition,
    Cost,
    Equation,
    Facts,
    Freeze,
    Mode,
    Nonterminal,
    Part,
    Rule,
    Source,
    Terminal,
    Value,
)

_MAX_UNFOLDED = 200
"""Past this many in one rule, predicates are called, so that nesting cannot blow a clause up."""


class Solver:
    """Solves the rules of one grammar for one mode."""

    def __init__(self, source: Source, mode: Mode, unfold: bool = True) -> None:
        self.source = source
        self.mode = mode
        self.mistakes: list[Diagnostic] = []
        self.has_form = SEM in source.features or any(
            isinstance(part.content, Facts) for rule in source.rules for part in rule.parts
        )
        self.defined = defined = definitions(source)
        calls = {
            name: [procedure_of(s) for r in rs for s in uses(r)] for name, rs in defined.items()
        }
        self.recursive = {name for cycle in cycles(calls) for name in cycle}
        self.unfoldable = {
            name: rules[0]
            for name, rules in defined.items()
            if unfold and len(rules) == 1 and name not in self.recursive and not rules[0].controls
        }

    def clauses(self, starts: list[str]) -> list[Clause]:
        """Give a clause for each start symbol, then one for each rule that can apply."""
        clauses = [self._root(start) for start in starts]
        for rule in self.source.rules:
            try:
                clauses.append(self.clause(rule))
            except Contradiction:
                continue  # It cannot apply in this mode. `check` reports those that never can.
            except SourceError as error:
                self.mistakes.extend(error.diagnostics)
        return clauses

    def clause(self, rule: Rule) -> Clause:
        """Solve one rule. Raise Contradiction if it cannot apply."""
        return _Expansion(self, rule).clause

    def arguments(self, structure: Term) -> list[Term]:
        """Give a category's key and result. Parses are memoised by position alone."""
        return [atom(NIL), structure] if self.mode == "parse" else [structure, atom(NIL)]

    def _root(self, start: str) -> Clause:
        node = Term(name="Sem")
        structure = Term(fields={SEM: node} if self.has_form else None, name=start)
        # With no table in the way, a query's solutions arrive one by one, however many there are.
        parts = (part.content for rule in self.defined[start] for part in rule.parts)
        has_words = any(isinstance(part, Nonterminal | Terminal) for part in parts)
        call = Goal(Kind.CALL if has_words else Kind.SOLVE, self.arguments(structure), start)
        key = atom(NIL) if self.mode == "parse" else node
        return Clause(
            ROOT + start, [key, atom(NIL)], [call], [Goal(Kind.SHOW, [node, structure]), call]
        )


class _Expansion:
    """The making of one rule's clause."""

    def __init__(self, solver: Solver, rule: Rule) -> None:
        self.solver = solver
        self.goals: list[Goal] = []
        self.cost = 0.0
        self.unfolded = 0
        self.hidden = rule.shared
        scope = Scope(solver.source, self.goals)
        symbols = (s for s in (rule.head, *uses(rule)) if isinstance(s, Nonterminal))
        scope.categories = {symbol.variable.text for symbol in symbols} - rule.shared
        if isinstance(rule.head, Nonterminal):
            head = solver.arguments(self.structure(rule.head, scope))
        else:
            head = [scope.term(parameter) for parameter in rule.head.arguments]
        for part in rule.parts:
            first = len(self.goals)
            self.add(part, scope)
            for goal in self.goals[first:]:
                goal.labels = _labels(part)
        items = [g for g in self.goals if g.unwrapped().kind not in (Kind.UNIFY, Kind.DIFFER)]
        # Parsing writes facts without testing them, and generating does the same with terminals.
        written = (Kind.FACT, Kind.HINT) if solver.mode == "parse" else (Kind.TERMINAL,)
        goals = [goal for goal in self.goals if goal.kind not in written]
        self.clause = Clause(procedure_of(rule.head), head, goals, items, self.cost, rule)
        self.annotate(rule, scope)

    def structure(self, symbol: Nonterminal, scope: Scope) -> Term:
        name = symbol.variable.text
        term = Term() if name in self.hidden else scope.variable(name)
        if symbol.structure:
            require(term, scope.term(symbol.structure, TOP))
        if symbol.hole:
            return Term(fields={PHRASE: term, HOLE: self.structure(symbol.hole, scope)})
        return term

    def add(self, part: Part, scope: Scope) -> None:
        content = part.content
        if part.only not in (None, self.solver.mode):
            return
        if isinstance(content, Terminal):
            word = content.word
            term = atom(word.atoms[0].text) if isinstance(word, Value) else scope.term(word)
            self.goals.append(Goal(Kind.TERMINAL, [term]))
        elif not isinstance(content, Nonterminal):
            self.impose(content, scope)
        elif procedure_of(content) in self.solver.source.lexical:
            features = self.structure(content, scope)
            require(features, Term(fields={}))
            self.goals.append(Goal(Kind.LEXICAL, [features], content.category))
        else:
            arguments = self.solver.arguments(self.structure(content, scope))
            self.goals.append(Goal(Kind.CALL, arguments, procedure_of(content)))

    def impose(self, condition: Condition, scope: Scope) -> None:
        match condition:
            case Cost(amount):
                self.cost += amount
            case Facts(node, assertions, hints):
                for kind, pairs in ((Kind.FACT, assertions), (Kind.HINT, hints)):
                    for label, value in pairs:
                        terms = [scope.term(node), scope.term(label), scope.term(value)]
                        self.goals.append(Goal(kind, terms))
            case Equation(left, Value() as value, False):
                scope.exclude(scope.term(left), value, last_feature(left))
            case Equation(equal=True):
                require(*self.goal(condition, scope).arguments)
            case Call() if self.unfold(condition, scope):
                pass
            case _:
                self.goals.append(self.goal(condition, scope))

    def goal(self, condition: Condition, scope: Scope) -> Goal:
        """Make the goal that runs a condition as it stands, as a freeze needs."""
        if isinstance(condition, Freeze):
            awaited = [scope.term(condition.awaited)]
            return Goal(Kind.FREEZE, awaited, inner=self.goal(condition.goal, scope))
        if isinstance(condition, Equation):
            left = scope.term(condition.left, last_feature(condition.right))
            right = scope.term(condition.right, last_feature(condition.left))
            return Goal(Kind.UNIFY if condition.equal else Kind.DIFFER, [left, right])
        assert isinstance(condition, Call)
        if procedure_of(condition) == "true/0":
            return Goal(Kind.UNIFY, [atom(NIL), atom(NIL)])
        arguments = [scope.term(argument) for argument in condition.arguments]
        name = procedure_of(condition)
        return Goal(Kind.SOLVE, arguments, name, is_recursive=name in self.solver.recursive)

    def unfold(self, call: Call, scope: Scope) -> bool:
        name = procedure_of(call)
        if name == "fail/0":
            raise Contradiction
        definition = self.solver.unfoldable.get(name)
        if definition is None or self.unfolded >= _MAX_UNFOLDED:
            return name == "true/0"
        assert isinstance(definition.head, Call)
        self.unfolded += 1
        inner = Scope(scope.source, self.goals)
        for argument, parameter in zip(call.arguments, definition.head.arguments, strict=True):
            require(scope.term(argument), inner.term(parameter))
        for part in definition.parts:
            self.add(part, inner)
        return True

    def annotate(self, rule: Rule, scope: Scope) -> None:
        """Check the names in this mode's annotation, and freeze the goals that it delays."""
        known = [label for part in rule.parts for label in _labels(part)]
        for control in (c for c in rule.controls if c.mode == self.solver.mode):
            targets = [name for order in control.orders for name in order]
            for name in targets + [name for name, _ in control.delays]:
                if name.text not in known:
                    message = f"the rule has no goal '{name.text}'{suggestion(name.text, known)}"
                    self.solver.mistakes.append(Diagnostic(name.position, message))
            for name, awaited in control.delays:
                for index, goal in enumerate(self.clause.goals):
                    if name.text not in goal.labels:
                        continue
                    if goal.has_words and control.mode == "parse":
                        message = "words are read from left to right, so they cannot be frozen"
                        self.solver.mistakes.append(Diagnostic(name.position, message))
                        continue
                    terms = [scope.term(path) for path in awaited]
                    self.clause.goals[index] = Goal(Kind.FREEZE, terms, "", goal, goal.labels)


def _labels(part: Part) -> tuple[str, ...]:
    """Give a part's label, and its symbol or predicate, by which an annotation may also name it."""
    names = [part.label.text] if part.label else []
    if isinstance(part.content, Nonterminal):
        names.append(part.content.variable.text)
    elif isinstance(part.content, Call):
        names.append(part.content.predicate.text)
    return tuple(names)
