"""How --explain shows what each stage chose."""

from collections.abc import Iterator
from textwrap import indent

from rectoverso.semantics import to_penman
from rectoverso.stages import Reading, Wording
from rectoverso.translation import SentenceTranslation, Stage


def text_of(sentence: SentenceTranslation) -> str:
    """Explain a sentence to a reader."""
    outcome = f"total cost {sentence.wordings[0].cost:g}" if sentence.wordings else sentence.problem
    lines = ["", " ".join(sentence.source.split()), f"  {sentence.status}, {outcome}"]
    for stage, choice in _choices(sentence):
        shown = to_penman(choice.form, indent=True) if isinstance(choice, Reading) else choice.text
        lines += [f"  {stage}, cost {choice.cost:g}", indent(shown, "    ")]
        lines += [f"    | {line}" for line in choice.trace]
    return "\n".join(lines) + "\n"


def record_of(sentence: SentenceTranslation) -> dict[str, object]:
    """Explain a sentence to a script."""
    record: dict[str, object] = {"source": sentence.source, "status": sentence.status}
    if sentence.wordings:
        record["cost"] = sentence.wordings[0].cost
    for stage, choice in _choices(sentence):
        shown = (
            {"form": to_penman(choice.form)}
            if isinstance(choice, Reading)
            else {"text": choice.text}
        )
        record[stage] = {**shown, "cost": choice.cost, "trace": choice.trace}
    return record


def _choices(sentence: SentenceTranslation) -> Iterator[tuple[Stage, Reading | Wording]]:
    if explanation := sentence.explanation:
        choices = (explanation.parse, explanation.transfer, explanation.generate)
        yield from ((s, choice) for s, choice in zip(Stage, choices, strict=True) if choice)
