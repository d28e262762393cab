"""A language's lexicon with packs laid over it. Each folder is compiled and cached on its own."""

import copy
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from rectoverso import cache, resources
from rectoverso.lexicon.added import AddedWords
from rectoverso.lexicon.features import merge
from rectoverso.lexicon.image import Image, identity, pack, part_of
from rectoverso.lexicon.words import NAME, NUMBER, Entry, Features, Lexeme, WordForm

_CLASSES = "word-classes.yaml"


class Lexicon:
    """Looks words up by spelling and by concept. Safe to share between threads.

    `key_of` gives the key under which a spelling is filed: its tokens, with a blank between
    them. `key_sources` are the files on which that function depends.
    """

    def __init__(
        self, layers: Sequence[Path], key_of: Callable[[str], str], key_sources: Sequence[Path]
    ) -> None:
        self._key_of = key_of
        present = [layers[0], *(folder for folder in layers[1:] if folder.is_dir())]
        images = [
            Image(_compiled(present[: depth + 1], key_of, key_sources))
            for depth in range(len(present))
        ]
        self._images: list[Image | AddedWords] = [*images]
        self.unlisted = images[-1].unlisted
        """By category, the pattern for a name or a number that is not listed."""

    def with_entries(self, entries: Iterable[Entry]) -> "Lexicon":
        """Give a lexicon with one more layer, made in memory. This one does not change."""
        lexicon = copy.copy(self)
        lexicon._images = [*self._images, AddedWords(entries, self._key_of)]
        return lexicon

    def spelt(self, key: str) -> list[Entry]:
        """Give the entries that have a form with this key."""
        return self._visible(lambda image: image.spelt(key))

    def entries(self, concept: str) -> list[Entry]:
        """Give the entries of a concept."""
        return self._visible(lambda image: image.filed_under(concept))

    def keys(self) -> list[str]:
        """List the keys of all the forms."""
        return [key for image in self._images for key in image.keys()]  # noqa: SIM118

    def readings(self, key: str) -> list[tuple[str, Lexeme, Features]]:
        """Give each spelling, lexeme and set of features that a key may stand for."""
        found: list[tuple[str, Lexeme, Features]] = []
        for lexemes, forms in self.spelt(key):
            spellings = {form.spelling for form in forms}
            matching = {spelling for spelling in spellings if self._key_of(spelling) == key}
            same = [form for form in forms if form.spelling in matching]
            for lexeme in lexemes:
                merged = merge((form.features for form in same), lexeme.features)
                found += [(same[0].spelling, lexeme, features) for features in merged]
        return found

    def continues(self, key: str) -> bool:
        """Tell whether a longer entry begins with these tokens."""
        return any(image.continues(key) for image in self._images)

    def lexemes(self, concept: str) -> list[Lexeme]:
        """Give the listed lexemes of a concept."""
        return [lexeme for entry in self.entries(concept) for lexeme in entry.lexemes]

    def grammatical_words(self) -> list[Lexeme]:
        """Give the lexemes that have no concept."""
        entries = self._visible(lambda image: image.grammatical())
        return [lexeme for entry in entries for lexeme in entry.lexemes]

    def concepts(self) -> Iterable[str]:
        """Give each listed concept once."""
        return dict.fromkeys(concept for image in self._images for concept in image.concepts())

    def forms(self, lexeme: Lexeme) -> Sequence[WordForm]:
        """Give a lexeme's paradigm. One that is not listed has its lemma and nothing else."""
        for image in self._images:
            for entry in image.filed_under(identity(lexeme)):
                if lexeme in entry.lexemes:
                    return entry.forms
        return (WordForm(lexeme.lemma, ()),)

    def _visible(self, find: Callable[[Image | AddedWords], list[Entry]]) -> list[Entry]:
        """Find entries in every layer, without those that a later layer replaces."""
        return [
            entry
            for depth, image in enumerate(self._images)
            for entry in find(image)
            if not any(
                other.lexemes[0].category == entry.lexemes[0].category
                for later in self._images[depth + 1 :]
                for other in later.filed_under(identity(entry.lexemes[0]))
            )
        ]


def class_files(layers: Sequence[Path]) -> list[Path]:
    """List the files that declare the layers' classes and tags."""
    language, *packs = layers
    return [language / _CLASSES, *(p / _CLASSES for p in packs if (p / _CLASSES).is_file())]


def morphology_files(layers: Sequence[Path]) -> list[Path]:
    """List the files of the layers' inflection tables."""
    return [path for layer in layers for path in _visible_files(layer, "morphology/*.yaml")]


def lexicon_files(layer: Path) -> list[Path]:
    """List the files of one layer's entries."""
    return _visible_files(layer, "lexicon/**/*.yaml")


def _visible_files(folder: Path, pattern: str) -> list[Path]:
    # Editors leave hidden lock and backup files beside the ones they have open.
    return sorted(path for path in folder.glob(pattern) if not path.name.startswith("."))


def _compiled(
    layers: Sequence[Path], key_of: Callable[[str], str], key_sources: Sequence[Path]
) -> bytes:
    """Give the image of the last of these folders, which may use the classes of them all."""
    classes, tables = class_files(layers), morphology_files(layers)
    files = lexicon_files(layers[-1])
    name = "-".join(["lexicon", *map(resources.label_of, layers)])
    shared = [*cache.code_of("lexicon"), *key_sources, *classes, *tables]

    def build() -> bytes:
        # Imported here so that a cached image is read without loading YAML.
        from rectoverso.lexicon.classes import WordClasses
        from rectoverso.lexicon.entries import EntryReader
        from rectoverso.lexicon.inflection import load_inflections

        word_classes = WordClasses(classes)
        reader = EntryReader(word_classes, load_inflections(tables))
        parts = cache.cached_parts(
            f"{name}-parts", shared, files, lambda file: part_of(reader.read([file]), key_of)
        )
        unlisted = {category: Lexeme("", category, None, ()) for category in (NAME, NUMBER)}
        for word_class in reversed(word_classes.classes.values()):
            if word_class.category in unlisted:
                sets, hints = word_classes.interpret(word_class, None)
                unlisted[word_class.category] = Lexeme(
                    "", word_class.category, None, sets[0], hints
                )
        return pack(parts, unlisted)

    return cache.cached(name, [*shared, *files], build)
