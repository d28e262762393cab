"""The rules and entries that no case uses. A rule's `% example:` is a case too."""

from collections.abc import Collection, Iterable, Iterator
from enum import StrEnum
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from rectoverso import resources
from rectoverso.checking.words import every_lexeme
from rectoverso.compiler.listing import skeleton
from rectoverso.errors import Position
from rectoverso.grammar.derivations import short_path
from rectoverso.grammar.language import PIECE, LayeredGrammar
from rectoverso.grammar.traces import places_in
from rectoverso.notation.syntax import Nonterminal
from rectoverso.packs import transfer_folders
from rectoverso.regression.cases import Case, Check
from rectoverso.regression.setting import Stages
from rectoverso.stages import Options
from rectoverso.transfer.lexicon import transfer_files
from rectoverso.transfer.reader import Rule, read_file

_EXAMPLES = Options(limit=10, explain=True)
_READINGS_OF_A_PIECE = 3
"""As many as the fallback considers."""


class Kind(StrEnum):
    """What can be used."""

    RULES = "grammar rules"
    CLAUSES = "clauses of predicates"
    TRANSFER_RULES = "transfer rules"
    ENTRIES = "lexicon entries"
    TRANSFER_ENTRIES = "transfer entries"


class Item(NamedTuple):
    """A rule or an entry. Those that share a line count as one."""

    kind: Kind
    file: str
    line: int
    text: str
    is_used: bool


def coverage(
    stages: Stages, cases: Collection[Case], used: Iterable[str], kinds: Collection[Kind] = (*Kind,)
) -> list[Item]:
    """List the rules and entries: those of the domain and the packs, if any is in use.

    `used` has the `file:line` of those that are in the results of the cases.
    """
    folders = resources.transfer_layers(stages.options.domain)
    folders += transfer_folders(stages.options.domain, stages.packs)
    is_general = len(folders) == 1
    used, found = set(used), {}
    for language, grammar in stages.grammars.items():
        # The search for pieces keeps no trace, so each is read again here.
        for case in (c for c in cases if Check.PIECE in c.checks and c.language == language):
            used.update(_used_by_phrase(grammar, case.sentence, PIECE, _READINGS_OF_A_PIECE))
        below = set() if is_general else _files_of(LayeredGrammar(grammar.layers[:1]))
        used.update(_used_by_examples(grammar, below))
        for kind, position, text in _in_grammar(grammar, Kind.ENTRIES in kinds):
            is_laid_over = any(map(Path(position.file).is_relative_to, grammar.layers[1:]))
            is_own = (
                is_laid_over if kind is Kind.ENTRIES else short_path(position.file) not in below
            )
            if is_general or is_own:
                found[kind, short_path(position.file), position.line] = text
    if {Kind.TRANSFER_RULES, Kind.TRANSFER_ENTRIES}.intersection(kinds):
        for kind, position, text in _in_transfer(folders if is_general else folders[1:]):
            found[kind, short_path(position.file), position.line] = text
    return [
        Item(kind, file, line, found[kind, file, line], f"{file}:{line}" in used)
        for kind, file, line in sorted(found, key=lambda key: (list(Kind).index(key[0]), key))
        if kind in kinds
    ]


def text_of(items: list[Item]) -> str:
    """List each unused rule, then each file's unused entries by line, then the counts."""
    lines, counts = [], []
    for kind, group in groupby(items, key=lambda item: item.kind):
        own = list(group)
        unused = [item for item in own if not item.is_used]
        counts.append(f"{kind}: {len(own) - len(unused)} of {len(own)} used")
        if kind in (Kind.ENTRIES, Kind.TRANSFER_ENTRIES):
            for file, some in groupby(unused, key=lambda item: item.file):
                lines.append(f"{file}: unused entries: lines {_ranges([i.line for i in some])}")
        else:
            lines += (f"{item.file}:{item.line}: unused: {item.text}" for item in unused)
    return "".join(line + "\n" for line in (*lines, *counts))


def _ranges(lines: list[int]) -> str:
    runs = [[n for _, n in run] for _, run in groupby(enumerate(lines), lambda p: p[1] - p[0])]
    return ", ".join(f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs)


def _files_of(grammar: LayeredGrammar) -> set[str]:
    return {short_path(str(path)) for path in grammar.programs.every_file()}


def _used_by_examples(grammar: LayeredGrammar, below: set[str]) -> Iterator[str]:
    examples = [each for each in grammar.programs.source().examples if each.category]
    examples = [each for each in examples if short_path(each.position.file) not in below]
    phrases = LayeredGrammar(grammar.layers, sorted({each.category for each in examples}))
    for example in (each for each in examples if each.accepted):
        yield from _used_by_phrase(phrases, example.text, example.category, 1)


def _used_by_phrase(grammar: LayeredGrammar, text: str, category: str, limit: int) -> Iterator[str]:
    options = Options(limit=limit, explain=True)
    for reading in grammar.parser.parse(text, options, category).readings:
        realisation = grammar.generator.generate(reading.form, _EXAMPLES, category)
        yield from places_in(reading.trace)
        for wording in realisation.wordings:
            yield from places_in(wording.trace)


def _in_grammar(
    grammar: LayeredGrammar, with_entries: bool
) -> Iterator[tuple[Kind, Position, str]]:
    # A predicate of one clause is unfolded into the rules that call it, and leaves no trace.
    programs = grammar.parser.runner.program, grammar.generator.runner.program
    compiled = {place for program in programs for place in places_in(program.rules)}
    for rule in grammar.programs.source().rules:
        if isinstance(rule.head, Nonterminal):
            yield Kind.RULES, rule.position, skeleton(rule)
        elif f"{short_path(rule.position.file)}:{rule.position.line}" in compiled:
            yield Kind.CLAUSES, rule.position, skeleton(rule)
    for lexeme in every_lexeme(grammar.generator.vocabulary) if with_entries else ():
        if lexeme.position:
            yield Kind.ENTRIES, lexeme.position, lexeme.concept or lexeme.lemma


def _in_transfer(folders: Iterable[Path]) -> Iterator[tuple[Kind, Position, str]]:
    for path in (path for folder in folders for path in transfer_files(folder)):
        for pair in read_file(path, []):
            if isinstance(pair, Rule):
                sides = (" ".join(side.text.split()) for side in pair.sides.values())
                yield Kind.TRANSFER_RULES, pair.position, " = ".join(sides)
            else:
                sides = (", ".join(side) for side in pair.sides.values())
                yield Kind.TRANSFER_ENTRIES, pair.position, " = ".join(sides)
