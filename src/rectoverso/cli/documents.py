"""The part of `translate` that works on documents."""

import sys
import time
from argparse import ArgumentParser, Namespace
from collections import Counter
from contextlib import closing
from typing import TYPE_CHECKING

from rectoverso.cli.arguments import engine_into, options_of
from rectoverso.cli.progress import ProgressBar
from rectoverso.cli.report import json_line
from rectoverso.cli.streams import name_of, open_output, read_data, read_input, warn
from rectoverso.documents.formats import FORMATS, PLAIN_TEXT, format_of_file
from rectoverso.errors import InputError
from rectoverso.translation import Status

if TYPE_CHECKING:
    from rectoverso.documents.results import DocumentTranslation

_PROBLEMS_SHOWN = 20
_PASSAGES_OF_LONG_WORK = 20
_UNKNOWN_WORDS_SHOWN = 10


def add_document_arguments(parser: ArgumentParser) -> None:
    """Declare the format, and a table's columns."""
    parser.add_argument(
        "--format",
        choices=[PLAIN_TEXT, *FORMATS],
        help="how to read the input (default: by the file's extension, or else text)",
    )
    parser.add_argument(
        "--column", help="of a table: the heading or number of the one to translate"
    )
    parser.add_argument(
        "--into", metavar="COLUMN", help="of a table: fill this column, and leave the source alone"
    )


def document_format(arguments: Namespace) -> str | None:
    """Name the input's format, or give None for plain text."""
    name: str | None = arguments.format
    if name is None and arguments.input and not arguments.lines:
        name = format_of_file(arguments.input)
    if name in (None, PLAIN_TEXT):
        if arguments.column or arguments.into:
            raise InputError("--column and --into need a table: give --format csv or tsv")
        return None
    flags = {"--lines": arguments.lines, "--explain": arguments.explain, "--all": arguments.all}
    for flag, is_given in (flags | {"-n": (arguments.n or 1) > 1}).items():
        if is_given:
            raise InputError(f"{flag} is for plain text, not {name}: add --format text to use it")
    return name


def run_on_document(arguments: Namespace, format_name: str, source: str, target: str) -> int:
    """Write the translated document, and then say what is left to do in it."""
    from rectoverso.documents.parts import Job
    from rectoverso.documents.translating import translate_document

    path = arguments.input or "-"
    content = read_data(path) if arguments.text is None else read_input(arguments)
    name = name_of(path) if arguments.text is None else "the text"
    job = Job(name, source, target, arguments.column, arguments.into)
    options, started = options_of(arguments), time.monotonic()
    with (
        open_output(arguments.output) as stream,
        closing(engine_into(target, arguments)) as engine,
    ):
        with ProgressBar(sys.stderr, "passages") as bar:
            document = translate_document(
                engine, content, format_name, job, options, arguments.verify, bar.show
            )
        if arguments.json:
            stream.write(json_line(_record_of(document)).encode())
        else:
            is_unended = arguments.text is not None and not document.text.endswith("\n")
            stream.write(document.data + b"\n" * is_unended)
    _report(document, name, time.monotonic() - started)
    return 1 if arguments.strict and document.status is not Status.COMPLETE else 0


def _record_of(document: "DocumentTranslation") -> dict[str, object]:
    record: dict[str, object] = {
        "source": document.source,
        "text": document.text,
        "status": document.status,
        "alternatives": (),
        "unknown": document.unknown,
        "truncated": document.truncated,
    }
    if document.round_trip is not None:
        record["round_trip"] = document.round_trip
    record["passages"] = [
        {key: value for key, value in vars(each).items() if value not in (None, "")}
        for each in document.passages
    ]
    return record


def _report(document: "DocumentTranslation", name: str, seconds: float) -> None:
    passages = document.passages
    problems = [f"{name}:{p.line}: {each}" for p in passages for each in p.problem.splitlines()]
    for problem in problems[:_PROBLEMS_SHOWN]:
        warn(problem)
    if len(problems) > _PROBLEMS_SHOWN:
        warn(f"and {len(problems) - _PROBLEMS_SHOWN:,} more problems, which --json lists")
    if not passages:
        warn(f"{name} has nothing left to translate")
    elif len(passages) >= _PASSAGES_OF_LONG_WORK:
        statuses = Counter(each.status for each in passages)
        counts = ", ".join(f"{statuses[status]:,} {status}" for status in Status)
        warn(f"{name}: {len(passages):,} passages in {seconds:.1f} s: {counts}")
        unknown = Counter(word for each in passages for word in each.unknown)
        if commonest := [word for word, _ in unknown.most_common(_UNKNOWN_WORDS_SHOWN)]:
            warn(f"a --glossary could supply the commonest unknown words: {', '.join(commonest)}")
