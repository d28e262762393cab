"""The rules of spelling, which reading and writing share."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from rectoverso.lexicon.words import Features, Lexeme
from rectoverso.text.figures import Figures
from rectoverso.text.numbers import Numbers
from rectoverso.text.settings import Settings, load_figures, load_settings
from rectoverso.text.tokens import Token, Tokeniser

VOWEL, CONSONANT = "vowel", "consonant"
_ONSET = "onset"


class Context(NamedTuple):
    """What stands around a word, in lower case."""

    before: str
    after: str
    """The next two tokens, with `_` after each."""


class Change:
    """A word is spelt otherwise because of its neighbours: `le` as `l'`, `a` as `an`."""

    def __init__(self, rule: Settings) -> None:
        self.words: dict[str, str] = rule["words"]
        self.endings: dict[str, str] = rule["endings"]
        self.features = _features(rule["features"])
        self.after_features = _features(rule["after_features"])
        self.next_onset: str = rule["next_onset"]
        self.next_categories = frozenset[str](rule["next_category"])
        self._categories = frozenset(rule["category"])
        self._excepted = frozenset(rule["except"])
        self._after = re.compile(f"(?:{rule['after'] or '.*'})$")
        self._next = _next_pattern(rule["next"])

    def apply(self, word: str) -> str | None:
        """Give the changed spelling of a word, if this rule has one."""
        for full, changed in self.endings.items():
            if word.endswith(full):
                return word.removesuffix(full) + changed
        return self.words.get(word)

    def undo(self, spelling: str) -> list[str]:
        """Give the words that this rule would spell so."""
        return [word for word, changed in self.words.items() if changed == spelling] + [
            spelling.removesuffix(changed) + full
            for full, changed in self.endings.items()
            if spelling.endswith(changed)
        ]

    def covers(self, lexeme: Lexeme | None) -> bool:
        """Tell whether the rule is for this kind of word. None is a terminal."""
        category = lexeme.category if lexeme else None
        return category in self._categories if self._categories else category not in self._excepted

    def suits(self, context: Context) -> bool:
        """Tell whether the neighbours are spelt as the rule asks."""
        return bool(self._next.match(context.after) and self._after.match(context.before))


class Contraction(NamedTuple):
    """Several words are spelt as one: `de le` as `du`."""

    words: tuple[str, ...]
    tokens: tuple[Token, ...]
    categories: frozenset[str]
    """What the last word must be, if that matters."""
    next: re.Pattern[str]
    written: bool
    compulsory: bool
    """Whether the words are refused when they stand apart."""
    colloquial: bool
    """Whether the words may also be written in full."""


class Spelling:
    """One language's spelling.yaml, indexed for both directions."""

    def __init__(self, folder: Path, packs: Sequence[Path] = ()) -> None:
        self.settings = settings = load_settings(folder)
        self.numbers = Numbers(settings["numbers"])
        self.tokeniser = Tokeniser(settings, self.numbers)
        self.figures = Figures([*settings["figures"], *load_figures(packs)])
        self.opening = frozenset[str](settings["spacing"]["opening"])
        self.variants = {token: words.split() for token, words in settings["variants"].items()}
        self.changes = [Change(rule) for rule in settings["changes"]]
        self.contractions = [
            Contraction(
                tuple(words.split()),
                tuple(self.tokeniser.split(written)),
                frozenset(rule["category"]),
                _next_pattern(rule["next"]),
                written=rule["use"] != "read",
                compulsory=rule["use"] not in ("read", "preferred", "colloquial"),
                colloquial=rule["use"] == "colloquial",
            )
            for rule in settings["contractions"]
            for words, written in rule["words"].items()
        ]
        self._onsets = {
            kind: re.compile(pattern or "(?!)") for kind, pattern in settings["onsets"].items()
        }

    def onset(self, word: str, features: Features = ()) -> str:
        """Tell whether a word begins with the sound of a vowel or of a consonant."""
        for name, values in features:
            if name == _ONSET:
                return values[0]
        if self._onsets[VOWEL].match(word) and not self._onsets[CONSONANT].match(word):
            return VOWEL
        return CONSONANT

    def is_doubtful(self, word: str) -> bool:
        """Tell whether the spelling of a word that is not listed leaves its onset open."""
        return self._onsets["doubtful"].match(word) is not None


def context_of(before: str, following: list[str]) -> Context:
    """Describe a word's neighbours."""
    return Context(before.lower(), "".join(f"{token}_" for token in following[:2]).lower())


def _next_pattern(pattern: str) -> re.Pattern[str]:
    return re.compile(f"(?:{pattern})_" if pattern else "")


def _features(pairs: list[tuple[str, list[str]]]) -> Features:
    return tuple((name, tuple(values)) for name, values in pairs)
