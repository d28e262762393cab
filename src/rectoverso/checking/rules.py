"""Every check that needs only a grammar's rules, with each fault reported once."""

import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from pathlib import Path

from rectoverso.checking import applicability, names, usefulness
from rectoverso.checking.findings import Finding, errors
from rectoverso.checking.loops import endless_cycles
from rectoverso.checking.meaning import Meaning
from rectoverso.checking.solved import Solved
from rectoverso.checking.ties import hanging_daughters
from rectoverso.compiler.descriptors import FUNCTIONS, add_descriptor_functions
from rectoverso.compiler.equations import Solver
from rectoverso.compiler.extraposition import add_hole_rules
from rectoverso.compiler.ordering import order_goals
from rectoverso.compiler.symbols import definitions, undefined_symbols
from rectoverso.errors import Diagnostic, InputError, Position, SourceError, suggestion
from rectoverso.grammar.programs import Programs
from rectoverso.lexicon.words import Lexeme
from rectoverso.notation.reader import PartlyRead
from rectoverso.notation.syntax import MODES, Source

_COMMENT = re.compile(r"%.*")
_WORD = re.compile(r"\w(?:\w|['-](?=\w))*")
_DECLARATION = re.compile(r"^\s*[a-z]\w*\s+[\w\"]", re.MULTILINE)
_INCLUDE = re.compile(r"\binclude\b|\"[^\"]*\.rvg")
_NAMED = re.compile(r"'([^']+)'")


class Rules:
    """What could be read of a grammar. Nothing is concluded from the lack of what could not."""

    def __init__(self, programs: Programs) -> None:
        self.source = Source()
        self.unread: list[Finding] = []
        lost: list[str | None] = []
        try:
            self.source = programs.source()
        except PartlyRead as error:
            self.source, lost = error.source, error.lost
            self.unread = errors("syntax", error.diagnostics)
        except SourceError as error:
            self.unread, lost = errors("syntax", error.diagnostics), [None]
        if not self.source.rules and not self.unread:
            raise InputError(f"{programs.files[0]} has no rule such as 'S -> NP VP;'")
        texts = [_COMMENT.sub("", text) for text in lost if text]
        self.requested = programs.starts
        self.starts = usefulness.start_symbols(self.source, programs.starts)
        self.lacks_a_file = None in lost or any(map(_INCLUDE.search, texts))
        self.lacks_a_declaration = any(map(_DECLARATION.search, texts))
        self.lost_words = {word for text in texts for word in _WORD.findall(text)}
        self.written = self.source
        """As `source`, but without the clauses that built-in predicates stand for."""
        self.misused: list[Finding] = []
        try:
            self.source = add_descriptor_functions(self.source)
        except SourceError as error:
            self.misused = errors("undeclared", error.diagnostics)
            self.lost_words.update(name.partition("/")[0] for name in FUNCTIONS)

    def findings(
        self,
        lexemes: Collection[Lexeme] = (),
        used_elsewhere: Callable[[], Collection[Position]] = tuple,
    ) -> list[Finding]:
        """Run the checks. `used_elsewhere` gives the definitions that other grammars need."""
        found = [*self.unread, *self._goal_orders()]
        if self.lacks_a_file:
            return found
        doubtful = self.lost_words if self.lacks_a_declaration else ()
        found += [f for name, f in names.undeclared(self.written) if name not in doubtful]
        if not self.lacks_a_declaration:
            found += self.misused
            found += [f for f in names.misspelt(self.written) if not self._names_lost(f.message)]
        undefined = list(self._undefined())
        found += undefined
        defined = usefulness.places(self.source)
        # A symbol that a slip hid would have been used, and one in a lost statement may have been.
        meant = {name for finding in undefined for name in _NAMED.findall(finding.message)}
        incomplete = {name for name in defined if name.partition("/")[0] in self.lost_words}
        if self.starts and all(start in defined for start in self.starts):
            used = usefulness.reached(self.source, {*self.starts, *meant, *incomplete})
            if not used.issuperset(defined):
                needed = used_elsewhere()
                used.update(name for name, place in defined.items() if _real(place) in needed)
            found += usefulness.unreachable(self.source, used, self.starts)
        found += usefulness.unproductive(self.source, incomplete)
        if not self.lacks_a_declaration:
            found += self._solved_checks(incomplete, lexemes)
        return found

    def used(self) -> set[Position]:
        """Give the places of the definitions that the start symbols need."""
        reached = usefulness.reached(self.source, self.starts)
        places = usefulness.places(self.source)
        return {_real(place) for name, place in places.items() if name in reached}

    def _names_lost(self, message: str) -> bool:
        """Tell whether the first name in a message occurs in a statement that was not read."""
        name = _NAMED.search(message)
        return name is not None and name[1].partition("/")[0] in self.lost_words

    def _undefined(self) -> Iterator[Finding]:
        mistakes = list(undefined_symbols(add_hole_rules(self.source)))
        defined = list(definitions(self.source))
        for start in self.requested:
            if start not in defined and start not in self.lost_words:
                hint = suggestion(start, defined)
                raise InputError(f"no rule defines the start symbol '{start}'{hint}")
        for name in self.source.starts:
            if name.text not in defined:
                hint = suggestion(name.text, defined)
                message = f"no rule defines the start symbol '{name.text}'{hint}"
                mistakes.append(Diagnostic(name.position, message))
        for finding in errors("undefined", mistakes):
            is_about_a_hole = " can move out of " in finding.message
            if not self._names_lost(finding.message) and not (is_about_a_hole and self.unread):
                yield finding._replace(severity="warning") if self.source.open_ended else finding

    def _goal_orders(self) -> Iterator[Finding]:
        """Solve the annotated rules with no declarations, so that a misspelling hides nothing."""
        annotated = [rule for rule in self.source.rules if rule.controls]
        for mode in MODES if annotated else ():
            solver = Solver(replace(self.source, features={}, parts={}), mode)
            solver.source = replace(solver.source, rules=annotated)
            for clause in solver.clauses([]):
                try:
                    order_goals(clause, mode)
                except SourceError as error:
                    yield from errors("order", error.diagnostics)
            yield from errors("order", solver.mistakes)

    def _solved_checks(self, incomplete: set[str], lexemes: Collection[Lexeme]) -> list[Finding]:
        parsing = Solved(self.source, "parse", incomplete)
        meaning = Meaning(parsing, self.starts, lexemes)
        differs = any(part.only for rule in self.source.rules for part in rule.parts)
        generating = Solved(self.source, "generate", incomplete) if differs else parsing
        found = list(applicability.contradictions(parsing, generating))
        faults = [*applicability.forbidden(parsing), *applicability.unmatched(parsing)]
        if meaning.exists:
            faults += hanging_daughters(meaning)
            expressed = Meaning(generating, self.starts, lexemes) if differs else meaning
            found += endless_cycles(meaning, expressed, {clause for clause, _ in faults})
        return found + [finding for _, finding in faults]


def _real(place: Position) -> Position:
    """Each language comes to a shared file by a path of its own."""
    return place._replace(file=str(Path(place.file).resolve()))
