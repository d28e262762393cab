"""Measure translation on a file of parallel text."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from functools import partial

from rectoverso.cli.arguments import (
    add_domain,
    add_formality,
    add_glossary,
    add_output,
    add_server,
    count,
    glossary_of,
    language,
    other_language,
)
from rectoverso.cli.report import json_line
from rectoverso.cli.streams import open_output, read_data
from rectoverso.client import open_engine
from rectoverso.evaluation import (
    Figures,
    Metrics,
    Scores,
    figures_of,
    outcomes_of,
    rows_in,
    sample_of,
)
from rectoverso.stages import Options
from rectoverso.translation import Status


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    parser.add_argument("file", metavar="FILE", help="rows of English, a tab, and French")
    parser.add_argument(
        "--from",
        dest="source",
        type=language,
        required=True,
        metavar="LANG",
        help="the column to translate: en or fr",
    )
    parser.add_argument(
        "--verify", action="store_true", help="count the outputs that lead back to the same form"
    )
    parser.add_argument("--sample", type=count, metavar="N", help="take N rows at random")
    parser.add_argument("--seed", type=int, default=0, help="choose the sample (default: 0)")
    parser.add_argument(
        "--jobs", type=count, default=1, metavar="N", help="use N processes (default: 1)"
    )
    parser.add_argument("--json", action="store_true", help="print the figures as a JSON object")
    add_output(parser)
    add_domain(parser)
    add_glossary(parser)
    add_formality(parser)
    add_server(parser)


def run(arguments: Namespace) -> int:
    """Print the figures."""
    rows = rows_in(read_data(arguments.file), arguments.file)
    if arguments.sample:
        rows = sample_of(rows, arguments.sample, arguments.seed)
    source, target = arguments.source, other_language(arguments.source)
    metrics = Metrics()
    with open_output(arguments.output) as stream:
        outcomes = outcomes_of(
            partial(
                open_engine, arguments.server, weights=arguments.weights, packs=arguments.packs
            ),
            [row.side(source) for row in rows],
            (source, target),
            Options(arguments.domain, arguments.formality, glossary=glossary_of(arguments)),
            arguments.verify,
            arguments.jobs,
        )
        figures = figures_of(outcomes, [row.side(target) for row in rows], metrics)
        if arguments.json:
            shown = json_line({"source": source, "target": target} | _record_of(figures))
        else:
            lines = [("direction", f"{source}-{target}"), *_lines_of(figures)]
            shown = "".join(f"{label:15}{value}\n" for label, value in lines)
        stream.write(shown.encode())
    return 0


def _lines_of(figures: Figures) -> Iterator[tuple[str, str]]:
    def share(part: int, whole: int) -> str:
        return f"{part / whole:.1%} ({part})"

    def scores(some: Scores) -> str:
        return f"chrF {some.chrf:.1f}, BLEU {some.bleu:.1f}, {some.identical:.1%} identical"

    yield "rows", str(figures.rows)
    yield from ((status, share(rows, figures.rows)) for status, rows in figures.statuses.items())
    yield "all rows", scores(figures.overall)
    if figures.on_complete:
        yield "complete rows", scores(figures.on_complete)
        if figures.verified is not None:
            yield "verified", share(figures.verified, figures.statuses[Status.COMPLETE])
    yield "failed to", ", ".join(f"{stage} {rows}" for stage, rows in figures.failures.items())
    if figures.missing_words:
        yield "missing words", ", ".join(f"{word} ({rows})" for word, rows in figures.missing_words)


def _record_of(figures: Figures) -> dict[str, object]:
    def scores(some: Scores) -> dict[str, float]:
        return {name: round(value, 4) for name, value in some._asdict().items()}

    complete = figures.statuses[Status.COMPLETE]
    record: dict[str, object] = {
        "rows": figures.rows,
        "complete": round(complete / figures.rows, 4),
        "statuses": figures.statuses,
        "all_rows": scores(figures.overall),
        "complete_rows": figures.on_complete and scores(figures.on_complete),
        "failures": figures.failures,
        "missing_words": dict(figures.missing_words),
    }
    if figures.verified is not None:
        record["verified"] = round(figures.verified / complete, 4) if complete else None
    return record
