"""Opening a pack's folder, and placing it among the layers."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from rectoverso import resources
from rectoverso.errors import InputError, Position, SourceError, suggestion

MANIFEST = "pack.yaml"
TRANSFER = "transfer"
VARIABLE = "RECTOVERSO_PACKS"

_LANGUAGE_FILES = ("word-classes.yaml", "preferences.yaml")
_LANGUAGE_FOLDERS = ("lexicon", "morphology")
_MISPLACED_FOLDERS = ("lexicon", "morphology", "grammars", "english", "french", "transfers")


class Pack(NamedTuple):
    """A folder that has been checked, and what its manifest says."""

    folder: Path
    name: str
    version: str
    domains: tuple[str, ...]
    """Those over which it is laid."""


def chosen_packs(folders: Iterable[str | os.PathLike[str]] | None = None) -> tuple[Pack, ...]:
    """Open some packs, or for None those that RECTOVERSO_PACKS lists. Later ones lie on top."""
    if isinstance(folders, str | os.PathLike):
        folders = [folders]
    if folders is not None:
        packs = [open_pack(folder) for folder in folders]
    else:
        try:
            packs = [open_pack(f) for f in os.environ.get(VARIABLE, "").split(os.pathsep) if f]
        except InputError as error:
            raise InputError(f"{VARIABLE}: {error}") from None
    return tuple(reversed(dict.fromkeys(reversed(packs))))


def open_pack(name: str | os.PathLike[str]) -> Pack:
    """Read a pack's manifest, and refuse files that would otherwise be passed over in silence."""
    from rectoverso import yamlfile

    folder = Path(os.path.realpath(os.path.expanduser(name)))  # noqa: PTH111
    try:
        _check_is_pack(folder, os.fspath(name))
        _check_places(folder)
    except OSError as error:
        raise InputError(f"cannot read the pack {name}: {error.strerror}") from None
    table = yamlfile.load(folder / MANIFEST)
    table.allow("name", "version", "description", "domains")
    fields = {str(key): yamlfile.as_text(value) for key, value in table.items()}
    for needed in ("name", "version"):
        if not fields.get(needed):
            position = Position(str(folder / MANIFEST), 1, 1)
            raise SourceError.at(position, f"a pack needs a '{needed}'")
    domains = fields.get("domains", "").replace(",", " ").split()
    for domain in domains:
        if domain not in resources.DOMAINS:
            hint = suggestion(domain, resources.DOMAINS) or f"; use {', '.join(resources.DOMAINS)}"
            raise SourceError.at(fields["domains"].position, f"unknown domain '{domain}'{hint}")
    pack_name, version = str(fields["name"]), str(fields["version"])
    return Pack(folder, pack_name, version, tuple(domains) or resources.DOMAINS)


def grammar_layers(language: str, domain: str, packs: Sequence[Pack]) -> list[Path]:
    """List a language's folder, the domain's, and then those of the packs."""
    own = [pack.folder / language for pack in packs if domain in pack.domains]
    return [*resources.grammar_layers(language, domain), *own]


def transfer_folders(domain: str, packs: Sequence[Pack]) -> list[Path]:
    """List the packs' own transfer folders."""
    return [pack.folder / TRANSFER for pack in packs if domain in pack.domains]


def _check_is_pack(folder: Path, shown: str) -> None:
    if not folder.exists():
        remedy = f"'rectoverso pack new {shown}' makes one"
        if shown in resources.DOMAINS:
            remedy = f"for the shipped one, use the domain '{shown}'"
        raise InputError(f"there is no pack at {shown}; {remedy}")
    if not folder.is_dir():
        raise InputError(f"{shown} is a file, and a pack is a folder")
    if not (folder / MANIFEST).is_file():
        raise InputError(f"{shown} is not a pack: it has no {MANIFEST}")


def _check_places(folder: Path) -> None:
    for child in folder.iterdir():
        if child.is_dir() and child.name.lower() in _MISPLACED_FOLDERS:
            places = ", ".join(f"{language}/lexicon/" for language in resources.LANGUAGES)
            raise InputError(f"{child} would not be read: a pack has {places} and {TRANSFER}/")
    for top in (*resources.LANGUAGES, TRANSFER):
        for path in sorted((folder / top).rglob("*")):
            parts = path.relative_to(folder / top).parts
            is_hidden = any(part.startswith(".") for part in parts)
            if not is_hidden and (remedy := _remedy(folder / top, parts)):
                raise InputError(f"{path} would not be read: {remedy}")


def _remedy(top: Path, parts: tuple[str, ...]) -> str:
    name = parts[-1]
    if not name.endswith(".yaml") and name.lower().endswith((".yaml", ".yml", ".yaml.txt")):
        return "end its name in .yaml"
    if top.name == TRANSFER:
        return ""
    if name.endswith(".rvg") and not (top / "grammar.rvg").is_file():
        return f"include it from {top.name}/grammar.rvg"
    if name.endswith(".yaml") and parts[0] not in (*_LANGUAGE_FILES, *_LANGUAGE_FOLDERS):
        return f"words go in {top.name}/lexicon/{suggestion(name, _LANGUAGE_FILES)}"
    return ""
