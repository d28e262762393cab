"""Run regression suites, random round trips and the whole-lexicon check."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING, BinaryIO, TypeAlias

from rectoverso.cli.arguments import (
    add_domain,
    add_formality,
    add_glossary,
    add_output,
    add_server,
    count,
    glossary_of,
    language,
)
from rectoverso.cli.report import json_line
from rectoverso.cli.streams import open_output, read_file, warn
from rectoverso.errors import InputError
from rectoverso.packs import chosen_packs
from rectoverso.regression import reports
from rectoverso.regression.cases import Case
from rectoverso.regression.progress import Progress
from rectoverso.regression.results import Result
from rectoverso.regression.setting import Setting, stages_of
from rectoverso.regression.workers import Task, results_of, tasks_of
from rectoverso.resources import LANGUAGES
from rectoverso.stages import Options

if TYPE_CHECKING:
    from rectoverso.regression.runs import SuiteRun

_Work: TypeAlias = list[tuple[Task, Callable[[list[Result]], list[Result]]]]
"""Each task, with what takes its results and gives them back as they are to be shown."""

_SENTENCES_A_TASK, _CONCEPTS_A_TASK = 25, 500


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    add = parser.add_argument
    add("suites", nargs="*", metavar="SUITE", help="plain text, TSV, CSV, YAML or TMX, or a folder")
    add(
        "--from",
        dest="source",
        type=language,
        metavar="LANG",
        help="the language of cases that name none (default: en, or both for generated tests)",
    )
    baselines = parser.add_mutually_exclusive_group()
    baselines.add_argument(
        "--update", action="store_true", help="accept the output as the baseline"
    )
    baselines.add_argument("--review", action="store_true", help="decide on each change in turn")
    add("--strict", action="store_true", help="exit with 1 on any change or unused grammar rule")
    add("--random", type=count, metavar="N", help="send N random sentences there and back")
    add("--seed", type=int, default=0, help="which random sentences (default: 0)")
    add("--no-shrink", action="store_true", help="show failing random sentences as they were drawn")
    add("--lexicon", action="store_true", help="push every entry through transfer and generation")
    add("--frames", action="store_true", help="like --lexicon, for every frame of every entry")
    add("--coverage", action="store_true", help="list the rules and entries that no case uses")
    add("--json", action="store_true", help="print a JSON object for each case")
    add("--junit", metavar="FILE", help="also write a JUnit XML report")
    add("--jobs", type=count, default=1, metavar="N", help="use N processes (default: 1)")
    add_output(parser)
    add_domain(parser)
    add_glossary(parser)
    add_formality(parser)
    add_server(parser)


def run(arguments: Namespace) -> int:
    """Print the cases that fail or have changed, and a count."""
    _check_usage(arguments)
    suites = list(_suites(arguments))
    options = Options(arguments.domain, arguments.formality, glossary=glossary_of(arguments))
    packs = arguments.packs and tuple(arguments.packs)
    setting = Setting(options, packs, arguments.server, arguments.weights)
    cases = [case for suite in suites for case in suite.baseline.cases]
    domains = {case.domain for case in cases}
    for pack in chosen_packs(arguments.packs or ()):
        if (domains or {arguments.domain}).isdisjoint(pack.domains):
            warn(f"the pack '{pack.name}' is not used: it is for --domain {pack.domains[0]}")
    work: _Work = [(task, suite.take) for suite in suites for task in suite.tasks(setting)]
    work += [(task, list) for task in _generated(arguments, setting)]
    with open_output(arguments.output) as stream:
        results = _run_and_print(work, arguments, stream)
        has_unused_rule = arguments.coverage and _cover(cases, results, setting, arguments, stream)
        summary = reports.summary(results, sum(len(suite.baseline.gone()) for suite in suites))
        if results and not arguments.json:
            _write(stream, summary + "\n")
    if (arguments.json or arguments.output) and any(each.is_regression for each in results):
        warn(summary)
    if arguments.junit:
        from rectoverso.regression.junit import junit_of

        with open_output(arguments.junit) as stream:
            stream.write(junit_of(results))
    if arguments.update or arguments.review:
        generated = results[sum(len(suite.results) for suite in suites) :]
        results = [*_settle(suites, arguments), *generated]
    is_untidy = has_unused_rule or any(each.change for each in results)
    return int(any(each.is_regression for each in results) or (arguments.strict and is_untidy))


def _check_usage(arguments: Namespace) -> None:
    generated = [
        f"--{k}" for k in ("random", "lexicon", "frames", "coverage") if vars(arguments)[k]
    ]
    if not (arguments.suites or generated):
        raise InputError("name a suite, or ask for --random N, --lexicon or --coverage")
    if generated and arguments.server:
        raise InputError(f"{generated[0]} reads the grammars here, so it cannot use --server")
    if generated and generated != ["--coverage"] and not arguments.suites:
        for flag in ("glossary", "weights"):
            if vars(arguments)[flag]:
                raise InputError(f"{generated[0]} tests the grammars alone, with no --{flag}")
    if (arguments.update or arguments.review) and "-" in (arguments.suites or ["-"]):
        raise InputError("a baseline lies beside its suite: name a file")


def _suites(arguments: Namespace) -> Iterator["SuiteRun"]:
    from rectoverso.regression.runs import SuiteRun
    from rectoverso.regression.suites import read_suite, suites_in

    defaults = {
        "from": [arguments.source or "en"],
        "domain": [arguments.domain],
        "formality": [arguments.formality],
    }
    is_kept = arguments.update or arguments.review
    for name in dict.fromkeys(name for given in arguments.suites for name in suites_in(given)):
        cases = read_suite(name, defaults, read_file(name) if name == "-" else None)
        yield SuiteRun(name, cases, is_kept, is_traced=arguments.coverage)


def _generated(arguments: Namespace, setting: Setting) -> Iterator[Task]:
    if not (arguments.random or arguments.lexicon or arguments.frames):
        return
    from rectoverso.regression import trips, words

    languages = [arguments.source] if arguments.source else LANGUAGES
    for index, code in enumerate(languages):
        yield Task(partial(words.unread_carriers, setting, code), 0)
        if arguments.lexicon or arguments.frames:
            check = partial(words.check_words, setting, code, arguments.frames)
            yield from tasks_of(check, words.concepts_to_check(setting, code), _CONCEPTS_A_TASK)
        share = len(range(index, arguments.random or 0, len(languages)))
        travel = partial(trips.random_trips, setting, code, arguments.seed, not arguments.no_shrink)
        yield from tasks_of(travel, range(1, share + 1), _SENTENCES_A_TASK)


def _run_and_print(
    work: _Work,
    arguments: Namespace,
    stream: BinaryIO,
) -> list[Result]:
    tasks = [task for task, _ in work]
    progress = Progress(sum(task.size for task in tasks), sys.stderr)
    results: list[Result] = []
    try:
        progress.advance(0, 0)
        for (task, take), batch in zip(work, results_of(tasks, arguments.jobs), strict=True):
            results += (batch := take(batch))
            if arguments.json:
                text = "".join(json_line(reports.record_of(each)) for each in batch)
            else:  # A review shows each change as it asks.
                text = "".join(
                    reports.text_of(r) for r in batch if not (arguments.review and r.change)
                )
            if text:
                progress.wipe()
                _write(stream, text)
            progress.advance(task.size, sum(each.is_regression for each in batch))
    finally:
        progress.wipe()
    return results


def _cover(
    cases: list[Case],
    results: list[Result],
    setting: Setting,
    arguments: Namespace,
    stream: BinaryIO,
) -> bool:
    """Print the coverage, and say whether a grammar rule is unused."""
    from rectoverso.regression import coverage

    items = coverage.coverage(
        stages_of(setting), cases, {place for r in results for place in r.places}
    )
    unused = [item for item in items if not item.is_used]
    if arguments.json:
        records = (
            {"place": f"{i.file}:{i.line}", "unused": i.kind, "text": i.text} for i in unused
        )
        _write(stream, "".join(map(json_line, records)))
    else:
        _write(stream, coverage.text_of(items))
    return any(item.kind is coverage.Kind.RULES for item in unused)


def _settle(suites: list["SuiteRun"], arguments: Namespace) -> Iterator[Result]:
    """Bring the baselines up to date, and yield the results as they then stand."""
    from rectoverso.regression.review import review

    goes_on = True
    for suite in suites:
        if arguments.update:
            suite.update()
            warn(f"saved {suite.baseline.path}")
        elif goes_on:
            goes_on = review(suite.baseline, suite.compared(), _ask)
        yield from suite.compared()


def _ask(prompt: str) -> str | None:
    print(prompt, end="", file=sys.stderr, flush=True)
    line = sys.stdin.buffer.readline() if sys.stdin else b""
    return line.decode(errors="replace") if line else None


def _write(stream: BinaryIO, text: str) -> None:
    stream.write(text.encode(errors="backslashreplace"))  # A file's name may be any bytes.
    stream.flush()
