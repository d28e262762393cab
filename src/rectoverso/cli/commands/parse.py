"""Show the readings of a sentence, by a language's grammar or by a grammar file."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from rectoverso.cli.arguments import (
    add_language_or_grammar,
    add_text_arguments,
    check_grammar_choice,
    engine_of,
    options_of,
)
from rectoverso.cli.report import Report, open_report, read_items, results_of
from rectoverso.cli.streams import on_one_line
from rectoverso.semantics import to_penman
from rectoverso.stages import Options
from rectoverso.translation import Stage
from rectoverso.translation.sentences import describe_failure


class _Shown(NamedTuple):
    """A reading, as JSON fields and as text."""

    fields: dict[str, object]
    text: str


class _Parsed(NamedTuple):
    """A sentence's analysis, from either kind of grammar."""

    derivations: int
    readings: list[_Shown]
    truncated: bool
    problem: str
    unknown: tuple[str, ...] = ()


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    add_language_or_grammar(parser)
    add_text_arguments(parser, "one sentence")
    parser.add_argument(
        "--count", action="store_true", help="print the exact number of derivations, and no reading"
    )


def run(arguments: Namespace) -> int:
    """Print each sentence's readings."""
    check_grammar_choice(arguments)
    sentences, options = read_items(arguments), options_of(arguments)
    if arguments.count:
        options = replace(options, limit=0)
    parse = _by_language if arguments.grammar is None else _by_file
    with open_report(arguments) as report:
        for sentence, parsed in zip(sentences, parse(sentences, options, arguments), strict=True):
            _print(sentence, parsed, report, arguments)
    return 0


def _by_language(
    sentences: Sequence[str], options: Options, arguments: Namespace
) -> Iterator[_Parsed]:
    with closing(engine_of(arguments)) as engine:
        parse = partial(engine.parse, language=arguments.lang, options=options)
        for analysis in results_of(parse, sentences, options.limit):
            readings = []
            for reading in analysis.readings:
                fields = {"form": to_penman(reading.form), "cost": reading.cost}
                readings.append(_Shown(fields, to_penman(reading.form, indent=True)))
            yield _Parsed(
                analysis.count, readings, analysis.truncated, analysis.problem, analysis.unknown
            )


def _by_file(sentences: Sequence[str], options: Options, arguments: Namespace) -> Iterator[_Parsed]:
    from rectoverso.grammar import GrammarFile

    grammar = GrammarFile(arguments.grammar, arguments.start)
    for sentence in sentences:
        analysis = grammar.parse(sentence, options.limit)
        readings = []
        for reading in analysis.readings:
            form = {} if reading.form is None else {"form": to_penman(reading.form)}
            fields: dict[str, object] = {**form, "cost": reading.cost, "features": reading.features}
            text = to_penman(reading.form, indent=True) if reading.form else reading.structure
            readings.append(_Shown(fields, text))
        yield _Parsed(analysis.count, readings, analysis.truncated, analysis.problem)


def _print(sentence: str, parsed: _Parsed, report: Report, arguments: Namespace) -> None:
    record: dict[str, object] = {
        "source": sentence,
        "count": parsed.derivations,
        "readings": [reading.fields for reading in parsed.readings],
        "truncated": parsed.truncated,
    }
    problem = ""
    if sentence.strip() and not parsed.derivations:
        problem = describe_failure(Stage.PARSE, parsed.problem, parsed.unknown)
        record |= {"unknown": parsed.unknown, "problem": problem}
    elif parsed.derivations and (parsed.problem or (arguments.count and parsed.truncated)):
        record["problem"] = problem = parsed.problem or "a limit cut the count short"
    if not sentence.strip():
        texts = []
    elif arguments.count:
        texts = [str(parsed.derivations)]
    elif arguments.lines:
        texts = [on_one_line(reading.text) for reading in parsed.readings]
    else:  # The headings are PENMAN comments, so `generate` can read this output.
        texts = [
            f"# reading {number}, cost {reading.fields['cost']:g}\n{reading.text}"
            for number, reading in enumerate(parsed.readings, 1)
        ]
    report.item(record, texts)
    report.warn(problem)
