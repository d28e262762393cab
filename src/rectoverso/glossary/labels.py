"""The headings, parts of speech and genders that people write in glossaries."""

import functools
from collections.abc import Collection

from rectoverso import resources, yamlfile
from rectoverso.delimited import plain_words
from rectoverso.yamlfile import Text, Value, as_items, as_table, as_text

LEMMA = "lemma"
FIRST, SECOND, OTHER_LANGUAGE = "first", "second", "other languages"


class Labels:
    """grammars/common/glossaries.yaml, from each label to what it means."""

    def __init__(self) -> None:
        table = yamlfile.load(resources.ROOT / "grammars" / "common" / "glossaries.yaml")
        self._languages = _meanings(table[Text("languages")])
        self._regions = _labels(table[Text("regions")])
        self._columns = _meanings(table[Text("columns")])
        self._places = {
            label: key
            for key in (FIRST, SECOND, OTHER_LANGUAGE)
            for label in _labels(table[Text(key)])
        }
        self._classes = _meanings(table[Text("parts of speech")])
        self._genders = _meanings(table[Text("genders")])
        self._answers = {
            label: key == "yes" for key in ("yes", "no") for label in _labels(table[Text(key)])
        }
        self.number_changes = [
            {str(number): _facts(facts) for number, facts in as_table(change).items()}
            for change in as_items(table[Text("number changes")])
        ]
        """For `singular` and for `plural`, the attributes of a noun's node."""

    def word_class(self, label: str) -> str | None:
        """Give the section of a lexicon file that a part of speech names."""
        return self._classes.get(plain_words(label))

    def gender(self, label: str) -> str | None:
        """Give the tags for a gender."""
        return self._genders.get(plain_words(label))

    def answer(self, label: str) -> bool | None:
        """Read a yes or a no."""
        return self._answers.get(plain_words(label))

    def column(self, heading: str) -> str | None:
        """Name a heading's column: `en`, `gender`, `fr model`, `first`."""
        if heading in self._places:
            return self._places[heading]
        if heading in self._columns:
            return self._columns[heading]
        words = heading.split()
        language = next((self._languages[word] for word in words if word in self._languages), None)
        if language is None:
            return None
        rest = [w for w in words if self._languages.get(w) != language and w not in self._regions]
        column = self._columns.get(" ".join(rest)) if rest else LEMMA
        return column and (language if column == LEMMA else f"{language} {column}")

    def is_header(self, columns: Collection[str]) -> bool:
        """Tell whether a row with these headings is a header, and not a pair of terms."""
        terms = {*resources.LANGUAGES, FIRST, SECOND, OTHER_LANGUAGE}.intersection(columns)
        return len(terms) > 1 or (bool(terms) and "do_not_translate" in columns)


@functools.cache
def labels() -> Labels:
    """Give the labels."""
    return Labels()


def _labels(value: Value) -> list[str]:
    return [plain_words(label) for label in as_text(value).split(",")]


def _meanings(value: Value) -> dict[str, str]:
    return {label: str(key) for key, some in as_table(value).items() for label in _labels(some)}


def _facts(value: Value) -> tuple[tuple[str, str], ...]:
    pairs = (word.partition("=") for word in as_text(value).split())
    return tuple((name, setting) for name, _, setting in pairs)
