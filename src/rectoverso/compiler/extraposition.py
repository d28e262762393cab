"""Extraposition: the rules of `S / NP`, an S with an NP moved out of it, follow from those of S.

This is Gazdar's slash construction. A category with a hole is a category of its own, so a hole is
only looked for below a rule that moved something, and generation always knows what the hole holds.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from rectoverso.compiler.graphs import reachable
from rectoverso.compiler.symbols import definitions, procedure_of, uses
from rectoverso.notation.syntax import Name, Nonterminal, Rule, Source, Structure


def add_hole_rules(source: Source) -> Source:
    """Give the grammar with the rules of every category with a hole that it needs."""
    wanted = [
        s for rule in source.rules for s in uses(rule) if isinstance(s, Nonterminal) and s.hole
    ]
    if not wanted:
        return source
    defined = definitions(source)
    holders: dict[str, set[str]] = {}
    rules = list(source.rules)
    done = set()
    while wanted:
        symbol = wanted.pop(0)
        if symbol.hole is None or procedure_of(symbol) in done:
            continue
        done.add(procedure_of(symbol))
        moved = symbol.hole.category
        if moved not in holders:
            holders[moved] = _holders(source, moved)
        position = symbol.hole.variable.position
        hole = Nonterminal(moved, Name("Moved phrase", position))
        if symbol.category == moved:
            rules.append(Rule(replace(hole, hole=hole), (), position))
        if _applying(source.islands, symbol.category, moved):
            continue
        bridges = _applying(source.bridges, symbol.category, moved)
        for rule in defined.get(symbol.category, ()):
            assert isinstance(rule.head, Nonterminal)
            head = _restricted(replace(rule.head, hole=hole), bridges)
            for index, daughter in _open_daughters(rule):
                if daughter.category in holders[moved]:
                    wanted.append(replace(daughter, hole=hole))
                    parts = list(rule.parts)
                    parts[index] = replace(parts[index], content=wanted[-1])
                    rules.append(replace(rule, head=head, parts=(*parts,)))
    return replace(source, rules=rules)


def _applying(declared: list[Nonterminal], category: str, moved: str) -> list[Nonterminal]:
    """Pick the islands or bridges that concern one category moving out of another."""
    return [
        symbol
        for symbol in declared
        if symbol.category == category and (symbol.hole is None or symbol.hole.category == moved)
    ]


def _restricted(head: Nonterminal, bridges: list[Nonterminal]) -> Nonterminal:
    structures = [symbol.structure for symbol in (head, *bridges) if symbol.structure]
    fields = tuple(field for structure in structures for field in structure.fields)
    return replace(head, structure=Structure(fields)) if fields else head


def _open_daughters(rule: Rule) -> Iterator[tuple[int, Nonterminal]]:
    """A phrase has one hole at most, so a daughter with its own takes no other."""
    for index, part in enumerate(rule.parts):
        symbol = part.content
        if isinstance(symbol, Nonterminal) and not symbol.sealed and not symbol.hole:
            yield index, symbol


def _holders(source: Source, moved: str) -> set[str]:
    """Find the categories out of which a category can move."""
    holders = {moved}
    mothers = defaultdict(set)
    for rule in source.rules:
        head = rule.head
        if not isinstance(head, Nonterminal):
            continue
        if head.hole and head.hole.category == moved:
            holders.add(head.category)
        elif not head.hole and not _applying(source.islands, head.category, moved):
            for _, daughter in _open_daughters(rule):
                mothers[daughter.category].add(head.category)
    return reachable(holders, mothers)
