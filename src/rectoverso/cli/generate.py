"""Write the sentences of semantic forms given in PENMAN notation."""

from argparse import ArgumentParser, Namespace
from contextlib import closing
from functools import partial

from rectoverso.cli.arguments import add_formality, add_language, add_text_arguments, options_of
from rectoverso.cli.report import open_report, results_of
from rectoverso.cli.streams import lines_of, read_input
from rectoverso.client import open_engine
from rectoverso.errors import InputError
from rectoverso.semantics import Form, forms_in, from_penman
from rectoverso.stages import Realisation
from rectoverso.translation import Stage
from rectoverso.translation.sentences import describe_failure


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    add_language(parser)
    add_text_arguments(parser, "one or more forms")
    add_formality(parser)


def run(arguments: Namespace) -> int:
    """Print each form's sentences."""
    items, options = _read_forms(arguments), options_of(arguments)
    with closing(open_engine(arguments.server)) as engine, open_report(arguments) as report:
        generate = partial(engine.generate, language=arguments.lang, options=options)
        results = results_of(generate, [form for form in items if form is not None], options.limit)
        for form in items:
            realisation = Realisation() if form is None else next(results)
            sentences = [wording.text for wording in realisation.wordings]
            record: dict[str, object] = {"sentences": sentences, "truncated": realisation.truncated}
            problem = ""
            if form is not None and not sentences:
                record["problem"] = problem = describe_failure(Stage.GENERATE, realisation.problem)
            report.item(record, sentences)
            report.warn(problem)
    return 0


def _read_forms(arguments: Namespace) -> list[Form | None]:
    """Read every form before any work is done. None stands for a blank line."""
    text = read_input(arguments)
    if arguments.lines:
        return [_form_on(line, number) for number, line in enumerate(lines_of(text), 1)]
    forms: list[Form | None] = list(forms_in(text))
    if not forms:
        raise InputError("the input has no form: write one in PENMAN, as `parse` prints them")
    return forms


def _form_on(line: str, number: int) -> Form | None:
    try:
        return from_penman(line) if line.strip() else None
    except InputError as error:
        raise InputError(f"line {number}: {error}") from None
