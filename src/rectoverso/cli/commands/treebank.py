"""Learn grammars from treebanks, parse with them, and find what the lexicon lacks."""

import os
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from importlib import import_module

from rectoverso.cli.arguments import add_amount, add_language, add_output, count, language
from rectoverso.errors import InputError

_EXTRA = ("conllu", "numpy", "scipy")
_AddAction = Callable[..., ArgumentParser]


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    action = _actions(parser)
    _configure_conversion(action)
    _configure_parsing(action)
    _configure_dependencies(_actions(action("dependencies", "parse with weighted dependencies")))
    suggest = action("suggest", "list attested frames that the lexicon lacks", "suggesting.suggest")
    _add_files(suggest, "CoNLL-U")
    add_language(suggest)
    suggest.add_argument(
        "--least", type=count, default=2, metavar="N", help="the fewest uses (default: 2)"
    )
    suggest.add_argument("-n", type=count, metavar="K", help="give only the K commonest")
    suggest.add_argument(
        "--summary", action="store_true", help="print only the share of frames that the lexicon has"
    )


def run(arguments: Namespace) -> int:
    """Import the action only now, since most need the `learn` extra."""
    os.environ.setdefault("OMP_NUM_THREADS", "1")  # The matrices are too small to share out.
    module, name = arguments.handler.split(".")
    try:
        status: int = getattr(import_module(f"rectoverso.cli.treebank.{module}"), name)(arguments)
    except ModuleNotFoundError as error:
        if (package := (error.name or "").partition(".")[0]) not in _EXTRA:
            raise
        raise InputError(f"this needs {package}: pip install 'rectoverso[learn]'") from None
    return status


def _actions(parser: ArgumentParser) -> _AddAction:
    actions = parser.add_subparsers(metavar="ACTION", required=True)

    def action(name: str, summary: str, handler: str = "") -> ArgumentParser:
        added = actions.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        if handler:
            added.set_defaults(handler=handler)
        if name == "train":
            added.add_argument("-o", "--output", required=True, metavar="MODEL", help="the file")
        elif handler:
            add_output(added)
            added.add_argument("--json", action="store_true", help="print JSON, an object a line")
        return added

    return action


def _configure_conversion(action: _AddAction) -> None:
    convert = action("convert", "convert bracketed trees to AB derivations", "converting.convert")
    _add_trees(convert)
    convert.add_argument("--summary", action="store_true", help="print only the figures")
    convert.add_argument("--strict", action="store_true", help="exit with 1 unless all convert")
    _add_format(convert, "line")
    extract = action("extract", "print the typed lexicon or the grammar", "converting.extract")
    _add_trees(extract)
    extract.add_argument("--emit", choices=("lexicon", "grammar"), default="lexicon")
    learn = action("learn", "learn the types again by unification", "converting.learn")
    _add_trees(learn)
    learn.add_argument("--method", choices=("clusters", "rigid"), default="clusters")
    learn.add_argument("--emit", choices=("figures", "lexicon", "grammar"), default="figures")
    learn.add_argument(
        "--fix",
        type=_fraction,
        default=0.7,
        metavar="SHARE",
        help="give an argument the type that its label has more often than this (default: 0.7)",
    )


def _configure_parsing(action: _AddAction) -> None:
    _add_trees(action("train", "train a supertagger and a grammar", "parsing.train"))
    tag = action("tag", "give words their likely types", "parsing.tag")
    parse = action("parse", "parse sentences to AB derivations", "parsing.parse")
    evaluate = action("evaluate", "measure supertagging and parsing", "parsing.evaluate")
    _add_trees(evaluate)
    add_amount(parse)
    _add_format(parse, "text")
    for each in (tag, parse):
        _add_sentences(each)
        each.add_argument("--tokens", action="store_true", help="cut the input at blanks only")
    for each in (tag, parse, evaluate):
        each.add_argument("--model", required=True, help="a file made by 'treebank train'")
        each.add_argument(
            "--beta",
            type=_fraction,
            default=0.01,
            help="keep the types at least this likely beside a word's best (default: 0.01)",
        )
    for each in (parse, evaluate):
        each.add_argument(
            "--no-smoothing", action="store_true", help="refuse eliminations unseen in training"
        )


def _configure_dependencies(action: _AddAction) -> None:
    train = action("train", "learn relations and scores", "dependencies.train")
    _add_files(train, "CoNLL-U")
    add_language(train)
    relations = action("relations", "print a model's relations", "dependencies.relations")
    parse = action("parse", "parse raw text or CoNLL-U", "dependencies.parse")
    _add_sentences(parse)
    add_amount(parse)
    parse.add_argument("--conllu", action="store_true", help="read tagged words in CoNLL-U")
    parse.add_argument("--format", choices=("tree", "conllu"), default="tree")
    parse.add_argument("--count", action="store_true", help="print only the exact number")
    parse.add_argument("--lang", type=language, help="the language (default: the model's, or fr)")
    evaluate = action("evaluate", "measure attachment from given tags", "dependencies.evaluate")
    _add_files(evaluate, "CoNLL-U")
    evaluate.set_defaults(lang=None)
    for each in (relations, parse, evaluate):
        each.add_argument(
            "--model", required=each is not parse, help="a file made by 'dependencies train'"
        )
    for each in (parse, evaluate):
        each.add_argument("--relations", metavar="FILE", help="use these written relations")
        each.add_argument("--no-agreement", action="store_true", help="skip the second level")


def _add_files(parser: ArgumentParser, kind: str) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help=f"{kind}; - is standard input")


def _add_trees(parser: ArgumentParser) -> None:
    _add_files(parser, "bracketed trees")
    parser.add_argument("--rules", metavar="DIR", help="a transducer's rules (default: Sequoia's)")


def _add_sentences(parser: ArgumentParser) -> None:
    origin = parser.add_mutually_exclusive_group()
    origin.add_argument("text", nargs="?", help="a sentence a line (default: standard input)")
    origin.add_argument("-i", "--input", metavar="FILE", help="read the input from a file")
    parser.set_defaults(lines=False)


def _add_format(parser: ArgumentParser, default: str) -> None:
    parser.add_argument("--format", choices=("line", "text", "term", "svg"), default=default)


def _fraction(text: str) -> float:
    try:
        if 0 < float(text) <= 1:
            return float(text)
    except ValueError:
        pass
    raise ArgumentTypeError(f"'{text}' is not a number above 0 and at most 1")
