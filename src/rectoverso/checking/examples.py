"""The `example` and `reject` lines beside a language's rules, run in both directions."""

from collections.abc import Iterator
from dataclasses import replace

from rectoverso.errors import Diagnostic
from rectoverso.grammar.language import LayeredGrammar
from rectoverso.notation.syntax import Example
from rectoverso.stages import Options

_WORDINGS_CHECKED = Options(limit=10)
_READINGS_SEARCHED = replace(_WORDINGS_CHECKED, limit=200)


def failed_examples(grammar: LayeredGrammar) -> Iterator[Diagnostic]:
    """Report each example that does not parse, generate and parse back, and each bad one read."""
    examples = [example for example in grammar.programs.source().examples if example.category]
    categories = sorted({example.category for example in examples})
    phrases = LayeredGrammar(f"{grammar.programs.name}-examples", grammar.layers, categories)
    for example in examples:
        if fault := _fault(phrases, example):
            yield Diagnostic(example.position, fault)


def _fault(grammar: LayeredGrammar, example: Example) -> str:
    category = example.category
    analysis = grammar.parser.parse(example.text, Options(), category)
    if not example.accepted:
        if analysis.unknown:
            return f"this is rejected only for an {analysis.problem}"
        return f"'{category}' accepts this, and should not" if analysis.count else ""
    if not analysis.readings:
        return f"'{category}' does not accept this: {analysis.problem}"
    form = analysis.readings[0].form
    realisation = grammar.generator.generate(form, _WORDINGS_CHECKED, category)
    if not realisation.wordings:
        return f"'{category}' accepts this, and generates nothing from {form!r}"
    for wording in realisation.wordings:
        again = grammar.parser.parse(wording.text, _READINGS_SEARCHED, category)
        if all(reading.form != form for reading in again.readings):
            return f"this gives '{wording.text}', which does not parse back to {form!r}"
    return ""
