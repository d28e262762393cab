"""The errors that a user's mistake can raise."""

from collections.abc import Sequence
from typing import NamedTuple


class Position(NamedTuple):
    """A place in a file. Lines and columns count from 1."""

    file: str
    line: int
    column: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


class Diagnostic(NamedTuple):
    """One mistake in a file."""

    position: Position
    message: str

    def render(self) -> str:
        """Give the message, then the source line with a caret if the file can still be read."""
        from rectoverso.files import read_text

        heading = f"{self.position}: {self.message}"
        try:
            line = read_text(self.position.file, "latin-1").split("\n")[self.position.line - 1]
        except (RectoversoError, IndexError):
            return heading
        indent = "".join(c if c == "\t" else " " for c in line[: self.position.column - 1])
        return f"{heading}\n    {line}\n    {indent}^"


class RectoversoError(Exception):
    """The base of every error that rectoverso raises on purpose."""


class InputError(RectoversoError):
    """A request, a text or a semantic form that cannot be used."""


class ServiceError(RectoversoError):
    """A service that could not be started or reached, or that failed."""


class SourceError(RectoversoError):
    """Mistakes in a grammar, a lexicon or a transfer file."""

    def __init__(self, diagnostics: Sequence[Diagnostic]) -> None:
        super().__init__(diagnostics)
        self.diagnostics = tuple(diagnostics)

    def __str__(self) -> str:
        return "\n".join(diagnostic.render() for diagnostic in self.diagnostics)

    @classmethod
    def at(cls, position: Position, message: str) -> "SourceError":
        """Make the error for a single mistake."""
        return cls([Diagnostic(position, message)])


def suggestion(name: str, known: Sequence[str]) -> str:
    """Give a clause that proposes the nearest known name, or nothing if none is near."""
    from difflib import get_close_matches

    matches = get_close_matches(name, known, n=1)
    return f"; did you mean '{matches[0]}'?" if matches else ""
