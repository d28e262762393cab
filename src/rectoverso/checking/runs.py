"""A whole run of the checks, on a grammar file or on languages with their transfer lexicon."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from pathlib import Path

from rectoverso import packs, resources
from rectoverso.checking import words
from rectoverso.checking.examples import failed_examples, failed_file_examples
from rectoverso.checking.findings import Finding, errors
from rectoverso.checking.rules import Rules
from rectoverso.errors import Diagnostic, Position, SourceError
from rectoverso.grammar.file import GrammarFile
from rectoverso.grammar.language import LayeredGrammar
from rectoverso.grammar.programs import Programs
from rectoverso.lexicon.words import Lexeme
from rectoverso.text import Vocabulary
from rectoverso.transfer import TransferLexicon

_STOP_COMPILATION = ("syntax", "undeclared", "undefined", "order", "lexicon")
_CAUSED_BY_A_PACK = (*_STOP_COMPILATION, "compile")


def check_file(path: str | Path, start: str | None = None) -> list[Finding]:
    """Check a grammar file and its includes. Raise InputError if it cannot be read."""
    grammar = GrammarFile(path, start)
    rules = Rules(grammar.programs)
    found = rules.findings()
    if rules.starts:
        found += _run(grammar.programs, found, partial(failed_file_examples, grammar))
    return _in_order(found)


def check_packs(
    own: Sequence[packs.Pack], languages: Sequence[str], domain: str | None = None
) -> list[Finding]:
    """Check some packs over the grammars. In shipped files, only what stops compilation counts."""
    found = check_languages(
        languages,
        [domain] if domain else list(dict.fromkeys(pack.domains[0] for pack in own)),
        partial(packs.grammar_layers, packs=own),
        own=own,
    )
    return [each for each in found if _is_in(own, each.position) or each.kind in _CAUSED_BY_A_PACK]


def check_languages(
    languages: Sequence[str] = resources.LANGUAGES,
    domains: Sequence[str] = resources.DOMAINS,
    grammar_layers: Callable[[str, str], Sequence[Path]] = resources.grammar_layers,
    transfer_layers: Callable[[str], Sequence[Path]] = resources.transfer_layers,
    own: Sequence[packs.Pack] = (),
) -> list[Finding]:
    """Check each language in each domain, with its lexicon and its side of the transfer lexicon."""

    @cache
    def read(language: str, domain: str) -> tuple[LayeredGrammar, Rules]:
        grammar = LayeredGrammar(grammar_layers(language, domain))
        return grammar, Rules(grammar.programs)

    @cache
    def used_anywhere() -> set[Position]:
        """A shared file may define what only the other language, or only a pack, uses."""
        pairs = ((language, d) for language in resources.LANGUAGES for d in resources.DOMAINS)
        return {place for pair in pairs for place in read(*pair)[1].used()}

    transfer = TransferLexicon(transfer_layers, packs=own)
    is_checked = partial(_is_in, own) if own else lambda _: True
    found = []
    for domain in domains:
        for language in languages:
            grammar, rules = read(language, domain)
            found += _check_language(
                language, domain, grammar, rules, transfer, used_anywhere, is_checked
            )
    return _in_order(found)


def _is_in(own: Sequence[packs.Pack], position: Position) -> bool:
    return any(Path(position.file).resolve().is_relative_to(pack.folder) for pack in own)


def _check_language(
    language: str,
    domain: str,
    grammar: LayeredGrammar,
    rules: Rules,
    transfer: TransferLexicon,
    used_anywhere: Callable[[], set[Position]],
    is_checked: Callable[[Position], bool],
) -> list[Finding]:
    found: list[Finding] = []
    lexemes: list[Lexeme] = []
    try:
        lexemes = words.every_lexeme(Vocabulary(grammar.layers, ()))
    except SourceError as error:
        found += errors("lexicon", error.diagnostics)
    is_whole = not found and not rules.unread
    has_rules = any(is_checked(Position(str(path), 1, 1)) for path in grammar.programs.files)
    found += rules.findings(lexemes, used_anywhere) if has_rules else rules.unread
    if not rules.lacks_a_file and not rules.lacks_a_declaration:
        found += words.undeclared_values(lexemes, rules.source)
    try:
        named = transfer.concepts(language, domain)
        if is_whole:
            found += words.transfer_gaps(language, lexemes, rules.source, named)
    except SourceError as error:
        found += errors("transfer", error.diagnostics)
    examples = partial(failed_examples, grammar, is_checked)
    return [*found, *_run(grammar.programs, found, examples)] if has_rules else found


def _run(
    programs: Programs, found: list[Finding], examples: Callable[[], Iterable[Diagnostic]]
) -> Iterator[Finding]:
    """Compile a grammar and run its examples, unless a known error would stop that."""
    if any(f.kind in _STOP_COMPILATION and f.severity == "error" for f in found):
        return
    for example in programs.source().examples:
        if not example.category:
            message = "this is never run: it has to stand above a rule whose left side has no hole"
            yield Finding(example.position, "example", message, "warning")
    try:
        if not any(example.category for example in programs.source().examples):
            programs.runner("parse")  # Running an example would have compiled it.
        yield from errors("example", examples())
    except SourceError as error:
        yield from errors("compile", error.diagnostics)


def _in_order(findings: Iterable[Finding]) -> list[Finding]:
    """Sort by place. What two languages or domains share is reported once."""
    distinct: dict[tuple[Position, str], Finding] = {}
    for finding in findings:
        file, line, column = finding.position
        if Path(plain := os.path.normpath(file)).resolve() == Path(file).resolve():
            finding = finding._replace(position=Position(plain, line, column))
        distinct.setdefault((finding.position, finding.message.partition("; ")[0]), finding)
    return sorted(distinct.values())
