"""The `example` and `reject` lines beside a grammar's rules, run as tests."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from rectoverso.checking.names import nodes
from rectoverso.errors import Diagnostic, Position
from rectoverso.grammar.file import GrammarFile
from rectoverso.grammar.language import LayeredGrammar
from rectoverso.notation.syntax import Example, Value
from rectoverso.semantics import to_penman
from rectoverso.stages import Options

_WORDINGS_CHECKED = Options(limit=10)
_READINGS_SEARCHED = replace(_WORDINGS_CHECKED, limit=200)


def failed_examples(
    grammar: LayeredGrammar, is_wanted: Callable[[Position], bool] = lambda _: True
) -> Iterator[Diagnostic]:
    """Report each example that does not parse, generate and parse back, and each bad one read."""
    examples = [example for example in grammar.programs.source().examples if example.category]
    examples = [example for example in examples if is_wanted(example.position)]
    categories = sorted({example.category for example in examples})
    phrases = LayeredGrammar(grammar.layers, categories)
    for example in examples:
        if fault := _fault(phrases, example):
            yield Diagnostic(example.position, fault)


def failed_file_examples(grammar: GrammarFile) -> Iterator[Diagnostic]:
    """Report each example of a grammar file that does not parse, and each bad one that does."""
    examples = [example for example in grammar.programs.source().examples if example.category]
    path = grammar.programs.files[0]
    grammars = {example.category: GrammarFile(path, example.category) for example in examples}
    for example in examples:
        if fault := _file_fault(grammars[example.category], example):
            yield Diagnostic(example.position, fault)


def _file_fault(grammar: GrammarFile, example: Example) -> str:
    analysis = grammar.parse(example.text)
    if example.accepted and not analysis.count:
        return f"'{example.category}' does not accept this: {analysis.problem}"
    if example.accepted:
        form = analysis.readings[0].form if analysis.readings else None
        if form and not grammar.generate(form).wordings:
            return (
                f"'{example.category}' accepts this, and generates nothing from {to_penman(form)}"
            )
        return ""
    if analysis.count:
        return f"'{example.category}' accepts this, and should not"
    if analysis.truncated:
        return f"this is rejected only because {analysis.problem}"
    # The category's own program lacks the words of other categories, which are fair to use.
    known = {
        a.text for n in nodes(grammar.programs.source()) if isinstance(n, Value) for a in n.atoms
    }
    unknown = [word for word in example.text.split() if word not in known]
    return f"this is rejected only for an unknown word: '{unknown[0]}'" if unknown else ""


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
        return f"'{category}' accepts this, and generates nothing from {to_penman(form)}"
    for wording in realisation.wordings:
        again = grammar.parser.parse(wording.text, _READINGS_SEARCHED, category)
        if all(reading.form != form for reading in again.readings):
            return f"this gives '{wording.text}', which does not parse back to {to_penman(form)}"
    return ""
