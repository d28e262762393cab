"""An entry as a lexicon keeps it: the letters that its forms share, and a paradigm of endings."""

from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from rectoverso.lexicon.features import interned, merge
from rectoverso.lexicon.words import Entry, Features, Lexeme, WordForm

_Feature = tuple[str, tuple[str, ...]]


class Cells:
    """The features of each form of a paradigm. Most paradigms of a part of speech share them."""

    def __init__(self, features: Sequence[Features], written: Sequence[bool]) -> None:
        self.features = features
        self.written = written
        self.names = frozenset([name for cell in features for name, _ in cell])

    @cached_property
    def written_mask(self) -> int:
        """A bit for each form that may be written."""
        return sum(1 << index for index, written in enumerate(self.written) if written)

    @cached_property
    def masks(self) -> list[tuple[str, dict[str, int], int]]:
        """For each feature: the forms that allow each value, and those that leave it free."""
        naming: dict[str, dict[str, int]] = {}
        free: dict[str, int] = {}
        for index, cell in enumerate(self.features):
            for name, values in cell:
                free[name] = free.get(name, -1) & ~(1 << index)
                forms = naming.setdefault(name, {})
                for value in values:
                    forms[value] = forms.get(value, 0) | 1 << index
        return [
            (name, {value: mask | free[name] for value, mask in forms.items()}, free[name])
            for name, forms in naming.items()
        ]


class Paradigm(NamedTuple):
    """What tells the forms of a word apart."""

    cells: Cells
    endings: Sequence[str]
    groups: Sequence[tuple[int, ...]]
    """For each of the entry's keys, the forms that have it."""


class Filed:
    """One line of a lexicon. Each form is its head, an ending, and its tail."""

    __slots__ = ("head", "lexemes", "paradigm", "tail")

    def __init__(self, lexemes: Sequence[Lexeme], head: str, tail: str, paradigm: Paradigm) -> None:
        self.lexemes = lexemes
        self.head = head
        self.tail = tail
        self.paradigm = paradigm

    def spelling(self, form: int) -> str:
        """Spell one form."""
        return self.head + self.paradigm.endings[form] + self.tail

    def read(self, rank: int, group: int) -> tuple[str, Lexeme, list[Features]]:
        """Give the spelling of a group of forms, one lexeme, and its features in those forms."""
        lexeme = self.lexemes[rank]
        cells, endings, groups = self.paradigm
        forms = groups[group]
        spelling = self.head + endings[forms[0]] + self.tail
        return spelling, lexeme, _merged(cells, forms, lexeme.features)

    def entry(self) -> Entry:
        """Spell every form out."""
        cells = self.paradigm.cells
        spellings = map(self.spelling, range(len(cells.features)))
        forms = map(WordForm, spellings, cells.features, cells.written)
        return Entry(tuple(self.lexemes), tuple(forms))


def grouped(spellings: Sequence[str], key_of: Callable[[str], str]) -> dict[str, list[int]]:
    """Give each key of some spellings, with the places of those that have it."""
    letters = "".join(spellings)
    if not (letters.isalpha() and key_of(letters) == letters):  # Most words are their own keys.
        keys = {spelling: key_of(spelling) for spelling in set(spellings)}
        spellings = [keys[spelling] for spelling in spellings]
    groups: dict[str, list[int]] = {}
    for index, key in enumerate(spellings):
        groups.setdefault(key, []).append(index)
    return groups


@lru_cache(1 << 13)
def _merged(cells: Cells, forms: tuple[int, ...], whole: Features) -> list[Features]:
    """Narrow a lexeme's features to some forms. Most words differ only in their other features."""
    names, merged = cells.names, []
    for changes, added in _narrowings(cells, forms, tuple([x for x in whole if x[0] in names])):
        features = [changes.get(feature[0], feature) for feature in whole]
        merged.append(interned(tuple(sorted(features + added) if added else features)))
    return merged


@lru_cache(1 << 11)
def _narrowings(
    cells: Cells, forms: tuple[int, ...], inflected: Features
) -> list[tuple[dict[str, _Feature], list[_Feature]]]:
    """Give each set of features of some forms by name, and those that `inflected` lacks."""
    own = dict(inflected)
    return [
        ({feature[0]: feature for feature in each}, [x for x in each if x[0] not in own])
        for each in merge([cells.features[form] for form in forms], inflected)
    ]
