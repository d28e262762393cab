"""What a check reports."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from rectoverso.errors import Diagnostic, Position


class Finding(NamedTuple):
    """One fault. `kind` names the check that found it."""

    position: Position
    kind: str
    message: str
    severity: Literal["error", "warning"] = "error"

    def render(self) -> str:
        """Give the place and the message, then the source line with a caret."""
        return Diagnostic(self.position, f"{self.severity}: {self.message} [{self.kind}]").render()

    def record(self) -> dict[str, object]:
        """Give the fields that --json prints."""
        fields = {"severity": self.severity, "kind": self.kind, "message": self.message}
        return {**self.position._asdict(), **fields}


def errors(kind: str, diagnostics: Iterable[Diagnostic]) -> list[Finding]:
    """Turn the mistakes that a reader or the compiler raised into findings."""
    return [Finding(position, kind, message) for position, message in diagnostics]


def listed(names: Sequence[str]) -> str:
    """Quote some names and join them as English does."""
    *first, last = (f"'{name}'" for name in names)
    return f"{', '.join(first)} and {last}" if first else last
