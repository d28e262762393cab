"""Where the shipped grammars, transfer lexicon, weights and protos are."""

import os
import zlib
from pathlib import Path

from rectoverso.errors import InputError

LANGUAGES = ("en", "fr")
AUTO = "auto"
"""As a source language: the one that is detected. As a target: the other one."""
GENERAL = "general"
DOMAINS = (GENERAL, "weather", "markets")

_PACKAGE = Path(__file__).resolve().parent
ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent.parent
"""The folder that holds grammars/, transfer/, weights/ and protos/: in the wheel, or a checkout."""


def check_language(language: str) -> None:
    """Refuse a language that has no grammar."""
    if language not in LANGUAGES:
        raise InputError(f"unknown language '{language}': use {' or '.join(LANGUAGES)}")


def check_domain(domain: str) -> None:
    """Refuse a domain that has no pack."""
    if domain not in DOMAINS:
        raise InputError(f"unknown domain '{domain}': use one of {', '.join(DOMAINS)}")


def grammar_layers(language: str, domain: str = GENERAL) -> list[Path]:
    """List a language's folder, then the folder of the domain pack that is laid over it."""
    check_language(language)
    return _layers(ROOT / "grammars" / language, domain)


def transfer_layers(domain: str = GENERAL) -> list[Path]:
    """List the general transfer folder, then the domain pack's."""
    return _layers(ROOT / "transfer", domain)


def label_of(folder: Path) -> str:
    """Name a folder in the cache. Users' folders may share a name, so their whole path counts."""
    if folder.is_relative_to(ROOT):
        return folder.name
    return f"{zlib.crc32(os.fsencode(folder.absolute())):08x}"


def _layers(general: Path, domain: str) -> list[Path]:
    check_domain(domain)
    return [general] if domain == GENERAL else [general, general / "packs" / domain]
