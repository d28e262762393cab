"""What writing asks about a token or a lexeme, whatever its neighbours."""

from collections.abc import Sequence
from typing import TypeAlias

from rectoverso.lexicon.paradigms import Filed
from rectoverso.lexicon.words import Features, Lexeme
from rectoverso.text.memory import Memory
from rectoverso.text.spelling import Contraction, Spelling
from rectoverso.text.tokens import Token, is_abbreviation

_NO_BREAK_SPACE = "\u00a0"

Spelt: TypeAlias = "list[tuple[str | None, Shape]]"
"""The tokens of a word, each but the first with what precedes it."""


class Shape:
    """One token: the rules that may respell it, and the blanks that it wants."""

    __slots__ = (
        "after",
        "before",
        "changes",
        "contractions",
        "has_letters",
        "is_abbreviation",
        "is_paired",
        "text",
    )

    def __init__(self, text: str, shapes: "Shapes") -> None:
        self.text = text
        self.changes = shapes.spelling.changes_of(text)
        self.contractions = shapes.contractions.get(text, ())
        self.before = shapes.before.get(text, " ")
        self.after = shapes.after.get(text.lower())
        """None leaves it to the next token."""
        self.is_paired = text in shapes.paired
        self.is_abbreviation = is_abbreviation(text)
        self.has_letters = any(map(str.isalnum, text))


class Shapes:
    """The shapes of one language's tokens."""

    def __init__(self, spelling: Spelling) -> None:
        self.spelling = spelling
        self.contractions: dict[str, list[Contraction]] = {}
        for rule in spelling.contractions:
            if rule.written:
                self.contractions.setdefault(rule.words[0], []).append(rule)
        spacing, tokens = spelling.settings["spacing"], spelling.settings["tokens"]
        self.paired = frozenset(spacing["paired"])
        self.before = dict.fromkeys(spacing["no_break_before"], _NO_BREAK_SPACE)
        self.before |= dict.fromkeys(spacing["none_before"] + tokens["suffixes"], "")
        self.after = dict.fromkeys(spacing["no_break_after"], _NO_BREAK_SPACE)
        self.after |= dict.fromkeys(spacing["none_after"] + tokens["prefixes"], "")
        self.of_token: Memory[str, Shape] = Memory(lambda text: Shape(text, self))
        self.of_word = Memory(self.cut)

    def cut(self, word: str) -> Spelt:
        """Give the tokens of a terminal or a form."""
        if word.isalpha() and "ʼ" not in word:
            return [(None, self.of_token[word])]
        return self.spelt(self.spelling.tokeniser.split(word))

    def spelt(self, tokens: Sequence[Token]) -> Spelt:
        """Give the shapes of one word's tokens."""
        shapes = self.of_token
        return [(blank if i else None, shapes[text]) for i, (blank, text) in enumerate(tokens)]


class Forms(dict[int, tuple[Spelt, Features]]):
    """A lexeme's forms with their features, each under its bit in the paradigm's masks."""

    __slots__ = ("_features", "_filed", "_shapes", "masks", "written")

    def __init__(self, lexeme: Lexeme, filed: Filed, shapes: Shapes) -> None:
        self._features = lexeme.features
        self._filed = filed
        self._shapes = shapes
        cells = filed.paradigm.cells
        self.written, self.masks = cells.written_mask, cells.masks

    def __missing__(self, bit: int) -> tuple[Spelt, Features]:
        filed, form = self._filed, bit.bit_length() - 1
        features = self._features + filed.paradigm.cells.features[form]
        self[bit] = found = self._shapes.cut(filed.spelling(form)), features
        return found
