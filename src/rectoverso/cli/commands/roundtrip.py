"""Check that sentences keep their form when translated there and back."""

from argparse import ArgumentParser, Namespace
from contextlib import closing
from functools import partial

from rectoverso.cli.arguments import (
    add_domain,
    add_formality,
    add_output,
    add_server,
    language,
    other_language,
)
from rectoverso.cli.report import json_line, results_of
from rectoverso.cli.streams import lines_of, open_output, read_file, warn
from rectoverso.client import open_engine
from rectoverso.errors import InputError
from rectoverso.stages import Options
from rectoverso.translation import RoundTrip


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    parser.add_argument("suites", nargs="+", metavar="SUITE", help="a file of one sentence a line")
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
    add_formality(parser)
    add_server(parser)


def run(arguments: Namespace) -> int:
    """Print the sentences that did not survive, and a count."""
    cases = [case for suite in arguments.suites for case in _read_suite(suite)]
    source, target = arguments.source, other_language(arguments.source)
    options = Options(arguments.domain, arguments.formality)
    failed = 0
    with (
        closing(open_engine(arguments.server, weights=arguments.weights)) as engine,
        open_output(arguments.output) as stream,
    ):
        travel = partial(engine.round_trip, source=source, target=target, options=options)
        trips = results_of(travel, [sentence for _, sentence in cases], options.limit)
        for (place, _), trip in zip(cases, trips, strict=True):
            failed += not trip.form_kept
            shown = json_line(_record_of(place, trip)) if arguments.json else _text_of(place, trip)
            stream.write(shown.encode(errors="backslashreplace"))  # A file's name may be any bytes.
        if not arguments.json:
            stream.write(f"{len(cases) - failed} passed, {failed} failed\n".encode())
    if failed and (arguments.json or arguments.output):
        warn(f"{failed} of {len(cases)} sentences did not survive the round trip")
    return 1 if failed else 0


def _read_suite(name: str) -> list[tuple[str, str]]:
    """Give each sentence with its place."""
    lines = enumerate(lines_of(read_file(name)), 1)
    cases = [(f"{name}:{number}", line.strip()) for number, line in lines if line.strip()]
    if not cases:
        raise InputError(f"{name} is empty: a suite has one sentence a line")
    return cases


def _problem_of(trip: RoundTrip) -> str:
    if trip.there.problem:
        return trip.there.problem
    if trip.back.problem:
        return f"on the way back, {trip.back.problem}"
    return "the translation does not transfer back to the source's form"


def _text_of(place: str, trip: RoundTrip) -> str:
    if trip.form_kept:
        return ""
    texts = dict.fromkeys((trip.there.source, trip.there.text, trip.back.text))
    return f"{place}: {_problem_of(trip)}\n" + "".join(f"    {text}\n" for text in texts)


def _record_of(place: str, trip: RoundTrip) -> dict[str, object]:
    return {
        "place": place,
        "source": trip.there.source,
        "text": trip.there.text,
        "back": trip.back.text,
        "round_trip": trip.form_kept,
    } | ({} if trip.form_kept else {"problem": _problem_of(trip)})
