"""Translate text or a document between English and French."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from functools import partial
from itertools import chain
from textwrap import shorten

from rectoverso.cli import explanation
from rectoverso.cli.arguments import (
    add_formality,
    add_text_arguments,
    add_typography,
    count,
    engine_into,
    language,
    language_or_auto,
    options_of,
    other_language,
)
from rectoverso.cli.cores import usable_cores
from rectoverso.cli.documents import add_document_arguments, document_format, run_on_document
from rectoverso.cli.flow import Flow
from rectoverso.cli.report import Report, open_report
from rectoverso.cli.workers import in_order
from rectoverso.errors import InputError
from rectoverso.translation import Status, Translation
from rectoverso.translation.batches import batches
from rectoverso.translation.checks import check_open_direction

_EXCERPT_WIDTH = 50
_MOST_USUAL_JOBS = 4
"""Each worker looks the words up afresh, so that many pay only on a very long input."""
_LINES_A_TASK = 128


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    parser.add_argument(
        "--from",
        dest="source",
        type=language_or_auto,
        metavar="LANG",
        help="the text's language: en, fr or auto",
    )
    parser.add_argument(
        "--to", dest="target", type=language, metavar="LANG", help="the translation's language"
    )
    add_text_arguments(parser, "the text to translate")
    add_document_arguments(parser)
    add_formality(parser)
    add_typography(parser)
    parser.add_argument(
        "--verify", action="store_true", help="check that the output leads back to the same form"
    )
    parser.add_argument(
        "--strict", action="store_true", help="exit with 1 unless every item is complete"
    )
    parser.add_argument(
        "--explain", action="store_true", help="show both forms, the costs and the rules used"
    )
    parser.add_argument(
        "--jobs",
        type=count,
        metavar="N",
        help=f"share a long text among N processes (default: one a core, up to {_MOST_USUAL_JOBS})",
    )


def run(arguments: Namespace) -> int:
    """Print each item's translation."""
    source, target = _direction(arguments)
    if arguments.jobs and arguments.server is not None:
        raise InputError("a server has its own processes: give --processes to rectoverso serve")
    if format_name := document_format(arguments):
        return run_on_document(arguments, format_name, source, target)
    flow, options = Flow(arguments, source), options_of(arguments)
    all_complete = True
    with (
        open_report(arguments) as report,
        closing(engine_into(target, arguments)) as engine,
    ):
        translate = partial(
            engine.translate, source=source, target=target, options=options, verify=arguments.verify
        )
        if arguments.server is None:
            jobs = arguments.jobs or min(usable_cores(), _MOST_USUAL_JOBS)
            results = in_order(translate, _tasks(flow.groups, options.limit), jobs)
        else:  # A connection cannot be shared with another process, and overlaps its own calls.
            results = (translate(items) for items in flow.groups)
        with closing(results):
            for translation in chain.from_iterable(results):
                all_complete &= translation.status is Status.COMPLETE
                _print(translation, report, flow, arguments)
        flow.finish(report)
    return 1 if arguments.strict and not all_complete else 0


def _tasks(groups: Iterable[list[str]], limit: int | None) -> Iterator[Sequence[str]]:
    for items in groups:
        for start in range(0, len(items), _LINES_A_TASK):
            yield from batches(items[start : start + _LINES_A_TASK], limit)


def _direction(arguments: Namespace) -> tuple[str, str]:
    if not (arguments.source or arguments.target):
        raise InputError("say which way to translate, as in --from en --to fr")
    source = arguments.source or other_language(arguments.target)
    target = arguments.target or other_language(source)
    check_open_direction(source, target)
    return source, target


def _print(translation: Translation, report: Report, flow: Flow, arguments: Namespace) -> None:
    record = _record_of(translation)
    if arguments.explain and arguments.json:
        record["explanation"] = [explanation.record_of(each) for each in translation.sentences]
    if flow.in_passages:
        flow.write(translation, report)
    else:
        report.item(record, [translation.text, *translation.alternatives])
    for sentence in translation.sentences:
        lost = sentence.round_trip is False
        if problem := sentence.problem or ("the output does not lead back" if lost else ""):
            excerpt = f'"{shorten(sentence.source, _EXCERPT_WIDTH, placeholder="...")}": '
            report.warn((excerpt if len(translation.sentences) > 1 else "") + problem)
    if arguments.explain and not arguments.json:
        # --lines promises one line of output for each line of input.
        write = sys.stderr.write if arguments.lines else report.write
        write("".join(map(explanation.text_of, translation.sentences)))


def _record_of(translation: Translation) -> dict[str, object]:
    record: dict[str, object] = {
        "source": translation.source,
        "text": translation.text,
        "status": translation.status,
        "alternatives": translation.alternatives,
        "unknown": translation.unknown,
        "truncated": translation.truncated,
    }
    if translation.round_trip is not None:
        record["round_trip"] = translation.round_trip
    if translation.detected:
        record["language"] = translation.detected.language
        record["confidence"] = translation.detected.confidence
    if translation.problem:
        record["problem"] = translation.problem
    return record
