"""What became of a case, whether a person wrote it or the grammar did."""

import difflib
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from rectoverso.resources import GENERAL
from rectoverso.semantics import Form, to_penman


class Step(StrEnum):
    """A stage of the round trip, in order."""

    PARSE = "parse"
    TRANSFER = "transfer"
    GENERATE = "generate"
    PARSE_BACK = "parse back"
    TRANSFER_BACK = "transfer back"
    GENERATE_BACK = "generate back"


class Change(StrEnum):
    """How a case compares with its baseline."""

    NEW = "new"
    FIXED = "fixed"
    BROKEN = "broken"
    CHANGED = "changed"


class Failure(NamedTuple):
    """An assertion that does not hold, and the stage that is to blame."""

    check: str
    stage: Step
    problem: str
    reason: str = ""
    """Why that stage is blamed, where the problem does not say."""
    forms: tuple[str, ...] = ()
    """The lines of the form at which it stopped, or of a diff from the wanted form."""


@dataclass(frozen=True)
class Result:
    """One case, run."""

    file: str
    line: int
    source: str
    language: str
    domain: str = GENERAL
    text: str = ""
    back: str = ""
    round_trip: bool | None = None
    """Whether the form was kept, if the way back was taken."""
    failures: tuple[Failure, ...] = ()
    known: str = ""
    """Why a failure is expected, if one is."""
    outputs: tuple[tuple[Step, str], ...] = ()
    """What each stage gave, if that was recorded."""
    places: frozenset[str] = frozenset()
    """The rules and entries used, each as `file:line`, if that was recorded."""
    change: Change | None = None
    difference: tuple[str, ...] = ()
    """From the baseline: the first stage that changed, and how."""

    @property
    def place(self) -> str:
        """Where the case is written."""
        return f"{self.file}:{self.line}"

    @property
    def is_regression(self) -> bool:
        """Whether it fails, and is not known to."""
        return bool(self.failures) and not self.known

    @property
    def status(self) -> str:
        """`passed`, `failed` or `known`."""
        return "failed" if self.is_regression else "known" if self.failures else "passed"


def form_lines(*forms: Form) -> tuple[str, ...]:
    """Write forms, a node a line."""
    return tuple(line for form in forms for line in to_penman(form, indent=True).split("\n"))


def diff(wanted: Sequence[str], found: Sequence[str]) -> tuple[str, ...]:
    """Mark the lines that only `wanted` has with `-`, and those that only `found` has with `+`."""
    lines: list[str] = []
    # A line is the same line, however many brackets close after it.
    old, new = ([line.rstrip(")") for line in side] for side in (wanted, found))
    matcher = difflib.SequenceMatcher(None, old, new, autojunk=False)
    for kind, start, end, other_start, other_end in matcher.get_opcodes():
        if kind != "equal":
            lines += (f"- {line}" for line in wanted[start:end])
        mark = " " if kind == "equal" else "+"
        lines += (f"{mark} {line}" for line in found[other_start:other_end])
    return tuple(lines)


def form_diff(wanted: Form, found: Form) -> tuple[str, ...]:
    """Show how one form differs from another."""
    return diff(form_lines(wanted), form_lines(found))
