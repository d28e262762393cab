"""How --explain shows what each stage chose, and why it won."""

from collections.abc import Iterator
from textwrap import indent

from rectoverso.grammar.traces import CONDITION
from rectoverso.semantics import to_penman
from rectoverso.stages import Reading, Wording
from rectoverso.translation import Explanation, SentenceTranslation, Stage


def text_of(sentence: SentenceTranslation) -> str:
    """Explain a sentence to a reader."""
    outcome = [f"total cost {wording.cost:g}" for wording in sentence.wordings[:1]]
    outcome += filter(None, [sentence.problem])
    lines = ["", " ".join(sentence.source.split()), f"  {sentence.status}, {'; '.join(outcome)}"]
    for stage, choice in _choices(sentence.explanation):
        shown = to_penman(choice.form, indent=True) if isinstance(choice, Reading) else choice.text
        lines += [f"  {stage}, cost {choice.cost:g}", indent(shown, "    ")]
        lines += [f"    | {line}" for line in choice.trace if not _is_free_condition(line)]
    return "\n".join(lines) + "\n"


def record_of(sentence: SentenceTranslation) -> dict[str, object]:
    """Explain a sentence to a script."""
    record: dict[str, object] = {"source": sentence.source, "status": sentence.status}
    if sentence.wordings:
        record["cost"] = sentence.wordings[0].cost
    if sentence.problem:
        record["problem"] = sentence.problem
    return record | _stages(sentence.explanation)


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
