"""How --explain shows what each stage chose, and why it won."""

import re
from collections import Counter
from collections.abc import Iterator
from textwrap import indent

from rectoverso.grammar.traces import CONDITION
from rectoverso.semantics import to_penman
from rectoverso.stages import Reading, Wording
from rectoverso.translation import Explanation, SentenceTranslation, Stage

_COST = re.compile(r", cost -?\d")


def text_of(sentence: SentenceTranslation) -> str:
    """Explain a sentence to a reader."""
    outcome = [f"total cost {wording.cost:g}" for wording in sentence.wordings[:1]]
    outcome += filter(None, [sentence.problem])
    lines = ["", " ".join(sentence.source.split()), f"  {sentence.status}, {'; '.join(outcome)}"]
    for stage, choice in _choices(sentence.explanation):
        shown = to_penman(choice.form, indent=True) if isinstance(choice, Reading) else choice.text
        lines += [f"  {stage}, cost {choice.cost:g}", indent(shown, "    ")]
        lines += [f"    | {line}" for line in choice.trace if not _is_free_condition(line)]
    if sentence.explanation and sentence.explanation.rival:
        lines += _comparison(sentence.explanation, sentence.explanation.rival)
    return "\n".join(lines) + "\n"


def record_of(sentence: SentenceTranslation) -> dict[str, object]:
    """Explain a sentence to a script."""
    record: dict[str, object] = {"source": sentence.source, "status": sentence.status}
    if sentence.wordings:
        record["cost"] = sentence.wordings[0].cost
    if sentence.problem:
        record["problem"] = sentence.problem
    record |= _stages(sentence.explanation)
    if rival := sentence.explanation and sentence.explanation.rival:
        record["rival"] = {"cost": _total(rival)} | _stages(rival)
    return record


def _comparison(winner: Explanation, rival: Explanation) -> Iterator[str]:
    """Show each stage's share of the margin, with the lines of only one trace that explain it."""
    margin = round(_total(rival) - _total(winner), 6)
    yield f"  nearest rival, total cost {_total(rival):g} ({margin:+g})"
    yield indent(rival.generate.text if rival.generate else "", "    ")
    for (stage, won), (_, lost) in zip(_choices(winner), _choices(rival), strict=True):
        yield f"    {stage}: {won.cost:g} for the winner (-), {lost.cost:g} for the rival (+)"
        own, other = (Counter(line.strip() for line in each.trace) for each in (won, lost))
        for mark, lines in (("-", own - other), ("+", other - own)):
            yield from (f"    {mark} {line}" for line in lines if _COST.search(line))


def _total(explanation: Explanation) -> float:
    return round(sum(choice.cost for _, choice in _choices(explanation)), 6)


def _stages(explanation: Explanation | None) -> dict[str, object]:
    record: dict[str, object] = {}
    for stage, choice in _choices(explanation):
        shown = (
            {"form": to_penman(choice.form)}
            if isinstance(choice, Reading)
            else {"text": choice.text}
        )
        record[stage] = {**shown, "cost": choice.cost, "trace": choice.trace}
    return record


def _choices(explanation: Explanation | None) -> Iterator[tuple[Stage, Reading | Wording]]:
    if explanation:
        choices = (explanation.parse, explanation.transfer, explanation.generate)
        yield from ((s, choice) for s, choice in zip(Stage, choices, strict=True) if choice)


def _is_free_condition(line: str) -> bool:
    return line.lstrip().startswith(CONDITION) and line.endswith(")")
