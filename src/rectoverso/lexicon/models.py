"""A model word: its principal parts, the forms that follow from them, and how others copy it."""

import re
from collections.abc import Mapping
from itertools import product
from typing import NamedTuple

from rectoverso.errors import SourceError, suggestion
from rectoverso.lexicon.features import freeze, narrow
from rectoverso.lexicon.words import Features, WordForm
from rectoverso.yamlfile import Table, Text, Value, as_table, as_text

_MISSING = "-"
_NOTHING = "_"
_VARIABLE = "*"
_new_tuple = tuple.__new__  # A named tuple's own constructor takes three times as long.

_Spellings = list[str]
"""What fills one cell: nothing, or the written spelling and then its variants."""


class Row(NamedTuple):
    """Cells that are formed together, such as the six persons of a tense."""

    cells: list[Features]
    sources: list[tuple[str, int]]
    """For each cell, the row and cell that it is formed from, unless a model gives it."""
    endings: dict[str, list[str]]
    """For each ending of a source, what replaces it in each cell."""


def read_features(text: Text) -> dict[str, list[str]]:
    """Read `form=present pn=s1|s2`, keeping the order."""
    pairs = [word.partition("=") for word in text.split()]
    if not all(name and values for name, _, values in pairs):
        raise SourceError.at(text.position, "expected feature=value or feature=one|other")
    return {name: values.split("|") for name, _, values in pairs}


def read_pattern(text: Text, template: str = "{}") -> re.Pattern[str]:
    """Compile blank-separated regular expressions as alternatives."""
    try:
        return re.compile(template.format("|".join(text.split())))
    except re.error as error:
        raise SourceError.at(text.position, f"bad regular expression: {error.msg}") from None


def read_row(value: Value, earlier: Mapping[str, Row]) -> Row:
    """Read one row of an inflection table."""
    table = as_table(value)
    table.allow("cells", "from", "endings")
    if not (declared := table.find("cells")):
        raise SourceError.at(table.position, "a row needs 'cells'")
    features = read_features(as_text(declared))
    cells = [
        freeze({name: [value] for name, value in zip(features, values, strict=True)})
        for values in product(*features.values())
    ]
    sources = []
    if origin := table.find("from"):
        for source in _spread(as_text(origin), len(cells)):
            name, _, number = source.partition(".")
            index = int(number) - 1 if number.isdecimal() else 0
            if name not in earlier or not 0 <= index < len(earlier[name].cells):
                raise SourceError.at(origin.position, f"'{source}' is no cell of an earlier row")
            sources.append((name, index))
    endings = {
        old.strip(_NOTHING): [new.strip(_NOTHING) for new in _spread(as_text(news), len(cells))]
        for old, news in as_table(table.find("endings") or Table()).items()
    }
    return Row(cells, sources, endings)


class Model:
    """Inflects a word by changing its end as the model word's end changes."""

    def __init__(self, word: Text, value: Value, rows: dict[str, Row], parts: list[str]) -> None:
        if isinstance(value, Text):
            keys = {"parts": value}
        else:
            as_table(value).allow("parts", "words", "ends", "shape", "only", *rows)
            keys = {str(key): as_text(setting) for key, setting in as_table(value).items()}
        self.word = str(word)
        self.words = [self.word, *keys.get("words", "").split()]
        self.ends = read_pattern(keys["ends"], "(?:{})$") if "ends" in keys else None
        given = {next(iter(rows)): word, **_principal_parts(keys.get("parts"), parts), **keys}
        only = freeze(read_features(keys["only"])) if "only" in keys else ()
        forms = [form for form in _complete(given, rows) if narrow(form.features, only) is not None]
        stem: str = word
        while not all(form.spelling.startswith(stem) for form in forms):
            stem = stem[:-1]
        self._shape = re.compile(re.escape(word[len(stem) :]) + "$")
        variable = _VARIABLE
        if "shape" in keys:
            self._shape = read_pattern(keys["shape"], "(?:{})$")
            if not (match := self._shape.search(word)) or not match.lastindex:
                message = f"the shape must match '{word}', with a group for the letters that vary"
                raise SourceError.at(keys["shape"].position, message)
            stem, variable = word[: match.start()], match[1]
        self._endings = [
            form._replace(spelling=form.spelling[len(stem) :].replace(variable, _VARIABLE))
            for form in forms
        ]

    def inflect(self, word: str) -> list[WordForm] | None:
        """Give a word's forms, or None if it does not end as this model does."""
        match = self._shape.search(word.lower())
        if match is None:
            return None
        stem, variable = word[: match.start()], match[1] if match.lastindex else ""
        forms = [
            _new_tuple(WordForm, (stem + ending.replace(_VARIABLE, variable), cell, written))
            for ending, cell, written in self._endings
        ]
        if word[:1].isupper() and not stem:
            return [form._replace(spelling=form.spelling.capitalize()) for form in forms]
        return forms


def unknown_name(kind: str, name: Text, known: list[str]) -> SourceError:
    """Make the error for a name that the tables do not have."""
    return SourceError.at(name.position, f"unknown {kind} '{name}'{suggestion(name, known)}")


def _principal_parts(text: Text | None, names: list[str]) -> dict[str, Text]:
    if not text:
        return {}
    parts = [Text(part.strip()) for part in text.split("|")]
    if len(parts) > len(names):
        raise SourceError.at(text.position, f"the parts are: {' | '.join(names)}")
    for part in parts:
        part.position = text.position
    return {name: part for name, part in zip(names, parts, strict=False) if part}


def _complete(given: Mapping[str, Text], rows: Mapping[str, Row]) -> list[WordForm]:
    """Form every cell, row by row, from those that the model gives."""
    filled: dict[str, list[_Spellings]] = {}
    for name, row in rows.items():
        if name in given:
            words = _spread(given[name], len(row.cells))
            cells = [[] if word == _MISSING else word.split("/") for word in words]
            derived = len(given[name].split()) < len(row.cells)
        else:
            cells = [filled[source][index] for source, index in row.sources]
            derived = True
        if derived:
            cells = [[_derive(s, row, index) for s in cell] for index, cell in enumerate(cells)]
        filled[name] = cells or [[] for _ in row.cells]
    return [
        WordForm(spelling, cell, written=rank == 0)
        for name, row in rows.items()
        for cell, spellings in zip(row.cells, filled[name], strict=True)
        for rank, spelling in enumerate(dict.fromkeys(spellings))
    ]


def _derive(source: str, row: Row, index: int) -> str:
    for start in range(len(source) + 1):
        if endings := row.endings.get(source[start:]):
            return source[:start] + endings[index]
    return source


def _spread(text: Text, count: int) -> list[str]:
    """Give a word for each cell, from one for each or one for all."""
    words = text.split()
    if len(words) not in (1, count):
        raise SourceError.at(text.position, f"expected 1 or {count} words, not {len(words)}")
    return words * (count // len(words))
