"""Check that sentences keep their form when translated there and back."""

from argparse import ArgumentParser, Namespace
from contextlib import closing
from functools import partial
from typing import NamedTuple

from rectoverso.cli.arguments import (
    add_domain,
    add_formality,
    add_glossary,
    add_output,
    add_server,
    engine_of,
    glossary_of,
    language,
    other_language,
)
from rectoverso.cli.report import json_line, results_of
from rectoverso.cli.streams import lines_of, open_output, read_file, warn
from rectoverso.delimited import Header, read_table
from rectoverso.errors import InputError
from rectoverso.evaluation.corpus import normalised
from rectoverso.resources import LANGUAGES
from rectoverso.stages import Options
from rectoverso.translation import RoundTrip


class _Case(NamedTuple):
    place: str
    sentence: str
    required: str = ""
    """The translation that it must have, if one is given."""


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    parser.add_argument(
        "suites",
        nargs="+",
        metavar="SUITE",
        help="one sentence a line, or a .tsv of English and French",
    )
    parser.add_argument(
        "--from",
        dest="source",
        type=language,
        default="en",
        metavar="LANG",
        help="the suites' language (default: en)",
    )
    parser.add_argument("--json", action="store_true", help="print a JSON object for each sentence")
    add_output(parser)
    add_domain(parser)
    add_glossary(parser)
    add_formality(parser)
    add_server(parser)


def run(arguments: Namespace) -> int:
    """Print the sentences that did not survive, and a count."""
    cases = [case for suite in arguments.suites for case in _read_suite(suite, arguments.source)]
    source, target = arguments.source, other_language(arguments.source)
    options = Options(arguments.domain, arguments.formality, glossary=glossary_of(arguments))
    failed = 0
    with (
        closing(engine_of(arguments)) as engine,
        open_output(arguments.output) as stream,
    ):
        travel = partial(engine.round_trip, source=source, target=target, options=options)
        trips = results_of(travel, [case.sentence for case in cases], options.limit)
        for case, trip in zip(cases, trips, strict=True):
            failed += bool(_problem_of(case, trip))
            shown = json_line(_record_of(case, trip)) if arguments.json else _text_of(case, trip)
            stream.write(shown.encode(errors="backslashreplace"))  # A file's name may be any bytes.
        if not arguments.json:
            stream.write(f"{len(cases) - failed} passed, {failed} failed\n".encode())
    if failed and (arguments.json or arguments.output):
        warn(f"{failed} of {len(cases)} sentences did not survive the round trip")
    return 1 if failed else 0


def _read_suite(name: str, source: str) -> list[_Case]:
    if name.lower().endswith(".tsv"):
        cases = _read_pairs(name, source)
    else:
        lines = enumerate(lines_of(read_file(name)), 1)
        cases = [_Case(f"{name}:{number}", line.strip()) for number, line in lines if line.strip()]
    if not cases:
        raise InputError(f"{name} is empty: a suite has one sentence a line")
    return cases


def _read_pairs(name: str, source: str) -> list[_Case]:
    """Read rows of English and French. Either may be left out, and then is not required."""
    from rectoverso.glossary.labels import labels

    header = Header(labels().column, set(LANGUAGES).issubset)
    rows, columns, _ = read_table(name, header, delimiter="\t", quoted=False)
    own, other = (columns.get(k, LANGUAGES.index(k)) for k in (source, other_language(source)))
    return [_Case(f"{name}:{r.line}", r.cell(own), r.cell(other)) for r in rows if r.cell(own)]


def _problem_of(case: _Case, trip: RoundTrip) -> str:
    if trip.there.problem:
        return trip.there.problem
    if case.required and normalised(case.required) != normalised(trip.there.text):
        return f"the translation should be: {case.required}"
    if trip.back.problem:
        return f"on the way back, {trip.back.problem}"
    return "" if trip.form_kept else "the translation does not transfer back to the source's form"


def _text_of(case: _Case, trip: RoundTrip) -> str:
    if not (problem := _problem_of(case, trip)):
        return ""
    texts = dict.fromkeys((trip.there.source, trip.there.text, trip.back.text))
    return f"{case.place}: {problem}\n" + "".join(f"    {text}\n" for text in texts)


def _record_of(case: _Case, trip: RoundTrip) -> dict[str, object]:
    problem = _problem_of(case, trip)
    return {
        "place": case.place,
        "source": trip.there.source,
        "text": trip.there.text,
        "back": trip.back.text,
        "round_trip": trip.form_kept,
    } | ({"problem": problem} if problem else {})
