"""The actions of the dependency parser: train, relations, parse and evaluate."""

from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from rectoverso.cli.streams import name_of, open_output, read_data, read_input, warn
from rectoverso.cli.treebank import common
from rectoverso.cli.treebank.conll import sentences_in, treebank_of
from rectoverso.errors import InputError
from rectoverso.treebank import dependencies
from rectoverso.treebank.conll import Sentence, as_conllu, as_tree
from rectoverso.treebank.courtin import Structures
from rectoverso.treebank.dependencies import Analyser, Model
from rectoverso.treebank.relations import load_relations
from rectoverso.treebank.rules import shipped_folder


def train(arguments: Namespace) -> int:
    """Write a model."""
    sentences = treebank_of(arguments)
    with open_output(arguments.output) as stream:
        stream.write(dependencies.train(arguments.lang, sentences).to_bytes())
    return 0


def relations(arguments: Namespace) -> int:
    """Print a model's relations, as a file that --relations reads."""
    learned = _model_of(arguments).relations
    records = (relation._asdict() for relation in learned.relations)
    common.emit(arguments, records if arguments.json else [learned.as_file()])
    return 0


def evaluate(arguments: Namespace) -> int:
    """Print the figures."""
    figures = dependencies.attachment_figures(_analyser_of(arguments), treebank_of(arguments))
    common.emit_figures(arguments, figures)
    return 0


def parse(arguments: Namespace) -> int:
    """Print each sentence's structures."""
    analyser = _analyser_of(arguments)
    if arguments.conllu:
        sentences = sentences_in(read_input(arguments), name_of(arguments.input or "-"), False)
    else:
        lines = common.sentences_of(arguments)
        sentences = [Sentence([], number, (f"# text = {line}",)) for number, line in lines]
    common.emit(arguments, (item for s in sentences for item in _results(arguments, analyser, s)))
    return 0


def _results(
    arguments: Namespace, analyser: Analyser, sentence: Sentence
) -> Iterator[str | dict[str, object]]:
    limit = 0 if arguments.count else common.limit_of(arguments)
    best, total = Structures([], 0)
    problem = "no structure"
    try:
        if sentence.words:
            best, total = analyser.parse(sentence.words, limit)
        else:
            best, total = analyser.parse_text(sentence.text, limit)
    except InputError as error:
        problem = str(error)
    if not total:
        warn(f"line {sentence.line}: {problem}")
    if arguments.json:
        listed = [
            {"score": round(score, 4), "words": [word._asdict() for word in words]}
            for words, score in best
        ]
        record = {"source": sentence.text, "count": total, "structures": listed}
        yield record | {"truncated": total > len(best)} | ({} if total else {"problem": problem})
    elif arguments.count:
        yield str(total)
    else:
        write = as_conllu if arguments.format == "conllu" else as_tree
        yield from (write(sentence._replace(words=words)) for words, _ in best)


def _model_of(arguments: Namespace) -> Model:
    return Model.from_bytes(read_data(arguments.model), arguments.model)


def _analyser_of(arguments: Namespace) -> Analyser:
    model = _model_of(arguments) if arguments.model else None
    language = arguments.lang or (model.language if model else "fr")
    if model and model.language != language:
        raise InputError(f"{arguments.model} was trained with --lang {model.language}")
    shipped = shipped_folder(language) / "relations.yaml"
    if model and not arguments.relations:
        table = model.relations
    elif arguments.relations or shipped.exists():
        table = load_relations(Path(arguments.relations or shipped))
    else:
        raise InputError(f"no relations are shipped for '{language}': give --model or --relations")
    return Analyser(language, table, model, not arguments.no_agreement)
