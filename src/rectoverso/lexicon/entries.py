"""Lexicon files, read into lexemes with their paradigms."""

import functools
import math
import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from rectoverso import yamlfile
from rectoverso.errors import Diagnostic, Position, SourceError
from rectoverso.lexicon.classes import WordClass, WordClasses
from rectoverso.lexicon.features import freeze, interned, narrow
from rectoverso.lexicon.inflection import Inflection
from rectoverso.lexicon.models import unknown_name
from rectoverso.lexicon.words import (
    DIGITS,
    GUESSED,
    NAME,
    NUMBER,
    Entry,
    Features,
    Lexeme,
    WordForm,
)
from rectoverso.yamlfile import Table, Text, Value, as_items, as_table, as_text

_LABEL = re.compile(r"\([^()]*\)")
_LISTED = {NAME: {GUESSED: ("no",)}, NUMBER: {DIGITS: ("no",)}}
"""What tells a listed name or number from one that passes through."""

_Fields = Mapping[str, Value]


class EntryReader:
    """Reads lexicon files, and reports all of their mistakes together."""

    def __init__(self, classes: WordClasses, inflections: Mapping[str, Inflection]) -> None:
        self._classes = classes
        self._inflections = inflections
        self._mistakes: list[Diagnostic] = []
        for word_class in classes.classes.values():
            if word_class.inflection and word_class.inflection not in inflections:
                raise unknown_name("inflection", word_class.inflection, list(inflections))

    def read(self, files: Iterable[Path]) -> list[Entry]:
        """Give the entries of some files, in order."""
        entries: list[Entry] = []
        self._mistakes = []
        for file in files:
            try:
                sections = yamlfile.load(file)
            except SourceError as error:
                self._mistakes += error.diagnostics
                continue
            for name, section in sections.items():
                try:
                    entries += self._section(name, as_table(section))
                except SourceError as error:
                    self._mistakes += error.diagnostics
        if self._mistakes:
            raise SourceError(self._mistakes)
        return entries

    def entry(self, section: str, key: Text, value: Value) -> Entry:
        """Give the entry that one line of a section would."""
        return self._entry(self._classes.classes[section], key, value)

    def concept(self, section: str, key: str) -> str:
        """Give the concept of a key, or nothing in a class of grammatical words."""
        word_class, text = self._classes.classes[section], Text(key)
        text.position = Position("", 1, 1)
        return _concept(word_class, text, _lemma(text) if word_class.names else key) or ""

    def _section(self, name: Text, section: Table) -> list[Entry]:
        word_class = self._classes.classes.get(name)
        if word_class is None:
            raise unknown_name("section", name, list(self._classes.classes))
        entries = []
        for key, values in section.items():
            for value in as_items(values):
                try:
                    entries.append(self._entry(word_class, key, value))
                except SourceError as error:
                    self._mistakes += error.diagnostics
        return entries

    def _entry(self, word_class: WordClass, key: Text, value: Value) -> Entry:
        table = _fields_of(value)
        lemma = _lemma(key)
        inflection = self._inflections.get(word_class.inflection or "")
        forms = [] if inflection else self._uninflected(lemma, table)
        set_by_forms = dict(_values_of(_cells_of(forms), None)) if forms else {}
        feature_sets, hints = self._classes.interpret(word_class, _text(table, "is"), set_by_forms)
        for feature in word_class.requires:
            if feature not in set_by_forms and feature not in dict(feature_sets[0]):
                tags = " or ".join(self._classes.tags_for(feature)) or f"{feature}=..."
                raise SourceError.at(key.position, f"'{key}' needs its {feature}: add {tags}")
        if inflection:
            forms = self._inflected(inflection, lemma, key, table, feature_sets[0])
        of_forms = _values_of(_cells_of(forms), inflection)
        concept = _text(table, "concept") or _concept(word_class, key, lemma)
        category, concept = str(word_class.category), concept and str(concept)
        cost, generating = _cost(_text(table, "cost")), _cost(_text(table, "generating cost"))
        lexemes = [
            Lexeme(lemma, category, concept, features, hints, cost, key.position, generating)
            for features in _completed(tuple(feature_sets), category, inflection, of_forms)
        ]
        return Entry(tuple(lexemes), tuple(forms))

    def _given_forms(self, table: _Fields) -> list[tuple[Text, Features]]:
        if "forms" not in table:
            return []
        return [
            (spelling, self._classes.features(as_text(tags)))
            for spelling, cells in as_table(table["forms"] or Table()).items()
            for tags in as_items(cells)
        ]

    def _uninflected(self, lemma: str, table: _Fields) -> list[WordForm]:
        for key in ("like", "head"):
            if setting := table.get(key):
                raise SourceError.at(setting.position, f"'{key}' is for a class that inflects")
        forms = [WordForm(_spelling(text), cell) for text, cell in self._given_forms(table)]
        forms = forms or [WordForm(lemma, ())]
        cited = [form for form in forms if form.spelling == lemma] or forms
        variants = [WordForm(v, form.features, False) for v in _variants(table) for form in cited]
        return forms + variants

    def _inflected(
        self, inflection: Inflection, lemma: str, key: Text, table: _Fields, own: Features
    ) -> list[WordForm]:
        def paradigm(word: str) -> list[WordForm]:
            head = _text(table, "head")
            if word.count(" ") != lemma.count(" "):
                head = None
            forms = inflection.inflect(word, key.position, _text(table, "like"), head)
            return forms if inflection.names.isdisjoint(dict(own)) else _restrict(forms, word, own)

        given: dict[Features, list[str]] = {}
        for spelling, features in self._given_forms(table):
            cells = [cell for cell in inflection.cells if narrow(cell, features) == cell]
            if not cells:
                message = f"no form of a {inflection.name} has the features given to '{spelling}'"
                raise SourceError.at(spelling.position, message)
            for cell in cells:
                given.setdefault(cell, []).append(_spelling(spelling))
        forms = paradigm(lemma)
        if given:
            forms = [form for form in forms if form.features not in given]
            for cell, spellings in given.items():
                forms += [WordForm(s, cell, rank == 0) for rank, s in enumerate(spellings)]
            forms.sort(key=lambda form: inflection.cells.index(form.features))
        if not forms:
            raise SourceError.at(key.position, f"no form of '{lemma}' has these features")
        if "also" not in table:
            return forms
        variants = (form for variant in _variants(table) for form in paradigm(variant))
        return forms + [form._replace(written=False) for form in variants]


def _fields_of(value: Value) -> _Fields:
    if isinstance(value, Text):
        return {"is": value}
    table = as_table(value)
    table.allow("is", "like", "forms", "cost", "generating cost", "concept", "also", "head")
    return {str(key): setting for key, setting in table.items()}


def _cells_of(forms: Iterable[WordForm]) -> tuple[Features, ...]:
    return tuple([form.features for form in forms])


@functools.lru_cache(maxsize=4096)
def _completed(
    own: tuple[Features, ...], category: str, inflection: Inflection | None, of_forms: Features
) -> list[Features]:
    """Add to each lexeme's own features those of its category, its inflection and its forms."""
    inherited = {**_LISTED.get(category, {}), **dict(inflection.otherwise if inflection else ())}
    return [interned(freeze({**inherited, **dict(of_forms), **dict(each)})) for each in own]


def _restrict(forms: list[WordForm], lemma: str, own: Features) -> list[WordForm]:
    """Keep the cells that an entry's features allow. A plural-only lemma is its own plural."""
    names = {name for name, _ in own}
    if names.isdisjoint(name for form in forms for name, _ in form.features):
        return forms
    kept = [form for form in forms if narrow(form.features, own) is not None]
    if kept and kept[0] != forms[0] and kept[0].spelling != lemma:
        cited = kept[0].features
        return [WordForm(lemma, cited), *(form for form in kept if form.features != cited)]
    return kept


@functools.lru_cache(maxsize=256)
def _values_of(cells: tuple[Features, ...], inflection: Inflection | None) -> Features:
    """Give every value that some cell has. A cell that omits a feature has all its values."""
    values: dict[str, set[str]] = {}
    for cell in cells:
        for name, some in cell:
            values.setdefault(name, set()).update(some)
    for name in [name for name in values if not all(name in dict(cell) for cell in cells)]:
        if inflection:
            values[name].update(v for cell in inflection.cells for v in dict(cell).get(name, ()))
        else:
            del values[name]
    return freeze(values)


def _text(table: _Fields, key: str) -> Text | None:
    value = table.get(key)
    return None if value is None else as_text(value)


def _variants(table: _Fields) -> list[str]:
    variants = table.get("also")
    return [_spelling(as_text(variant)) for variant in as_items(variants)] if variants else []


def _spelling(text: Text, spelt: str | None = None) -> str:
    spelling = " ".join((text if spelt is None else spelt).replace("’", "'").split())
    if not spelling:
        raise SourceError.at(text.position, "there is nothing to spell here")
    return spelling


def _lemma(key: Text) -> str:
    spelt = _LABEL.sub("", key)
    if ("(" in spelt or ")" in spelt) and len(key) > 1:
        raise SourceError.at(key.position, f"the parentheses of '{key}' do not match")
    return _spelling(key, spelt)


def _concept(word_class: WordClass, key: Text, lemma: str) -> str | None:
    if word_class.names:
        return f'"{lemma}"'
    if not word_class.suffix:
        return None
    name = _spelling(key, key.replace("(", "").replace(")", "")).replace(" ", "_").lower()
    return f"{name}.{word_class.suffix}"


def _cost(text: Text | None) -> float:
    if text is None:
        return 0.0
    try:
        cost = float(text)
    except ValueError:
        cost = math.nan
    if not math.isfinite(cost):
        raise SourceError.at(text.position, f"a cost is a number, not '{text}'")
    return cost
