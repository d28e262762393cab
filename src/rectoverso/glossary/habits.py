"""terms.yaml: what a language's spelling tells about a term that the lexicon lacks."""

import re
from collections.abc import Mapping
from pathlib import Path

from rectoverso import yamlfile
from rectoverso.lexicon.models import read_pattern
from rectoverso.yamlfile import Table, Text, as_table, as_text

FILE = "terms.yaml"

_NOTHING = "_"


class Habits:
    """One language's facts. The file's comments explain each."""

    def __init__(self, folder: Path) -> None:
        table = yamlfile.load(folder / FILE)
        plurals = _section(table, "plurals")
        self.weight = float(_text(table, "weight"))
        self.markers = _lists(table, "markers")
        self.name_articles = _lists(table, "articles of names")
        self.verb_prefixes = _lists(table, "verb prefixes")
        self.links = _text(table, "links").split()
        self.head_is_last = _text(table, "head") == "last"
        self.has_agreement = _text(table, "agreement") == "yes"
        self.before_head = _text(table, "before the head").split()
        self.modifying = _text(table, "modifying").split()
        self.particles = _text(table, "particles").split()
        self.prepositions = _text(table, "prepositions").split()
        self.surely_plural = _ending(_text(plurals, "sure"))
        self.likely_plural = _ending(_text(plurals, "likely"))
        self.invariable = {key: words[0] for key, words in _lists(table, "invariable").items()}
        uses = _section(table, "uses")
        self.uses = {str(section): _lists(uses, section) for section in uses}
        self.usual_uses = _text(table, "usual uses").split()
        self.from_translation = _text(table, "from the translation").split()
        self.from_head = _text(table, "from the head").split()
        self.never_from_model = _text(table, "never from a model").split()
        self._singulars = {key: words[0] for key, words in _lists(plurals, "singulars").items()}
        self._classes = _endings(table, "endings")
        self._genders = _endings(table, "genders")
        self.genders = list(self._genders)
        """The tags for gender, the usual one first."""

    def classes_by_ending(self, word: str) -> list[str]:
        """Give the classes that claim most of a word's end."""
        return _longest(self._classes, word)

    def gender_by_ending(self, word: str) -> str:
        """Give the tag of the gender that claims most of a word's end."""
        return (_longest(self._genders, word) or self.genders)[0]

    def singular(self, plural: str) -> str:
        """Undo a regular plural."""
        for ending, replacement in self._singulars.items():
            if plural.endswith(ending) and plural != ending:
                return plural.removesuffix(ending) + replacement.strip(_NOTHING)
        return plural


def first_word(phrase: str) -> tuple[str, str]:
    """Cut a phrase after its first word, which may be elided: `l'` and `eau`."""
    found = re.match(r"([^ ']*'?) ?(.*)", phrase)
    assert found
    return found[1], found[2]


def _section(table: Table, key: str) -> Table:
    return as_table(table.find(key) or Table())


def _text(table: Table, key: str) -> Text:
    return as_text(table.find(key) or Text())


def _lists(table: Table, key: str) -> dict[str, list[str]]:
    return {str(name): as_text(value).split() for name, value in _section(table, key).items()}


def _ending(text: Text) -> re.Pattern[str]:
    return read_pattern(text, "(?:{})$")


def _endings(table: Table, key: str) -> dict[str, re.Pattern[str]]:
    return {str(name): _ending(as_text(value)) for name, value in _section(table, key).items()}


def _longest(endings: Mapping[str, re.Pattern[str]], word: str) -> list[str]:
    word = word.lower()
    starts = {name: m.start() for name, ending in endings.items() if (m := ending.search(word))}
    return [name for name, start in starts.items() if start == min(starts.values())]
