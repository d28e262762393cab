"""The rules of spelling, which reading and writing share."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from rectoverso.lexicon.words import Features, Lexeme
from rectoverso.text.figures import Figures
from rectoverso.text.memory import Memory
from rectoverso.text.numbers import Numbers
from rectoverso.text.settings import Settings, load_figures, load_settings
from rectoverso.text.tokens import Token, Tokeniser

VOWEL, CONSONANT = "vowel", "consonant"
_ONSET = "onset"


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
        self._after = re.compile(f"(?:{rule['after']})$") if rule["after"] else None
        self._next = _next_pattern(rule["next"]) if rule["next"] else None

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

    def suits(self, before: str, after: str) -> bool:
        """Judge the token before, and the next two with `_` after each, all in lower case."""
        if self._next and not self._next.match(after):
            return False
        return not self._after or self._after.match(before) is not None


class Contraction(NamedTuple):
    """Several words are spelt as one: `de le` as `du`."""

    words: tuple[str, ...]
    tokens: tuple[Token, ...]
    texts: tuple[str, ...]
    """The tokens without their blanks."""
    categories: frozenset[str]
    """What the last word must be, if that matters."""
    next: re.Pattern[str]
    written: bool
    compulsory: bool
    """Whether the words are refused when they stand apart."""
    colloquial: bool
    """Whether the words may also be written in full."""


class Rules(NamedTuple):
    """The rules that a reader must consider at one spelling."""

    changing: list[Change]
    changed_from: list[tuple[Change, str]]
    contracting: list[Contraction]
    contracted_from: list[Contraction]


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
                tuple(text for _, text in self.tokeniser.split(written)),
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
        self._sounds = Memory(self._sound)
        changed = [changed for change in self.changes for changed in change.words.values()]
        self.products = frozenset(
            changed + [rule.texts[0] for rule in self.contractions if len(rule.texts) == 1]
        )
        """The spellings that rules make, such as `l'` and `au`."""
        self._named = {word for change in self.changes for word in change.words} | {*changed}
        self._named.update(x for rule in self.contractions for x in (rule.words[0], rule.texts[0]))
        self._by_ending = [change for change in self.changes if change.endings]
        self._endings = tuple(x for c in self._by_ending for two in c.endings.items() for x in two)

    def changes_of(self, word: str) -> list[tuple[Change, str]]:
        """Give the changes that may apply to a word, each with the spelling that it makes."""
        if word in self._named:
            changes = self.changes
        elif word.endswith(self._endings):
            changes = self._by_ending
        else:
            return []
        return [(change, text) for change in changes if (text := change.apply(word))]

    def rules_of(self, word: str) -> Rules | None:
        """Give the rules that mention a spelling, if any do."""
        is_named = word in self._named
        if not (is_named or word.endswith(self._endings)):
            return None
        changes = self.changes if is_named else self._by_ending
        rules = Rules([], [], [], [])
        for change in changes:
            # What hangs on the features of the word before is not held against a writer.
            if change.apply(word) and not change.after_features:
                rules.changing.append(change)
            for full in change.undo(word):
                rules.changed_from.append((change, full))
        for rule in self.contractions if is_named else ():
            if rule.compulsory and rule.words[0] == word:
                rules.contracting.append(rule)
            if rule.texts[0] == word:
                rules.contracted_from.append(rule)
        return rules if any(rules) else None

    def onset(self, word: str, features: Features = ()) -> str:
        """Tell whether a word begins with the sound of a vowel or of a consonant."""
        for feature in features:
            if feature[0] == _ONSET:
                return feature[1][0]
        return self._sounds[word]

    def _sound(self, word: str) -> str:
        if self._onsets[VOWEL].match(word) and not self._onsets[CONSONANT].match(word):
            return VOWEL
        return CONSONANT

    def is_doubtful(self, word: str) -> bool:
        """Tell whether the spelling of a word that is not listed leaves its onset open."""
        return self._onsets["doubtful"].match(word) is not None


def _next_pattern(pattern: str) -> re.Pattern[str]:
    return re.compile(f"(?:{pattern})_" if pattern else "")


def _features(pairs: list[tuple[str, list[str]]]) -> Features:
    return tuple((name, tuple(values)) for name, values in pairs)
