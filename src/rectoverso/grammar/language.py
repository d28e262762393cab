"""A shipped language: its one grammar, compiled both ways, for each domain."""

import threading
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from rectoverso import cache, resources
from rectoverso.grammar.generator import Generator
from rectoverso.grammar.parser import Parser
from rectoverso.grammar.programs import Programs
from rectoverso.ranking import Ranking
from rectoverso.semantics import Form
from rectoverso.stages import Analysis, Options, Realisation
from rectoverso.text import Vocabulary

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
        name = "-".join(path.parent.name for path in main_files)
        self.programs = Programs(name, main_files, starts)
        self._piece_programs = Programs(name, main_files, [PIECE], anywhere=True)

    @cached_property
    def parser(self) -> Parser:
        """The grammar, compiled to parse."""
        runner = self.programs.runner("parse")
        return Parser(runner, self._vocabulary(runner.program.terminals), STEP_BUDGET, self.ranking)

    @cached_property
    def piece_parser(self) -> Parser:
        """The grammar, compiled to find pieces anywhere in a sentence."""
        runner = self._piece_programs.runner("parse")
        return Parser(runner, self.parser.vocabulary, STEP_BUDGET, self.ranking)

    @cached_property
    def generator(self) -> Generator:
        """The grammar, compiled to generate."""
        runner = self.programs.runner("generate")
        vocabulary = self._vocabulary(runner.program.terminals)
        return Generator(runner, vocabulary, STEP_BUDGET, colloquial=len(self.layers) == 1)

    def _vocabulary(self, terminals: list[str]) -> Vocabulary:
        return Vocabulary(self.layers, terminals)


class LanguageGrammar:
    """Implements `stages.Grammar` in this process. Any number of threads may use it."""

    def __init__(self, language: str, ranking: Ranking | None = None) -> None:
        resources.check_language(language)
        self.language = language
        self._ranking = ranking
        self._domains: dict[str, LayeredGrammar] = {}
        self._lock = threading.Lock()

    def domain(self, domain: str = resources.GENERAL) -> LayeredGrammar:
        """Give the grammar with a domain's pack over it."""
        with self._lock:
            if domain not in self._domains:
                layers = resources.grammar_layers(self.language, domain)
                self._domains[domain] = LayeredGrammar(layers, ranking=self._ranking)
            return self._domains[domain]

    def parse(self, sentences: Sequence[str], options: Options) -> list[Analysis]:
        """Find the forms of each sentence."""
        grammar = self.domain(options.domain)
        if options.pieces:
            return [grammar.piece_parser.pieces(sentence) for sentence in sentences]
        return [grammar.parser.parse(sentence, options) for sentence in sentences]

    def generate(self, forms: Sequence[Form], options: Options) -> list[Realisation]:
        """Find the sentences of each form."""
        grammar = self.domain(options.domain)
        start = PIECE if options.pieces else None
        return [grammar.generator.generate(form, options, start) for form in forms]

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
        return cache.fingerprint([*grammar.programs.every_file(), *words])

    def compilation(self, mode: "Mode", domain: str = resources.GENERAL) -> "Compilation":
        """Compile one mode's clauses, to print or export them."""
        return self.domain(domain).programs.compile(mode)
