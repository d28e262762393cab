"""The clauses' premises, laid out for machine/outlook."""

from collections import defaultdict
from collections.abc import Callable

from rectoverso.compiler.clauses import Clause, Premise
from rectoverso.machine import layout
from rectoverso.machine.program import Program


class OutlookEncoder:
    """Numbers the premises, and writes the tables that lead from each to its clauses."""

    def __init__(
        self, program: Program, code: list[int], choice: Callable[[frozenset[str]], int]
    ) -> None:
        self.program = program
        self.code = code
        self.choice = choice
        self.numbers: dict[Premise, int] = {Premise(): layout.ANY_WORD}

    def number(self, premise: Premise) -> int:
        """Give a premise's index among the machine's sets of places."""
        return self.numbers.setdefault(premise, len(self.numbers))

    def write(self, addresses: dict[Clause, int]) -> None:
        """Add the tables to the code, given where each clause lies in it."""
        watchers = defaultdict(list)
        records, missing = [], []
        for index, clause in enumerate(_callees_first(list(addresses))):
            tests = [self.test(kind, premise) for kind, premise in clause.tests]
            owner = self.number(Premise(clause.procedure))
            records.append(self.add([addresses[clause], owner, len(tests), *tests]))
            awaited = dict.fromkeys(self.number(premise) for _, premise in clause.tests)
            missing.append(len(awaited))
            for number in awaited:
                watchers[number].append(index)
        owners = [self.code[record + layout.RECORD_OWNER] for record in records]
        lists = [self.add([*watchers[number], -1]) for number in range(len(self.numbers))]
        offers = self.offers()
        header = {
            layout.OUTLOOK_CLAUSES: len(records),
            layout.OUTLOOK_PREMISES: len(self.numbers),
            layout.OUTLOOK_ATOMS: len(offers),
            layout.OUTLOOK_RECORDS: self.add(records),
            layout.OUTLOOK_OWNERS: self.add(owners),
            layout.OUTLOOK_MISSING: self.add(missing),
            layout.OUTLOOK_WATCHERS: self.add(lists),
            layout.OUTLOOK_OFFERS: self.add(offers),
        }
        for address, value in header.items():
            self.code[address] = value

    def test(self, kind: int, premise: Premise) -> int:
        """Encode a test. That of an edge names its role's atom."""
        is_edge = kind == layout.TEST_EDGE
        operand = self.program.atom(premise.symbols[0]) if is_edge else self.number(premise)
        return operand << 3 | kind

    def offers(self) -> list[int]:
        """Give, for each atom, the address of the premises that it may meet."""
        patterns: defaultdict[int, list[int]] = defaultdict(list)
        for premise, number in self.numbers.items():
            cells = [number, len(premise.wants)]
            for label, values in premise.wants:
                functor = self.program.categories[premise.category]
                slot = self.program.layouts[functor - layout.FIRST_RECORD].index(label)
                only = self.program.atom(min(values))
                cells += (slot, only if len(values) == 1 else self.choice(values))
            for symbol in premise.symbols:
                patterns[self.program.atom(symbol) >> 3] += cells
        nothing = self.add([-1])
        return [
            self.add([*patterns[atom], -1]) if atom in patterns else nothing
            for atom in range(len(self.program.atoms))
        ]

    def add(self, cells: list[int]) -> int:
        """Add cells to the code, and give the address of the first."""
        self.code += cells
        return len(self.code) - len(cells)


def _callees_first(clauses: list[Clause]) -> list[Clause]:
    """Order the procedures so that few sweeps settle them. Each keeps its clauses' order."""
    procedures = defaultdict(list)
    for clause in clauses:
        procedures[clause.procedure].append(clause)
    ordered: list[Clause] = []
    seen = {""}
    path = [("", iter(list(procedures)))]
    while path:
        name, callees = path[-1]
        if (callee := next((each for each in callees if each not in seen), None)) is None:
            ordered += procedures[name]
            path.pop()
        else:
            seen.add(callee)
            path.append((callee, (p.procedure for c in procedures[callee] for _, p in c.tests)))
    return ordered
