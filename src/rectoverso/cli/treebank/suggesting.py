"""The action that compares a treebank's frames with the lexicon's."""

from argparse import Namespace

from rectoverso.cli.treebank.common import emit, emit_figures
from rectoverso.cli.treebank.conll import treebank_of
from rectoverso.treebank.frames import FrameFinder, Suggestion, as_entries


def suggest(arguments: Namespace) -> int:
    """Print the missing frames, as a lexicon file or as JSON, or else the lexicon's coverage."""
    sentences, finder = treebank_of(arguments), FrameFinder(arguments.lang)
    if arguments.summary:
        emit_figures(arguments, finder.coverage(sentences))
        return 0
    found = finder.suggest(sentences, arguments.least)[: arguments.n]
    emit(arguments, map(_record, found) if arguments.json else [as_entries(found)])
    return 0


def _record(suggestion: Suggestion) -> dict[str, object]:
    fields = suggestion._asdict()
    use = fields.pop("use")
    return {"section": use.section, "lemma": use.lemma, "tags": use.tags, **fields}
