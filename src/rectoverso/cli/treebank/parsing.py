"""The actions of the supertagger and the AB parser: train, tag, parse and evaluate."""

from argparse import Namespace
from collections.abc import Iterator

from rectoverso.cli.streams import open_output, read_data, warn
from rectoverso.cli.treebank import common
from rectoverso.treebank import cyk, supertagger
from rectoverso.treebank.scoring import parsing_figures
from rectoverso.treebank.showing import as_json
from rectoverso.treebank.supertagger import Model
from rectoverso.treebank.tagging import tokenise
from rectoverso.treebank.trees import Derivation

_LONGEST = 200


def train(arguments: Namespace) -> int:
    """Write a model."""
    trees, derivations = common.converted(arguments)
    with open_output(arguments.output) as stream:
        stream.write(supertagger.train(trees, derivations).to_bytes())
    return 0


def tag(arguments: Namespace) -> int:
    """Print each word's types with their probabilities."""
    model = _model_of(arguments)
    items: list[str | dict[str, object]] = []
    for _, source, words in _sentences(arguments, model):
        tags = model.supertags(words, arguments.beta)
        if arguments.json:
            items.append({"source": source, "words": words, "supertags": list(map(dict, tags))})
            continue
        for word, offered in zip(words, tags, strict=True):
            items.append("\t".join([word, *(f"{name} {p:.3f}" for name, p in offered)]))
        items.append("")
    common.emit(arguments, items)
    return 0


def parse(arguments: Namespace) -> int:
    """Print each sentence's best derivations."""
    model = _model_of(arguments)
    records: list[dict[str, object]] = []
    derivations: list[Derivation] = []
    for number, source, words in _sentences(arguments, model):
        best, total = cyk.Parses([], 0)
        problem = f"the sentence has over {_LONGEST} words"
        if len(words) <= _LONGEST:
            tags, limit = model.supertags(words, arguments.beta), common.limit_of(arguments)
            best, total = cyk.parse(model.grammar, words, tags, limit, not arguments.no_smoothing)
            problem = "no derivation; a lower --beta offers more types"
        listed = [as_json(each) | {"score": round(score, 4)} for each, score in best]
        records.append(
            {
                "source": source,
                "count": total,
                "derivations": listed,
                "truncated": total > len(best),
            }
        )
        derivations += [each for each, _ in best]
        if not best:
            warn(f"line {number}: {problem}")
            records[-1]["problem"] = problem
    common.emit(
        arguments, records if arguments.json else common.shown(derivations, arguments.format)
    )
    return 0


def evaluate(arguments: Namespace) -> int:
    """Print the figures, against the transducer's derivations."""
    model = _model_of(arguments)
    figures = parsing_figures(
        lambda words: model.supertags(words, arguments.beta),
        model.grammar,
        common.conversions_of(arguments, common.transducer_of(arguments)),
        not arguments.no_smoothing,
    )
    common.emit_figures(arguments, figures)
    return 0


def _model_of(arguments: Namespace) -> Model:
    return Model.from_bytes(read_data(arguments.model), arguments.model)


def _sentences(arguments: Namespace, model: Model) -> Iterator[tuple[int, str, list[str]]]:
    for number, line in common.sentences_of(arguments):
        yield number, line, line.split() if arguments.tokens else tokenise(line, model.known, {})
