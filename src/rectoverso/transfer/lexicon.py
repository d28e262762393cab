"""The transfer stage, in process."""

import threading
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from pathlib import Path

from rectoverso import cache, cancellation, resources
from rectoverso.errors import InputError, Position
from rectoverso.glossary.store import Glossaries
from rectoverso.packs import Pack, transfer_folders
from rectoverso.ranking import Ranking
from rectoverso.resources import GENERAL
from rectoverso.semantics import Form
from rectoverso.stages import FORMALITIES, Options, Transferred
from rectoverso.terms import GLOSSARIES_KEPT, GLOSSARY_FILE, Glossary
from rectoverso.transfer.entries import USER_LAYER
from rectoverso.transfer.image import Image, Index, encode
from rectoverso.transfer.learning import Learning
from rectoverso.transfer.overlays import overlaid, with_glossary
from rectoverso.transfer.search import transfer, transfer_to

_PACKS = "packs"
_COMPILING_MODULES = (
    "compiler",
    "entries",
    "graph",
    "image",
    "patterns",
    "planning",
    "reader",
    "rows",
)


class TransferLexicon:
    """Translates semantic forms in either direction. Threads may share one.

    `layers` gives a domain's folders: the general one, then any that are preferred to it.
    `rankings` holds what was learned, by source language. `packs` lie over every layer.
    """

    def __init__(
        self,
        layers: Callable[[str], Sequence[Path]] = resources.transfer_layers,
        rankings: Mapping[str, Ranking] | None = None,
        packs: Sequence[Pack] = (),
        glossaries: Glossaries | None = None,
    ) -> None:
        self._packs = packs
        self._glossaries = glossaries or Glossaries(packs)
        self._with_glossary = lru_cache(GLOSSARIES_KEPT)(self._lay_glossary_over)
        self._parts: dict[str, list[Image]] = {}
        """For each domain: the shipped image, then each pack's own."""
        self._layers = layers
        self._rankings = rankings or {}
        self._learning: dict[tuple[str, str], Learning] = {}
        self._images: dict[str, Image] = {}
        self._loading = threading.Lock()

    def apply(
        self,
        forms: Sequence[Form],
        source: str,
        target: str,
        options: Options,
        goals: Sequence[Form] = (),
    ) -> list[Transferred]:
        """Find the target language's forms for each source form, cheapest first.

        With a goal for each form, seek that alone.
        """
        resources.check_language(source)
        resources.check_language(target)
        if source == target:
            raise InputError(f"the source and the target are both '{source}': they must differ")
        if options.formality not in FORMALITIES:
            choices = " or ".join(FORMALITIES)
            raise InputError(f"unknown formality '{options.formality}': use {choices}")
        if options.limit is not None and options.limit < 1:
            raise InputError(f"the limit must be at least 1, not {options.limit}")
        image = plain = self._image(options.domain)
        if options.glossary:
            image = self._with_glossary(options.glossary, options.domain)
        direction, way = f"{source}-{target}", (options.domain, source)
        if goals:
            if len(goals) != len(forms):
                raise InputError(f"there are {len(goals)} goals for {len(forms)} forms")
            return [transfer_to(*pair, image, direction) for pair in zip(forms, goals, strict=True)]
        if way not in self._learning and source in self._rankings:
            self._learning[way] = Learning(self._rankings[source], plain.indexes[direction])
        flag = cancellation.current()
        learning = self._learning.get(way)
        results = []
        for form in forms:
            flag.check()
            results.append(transfer(form, image, direction, options, learning))
        return results

    def warm(self, domain: str = GENERAL) -> None:
        """Load a domain now, compiling it if its files have changed."""
        self._image(domain)

    def version(self, domain: str = GENERAL) -> str:
        """Give the fingerprint of the files from which a domain was loaded."""
        return self._image(domain).version

    def concepts(self, language: str, domain: str = GENERAL) -> dict[str, Position]:
        """Give every concept that entries name in a language, with the first entry to name it."""
        resources.check_language(language)
        self._image(domain)
        found: dict[str, Position] = {}
        for image in self._parts[domain]:
            found |= image.concepts(language)
        return found

    def translations(
        self, concept: str, source: str, target: str, options: Options
    ) -> list[tuple[str, Position]]:
        """List what the entries that begin at a concept give, best first, with their places."""
        image = self._image(options.domain)
        if options.glossary:
            image = self._with_glossary(options.glossary, options.domain)
        entries = sorted(image.indexes[f"{source}-{target}"][concept], key=lambda e: -e.layer)
        return [(each.target, Position(image.files[each.file], each.line, 1)) for each in entries]

    def index(self, source: str, target: str) -> Index:
        """Give the general entries of one direction, as they are compiled."""
        return self._image(GENERAL).indexes[f"{source}-{target}"]

    def _image(self, domain: str) -> Image:
        if domain not in self._images:
            with self._loading:
                if domain not in self._images:
                    self._images[domain] = self._load(domain)
        return self._images[domain]

    def _load(self, domain: str) -> Image:
        """Compile each of the user's packs by itself, so that an edit to one costs little."""
        image = _compiled(domain, self._layers(domain))
        folders = transfer_folders(domain, self._packs)
        self._parts[domain] = [image, *(_compiled(resources.label_of(f), [f]) for f in folders)]
        for layer, own in enumerate(self._parts[domain][1:], USER_LAYER):
            image = overlaid(image, own.indexes, own.files, layer)
            image.version += f"+{own.version[:8]}"
        return image

    def _lay_glossary_over(self, glossary: Glossary, domain: str) -> Image:
        links = self._glossaries.built(glossary, domain).links
        return with_glossary(self._image(domain), links, GLOSSARY_FILE)


def _compiled(name: str, folders: Sequence[Path]) -> Image:
    layers = [(folder, transfer_files(folder)) for folder in folders]
    files = [(layer, path) for layer, (_, paths) in enumerate(layers) for path in paths]
    paths = [path for _, path in files]
    here = Path(__file__).parent
    code = [here.parent / "yamlfile.py", *(here / f"{name}.py" for name in _COMPILING_MODULES)]
    code += cache.code_of("semantics")

    def build() -> bytes:
        from rectoverso.transfer.compiler import compile_file

        parts = []
        for folder, own in layers:
            parts += cache.cached_parts(
                f"{resources.label_of(folder)}-transfer-parts", code, own, compile_file
            )
        return encode(cache.fingerprint(paths), files, parts)

    return Image(cache.mapped(f"transfer-{name}", [*code, *paths], build))


def transfer_files(folder: Path) -> list[Path]:
    """List the files of one layer."""
    return cache.files_under(folder, ".yaml", skipped=[_PACKS])
