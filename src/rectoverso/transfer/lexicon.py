"""The transfer stage, in process."""

import threading
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from rectoverso import cache, cancellation, resources
from rectoverso.errors import InputError, Position
from rectoverso.ranking import Ranking
from rectoverso.resources import GENERAL
from rectoverso.semantics import Form
from rectoverso.stages import FORMALITIES, Options, Transferred
from rectoverso.transfer.image import Image, Index, encode
from rectoverso.transfer.learning import Learning
from rectoverso.transfer.search import transfer, transfer_to

_PACKS = "packs"
_COMPILING_MODULES = ("compiler", "entries", "image", "patterns", "planning", "reader")


class TransferLexicon:
    """Translates semantic forms in either direction. Threads may share one.

    `layers` gives a domain's folders: the general one, then any that are preferred to it.
    `rankings` holds what was learned, by source language.
    """

    def __init__(
        self,
        layers: Callable[[str], Sequence[Path]] = resources.transfer_layers,
        rankings: Mapping[str, Ranking] | None = None,
    ) -> None:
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
        image = self._image(options.domain)
        direction, way = f"{source}-{target}", (options.domain, source)
        if goals:
            if len(goals) != len(forms):
                raise InputError(f"there are {len(goals)} goals for {len(forms)} forms")
            return [transfer_to(*pair, image, direction) for pair in zip(forms, goals, strict=True)]
        if way not in self._learning and source in self._rankings:
            self._learning[way] = Learning(self._rankings[source], image.indexes[direction])
        flag = cancellation.current()
        results = []
        for form in forms:
            flag.check()
            results.append(transfer(form, image, direction, options, self._learning.get(way)))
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
        return self._image(domain).concepts(language)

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
        layers = [(folder, _files_in(folder)) for folder in self._layers(domain)]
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
                    f"{folder.name}-transfer-parts", code, own, compile_file
                )
            return encode(cache.fingerprint(paths), files, parts)

        return Image(cache.cached(f"transfer-{domain}", [*code, *paths], build))


def _files_in(folder: Path) -> list[Path]:
    return [
        path
        for path in sorted(folder.rglob("*.yaml"), key=lambda path: path.parts)
        # Editors leave hidden lock and backup files beside the ones they have open.
        if path.parts[len(folder.parts)] != _PACKS and not path.name.startswith(".")
    ]
