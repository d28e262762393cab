"""A language's lexicon with packs laid over it. Each folder is compiled and cached on its own."""

import copy
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from rectoverso import cache, resources
from rectoverso.lexicon.added import AddedWords
from rectoverso.lexicon.image import Image
from rectoverso.lexicon.index import Layer, identity
from rectoverso.lexicon.paradigms import Cells, Filed, Paradigm
from rectoverso.lexicon.words import NAME, NUMBER, Entry, Features, Lexeme, WordForm

_CLASSES = "word-classes.yaml"
_ONE_FORM = Paradigm(Cells([()], [True]), [""], [(0,)])


class Lexicon:
    """Looks words up by spelling and by concept. Safe to share between threads.

    `key_of` gives the key under which a spelling is filed: its tokens, with a blank between
    them. `key_sources` are the files on which that function depends.
    """

    def __init__(
        self, folders: Sequence[Path], key_of: Callable[[str], str], key_sources: Sequence[Path]
    ) -> None:
        self._key_of = key_of
        present = [folders[0], *(folder for folder in folders[1:] if folder.is_dir())]
        images = [
            Image(_compiled(present[: depth + 1], key_of, key_sources))
            for depth in range(len(present))
        ]
        self.layers: list[Layer] = [*images]
        self.unlisted = images[-1].unlisted
        """By category, the pattern for a name or a number that is not listed."""

    def with_entries(self, entries: Iterable[Entry]) -> "Lexicon":
        """Give a lexicon with one more layer, made in memory. This one does not change."""
        lexicon = copy.copy(self)
        lexicon.layers = [*self.layers, AddedWords(entries, self._key_of)]
        return lexicon

    def is_replaced(self, lexeme: Lexeme, layer: Layer) -> bool:
        """Tell whether a later layer than a lexeme's own has an entry in its place."""
        return layer is not self.layers[-1] and any(
            other.lexemes[0].category == lexeme.category
            for later in self.layers[self.layers.index(layer) + 1 :]
            for other in later.filed_under(identity(lexeme))
        )

    def has(self, key: str) -> bool:
        """Tell whether some form has this key."""
        return bool(self._visible(lambda layer: layer.spelt(key)))

    def spelt(self, key: str) -> list[Entry]:
        """Give the entries that have a form with this key."""
        return [each.entry() for each in self._visible(lambda layer: layer.spelt(key))]

    def entries(self, concept: str) -> list[Entry]:
        """Give the entries of a concept."""
        return [each.entry() for each in self._visible(lambda layer: layer.filed_under(concept))]

    def keys(self) -> list[str]:
        """List the keys of all the forms."""
        return [key for layer in self.layers for key in layer.keys()]  # noqa: SIM118

    def readings(self, key: str) -> list[tuple[str, Lexeme, Features]]:
        """Give each spelling, lexeme and set of features that a key may stand for."""
        found: list[tuple[str, Lexeme, Features]] = []
        for layer in self.layers:
            for spelling, lexeme, feature_sets in map(layer.read, layer.look_up(key)[0]):
                if not self.is_replaced(lexeme, layer):
                    found += [(spelling, lexeme, features) for features in feature_sets]
        return found

    def lexemes(self, concept: str) -> list[Lexeme]:
        """Give the listed lexemes of a concept."""
        lexemes: list[Lexeme] = []
        for layer in self.layers:
            for entry in layer.filed_under(concept):
                if not self.is_replaced(entry.lexemes[0], layer):
                    lexemes += entry.lexemes
        return lexemes

    def grammatical_words(self) -> list[Lexeme]:
        """Give the lexemes that have no concept."""
        entries = self._visible(lambda layer: layer.grammatical())
        return [lexeme for entry in entries for lexeme in entry.lexemes]

    def concepts(self) -> Iterable[str]:
        """Give each listed concept once."""
        return dict.fromkeys(concept for layer in self.layers for concept in layer.concepts())

    def filed(self, lexeme: Lexeme) -> Filed:
        """Give a lexeme's entry. One that is not listed has its lemma and no other form."""
        for layer in self.layers:
            for entry in layer.filed_under(identity(lexeme)):
                if lexeme in entry.lexemes:
                    return entry
        return Filed([lexeme], lexeme.lemma, "", _ONE_FORM)

    def forms(self, lexeme: Lexeme) -> Sequence[WordForm]:
        """Give a lexeme's paradigm."""
        return self.filed(lexeme).entry().forms

    def _visible(self, find: Callable[[Layer], list[Filed]]) -> list[Filed]:
        """Find entries in every layer, without those that a later layer replaces."""
        return [
            entry
            for layer in self.layers
            for entry in find(layer)
            if not self.is_replaced(entry.lexemes[0], layer)
        ]


def class_files(layers: Sequence[Path]) -> list[Path]:
    """List the files that declare the layers' classes and tags."""
    language, *packs = layers
    return [language / _CLASSES, *(p / _CLASSES for p in packs if (p / _CLASSES).is_file())]


def morphology_files(layers: Sequence[Path]) -> list[Path]:
    """List the files of the layers' inflection tables."""
    return [path for layer in layers for path in cache.files_under(layer / "morphology", ".yaml")]


def lexicon_files(layer: Path) -> list[Path]:
    """List the files of one layer's entries."""
    return cache.files_under(layer / "lexicon", ".yaml")


def _compiled(
    layers: Sequence[Path], key_of: Callable[[str], str], key_sources: Sequence[Path]
) -> cache.Mapped:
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
        from rectoverso.lexicon.packing import pack, part_of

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

    return cache.mapped(name, [*shared, *files], build)
