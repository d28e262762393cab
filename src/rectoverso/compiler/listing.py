"""A compiled program as text, each clause with its goals in the order in which they run."""

import os
import re
import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterator

from rectoverso.compiler.clauses import Clause, Goal, Kind
from rectoverso.compiler.terms import NIL, Term, parts
from rectoverso.notation.syntax import Nonterminal, Rule, Terminal, Value

_GUARD_SYMBOLS_SHOWN = 8


def skeleton(rule: Rule) -> str:
    """Give a rule's symbols, or a clause's predicate."""
    if not isinstance(rule.head, Nonterminal):
        return rule.head.predicate.text
    symbols = [_category(rule.head), "->"]
    for content in (part.content for part in rule.parts):
        if isinstance(content, Nonterminal):
            symbols.append(_category(content))
        elif isinstance(content, Terminal):
            word = content.word
            symbols.append(_atom(word.atoms[0].text) if isinstance(word, Value) else "$word")
    return " ".join(symbols)


def listing(clauses: list[Clause]) -> str:
    """Print every clause, procedure by procedure."""
    procedures = defaultdict(list)
    for clause in clauses:
        procedures[clause.procedure].append(clause)
    texts = ("\n".join(_Printer(c).lines()) for group in procedures.values() for c in group)
    return "\n\n".join(texts) + "\n"


def _category(symbol: Nonterminal) -> str:
    return symbol.variable.text + (f"/{symbol.hole.category}" if symbol.hole else "")


def _atom(name: str) -> str:
    plain = re.fullmatch(r"[^\W_][\w-]*|[+-]", name) and not name[0].isupper()
    return name if plain else '"{}"'.format(re.sub(r'(["\\])', r"\\\1", name))


class _Printer:
    def __init__(self, clause: Clause) -> None:
        self.clause = clause
        terms = clause.head + [
            t for goal in dict.fromkeys(clause.every_goal()) for t in goal.arguments
        ]
        inner = [value for term in parts(terms) for value in (term.fields or {}).values()]
        self.mentions = Counter(term.find() for term in terms + inner)
        self.names: dict[Term, str] = {}

    def lines(self) -> Iterator[str]:
        clause = self.clause
        if clause.rule:
            file, line, _ = clause.rule.position
            yield f"% {skeleton(clause.rule)}  ({os.path.normpath(file)}:{line})"
        if clause.guard:
            shown = sorted(clause.guard)[:_GUARD_SYMBOLS_SHOWN]
            yield f"% index: {' '.join(shown)}{' ...' * (len(clause.guard) > len(shown))}"
        head = self.call(clause.procedure, clause.head)
        body = [self.goal(goal) for goal in clause.goals]
        running = {goal.unwrapped() for goal in clause.goals}
        written = [item for item in clause.items if item.unwrapped() not in running]
        if any(item.kind == Kind.TERMINAL for item in written) or self.reorders_words():
            words = (i.name or self.term(i.arguments[0]) for i in clause.items if i.has_words)
            body.append(f"write {' '.join(words)}")
        body += [f"write {self.goal(i)}" for i in written if i.kind in (Kind.FACT, Kind.HINT)]
        if clause.cost:
            body.append(f"cost {clause.cost:g}")
        yield head + (" :-" if body else ".")
        if body:
            yield textwrap.indent(",\n".join(body) + ".", "    ")

    def reorders_words(self) -> bool:
        running = [goal.unwrapped() for goal in self.clause.goals if goal.unwrapped().has_words]
        return running != [item for item in self.clause.items if item.has_words]

    def call(self, procedure: str, arguments: list[Term]) -> str:
        shown = [self.term(term) for term in arguments if term.atom != NIL]
        name = re.sub(r"/\d+$", "", procedure)
        return f"{name}({', '.join(shown)})" if shown else name

    def goal(self, goal: Goal) -> str:
        if goal.name:
            return self.call(goal.name, goal.arguments)
        if goal.kind in (Kind.FACT, Kind.HINT):
            node, label, value = goal.arguments
            role = label.atom or f"${self.term(label)}"
            mark = "~" if goal.kind == Kind.HINT else "" if role == "/" else ":"
            return f"{{{self.term(node)} {mark}{role} {self.term(value)}}}"
        terms = [self.term(term) for term in goal.arguments]
        if goal.inner:
            return f"freeze({', '.join(terms)}, {self.goal(goal.inner)})"
        if goal.kind == Kind.TERMINAL:
            return f"read {terms[0]}"
        return f"{terms[0]} {'=' if goal.kind == Kind.UNIFY else '!='} {terms[1]}"

    def term(self, term: Term, depth: int = 0) -> str:
        term = term.find()
        if term in self.names:
            return self.names[term]
        if term.atom is not None:
            return _atom(term.atom)
        name = self.name(term) if self.mentions[term] > 1 else ""
        if term.atoms is not None:
            content = " | ".join(map(_atom, sorted(term.atoms)))
        elif term.fields is None:
            return name or "_"
        elif depth > 50:
            content = "[...]"
        else:
            fields = (f"{k} = {self.term(v, depth + 1)}" for k, v in sorted(term.fields.items()))
            content = f"[{', '.join(fields)}]"
        return f"{name}:{content}" if name else content

    def name(self, term: Term) -> str:
        name = term.name or "V"
        if name in self.names.values() or not term.name:
            name = f"{name}_{len(self.names) + 1}"
        self.names[term] = name
        return name
