"""A shipped language: its one grammar, compiled both ways, for each domain."""

import threading
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from rectoverso import cache, resources
from rectoverso.glossary.store import Glossaries
from rectoverso.grammar.generator import Generator
from rectoverso.grammar.parser import Parser
from rectoverso.grammar.programs import Programs
from rectoverso.lexicon.words import Entry
from rectoverso.machine.runner import Runner
from rectoverso.packs import Pack, grammar_layers
from rectoverso.packs.preferences import preferences_of
from rectoverso.ranking import Ranking
from rectoverso.semantics import Form
from rectoverso.stages import Analysis, Options, Realisation
from rectoverso.terms import GLOSSARIES_KEPT, Glossary
from rectoverso.text import Vocabulary
from rectoverso.text.conventions import conventions_of

if TYPE_CHECKING:
    from rectoverso.compiler import Compilation
    from rectoverso.notation.syntax import Mode

MAIN_FILE = "grammar.rvg"
PIECE = "Piece"
STEP_BUDGET = 5_000_000


class LayeredGrammar:
    """A language's folder with any packs over it. Each part is loaded when first used."""

    def __init__(
        self, layers: Sequence[Path], starts: Sequence[str] = (), ranking: Ranking | None = None
    ) -> None:
        self.layers = layers
        self.ranking = ranking
        main_files = [layer / MAIN_FILE for layer in layers if (layer / MAIN_FILE).exists()]
        # Named by its files, so that a pack with no rules shares the general programs.
        name = "-".join(resources.label_of(path.parent) for path in main_files)
        self.programs = Programs(name, main_files, starts)
        self._piece_programs = Programs(name, main_files, [PIECE], anywhere=True)

    @cached_property
    def parser(self) -> Parser:
        """The grammar, compiled to parse."""
        runner = self.programs.runner("parse")
        return Parser(
            runner, self._words.with_terminals(runner.program.terminals), STEP_BUDGET, self.ranking
        )

    @cached_property
    def piece_parser(self) -> Parser:
        """The grammar, compiled to find pieces anywhere in a sentence."""
        runner = self._piece_programs.runner("parse")
        return Parser(runner, self.parser.vocabulary, STEP_BUDGET, self.ranking)

    @cached_property
    def generator(self) -> Generator:
        """The grammar, compiled to generate."""
        runner = self.programs.runner("generate")
        vocabulary = self._words.with_terminals(runner.program.terminals)
        return Generator(runner, vocabulary, STEP_BUDGET, preferences_of(self.layers).contractions)

    @cached_property
    def _words(self) -> Vocabulary:
        return Vocabulary(self.layers, ())


class _GlossaryGrammar:
    """A grammar with a glossary's words. It shares the other's code, and changes nothing in it."""

    def __init__(self, below: LayeredGrammar, entries: Sequence[Entry]) -> None:
        self._below = below
        self._entries = entries

    @cached_property
    def parser(self) -> Parser:
        below = self._below.parser
        vocabulary = below.vocabulary.with_entries(self._entries)
        return Parser(_private(below.runner), vocabulary, STEP_BUDGET, self._below.ranking)

    @cached_property
    def piece_parser(self) -> Parser:
        runner = _private(self._below.piece_parser.runner)
        return Parser(runner, self.parser.vocabulary, STEP_BUDGET, self._below.ranking)

    @cached_property
    def generator(self) -> Generator:
        below = self._below.generator
        vocabulary = below.vocabulary.with_entries(self._entries)
        return Generator(_private(below.runner), vocabulary, STEP_BUDGET, below.colloquial)


def _private(runner: Runner) -> Runner:
    """Give a program its own table of atoms, to which each particle of a verb is added for good."""
    return Runner(replace(runner.program, atoms=list(runner.program.atoms)))


class LanguageGrammar:
    """Implements `stages.Grammar` in this process. Any number of threads may use it."""

    def __init__(
        self,
        language: str,
        ranking: Ranking | None = None,
        packs: Sequence[Pack] = (),
        glossaries: Glossaries | None = None,
    ) -> None:
        resources.check_language(language)
        self.language = language
        self.packs = packs
        self._ranking = ranking
        self._glossaries = glossaries or Glossaries(packs)
        self._with_glossary = lru_cache(GLOSSARIES_KEPT)(self._lay_glossary_over)
        self._domains: dict[str, LayeredGrammar] = {}
        self._lock = threading.Lock()

    def domain(self, domain: str = resources.GENERAL) -> LayeredGrammar:
        """Give the grammar with a domain's pack and the user's over it."""
        with self._lock:
            if domain not in self._domains:
                layers = grammar_layers(self.language, domain, self.packs)
                self._domains[domain] = LayeredGrammar(layers, ranking=self._ranking)
            return self._domains[domain]

    def parse(self, sentences: Sequence[str], options: Options) -> list[Analysis]:
        """Find the forms of each sentence."""
        grammar = self._chosen(options)
        if options.pieces:
            return [grammar.piece_parser.pieces(sentence, options.align) for sentence in sentences]
        return grammar.parser.parse_many(sentences, options)

    def generate(self, forms: Sequence[Form], options: Options) -> list[Realisation]:
        """Find the sentences of each form."""
        grammar = self._chosen(options)
        start = PIECE if options.pieces else None
        results = grammar.generator.generate_many(forms, options, start)
        if not options.typography:
            return results
        return [self._typeset(each, options.typography) for each in results]

    def _typeset(self, result: Realisation, typography: str) -> Realisation:
        typeset = conventions_of(self.language).typeset
        wordings = (replace(each, text=typeset(each.text, typography)) for each in result.wordings)
        return replace(result, wordings=tuple(wordings))

    def warm(self, domain: str = resources.GENERAL) -> None:
        """Load the programs now, compiling them if need be."""
        grammar = self.domain(domain)
        _ = grammar.parser, grammar.piece_parser, grammar.generator

    def version(self, domain: str = resources.GENERAL) -> str:
        """Give a fingerprint of the rules and words in use."""
        grammar = self.domain(domain)
        packs = grammar.layers[0] / "packs"
        general, *laid_over = (sorted(layer.rglob("*.yaml")) for layer in grammar.layers)
        words = [path for path in general if not path.is_relative_to(packs)]
        words += [path for paths in laid_over for path in paths]
        words = [path for path in words if not path.name.startswith(".")]
        return cache.fingerprint([*grammar.programs.every_file(), *words])

    def compilation(self, mode: "Mode", domain: str = resources.GENERAL) -> "Compilation":
        """Compile one mode's clauses, to print or export them."""
        return self.domain(domain).programs.compile(mode)

    def _chosen(self, options: Options) -> LayeredGrammar | _GlossaryGrammar:
        if options.glossary:
            return self._with_glossary(options.glossary, options.domain)
        return self.domain(options.domain)

    def _lay_glossary_over(self, glossary: Glossary, domain: str) -> _GlossaryGrammar:
        by_concept = self._glossaries.built(glossary, domain).entries[self.language]
        entries = [entry for some in by_concept.values() for entry in some]
        return _GlossaryGrammar(self.domain(domain), entries)
