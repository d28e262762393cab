"""Running an exported program in SWI-Prolog."""

import json
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from rectoverso.errors import RectoversoError
from rectoverso.notation.syntax import Mode
from rectoverso.prolog.answers import Answer, prolog_answer

COMMAND = "swipl"
INFERENCE_LIMIT = 20_000_000


class Outcome(NamedTuple):
    """Every answer to one input."""

    answers: list[Answer]
    seconds: float
    """The CPU time of finding them and reading them out, if it was asked for."""


def run(
    program: str,
    mode: Mode,
    inputs: Sequence[str],
    timed: bool = False,
    limit: int = INFERENCE_LIMIT,
) -> list[Outcome | None]:
    """Run some input terms in one process. Give None for any that passes a limit of inferences."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "program.pl")
        path.write_text(program, encoding="utf-8")
        goal = f"batch({limit}, {str(timed).lower()})"
        try:
            process = subprocess.run(
                [COMMAND, "-O", "-q", "-f", "none", "-g", goal, "-t", "halt", path],
                input="".join(f"{term}.\n" for term in inputs).encode(),
                capture_output=True,
                check=False,
            )
        except FileNotFoundError:
            raise RectoversoError(f"SWI-Prolog is not installed: no '{COMMAND}' found") from None
    if process.returncode or process.stderr:
        raise RectoversoError(f"SWI-Prolog complained:\n{process.stderr.decode(errors='replace')}")
    return [_outcome(mode, line) for line in process.stdout.splitlines()]


def _outcome(mode: Mode, line: bytes) -> Outcome | None:
    if (report := json.loads(line)) is None:
        return None
    seconds, answers = report
    return Outcome([prolog_answer(mode, cost, events) for _, cost, events in answers], seconds)
