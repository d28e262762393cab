"""Transfer files, read into pairs that do not yet have a direction."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from rectoverso import yamlfile
from rectoverso.errors import Diagnostic, InputError, Position, SourceError, suggestion
from rectoverso.resources import LANGUAGES
from rectoverso.semantics import is_name, suffix_of
from rectoverso.stages import FORMALITIES
from rectoverso.transfer.entries import COST_UNIT, DIRECTIONS
from rectoverso.transfer.patterns import Pattern, read_condition, read_side
from rectoverso.yamlfile import Table, Text, Value, as_items, as_table, as_text

_SUFFIXES = {
    "nouns": "n",
    "verbs": "v",
    "adjectives": "adj",
    "adverbs": "adv",
    "numbers": "num",
    "prepositions": "prep",
    "pronouns": "pron",
    "determiners": "det",
    "conjunctions": "conj",
    "interjections": "intj",
}
_SECTIONS = (*_SUFFIXES, "names", "rules")
_CONDITIONS = tuple(f"{kind}_{language}" for kind in ("if", "unless") for language in LANGUAGES)
_SETTINGS = ("cost", "only", "mainly", "formality", *_CONDITIONS)
_COMMA = re.compile(r"(?<!\d),|,(?!\d)")
_MAX_COST = 1_000_000


class Settings(NamedTuple):
    """The optional keys of an entry."""

    costs: dict[str, int]
    directions: tuple[str, ...]
    required: tuple[str, ...]
    formality: str
    conditions: dict[str, list[Pattern]]
    """By key, such as `unless_fr`."""
    has_spare: bool = False
    """Whether the direction that is not among `directions` is kept as a last resort."""


class Words(NamedTuple):
    """Concepts that translate each other: by language, best first."""

    position: Position
    sides: dict[str, list[str]]
    settings: Settings
    first_ranks: dict[str, int]
    """The rank of each side's first concept, since ranks run on through the items of a list."""


class Rule(NamedTuple):
    """Patterns that translate each other, by language."""

    position: Position
    sides: dict[str, Pattern]
    settings: Settings


_DEFAULTS = Settings({}, tuple(DIRECTIONS), (), "", {})


class Noting:
    """Note the mistakes of a block and go on, so that one run reports them all."""

    def __init__(self, mistakes: list[Diagnostic]) -> None:
        self._mistakes = mistakes

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        if not isinstance(error, SourceError):
            return False
        self._mistakes.extend(error.diagnostics)
        return True


def read_file(path: Path, mistakes: list[Diagnostic]) -> list[Words | Rule]:
    """Give the sound entries of a file, and add its mistakes to a list."""
    sections = Table()
    try:
        with Noting(mistakes):
            sections = yamlfile.load(path)
    except InputError as error:
        mistakes.append(Diagnostic(Position(str(path), 1, 1), str(error)))
    pairs: list[Words | Rule] = []
    for section, content in sections.items():
        with Noting(mistakes):
            _choice(section, _SECTIONS, "section")
            if section == "rules":
                for item in as_items(content) if content != "" else []:
                    with Noting(mistakes):
                        pairs += _rule(item, mistakes)
                continue
            for english, translations in as_table(content).items():
                pairs += _words(section, english, translations, mistakes)
    return pairs


def _words(
    section: str, english: Text, translations: Value, mistakes: list[Diagnostic]
) -> Iterator[Words]:
    if translations == []:
        mistakes.append(Diagnostic(translations.position, "a word is missing here"))
    rank = 0
    for item in as_items(translations):
        with Noting(mistakes):
            french, settings = _translation(item, mistakes)
            sides = {"en": _concepts(english, section), "fr": _concepts(french, section)}
            yield Words(item.position, sides, settings, {"en": 0, "fr": rank})
            rank += len(sides["fr"])


def _translation(item: Value, mistakes: list[Diagnostic]) -> tuple[Text, Settings]:
    french, settings = item, _DEFAULTS
    if isinstance(item, Table):
        for key, value in item.items():
            if value == "" and key != "fr" and key not in _SETTINGS:
                message = f"'{key}' has no value; inside braces, quote alternatives: fr: \"a, b\""
                raise SourceError.at(key.position, message)
        item.allow("fr", *_SETTINGS)
        settings = _settings(item, mistakes)
        french = _needed(item, "fr")
    return as_text(french), settings


def _concepts(alternatives: Text, section: str) -> list[str]:
    concepts = []
    for written in _COMMA.split(alternatives) if "," in alternatives else [alternatives]:
        word = " ".join(written.replace("’", "'").split())  # As the lexicon spells it.
        has_suffix = "." in word and suffix_of(word) in _SUFFIXES.values()
        stem = "_".join(word.replace("(", "").replace(")", "").lower().split())
        if not stem:
            raise SourceError.at(alternatives.position, "a word is missing here")
        if is_name(word):
            concepts.append(word)
        elif has_suffix:
            concepts.append(stem)
        else:
            concepts.append(f'"{word}"' if section == "names" else f"{stem}.{_SUFFIXES[section]}")
    return concepts


def _rule(item: Value, mistakes: list[Diagnostic]) -> list[Rule]:
    table = as_table(item)
    table.allow(*LANGUAGES, "required", *_SETTINGS)
    settings = _settings(table, mistakes)
    sides = {}
    for language in LANGUAGES:
        with Noting(mistakes):
            sides[language] = read_side(as_text(_needed(table, language)))
    return [Rule(item.position, sides, settings)] if len(sides) == len(LANGUAGES) else []


def _settings(table: Table, mistakes: list[Diagnostic]) -> Settings:
    settings = _DEFAULTS._replace(conditions={})
    for key, value in table.items():
        with Noting(mistakes):
            if key == "cost":
                settings = settings._replace(costs=_costs(value))
            elif key in ("only", "mainly"):
                if len(settings.directions) == 1:
                    raise SourceError.at(key.position, "give 'only' or 'mainly', not both")
                way = _choice(value, tuple(DIRECTIONS), "direction")
                settings = settings._replace(directions=(way,), has_spare=key == "mainly")
            elif key == "required":
                way = _choice(value, (*DIRECTIONS, "both"), "direction")
                settings = settings._replace(required=(*DIRECTIONS,) if way == "both" else (way,))
            elif key == "formality":
                settings = settings._replace(formality=_choice(value, FORMALITIES, "formality"))
            elif key in _CONDITIONS:
                settings.conditions[key] = []
                for item in as_items(value):
                    with Noting(mistakes):
                        settings.conditions[key].append(read_condition(as_text(item)))
    return settings


def _costs(value: Value) -> dict[str, int]:
    if not isinstance(value, Table):
        return dict.fromkeys(DIRECTIONS, _cost(as_text(value)))
    value.allow(*DIRECTIONS)
    return {direction: _cost(as_text(cost)) for direction, cost in value.items()}


def _cost(text: Text) -> int:
    try:
        if abs(float(text)) <= _MAX_COST:
            return round(float(text) * COST_UNIT)
    except ValueError:
        pass
    message = f"a cost is a number from -{_MAX_COST} to {_MAX_COST}, not '{text}'"
    raise SourceError.at(text.position, message)


def _choice(value: Value, choices: tuple[str, ...], kind: str) -> str:
    text = as_text(value)
    if text not in choices:
        hint = suggestion(text, choices) or f"; use one of {', '.join(choices)}"
        raise SourceError.at(text.position, f"unknown {kind} '{text}'{hint}")
    return text


def _needed(table: Table, key: str) -> Value:
    value = table.find(key)
    if value is None:
        raise SourceError.at(table.position, f"this entry needs the key '{key}'")
    return value
