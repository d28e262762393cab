"""preferences.yaml: choices among wordings that a pack makes for one language."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from rectoverso import cache, resources
from rectoverso.errors import SourceError

FILE = "preferences.yaml"

_ANSWERS = {"yes": True, "true": True, "no": False, "false": False}


class Preferences(NamedTuple):
    """What holds where no layer says otherwise."""

    contractions: bool = True
    """Whether a colloquial contraction, "isn't", comes before the full spelling."""


def preferences_of(layers: Sequence[Path]) -> Preferences:
    """Give each preference as the last layer that states it does."""
    stated: dict[str, bool] = {}
    for layer in layers:
        if (layer / FILE).is_file():
            stated |= _stated_in(layer / FILE)
    return Preferences(**stated)


def _stated_in(path: Path) -> dict[str, bool]:
    def build() -> bytes:
        from rectoverso import yamlfile

        table = yamlfile.load(path)
        table.allow(*Preferences._fields)
        stated = {}
        for key, value in table.items():
            if (answer := yamlfile.as_text(value).lower()) not in _ANSWERS:
                raise SourceError.at(value.position, f"'{key}' is yes or no, not '{value}'")
            stated[key] = _ANSWERS[answer]
        return json.dumps(stated).encode()

    name = f"preferences-{resources.label_of(path.parent)}"
    stated: dict[str, bool] = json.loads(cache.cached(name, [Path(__file__), path], build))
    return stated
