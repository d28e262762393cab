"""Lexemes as terms, laid out as one program expects them."""

from rectoverso.errors import InputError, SourceError, suggestion
from rectoverso.lexicon.words import Features, Inflected, Lexeme
from rectoverso.machine.layout import ATOM, COST_SCALE, FIRST_RECORD, REF, STR, TAG
from rectoverso.machine.program import Program, category_symbol, header
from rectoverso.machine.queries import Entry

_ENTRIES_REMEMBERED = 1 << 15


class Entries:
    """Encodes lexemes. Those with the same features share a block, so few blocks are kept."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.words: list[str] = []
        """The values met so far that a rule might write as terminals: particles and markers."""
        self._blocks: dict[tuple[str, Features], tuple[int, list[int]]] = {}
        self._cells: dict[tuple[str, tuple[str, ...]], int] = {}
        self._recent: dict[tuple[str, int, float], tuple[Features, Entry | None]] = {}

    def entry(self, lexeme: Lexeme, features: Features, cost: float) -> Entry | None:
        """Encode one use of a lexeme. Give None if the grammar never asks for its category."""
        # Features are slow to hash, and a word's come as the same object each time.
        key = (lexeme.category, id(features), cost)
        if (known := self._recent.get(key)) is None:
            if len(self._recent) > _ENTRIES_REMEMBERED:
                self._recent.clear()
            known = self._recent[key] = features, self._encoded(lexeme, features, cost)
        return known[1]

    def _encoded(self, lexeme: Lexeme, features: Features, cost: float) -> Entry | None:
        key = (lexeme.category, features)
        if key not in self._blocks:
            if lexeme.category not in self.program.categories:
                return None
            symbol = self.program.atom(category_symbol(lexeme.category))
            self._blocks[key] = symbol, self._block(lexeme, features)
        symbol, block = self._blocks[key]
        return Entry(symbol, round(cost * COST_SCALE), block)

    def inflected(self, lexeme: Lexeme, cells: tuple[int, ...]) -> Inflected:
        """Read back the values that a generation left in a lexeme's structure."""
        pairs = zip(self._labels(lexeme), cells, strict=True)
        atoms = self.program.atoms
        return Inflected(lexeme, {k: atoms[c >> 3] for k, c in pairs if c & TAG == ATOM})

    def _labels(self, lexeme: Lexeme) -> list[str]:
        return self.program.layouts[self.program.categories[lexeme.category] - FIRST_RECORD]

    def _block(self, lexeme: Lexeme, features: Features) -> list[int]:
        labels = self._labels(lexeme)
        values = dict(features)
        block = [1 << 3 | STR, header(self.program.categories[lexeme.category], len(labels))]
        for label in labels:
            if label not in values:
                block.append(len(block) << 3 | REF)
                continue
            key = label, values[label]
            if key not in self._cells:
                self._cells[key] = self._value(lexeme, *key)
            block.append(self._cells[key])
        return block

    def _value(self, lexeme: Lexeme, feature: str, values: tuple[str, ...]) -> int:
        domain = self.program.features.get(feature)
        if domain is None:
            if len(values) > 1:
                raise _mistake(lexeme, f"the grammar lets '{feature}' have only one value")
            self.words.append(values[0])
            return self.program.atom(values[0])
        declared = self.program.domains[domain]
        for value in values:
            if value not in declared:
                hint = suggestion(value, declared)
                raise _mistake(lexeme, f"'{value}' is not a value of '{feature}'{hint}")
        if len(values) == 1:
            return self.program.atom(values[0])
        return self.program.choice(domain, values)


def _mistake(lexeme: Lexeme, message: str) -> Exception:
    message = f"in the entry '{lexeme.lemma}', {message}"
    return SourceError.at(lexeme.position, message) if lexeme.position else InputError(message)
