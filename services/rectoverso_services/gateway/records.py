"""Results as JSON. Where the command line's --json has the same field, it has the same name."""

from rectoverso.semantics import Node, to_penman
from rectoverso.stages import Analysis, Reading, Realisation
from rectoverso.translation import (
    Explanation,
    Paraphrases,
    RoundTrip,
    SentenceTranslation,
    Translation,
)
from rectoverso_services.gateway.links import links_between

Record = dict[str, object]


def translation(result: Translation) -> Record:
    """Describe a text's translation."""
    return _present(
        source=result.source,
        text=result.text,
        status=result.status,
        alternatives=result.alternatives,
        unknown=result.unknown,
        truncated=result.truncated,
        round_trip=result.round_trip,
        language=result.detected and result.detected.language,
        confidence=result.detected and result.detected.confidence,
        problem=result.problem or None,
        sentences=[_sentence(each) for each in result.sentences],
    )


def paraphrases(result: Paraphrases) -> Record:
    """Describe a text's paraphrases."""
    return _present(
        source=result.source,
        paraphrases=result.paraphrases,
        truncated=result.truncated,
        unknown=result.unknown,
        problem=result.problem or None,
    )


def round_trip(result: RoundTrip) -> Record:
    """Describe the way there and back."""
    there, back = translation(result.there), translation(result.back)
    return {"there": there, "back": back, "form_kept": result.form_kept}


def analysis(source: str, result: Analysis) -> Record:
    """Describe a sentence's readings."""
    return _present(
        source=source,
        count=result.count,
        readings=[_reading(each) for each in result.readings],
        truncated=result.truncated,
        unknown=result.unknown,
        problem=result.problem or None,
    )


def realisation(result: Realisation) -> Record:
    """Describe a form's sentences."""
    sentences = [each.text for each in result.wordings]
    return _present(sentences=sentences, truncated=result.truncated, problem=result.problem or None)


def _sentence(result: SentenceTranslation) -> Record:
    return _present(
        source=result.source,
        text=result.text,
        status=result.status,
        alternatives=[each.text for each in result.wordings[1:]],
        unknown=result.unknown,
        truncated=result.truncated,
        round_trip=result.round_trip,
        failed_stage=result.failed_stage,
        problem=result.problem or None,
        explanation=result.explanation and _explanation(result.explanation),
    )


def _explanation(chosen: Explanation) -> Record:
    record: Record = {"parse": _reading(chosen.parse)}
    if chosen.transfer:
        links = links_between(chosen.parse.form, chosen.transfer.form, chosen.transfer.trace)
        record["transfer"] = _reading(chosen.transfer)
        record["links"] = [_present(**each._asdict()) for each in links]
    if wording := chosen.generate:
        record["generate"] = {"text": wording.text, "cost": wording.cost, "trace": wording.trace}
    return record


def _reading(reading: Reading) -> Record:
    return _present(
        form=to_penman(reading.form),
        cost=reading.cost,
        nodes=[_node(each) for each in reading.form.nodes],
        trace=reading.trace or None,
    )


def _node(node: Node) -> Record:
    return {
        "concept": node.concept,
        "attributes": [{"name": name, "value": value} for name, value in node.attributes],
        "edges": [{"role": role, "target": end} for role, end in node.edges],
    }


def _present(**fields: object) -> Record:
    return {name: value for name, value in fields.items() if value is not None}
