"""word-classes.yaml: the sections of a lexicon file, and what its tags mean."""

import re
from collections.abc import Hashable, Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple, TypeAlias

from rectoverso import yamlfile
from rectoverso.errors import Diagnostic, SourceError, suggestion
from rectoverso.lexicon.features import freeze
from rectoverso.lexicon.words import Features
from rectoverso.yamlfile import Text, Value, as_table, as_text

Hints: TypeAlias = tuple[tuple[str, str], ...]

_FRAME = "frame"
_PARAMETER = "$"
_NO_PARAMETER = "none"


class WordClass(NamedTuple):
    """One section of a lexicon file."""

    category: str
    suffix: str | None
    names: bool
    inflection: Text | None
    defaults: Text | None
    requires: tuple[str, ...]


class _Tag(NamedTuple):
    features: dict[str, list[str]]
    hints: Hints = ()


class WordClasses:
    """The classes and tags of some files, each laid over those before it."""

    def __init__(self, files: Iterable[Path]) -> None:
        self.classes: dict[str, WordClass] = {}
        self._interpreted: dict[Hashable, tuple[list[Features], Hints]] = {}
        self._tags: dict[str, _Tag] = {}
        self._meaning = cache(self._tag)
        for file in files:
            table = yamlfile.load(file)
            table.allow("classes", "tags")
            for name, value in as_table(table.find("tags") or yamlfile.Table()).items():
                self._tags[name] = _read_tag(value)
            for name, value in as_table(table.find("classes") or yamlfile.Table()).items():
                self.classes[name] = _read_class(value)
        for word_class in self.classes.values():
            self._resolve(word_class.defaults)

    def features(self, tags: Text | None) -> Features:
        """Give the features that some tags set."""
        return freeze(_unite(self._resolve(tags)))

    def interpret(
        self, word_class: WordClass, text: Text | None, set_by_forms: Iterable[str] = ()
    ) -> tuple[list[Features], Hints]:
        """Give the features of each lexeme that an entry's tags make, and their hints."""
        key = (word_class.defaults, text, frozenset(set_by_forms))
        if key not in self._interpreted:
            self._interpreted[key] = self._interpret(word_class, text, set_by_forms)
        return self._interpreted[key]

    def _interpret(
        self, word_class: WordClass, text: Text | None, set_by_forms: Iterable[str]
    ) -> tuple[list[Features], Hints]:
        tags = self._resolve(text)
        given = {*_unite(tags), *set_by_forms}
        for default in self._resolve(word_class.defaults):
            unset = {name: values for name, values in default.features.items() if name not in given}
            if unset == default.features:
                tags.append(default)
            elif _FRAME in unset or _FRAME not in default.features:
                tags.append(_Tag(unset))
        shared = [tag for tag in tags if _FRAME not in tag.features]
        frames: dict[Features, list[str]] = {}
        for tag in tags:
            if _FRAME in tag.features:
                features = _unite([*shared, tag])
                frame = features.pop(_FRAME)
                frames.setdefault(freeze(features), []).extend(frame)
        sets = [freeze({**dict(others), _FRAME: frame}) for others, frame in frames.items()]
        hints = tuple(dict.fromkeys(hint for tag in tags for hint in tag.hints))
        return sets or [freeze(_unite(shared))], hints

    def has_tag(self, name: str) -> bool:
        """Tell whether a tag is declared."""
        return name in self._tags

    def tags_for(self, feature: str) -> list[str]:
        """List the tags that set a feature."""
        return [name for name, tag in self._tags.items() if feature in tag.features]

    def _resolve(self, text: Text | None) -> list[_Tag]:
        if not text:
            return []
        meanings = [*map(self._meaning, text.split())]
        tags = [tag for tag in meanings if isinstance(tag, _Tag)]
        if len(tags) == len(meanings):
            return tags
        place = text.position
        raise SourceError(
            [
                Diagnostic(place._replace(column=place.column + word.start()), mistake)
                for word, mistake in zip(re.finditer(r"\S+", text), meanings, strict=True)
                if isinstance(mistake, str)
            ]
        )

    def _tag(self, word: str) -> _Tag | str:
        """Give the meaning of one tag, or say what is wrong with it."""
        if "=" in word:
            feature, _, values = word.partition("=")
            if not all([feature, *values.split("|")]):
                return f"write '{word}' as feature=value or feature=one|other"
            return _Tag({feature: values.split("|")})
        name, _, parameter = word.partition(":")
        tag = self._tags.get(name)
        if tag is None:
            return f"unknown tag '{name}'{suggestion(name, list(self._tags))}"
        if parameter and not any(_PARAMETER in values for values in tag.features.values()):
            return f"the tag '{name}' takes no parameter"
        filling = (parameter or _NO_PARAMETER).split("|")
        features = {
            feature: [v for value in values for v in (filling if value == _PARAMETER else [value])]
            for feature, values in tag.features.items()
        }
        return _Tag(features, tag.hints)


def _unite(tags: Iterable[_Tag]) -> dict[str, list[str]]:
    features: dict[str, list[str]] = {}
    for tag in tags:
        for name, values in tag.features.items():
            features.setdefault(name, []).extend(values)
    return features


def _read_tag(value: Value) -> _Tag:
    features, hints = {}, []
    for name, setting in as_table(value).items():
        words = as_text(setting).split()
        if name == "hint" and len(words) == 2:
            hints.append((words[0], words[1]))
        elif name == "hint":
            raise SourceError.at(setting.position, "a hint is a name and a value: 'class human'")
        elif words:
            features[str(name)] = words
        else:
            raise SourceError.at(name.position, f"give '{name}' a value")
    return _Tag(features, tuple(hints))


def _read_class(value: Value) -> WordClass:
    table = as_table(value)
    table.allow("category", "suffix", "names", "inflection", "defaults", "requires")
    keys = {str(key): as_text(setting) for key, setting in table.items()}
    if not keys.get("category"):
        raise SourceError.at(table.position, "a class needs a 'category'")
    return WordClass(
        category=keys["category"],
        suffix=keys.get("suffix"),
        names=keys.get("names") == "yes",
        inflection=keys.get("inflection"),
        defaults=keys.get("defaults"),
        requires=tuple(keys.get("requires", "").split()),
    )
