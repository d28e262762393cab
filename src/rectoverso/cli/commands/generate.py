"""Write the sentences of semantic forms, or the phrases of a grammar file."""

from argparse import ArgumentParser, Namespace
from contextlib import closing
from functools import partial

from rectoverso.cli.arguments import (
    add_formality,
    add_language_or_grammar,
    add_text_arguments,
    add_typography,
    check_grammar_choice,
    engine_of,
    options_of,
)
from rectoverso.cli.report import Report, open_report, results_of
from rectoverso.cli.streams import lines_of, read_input, read_optional_input
from rectoverso.errors import InputError
from rectoverso.semantics import Form, forms_in, from_penman
from rectoverso.stages import Realisation
from rectoverso.translation import Stage
from rectoverso.translation.sentences import describe_failure


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    add_language_or_grammar(parser)
    add_text_arguments(parser, "forms in PENMAN; with --grammar, also features or nothing")
    add_typography(parser)
    add_formality(parser)


def run(arguments: Namespace) -> int:
    """Print each form's sentences."""
    check_grammar_choice(arguments)
    if arguments.grammar is not None:
        return _run_on_file(arguments)
    items, options = _read_forms(arguments), options_of(arguments)
    with (
        closing(engine_of(arguments)) as engine,
        open_report(arguments) as report,
    ):
        generate = partial(engine.generate, language=arguments.lang, options=options)
        results = results_of(generate, [form for form in items if form is not None], options.limit)
        for form in items:
            _print(Realisation() if form is None else next(results), report)
    return 0


def _run_on_file(arguments: Namespace) -> int:
    from rectoverso.grammar import GrammarFile

    grammar = GrammarFile(arguments.grammar, arguments.start)
    text = read_optional_input(arguments)
    meanings: list[Form | str] = []
    for item in lines_of(text) if arguments.lines and text.strip() else [text]:
        meanings += [item] if item.strip()[:1] in ("", "[") else forms_in(item)
    with open_report(arguments) as report:
        for meaning in meanings:
            _print(grammar.generate(meaning, options_of(arguments).limit), report)
    return 0


def _print(realisation: Realisation, report: Report) -> None:
    sentences = [wording.text for wording in realisation.wordings]
    record: dict[str, object] = {"sentences": sentences, "truncated": realisation.truncated}
    problem = realisation.problem
    if problem:
        problem = problem if sentences else describe_failure(Stage.GENERATE, problem)
        record["problem"] = problem
    report.item(record, sentences)
    report.warn(problem)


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
