"""A language's known words, as guessing needs them, and the making of new entries."""

import functools
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from rectoverso import yamlfile
from rectoverso.errors import Position
from rectoverso.glossary.habits import Habits
from rectoverso.lexicon.classes import WordClasses
from rectoverso.lexicon.entries import EntryReader
from rectoverso.lexicon.inflection import load_inflections
from rectoverso.lexicon.layers import class_files, morphology_files
from rectoverso.lexicon.words import Entry, Features, Lexeme, WordForm
from rectoverso.text import Vocabulary
from rectoverso.yamlfile import Table, Text, as_items

NOUNS, VERBS, ADJECTIVES, ADVERBS, NAMES = "nouns", "verbs", "adjectives", "adverbs", "names"
SINGULAR, PLURAL = "sg", "pl"

_WORDS_REMEMBERED = 1024
_FILES_REMEMBERED = 32


class Known(NamedTuple):
    """An entry, and those of its forms that have the spelling which was looked up."""

    entry: Entry
    forms: list[WordForm]
    is_lemma: bool

    @property
    def lexeme(self) -> Lexeme:
        """The entry's first lexeme."""
        return self.entry.lexemes[0]


class Draft(NamedTuple):
    """One line of a lexicon file."""

    section: str
    key: str
    fields: Mapping[str, str]


class Dictionary:
    """Answers questions about one language in one domain. Threads may share one."""

    def __init__(self, layers: Sequence[Path]) -> None:
        self.vocabulary = Vocabulary(layers, ())
        self.habits = Habits(layers[0])
        self.classes = WordClasses(class_files(layers))
        files = class_files(layers)
        general = WordClasses(files[:1]) if files[1:] else self.classes
        self.own_sections = [
            name
            for name, each in self.classes.classes.items()
            if each.suffix and name not in general.classes
        ]
        """The classes of meaningful words that packs have added."""
        self.inflections = load_inflections(morphology_files(layers))
        self._reader = EntryReader(self.classes, self.inflections)
        self.key = functools.lru_cache(_WORDS_REMEMBERED)(self.vocabulary.key)
        self.spelt = functools.lru_cache(_WORDS_REMEMBERED)(self._spelt)
        self.features = functools.lru_cache(_WORDS_REMEMBERED)(self._features)
        self._tags_of = functools.lru_cache(_WORDS_REMEMBERED)(self._tags_allowed)
        self._tags_in = functools.lru_cache(_FILES_REMEMBERED)(_tags_by_line)

    def known(self, spelling: str, section: str) -> list[Known]:
        """Give the entries of one class that have a spelling, and a meaning."""
        category = self.classes.classes[section].category
        found = self.spelt(spelling)
        return [each for each in found if each.lexeme.category == category and each.lexeme.concept]

    def concept(self, section: str, key: str) -> str:
        """Give the concept that a key has in a section."""
        return self._reader.concept(section, key)

    def entries(self, section: str, concept: str) -> list[Entry]:
        """Give the entries of one class that have a concept."""
        category = self.classes.classes[section].category
        found = self.vocabulary.lexicon.entries(concept)
        return [entry for entry in found if entry.lexemes[0].category == category]

    def has(self, features: Features, tag: str) -> bool:
        """Tell whether some features allow what a tag sets. Of a frame, only its name counts."""
        own, wanted = dict(features), dict(self.features(tag))
        names = ["frame"] if "frame" in wanted else wanted
        return bool(wanted) and all(set(own.get(n, ())).intersection(wanted[n]) for n in names)

    def tags_among(self, tags: Iterable[str], lexemes: Sequence[Lexeme]) -> list[str]:
        """Give those of some tags that any of some lexemes has."""
        return list(self._tags_of(tuple(tags), tuple(each.features for each in lexemes)))

    def written_tags(self, lexeme: Lexeme) -> list[str]:
        """Give the tags of a listed word as its file has them."""
        assert lexeme.position
        return self._tags_in(lexeme.position.file).get(lexeme.position[1:], "").split()

    def inflects(self, word: str, section: str) -> bool:
        """Tell whether any model of a class fits a word."""
        inflection = self.inflections[self.classes.classes[section].inflection or ""]
        model = inflection.model(word)
        return model is not None and model.inflect(word) is not None

    def entry(self, draft: Draft, position: Position) -> Entry:
        """Make the entry that a line would give."""
        table = Table({_text(k, position): _text(v, position) for k, v in draft.fields.items()})
        return self._reader.entry(draft.section, _text(draft.key, position), table)

    def _tags_allowed(self, tags: tuple[str, ...], sets: tuple[Features, ...]) -> list[str]:
        return [tag for tag in tags if any(self.has(features, tag) for features in sets)]

    def _spelt(self, spelling: str) -> list[Known]:
        key = self.key(spelling)
        return [
            Known(
                entry,
                [form for form in entry.forms if self.key(form.spelling) == key],
                self.key(entry.lexemes[0].lemma) == key,
            )
            for entry in self.vocabulary.lexicon.spelt(key)
        ]

    def _features(self, tags: str) -> Features:
        return self.classes.features(_text(tags, Position("", 1, 1)))


def _text(value: str, position: Position) -> Text:
    text = Text(value)
    text.position = position
    return text


def _tags_by_line(file: str) -> dict[tuple[int, int], str]:
    tags = {}
    for section in yamlfile.load(Path(file)).values():
        for key, values in yamlfile.as_table(section).items():
            value = next(iter(as_items(values)), None)
            line = value.find("is") if isinstance(value, Table) else value
            tags[key.position.line, key.position.column] = str(line or "")
    return tags
