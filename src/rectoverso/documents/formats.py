"""The formats of documents, and how each is named."""

from pathlib import PurePath
from typing import NamedTuple

from rectoverso.errors import InputError, suggestion

PLAIN_TEXT = "text"


class Format(NamedTuple):
    """A kind of document."""

    reader: str
    """The module and function that read it, which are imported only when needed."""
    extensions: tuple[str, ...]
    media_types: tuple[str, ...]
    has_references: bool = False
    """Whether it can spell any character in ASCII, as `&#339;`."""
    is_monolingual: bool = False
    """Whether its translation takes the place of its text."""


FORMATS = {
    "html": Format(
        "pages:read",
        (".html", ".htm", ".xhtml"),
        ("text/html", "application/xhtml+xml"),
        has_references=True,
        is_monolingual=True,
    ),
    "markdown": Format(
        "markdown:read",
        (".md", ".markdown"),
        ("text/markdown",),
        has_references=True,
        is_monolingual=True,
    ),
    "po": Format("catalogues:read", (".po", ".pot"), ("text/x-gettext-translation", "text/x-po")),
    "xliff": Format(
        "xliff:read",
        (".xlf", ".xliff"),
        ("application/xliff+xml", "application/x-xliff+xml"),
        has_references=True,
    ),
    "csv": Format("tables:read_csv", (".csv",), ("text/csv",)),
    "tsv": Format("tables:read_tsv", (".tsv", ".tab"), ("text/tab-separated-values",)),
}
TABLES = ("csv", "tsv")


def format_named(name: str) -> Format:
    """Give a format, or refuse its name."""
    if name not in FORMATS:
        hint = suggestion(name, list(FORMATS)) or f": use one of {', '.join(FORMATS)}"
        raise InputError(f"unknown format '{name}'{hint}")
    return FORMATS[name]


def format_of_file(name: str) -> str | None:
    """Name the format that a file's extension stands for."""
    extension = PurePath(name).suffix.lower()
    return next((key for key, each in FORMATS.items() if extension in each.extensions), None)


def format_of_media_type(media_type: str) -> str | None:
    """Name the format of a media type that has no parameters."""
    return next((key for key, each in FORMATS.items() if media_type in each.media_types), None)
