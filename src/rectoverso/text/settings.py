"""spelling.yaml, checked once and then read from the cache as plain data."""

import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from rectoverso import cache, resources
from rectoverso.errors import SourceError

if TYPE_CHECKING:
    from rectoverso.yamlfile import Value

FILE = "spelling.yaml"

Settings: TypeAlias = dict[str, Any]

_WORDS, _TEXT, _PATTERN, _FEATURES, _PAIRS = "words", "text", "pattern", "features", "pairs"
_EMPTY: dict[str, object] = {_WORDS: [], _TEXT: "", _PATTERN: "", _FEATURES: [], _PAIRS: {}}
_SCHEMA: Settings = {
    "abbreviations": {"titles": _WORDS, "before_numbers": _WORDS, "others": _WORDS},
    "tokens": {
        "prefixes": _WORDS,
        "suffixes": _WORDS,
        "links": _WORDS,
        "after_hyphen": _WORDS,
        "letters": _PAIRS,
        "apart": _PATTERN,
    },
    "capitals": {
        "after": _WORDS,
        "minor_words": _WORDS,
        "unaccented": _PAIRS,
        "accents": _PAIRS,
        "in_names": _WORDS,
        "titles": _TEXT,
    },
    "numbers": {"decimal": _TEXT, "group": _TEXT, "singular": _PATTERN, "labels": _WORDS},
    "figures": [{"mark": _TEXT, "pattern": _PATTERN, "write": _TEXT}],
    "quotes": {"opening": _TEXT, "closing": _TEXT},
    "typography": [{"name": _TEXT, "pattern": _PATTERN, "write": _TEXT}],
    "onsets": {"vowel": _PATTERN, "consonant": _PATTERN, "doubtful": _PATTERN},
    "variants": _PAIRS,
    "changes": [
        {
            "words": _PAIRS,
            "endings": _PAIRS,
            "category": _WORDS,
            "except": _WORDS,
            "features": _FEATURES,
            "after": _PATTERN,
            "after_features": _FEATURES,
            "next": _PATTERN,
            "next_onset": _TEXT,
            "next_category": _WORDS,
        }
    ],
    "contractions": [{"words": _PAIRS, "category": _WORDS, "next": _PATTERN, "use": _TEXT}],
    "spacing": {
        "opening": _WORDS,
        "paired": _WORDS,
        "none_before": _WORDS,
        "none_after": _WORDS,
        "no_break_before": _WORDS,
        "no_break_after": _WORDS,
    },
}
_LANGUAGES: Settings = {
    "languages": [{"code": _TEXT, "name": _TEXT, "common": _WORDS, "spelling": _PATTERN}]
}
_QUANTITIES: Settings = {
    **dict.fromkeys(("words", "scales", "marks", "units"), _PAIRS),
    **dict.fromkeys(("partitive", "range", "afternoon", "morning"), _TEXT),
}


def load_settings(folder: Path) -> Settings:
    """Give a language's spelling data, in which every key is present."""
    return _load(f"spelling-{folder.name}", folder / FILE, _SCHEMA)


def load_quantities(folder: Path) -> Settings:
    """Give what the check of quantities knows of a language."""
    return _load(f"quantities-{folder.name}", folder / "quantities.yaml", _QUANTITIES)


def load_figures(packs: Sequence[Path]) -> list[Settings]:
    """Give the `figures` of some packs, which are all that a pack may add to spelling."""
    schema = {key: kind for key, kind in _SCHEMA.items() if key in ("format", "figures")}
    paths = [pack / FILE for pack in packs if (pack / FILE).is_file()]
    return [
        rule
        for path in paths
        for rule in _load(f"figures-{resources.label_of(path.parent)}", path, schema)["figures"]
    ]


def load_languages() -> list[Settings]:
    """Give what tells each language from the others."""
    path = resources.ROOT / "grammars" / "common" / "languages.yaml"
    return list(_load("languages", path, _LANGUAGES)["languages"])


def _load(name: str, path: Path, schema: Settings) -> Settings:
    def build() -> bytes:
        from rectoverso import yamlfile

        return json.dumps(_plain(yamlfile.load(path), schema)).encode()

    image = cache.cached(name, [Path(__file__), path], build)
    settings: Settings = json.loads(image)
    return settings


def _plain(value: "Value | None", kind: Any) -> object:
    from rectoverso.yamlfile import Table, as_items, as_table, as_text

    if isinstance(kind, dict):
        table = Table() if value is None else as_table(value)
        table.allow(*kind)
        return {key: _plain(table.find(key), inner) for key, inner in kind.items()}
    if isinstance(kind, list):
        return [_plain(item, kind[0]) for item in as_items(value)] if value else []
    if value is None:
        return _EMPTY[kind]
    if kind == _PAIRS:
        return {key: as_text(other) for key, other in as_table(value).items()}
    text = as_text(value)
    if kind == _FEATURES:
        pairs = (word.partition("=") for word in sorted(text.split()))
        return [(name, sorted(values.split("|"))) for name, _, values in pairs]
    if kind == _PATTERN:
        pattern = "|".join(text.split())
        try:
            re.compile(pattern)
        except re.error as error:
            raise SourceError.at(text.position, f"bad regular expression: {error.msg}") from None
        return pattern
    return text.split() if kind == _WORDS else text
