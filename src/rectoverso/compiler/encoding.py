"""The last pass: clauses to the machine's flat code."""

import os
from collections import defaultdict, deque
from pathlib import Path
from typing import TypeAlias

from rectoverso.compiler.clauses import PHRASE, ROOT, SEM, Clause, Goal, Kind, Premise
from rectoverso.compiler.listing import skeleton
from rectoverso.compiler.outlooks import OutlookEncoder
from rectoverso.compiler.terms import NIL, Shape, Term
from rectoverso.errors import InputError
from rectoverso.machine import layout
from rectoverso.machine.program import Program, category_symbol, header
from rectoverso.notation.syntax import Mode, Source
from rectoverso.resources import ROOT as INSTALLATION

_Content: TypeAlias = "int | Term | Goal | tuple[int, list[_Content]] | None"
"""What a cell is to hold: a finished cell, a term, a goal, a functor with arguments, or nothing."""

_MAX_DOMAINS = 1 << layout.DOMAIN_BITS


def encode(clauses: list[Clause], source: Source, mode: Mode) -> Program:
    """Lay a program out."""
    return _Encoder(clauses, source, mode).program


class _Encoder:
    def __init__(self, clauses: list[Clause], source: Source, mode: Mode) -> None:
        self.is_parsing = mode == "parse"
        self.program = program = Program(rules=[""])
        self.functors: dict[Shape, int] = {}
        self.guards: dict[frozenset[str], int] = {frozenset(): 0}
        self.code = [0] * (layout.PROGRAM_DOMAINS + _MAX_DOMAINS)
        for feature, values in source.features.items():
            if values:
                program.features[feature] = self.add_domain(list(values))
        self.procedures: defaultdict[str, int] = defaultdict(self.add_procedure)
        last_links: dict[str, int] = {}
        addresses = {}
        for clause in clauses:
            if clause.procedure.startswith(ROOT):
                program.roots[clause.procedure.removeprefix(ROOT)] = self.procedures[
                    clause.procedure
                ]
            link = last_links.get(clause.procedure) or self.procedures[clause.procedure]
            self.code[link] = address = addresses[clause] = self.add_clause(clause)
            followers = self.add_guard(clause.followers)
            self.code[self.procedures[clause.procedure] + layout.PROCEDURE_FOLLOWERS] = followers
            last_links[clause.procedure] = address + layout.CLAUSE_NEXT
        outlook = OutlookEncoder(program, self.code, self.choice)
        for name, address in self.procedures.items():
            self.code[address + layout.PROCEDURE_PREMISE] = outlook.number(Premise(name))
        outlook.write(addresses)
        self.code[layout.PROGRAM_SYMBOL_WORDS] = len(program.atoms) // layout.WORD_BITS + 1
        program.code.extend(self.code)
        words = (g.arguments[0] for c in clauses for g in c.items if g.kind == Kind.TERMINAL)
        program.terminals = sorted({name for word in words for name in word.find().atoms or ()})

    def add_procedure(self) -> int:
        self.code += [0] * layout.PROCEDURE_SIZE
        return len(self.code) - layout.PROCEDURE_SIZE

    def note_way_to_node(self, clause: Clause) -> None:
        """Tell the machine where a procedure's first argument holds its node."""
        term, way = clause.head[0].find(), []
        for label in (PHRASE, SEM):
            if value := term.field(label):
                functor, _ = self.record(term)
                way.append(self.program.layouts[functor - layout.FIRST_RECORD].index(label) + 1)
                term = value
            elif label == SEM:
                return
        start = self.procedures[clause.procedure] + layout.PROCEDURE_NODE
        self.code[start : start + len(way)] = way

    def add_domain(self, names: list[str]) -> int:
        domains = self.program.domains
        if names in domains:
            return domains.index(names)
        if len(names) > layout.MAX_DOMAIN_SIZE:
            listed = " | ".join(names[:3])
            raise InputError(f"'{listed} | ...' has more than {layout.MAX_DOMAIN_SIZE} values")
        if len(domains) == _MAX_DOMAINS:
            raise InputError(f"a grammar may have {_MAX_DOMAINS} sets of values; declare features")
        atoms = [self.program.atom(name) for name in names]
        mask = 0
        while len({atom >> 3 & mask for atom in atoms}) < len(set(atoms)):
            mask = 2 * mask + 1
        indexes = {atom >> 3 & mask: index for index, atom in reversed(list(enumerate(atoms)))}
        self.code += [*(indexes.get(slot, 0) for slot in range(mask, -1, -1)), mask]
        self.code[layout.PROGRAM_DOMAINS + len(domains)] = len(self.code)
        self.code += [len(names), *atoms]
        domains.append(names)
        return len(domains) - 1

    def add_guard(self, symbols: frozenset[str]) -> int:
        if symbols not in self.guards:
            words: defaultdict[int, int] = defaultdict(int)
            for symbol in sorted(symbols):
                word, bit = divmod(self.program.atom(symbol) >> 3, layout.WORD_BITS)
                words[word] |= 1 << bit
            self.guards[symbols] = len(self.code)
            self.code += [0, len(words), *(cell for pair in words.items() for cell in pair)]
        return self.guards[symbols]

    def add_clause(self, clause: Clause) -> int:
        rule_number = 0
        if clause.rule:
            rule_number = len(self.program.rules)
            file, line, _ = clause.rule.position
            shown = Path(os.path.normpath(file))
            if shown.is_relative_to(INSTALLATION):
                shown = shown.relative_to(INSTALLATION)
            self.program.rules.append(f"{skeleton(clause.rule)}  ({shown.as_posix()}:{line})")
        block = _Block(self)
        body: _Content = 2 << 3 | layout.REF
        for goal in reversed(clause.goals):
            body = (layout.LINK, [goal, body])
        block.fill(0, (layout.TUPLE, list(clause.head)))
        block.fill(1, body)
        live_size = len(block.cells)
        block.fill(None, (layout.ITEMS, [rule_number << 3 | layout.INT, *clause.items]))
        guard = self.add_guard(clause.guard) if self.is_parsing else 0
        if clause.head and not self.is_parsing:
            self.note_way_to_node(clause)
        address = len(self.code)
        cost = round(clause.cost * layout.COST_SCALE)
        self.code += [0, 0, 0, cost, guard, self.is_leaf(clause), live_size, len(block.cells)]
        self.code += block.cells
        return address

    def is_leaf(self, clause: Clause) -> bool:
        """Say whether a clause calls no phrase, and takes no edge whose order would have a cost."""
        if self.is_parsing:
            return all(goal.kind != Kind.CALL for goal in clause.goals)
        return not any(
            goal.kind in (Kind.CALL, Kind.SOLVE, Kind.FREEZE)
            or (goal.kind == Kind.FACT and goal.arguments[2].find().atoms is None)
            for goal in clause.goals
        )

    def record(self, term: Term) -> tuple[int, list[_Content]]:
        assert term.shape is not None and term.fields is not None
        shape = term.shape.find()
        if shape not in self.functors:
            self.functors[shape] = layout.FIRST_RECORD + len(self.program.layouts)
            self.program.layouts.append(sorted(shape.fields))
        functor = self.functors[shape]
        labels = self.program.layouts[functor - layout.FIRST_RECORD]
        return functor, [term.fields.get(label) for label in labels]

    def goal(self, goal: Goal) -> tuple[int, list[_Content]]:
        arguments: list[_Content] = list(goal.arguments)
        if goal.kind in (Kind.CALL, Kind.SOLVE):
            procedure = self.procedures[goal.name] << 3 | layout.INT
            arguments = [procedure, (layout.TUPLE, arguments), None]
        elif goal.kind == Kind.LEXICAL:
            features = goal.arguments[0].find()
            self.program.categories[goal.name] = self.record(features)[0]
            symbol = self.program.atom(category_symbol(goal.name))
            arguments = [symbol, features, None, features.field(SEM)]
        elif goal.kind == Kind.FREEZE:
            arguments = [(layout.TUPLE, arguments), goal.inner]
        return goal.kind, arguments

    def choice(self, names: frozenset[str]) -> int:
        domains = self.program.domains
        index = next((i for i, domain in enumerate(domains) if names.issubset(domain)), None)
        return self.program.choice(
            self.add_domain(sorted(names)) if index is None else index, names
        )


class _Block:
    """The relocatable cells of one clause."""

    def __init__(self, encoder: _Encoder) -> None:
        self.encoder = encoder
        self.cells = [0, 0, self.encoder.program.atom(NIL)]
        self.placed: dict[Term | Goal, int] = {}
        self.queue: deque[tuple[int, _Content]] = deque()

    def fill(self, slot: int | None, content: _Content) -> None:
        """Encode a term and all that it holds, and point a slot at it."""
        cell = self.cell(slot or 0, content)
        if slot is not None:
            self.cells[slot] = cell
        while self.queue:
            slot, content = self.queue.popleft()
            self.cells[slot] = self.cell(slot, content)

    def cell(self, slot: int, content: _Content) -> int:
        if content is None:
            return slot << 3 | layout.REF
        if isinstance(content, int):
            return content
        if isinstance(content, tuple):
            return self.structure(*content)
        if isinstance(content, Term):
            content = content.find()
            if content.atom is not None:
                return self.encoder.program.atom(content.atom)
        if content not in self.placed:
            if isinstance(content, Goal):
                self.placed[content] = self.structure(*self.encoder.goal(content))
            elif content.fields is not None:
                self.placed[content] = self.structure(*self.encoder.record(content))
            else:
                self.placed[content] = slot << 3 | layout.REF
                if content.atoms is not None:
                    return self.encoder.choice(content.atoms)
        return self.placed[content]

    def structure(self, functor: int, arguments: list[_Content]) -> int:
        address = len(self.cells)
        self.cells += [header(functor, len(arguments))] + [0] * len(arguments)
        self.queue.extend(enumerate(arguments, address + 1))
        return address << 3 | layout.STR
