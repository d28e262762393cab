"""Say a text in other words with the same meaning."""

from argparse import ArgumentParser, Namespace
from contextlib import closing
from functools import partial

from rectoverso.cli.arguments import (
    add_language,
    add_text_arguments,
    add_typography,
    engine_of,
    options_of,
)
from rectoverso.cli.report import open_report, read_items, results_of
from rectoverso.translation.limits import USUAL_PARAPHRASES


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    add_language(parser)
    add_text_arguments(parser, "the text to paraphrase", USUAL_PARAPHRASES)
    add_typography(parser)


def run(arguments: Namespace) -> int:
    """Print each item's paraphrases."""
    items, options = read_items(arguments), options_of(arguments)
    with (
        closing(engine_of(arguments)) as engine,
        open_report(arguments) as report,
    ):
        paraphrase = partial(engine.paraphrase, language=arguments.lang, options=options)
        for result in results_of(paraphrase, items, options.limit):
            record: dict[str, object] = {
                "source": result.source,
                "paraphrases": result.paraphrases,
                "truncated": result.truncated,
            }
            if result.problem:
                record |= {"unknown": result.unknown, "problem": result.problem}
            report.item(record, result.paraphrases)
            report.warn(result.problem)
    return 0
