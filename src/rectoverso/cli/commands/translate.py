"""Translate text or a document between English and French."""

import sys
from argparse import ArgumentParser, Namespace
from contextlib import closing
from functools import partial
from textwrap import shorten

from rectoverso.cli import explanation
from rectoverso.cli.arguments import (
    add_formality,
    add_text_arguments,
    add_typography,
    engine_of,
    language,
    language_or_auto,
    options_of,
    other_language,
)
from rectoverso.cli.documents import add_document_arguments, document_format, run_on_document
from rectoverso.cli.flow import Flow
from rectoverso.cli.report import Report, open_report, results_of
from rectoverso.errors import InputError
from rectoverso.translation import Status, Translation
from rectoverso.translation.checks import check_open_direction

_EXCERPT_WIDTH = 50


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


def run(arguments: Namespace) -> int:
    """Print each item's translation."""
    source, target = _direction(arguments)
    if format_name := document_format(arguments):
        return run_on_document(arguments, format_name, source, target)
    flow, options = Flow(arguments, source), options_of(arguments)
    all_complete = True
    with (
        closing(engine_of(arguments)) as engine,
        open_report(arguments) as report,
    ):
        translate = partial(
            engine.translate, source=source, target=target, options=options, verify=arguments.verify
        )
        for items in flow.groups:
            for translation in results_of(translate, items, options.limit):
                all_complete &= translation.status is Status.COMPLETE
                _print(translation, report, flow, arguments)
        flow.finish(report)
    return 1 if arguments.strict and not all_complete else 0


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
