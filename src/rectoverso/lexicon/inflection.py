"""The inflection tables of a language: which model a lemma follows, and which words inflect."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path

from rectoverso import yamlfile
from rectoverso.errors import Position, SourceError
from rectoverso.lexicon.features import freeze
from rectoverso.lexicon.models import (
    Model,
    Row,
    read_features,
    read_pattern,
    read_row,
    unknown_name,
)
from rectoverso.lexicon.words import Features, WordForm
from rectoverso.yamlfile import Table, Text, as_table, as_text

_LAST = "last"
_AT_BLANKS, _AT_HYPHENS = re.compile("( )"), re.compile("(-)")
_HEADS_REMEMBERED = 1024


class Inflection:
    """How one part of speech inflects."""

    def __init__(self, name: Text, sections: Sequence[Table]) -> None:
        settings = Table()
        for section in sections:
            section.allow("rows", "parts", "head", "compounds", "prefixes", "otherwise", "models")
            settings.update(section)
        rows: dict[str, Row] = {}
        for row, value in as_table(settings.find("rows") or Table()).items():
            rows[row] = read_row(value, rows)
        if not rows:
            raise SourceError.at(name.position, f"the inflection '{name}' needs 'rows'")
        self.name = str(name)
        self.cells = [cell for row in rows.values() for cell in row.cells]
        self.names = frozenset(name for cell in self.cells for name, _ in cell)
        self.otherwise: Features = freeze(read_features(_setting(settings, "otherwise")))
        """The features of a word none of whose cells sets them."""
        self._head = -1 if _setting(settings, "head") == _LAST else 0
        self._prefixes = ["", *_setting(settings, "prefixes").split()]
        parts = _setting(settings, "parts").replace("|", " ").split()
        models = [
            Model(word, value, rows, parts)
            for section in sections
            for word, value in as_table(section.find("models") or Table()).items()
        ]
        self._listed = {word: model for model in models for word in model.words}
        self._by_ending = [(model.ends, model) for model in models if model.ends]
        self._compounds = [
            (read_pattern(pattern), as_text(treatment))
            for pattern, treatment in as_table(settings.find("compounds") or Table()).items()
        ]
        # A common verb heads hundreds of idioms.
        self._regular = lru_cache(_HEADS_REMEMBERED)(self._inflect_by)

    def model(self, word: str) -> Model | None:
        """Find the model that lists the word, or else the one that claims most of its end."""
        word = word.lower()
        last = word.rpartition("-")[2]
        for candidate in (word, *map(last.removeprefix, self._prefixes)):
            if candidate in self._listed:
                return self._listed[candidate]
        best, start = None, len(last) + 1
        for ends, model in self._by_ending:
            if (match := ends.search(last)) and match.start() < start:
                best, start = model, match.start()
        return best

    def inflect(
        self, lemma: str, position: Position, like: Text | None = None, head: Text | None = None
    ) -> list[WordForm]:
        """Give every form of a lemma of one or several words, in the order of the table."""
        if head is None and like is None and lemma.lower() not in self._listed:
            treatment = self._treatment(lemma)
            if treatment is not None and not treatment[0].isdigit():
                if treatment not in self._listed:
                    raise unknown_name("model", treatment, list(self._listed))
                return self._inflect_word(lemma, position, treatment)
            head = treatment
        pieces = (_AT_BLANKS if " " in lemma or head is None else _AT_HYPHENS).split(lemma)
        heads = _heads(head, len(pieces[::2])) if head else [self._head]
        first, *others = (index * 2 if index >= 0 else index for index in heads)
        forms = self._inflect_word(pieces[first], position, like)
        if len(pieces) == 1:
            return forms
        agreeing = {
            index: {
                form.features: form.spelling
                for form in self._inflect_word(pieces[index], position, None)
                if form.written
            }
            for index in others
        }
        phrases = []
        for form in forms:
            words = pieces.copy()
            words[first] = form.spelling
            for index, spellings in agreeing.items():
                words[index] = spellings.get(form.features, words[index])
            phrases.append(WordForm("".join(words), form.features, form.written))
        return phrases

    def _treatment(self, lemma: str) -> Text | None:
        """Give the heads or the model that the tables name for this kind of compound."""
        if lemma.isalpha():
            return None
        plain = lemma.lower().replace(" ", "_")
        return next((how for pattern, how in self._compounds if pattern.match(plain)), None)

    def _inflect_word(self, word: str, position: Position, like: Text | None) -> list[WordForm]:
        if (forms := self._regular(word, like)) is not None:
            return forms.copy()
        model = self.model(like or word)
        if model is None and like:
            raise unknown_name("model", like, list(self._listed))
        if model is None:
            message = f"no {self.name} ends like '{word}': name its model with 'like'"
            raise SourceError.at(position, message)
        message = f"'{word}' cannot inflect like '{like or model.word}': they end differently"
        raise SourceError.at(like.position if like else position, message)

    def _inflect_by(self, word: str, like: str | None) -> list[WordForm] | None:
        model = self.model(like or word)
        return model.inflect(word) if model else None


def load_inflections(files: Iterable[Path]) -> dict[str, Inflection]:
    """Read morphology files. Several may add models to one inflection."""
    sections: dict[Text, list[Table]] = {}
    for file in files:
        for name, section in yamlfile.load(file).items():
            sections.setdefault(name, []).append(as_table(section))
    return {name: Inflection(name, tables) for name, tables in sections.items()}


def _setting(settings: Table, key: str) -> Text:
    return as_text(settings.find(key) or Text())


def _heads(head: Text, count: int) -> list[int]:
    numbers = head.split()
    if not numbers or not all(n.isdecimal() and 1 <= int(n) <= count for n in numbers):
        raise SourceError.at(head.position, f"'head' takes word numbers from 1 to {count}")
    return [int(number) - 1 for number in numbers]
