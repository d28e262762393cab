"""The small working pack that `rectoverso pack new` writes."""

import json
import re
from pathlib import Path

from rectoverso.errors import InputError
from rectoverso.packs.folder import MANIFEST

_MANIFEST = """\
# What this pack is. Raise the version when you hand out a new one.
format: 1

name: {name}
version: 0.1.0
description: Our own words.
"""

_EXAMPLES = {
    "en/lexicon/words.yaml": """\
# English words, with their tags. A regular noun needs none.
format: 1

nouns:
  quadcopter: count

verbs:
  geotag: {is: np, like: stop}    # takes an object; geotagged, like stopped
""",
    "en/preferences.yaml": """\
# How this pack wants English written.
format: 1

# contractions: no                # "does not" rather than "doesn't"
""",
    "fr/lexicon/words.yaml": """\
# French words, with their tags. A noun needs its gender: m or f.
format: 1

nouns:
  quadricoptère: m

verbs:
  géolocaliser: np
""",
    "transfer/words.yaml": """\
# English: French. Each line is read both ways, and outranks the shipped ones.
format: 1

nouns:
  quadcopter: quadricoptère

verbs:
  geotag: géolocaliser
""",
    "tests/sentences.tsv": """\
# English, a tab, and the French that is required. Each sentence must also come back.
The quadcopters are black.\tLes quadricoptères sont noirs.
We have geotagged the house.\tNous avons géolocalisé la maison.
""",
}


def write_pack(folder: Path, examples: bool = True) -> list[Path]:
    """Make a pack in a folder that is new or empty, and list its files."""
    name = folder.resolve().name
    name = name if re.fullmatch(r"\w[\w -]*", name) else json.dumps(name)
    files = (_EXAMPLES if examples else {}) | {MANIFEST: _MANIFEST.format(name=name)}
    try:
        if folder.exists() and any(not each.name.startswith(".") for each in folder.iterdir()):
            raise InputError(f"{folder} is not empty: name a new folder")
        for relative, text in files.items():  # The manifest last, so half a pack is no pack.
            (folder / relative).parent.mkdir(parents=True, exist_ok=True)
            (folder / relative).write_text(text, encoding="utf-8")
    except OSError as error:
        raise InputError(f"cannot write {folder}: {error.strerror}") from None
    return sorted(folder / relative for relative in files)
