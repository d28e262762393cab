"""How a sentence's time grows with the lexicon, to which a pack adds made-up nouns."""

import os
import shutil
import string
import tempfile
from collections.abc import Iterator
from itertools import islice, product
from pathlib import Path

from measuring import ONE_PROCESS, cost_of, differences, ratio, start_up_of, translating
from samples import Setup

from rectoverso import cache
from rectoverso.packs.template import write_pack
from rectoverso.resources import GENERAL, LANGUAGES
from rectoverso.transfer import TransferLexicon

NOUNS_A_FILE = 5000
LINES = {"en/lexicon": "{0}a: count", "fr/lexicon": "{0}o: m", "transfer": "{0}a: {0}o"}
"""For each folder of the pack, the entry that a stem gets."""


def report(setup: Setup) -> int:
    """Print the time a sentence, without the pack and with it. Count translations that differ."""
    concepts = max(len(TransferLexicon().concepts(each, GENERAL)) for each in LANGUAGES)
    added = concepts * (setup.times - 1)
    print(f"\n{setup.times} times the lexicon: {added:,} nouns on top of {concepts:,} concepts")
    sample = setup.draw("tatoeba", "en", setup.sample)
    with tempfile.TemporaryDirectory() as folder:
        # A copy, so that the pack's images do not stay in the user's cache.
        os.environ["RECTOVERSO_CACHE"] = shutil.copytree(cache.directory(), f"{folder}/cache")
        _write(pack := Path(folder, "pack"), added)
        usual = translating(sample, *ONE_PROCESS)
        enlarged = [*usual, "--pack", str(pack)]
        compiling = cost_of(enlarged, sample.shortest().sentences)
        costs = [(start_up_of(c, sample), cost_of(c, sample.sentences)) for c in (usual, enlarged)]
    small, large = ((whole.cpu - start.cpu) / len(sample.sentences) for start, whole in costs)
    print(
        f"  {sample.label}: {small * 1e3:.2f} and {large * 1e3:.2f} CPU ms a sentence, ratio "
        f"{ratio(large, small):.2f}; start-up {costs[0][0].cpu:.2f} and {costs[1][0].cpu:.2f} "
        f"CPU s; the pack compiles in {compiling.wall:.0f} s of wall time"
    )
    return differences(costs[0][1], costs[1][1])


def _write(pack: Path, size: int) -> None:
    write_pack(pack, examples=False)
    stems = list(islice(_stems(), size))
    for name, line in LINES.items():
        (pack / name).mkdir(parents=True)
        for start in range(0, size, NOUNS_A_FILE):
            entries = (f"  {line.format(stem)}\n" for stem in stems[start : start + NOUNS_A_FILE])
            text = f"format: 1\nnouns:\n{''.join(entries)}"
            (pack / name / f"nouns-{start}.yaml").write_text(text, encoding="utf-8")


def _stems() -> Iterator[str]:
    """Yield stems that are spread over the alphabet, and that neither language has."""
    for letters in product(string.ascii_lowercase, repeat=5):
        yield f"{''.join(reversed(letters))}zq"
