"""A small form for any entry: that of a carrier sentence, with the entry in place of its word.

The carriers are in each language's `carriers.yaml`. Nothing says which entries suit a carrier:
the generator is asked, once for each distinct set of features.
"""

from collections.abc import Hashable, Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

from rectoverso import yamlfile
from rectoverso.errors import Position
from rectoverso.grammar.generator import Generator
from rectoverso.grammar.language import LayeredGrammar
from rectoverso.lexicon.words import Features, Lexeme
from rectoverso.machine.queries import Entry
from rectoverso.semantics import Form, Node, is_name, suffix_of
from rectoverso.stages import Options
from rectoverso.yamlfile import Text, as_items, as_table, as_text

FILE = "carriers.yaml"
FRAME = "frame"
NAMES = "name"
_READINGS_SEARCHED = Options(limit=32)


class Use(NamedTuple):
    """A lexeme in one of its frames, if it has any."""

    lexeme: Lexeme
    frame: str

    @property
    def concept(self) -> str:
        """The lexeme's concept."""
        return self.lexeme.concept or ""

    @property
    def features(self) -> Features:
        """The lexeme's features, with no other frame."""
        return tuple((k, (self.frame,) if k == FRAME else v) for k, v in self.lexeme.features)


class Carrier(NamedTuple):
    """A sentence's form, and the node at which another word may stand."""

    form: Form
    slot: int

    @property
    def concept(self) -> str:
        """The concept of the sentence's own word."""
        return self.form.nodes[self.slot].concept


def class_of(concept: str) -> str:
    """Give a concept's suffix, or `name`."""
    return NAMES if is_name(concept) else suffix_of(concept)


class Probes:
    """One language's entries, and the forms that carry them."""

    def __init__(self, grammar: LayeredGrammar) -> None:
        self.grammar = grammar
        self.vocabulary = grammar.generator.vocabulary
        self._generator = _ConfinedGenerator(grammar.generator)
        self._program = grammar.generator.runner.program
        self._named_by_rules = set(self._program.cells)
        self._verdicts: dict[Hashable, list[bool]] = {}
        self._orders: dict[tuple[str, str], list[Carrier]] = {}
        self._signatures: dict[str, int] = {}
        self._numbers: dict[Hashable, int] = {}
        self._has_wording: dict[Hashable, bool] = {}
        self.unread: list[tuple[Position, str, str]] = []
        """The carriers that the grammar does not read as they ask: place, text and problem."""

    def uses(self, concept: str) -> Iterator[Use]:
        """Yield each lexeme of a concept in each of its frames."""
        for lexeme in self.vocabulary.lexemes(concept):
            for frame in dict(lexeme.features).get(FRAME, ("",)):
                yield Use(lexeme, frame)

    def fitting(self, use: Use) -> Iterator[Carrier]:
        """Yield the carriers in which the grammar can write a use of a word."""
        is_special = use.concept in self._named_by_rules or use.concept in self._fillers
        word_class = class_of(use.concept)
        key = use.concept if is_special else word_class, self._visible(use.lexeme, use.features)
        verdicts = self._verdicts.setdefault(key, [])
        for index, carrier in enumerate(self._likeliest_first(word_class, use.frame)):
            if index == len(verdicts):
                verdicts.append(self._fits(use, carrier))
            if verdicts[index]:
                yield carrier

    def form(self, use: Use, carrier: Carrier) -> Form:
        """Put a word in a carrier."""
        nodes = list(carrier.form.nodes)
        nodes[carrier.slot] = self.with_word(nodes[carrier.slot], use)
        return Form(nodes)

    def with_word(self, node: Node, use: Use) -> Node:
        """Give a node another word, with the hints that a parser would take from its entry."""
        old = {hint for lexeme in self.vocabulary.lexemes(node.concept) for hint in lexeme.hints}
        hints = (*(hint for hint in node.hints if hint not in old), *use.lexeme.hints)
        return node._replace(concept=use.concept, hints=hints)

    def has_wording(self, form: Form) -> bool:
        """Say whether a form is generated. Words with the same features share the answer."""
        key = tuple((self._signature(n.concept), n.attributes, n.edges) for n in form.nodes)
        if key not in self._has_wording:
            self._has_wording[key] = bool(self.grammar.generator.generate(form, Options()).wordings)
        return self._has_wording[key]

    @cached_property
    def carriers(self) -> dict[str, list[Carrier]]:
        """The carriers, by the class of their word."""
        found: dict[str, list[Carrier]] = {}
        for section in self._sections("carriers"):
            for concept, sentences in as_table(section).items():
                for sentence in as_items(sentences):
                    if form := self._read(as_text(sentence), concept):
                        slot = [node.concept for node in form.nodes].index(concept)
                        found.setdefault(class_of(concept), []).append(Carrier(form, slot))
        return found

    def in_context(self, concept: str) -> Form | None:
        """Give the form of the sentence that was written for one word alone, if there is one."""
        sentence = self._contexts.get(concept)
        return self._read(sentence, concept) if sentence else None

    def read_all(self) -> None:
        """Read every sentence of the carriers' files, so that `unread` is whole."""
        _ = self.carriers, self.sentences("plain"), self.sentences("variations")
        for concept in self._contexts:
            self.in_context(concept)

    def sentences(self, key: str) -> list[Form]:
        """Give the forms of the sentences under one key of the carriers' files."""
        texts = (as_text(each) for section in self._sections(key) for each in as_items(section))
        return [form for text in texts if (form := self._read(text))]

    @cached_property
    def _contexts(self) -> dict[str, Text]:
        tables = map(as_table, self._sections("contexts"))
        return {concept: as_text(text) for table in tables for concept, text in table.items()}

    @cached_property
    def _fillers(self) -> set[str]:
        return {n.concept for some in self.carriers.values() for c in some for n in c.form.nodes}

    def _sections(self, key: str) -> Iterator[yamlfile.Value]:
        language, *packs = (layer / FILE for layer in self.grammar.layers)
        for path in (language, *(path for path in packs if path.is_file())):
            table = yamlfile.load(path)
            table.allow("plain", "variations", "carriers", "contexts")
            if section := table.find(key):
                yield section

    def _read(self, sentence: Text, concept: str | None = None) -> Form | None:
        for options in (Options(), _READINGS_SEARCHED):
            analysis = self.grammar.parser.parse(sentence, options)
            for reading in analysis.readings:
                if concept is None or any(node.concept == concept for node in reading.form.nodes):
                    return reading.form
        problem = analysis.problem or f"no reading has '{concept}'"
        self.unread.append((sentence.position, str(sentence), problem))
        return None

    def _likeliest_first(self, word_class: str, frame: str) -> list[Carrier]:
        """Put first the carriers whose own word has a frame."""
        if (word_class, frame) not in self._orders:
            self._orders[word_class, frame] = sorted(
                self.carriers.get(word_class, ()),
                key=lambda each: all(use.frame != frame for use in self.uses(each.concept)),
            )
        return self._orders[word_class, frame]

    def _fits(self, use: Use, carrier: Carrier) -> bool:
        form = self.form(use, carrier)
        is_alone = sum(node.concept == use.concept for node in form.nodes) == 1
        self._generator.use = use if is_alone else None
        return bool(self._generator.generate(form, Options()).wordings)

    def _signature(self, concept: str) -> int:
        """Number all that the rules can know of a concept."""
        if concept not in self._signatures:
            lexemes = self.vocabulary.lexemes(concept)
            seen = frozenset(self._visible(each, each.features) for each in lexemes)
            key = concept if concept in self._named_by_rules else "", seen
            self._signatures[concept] = self._numbers.setdefault(key, len(self._numbers))
        return self._signatures[concept]

    def _visible(self, lexeme: Lexeme, features: Features) -> Hashable:
        """To the rules, the particles and markers that none of them names are all alike."""
        declared, named = self._program.features, self._named_by_rules
        return lexeme.category, tuple(
            (name, values if name in declared or values[0] in named else ())
            for name, values in features
        )


class _ConfinedGenerator(Generator):
    """Writes one concept with one use of a word, and with no other."""

    use: Use | None = None

    def __init__(self, free: Generator) -> None:
        super().__init__(free.runner, free.vocabulary, free.budget, free.colloquial)
        self.entries_of = self.look_up  # They change with `use`.

    def entry(self, lexeme: Lexeme) -> Entry | None:
        if self.use is None or lexeme.concept != self.use.concept:
            return super().entry(lexeme)
        if lexeme is not self.use.lexeme:
            return None
        return self.entries.entry(lexeme, self.use.features, 0)


@lru_cache(maxsize=8)
def probes_of(grammar: LayeredGrammar) -> Probes:
    """Give this process's probes for a grammar."""
    return Probes(grammar)
