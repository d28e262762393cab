"""Results as text for people, and as records for scripts."""

from collections import Counter
from collections.abc import Iterator, Sequence

from rectoverso.regression.results import Change, Result
from rectoverso.resources import GENERAL

_INDENT = "    "


def text_of(result: Result, in_full: bool = False) -> str:
    """Describe a result, if it is a regression or a change, or in any case if `in_full`."""
    if not (in_full or result.is_regression or result.change not in (None, Change.NEW)):
        return ""
    domain = f" ({result.domain})" if result.domain != GENERAL else ""
    body = [*dict.fromkeys(filter(None, (result.source, result.text, result.back)))]
    if result.is_regression or in_full:
        body += _failures(result)
    body += result.difference
    lines = (_INDENT + line for text in body for line in text.split("\n"))
    return "\n".join([f"{result.place}: {headline(result)}{domain}", *lines]) + "\n"


def headline(result: Result) -> str:
    """Say in a line what is the matter."""
    parts = [result.change.value] if result.change else []
    if result.failures:
        parts.append(result.failures[0].problem.replace("\n", "; "))
    elif result.known:
        parts.append(f"this passes now, and is still marked as a known failure ({result.known})")
    return ": ".join(parts) or result.status


def record_of(result: Result) -> dict[str, object]:
    """Give a result's JSON object."""
    record: dict[str, object] = {
        "place": result.place,
        "source": result.source,
        "text": result.text,
        "back": result.back,
        "round_trip": result.round_trip,
        "from": result.language,
        "domain": result.domain,
        "status": result.status,
    }
    if result.failures:
        record["problem"], record["stage"] = result.failures[0].problem, result.failures[0].stage
        record["failures"] = [failure._asdict() for failure in result.failures]
    optional = {"known": result.known, "change": result.change, "difference": result.difference}
    return record | {name: value for name, value in optional.items() if value}


def summary(results: Sequence[Result], gone: int = 0) -> str:
    """Count the results by status, and then the changes."""
    statuses = Counter(result.status for result in results)
    text = f"{statuses['passed']} passed, {statuses['failed']} failed"
    if statuses["known"]:
        text += f", {statuses['known']} known to fail"
    counts = Counter(result.change for result in results)
    changes = [f"{counts[change]} {change}" for change in Change if counts[change]]
    changes += [f"{gone} gone"] if gone else []
    return f"{text}; {', '.join(changes)}" if changes else text


def _failures(result: Result) -> Iterator[str]:
    for number, failure in enumerate(result.failures):
        if number:
            yield f"also, {failure.problem}"
        if not number or failure.reason or failure.forms:
            yield f"stage: {failure.stage}" + (f" ({failure.reason})" if failure.reason else "")
        yield from failure.forms
