"""Stepping through what differs from a baseline, and deciding on each case."""

from collections.abc import Callable, Sequence

from rectoverso.regression.baselines import Baseline
from rectoverso.regression.reports import text_of
from rectoverso.regression.results import Result

_ANSWERS = {"a": "accept", "r": "right", "s": "skip", "q": "quit"}
_HELP = """\
a  accept: later runs are compared with this output
r  right: accept it, and require this translation (or another known to be right) from now on
s  skip: leave the baseline as it is
q  quit, keeping the answers so far
"""


def review(baseline: Baseline, results: Sequence[Result], ask: Callable[[str], str | None]) -> bool:
    """Ask about each change, and say whether to go on. `ask` gives None at the end of input.

    The answers given are saved, even on an interrupt.
    """
    changes = [(index, result) for index, result in enumerate(results) if result.change]
    decided = 0
    try:
        for number, (index, result) in enumerate(changes, 1):
            shown = f"\n[{number}/{len(changes)}] {text_of(result, in_full=True)}"
            answer = _answer(shown, can_be_right=bool(result.text), ask=ask)
            if answer == "quit":
                return False
            if answer != "skip":
                baseline.accept(index, result, is_right=answer == "right")
                decided += 1
        return True
    finally:
        if decided:
            baseline.save()


def _answer(shown: str, can_be_right: bool, ask: Callable[[str], str | None]) -> str:
    offered = {key: word for key, word in _ANSWERS.items() if can_be_right or word != "right"}
    prompt = ", ".join(f"[{key}]{word[1:]}" for key, word in offered.items()) + "? "
    while (typed := ask(shown + prompt)) is not None:
        typed = typed.strip().lower()
        if typed and (word := offered.get(typed[0], "")).startswith(typed):
            return word
        shown = _HELP
    return "quit"
