"""Entries and their forms, as text for a person and as records for a script."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from rectoverso import resources
from rectoverso.errors import Position
from rectoverso.lexicon.words import Entry

_CELLS_A_ROW = 6


def place_of(position: Position) -> str:
    """Give a file and line."""
    return f"{path_of(Path(position.file))}:{position.line}"


def path_of(path: Path) -> str:
    """Give a path from the working folder or the installation, if it lies in either."""
    base = next((b for b in (Path.cwd(), resources.ROOT) if path.is_relative_to(b)), None)
    return path.relative_to(base).as_posix() if base else str(path)


def paradigm_lines(entry: Entry) -> list[str]:
    """List the written forms: on one line if they are few, and otherwise a line for each tense."""
    forms = [form for form in entry.forms if form.written]
    if len(distinct := dict.fromkeys(form.spelling for form in forms)) <= _CELLS_A_ROW:
        return [", ".join(distinct)]
    rows: dict[str, list[str]] = {}
    for form in forms:
        rows.setdefault("|".join(dict(form.features).get("form", ())), []).append(form.spelling)
    width = max(map(len, rows)) + 2
    return [f"{name:{width}}{', '.join(some)}" for name, some in rows.items()]


def form_records(entry: Entry) -> list[dict[str, object]]:
    """List every form with its features."""
    return [
        {
            "spelling": form.spelling,
            "features": {name: "|".join(values) for name, values in form.features},
            "written": form.written,
        }
        for form in entry.forms
    ]


def indented(lines: Iterable[str]) -> Iterator[str]:
    """Set lines under their heading."""
    return (f"    {line}" for line in lines)
