"""What the treebank actions share: reading trees and sentences, and printing."""

import json
from argparse import Namespace
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from rectoverso.cli.streams import lines_of, name_of, open_output, read_file, read_input, warn
from rectoverso.errors import InputError
from rectoverso.files import tidied
from rectoverso.treebank import showing
from rectoverso.treebank.rules import load_rules, shipped_folder
from rectoverso.treebank.transducer import Conversion, Transducer
from rectoverso.treebank.trees import Derivation, Tree

MOST_RESULTS = 1000


def transducer_of(arguments: Namespace) -> Transducer:
    """Load the rules that --rules names, or Sequoia's."""
    return Transducer(load_rules(Path(arguments.rules or shipped_folder("fr"))))


def conversions_of(arguments: Namespace, transducer: Transducer) -> list[Conversion]:
    """Convert the files' trees, and report each failure with its line."""
    conversions = []
    for name in arguments.files:
        for conversion in transducer.convert_all("\n".join(lines_of(read_file(name)))):
            if conversion.problem:
                warn(f"{name_of(name)}:{conversion.line}: {conversion.problem}")
            conversions.append(conversion)
    if not conversions:
        raise InputError("the input is empty: give a file of bracketed trees")
    return conversions


def converted(arguments: Namespace) -> tuple[list[Tree], list[Derivation]]:
    """Give the trees that convert, and their derivations."""
    conversions = conversions_of(arguments, transducer_of(arguments))
    pairs = [(tree, derivation) for _, tree, derivation, _ in conversions if tree and derivation]
    if not pairs:
        raise InputError("no tree could be converted")
    return [tree for tree, _ in pairs], [derivation for _, derivation in pairs]


def sentences_of(arguments: Namespace) -> list[tuple[int, str]]:
    """Give the input's lines that are not blank, with their numbers."""
    lines = enumerate(lines_of(tidied(read_input(arguments))), 1)
    return [(number, line.strip()) for number, line in lines if line.strip()]


def limit_of(arguments: Namespace) -> int:
    """Give how many results to list for a sentence."""
    return MOST_RESULTS if arguments.all else min(arguments.n or 1, MOST_RESULTS)


def shown(derivations: Sequence[Derivation], form: str) -> list[str]:
    """Write derivations as --format asks."""
    if form == "svg":
        return [showing.as_svg(*derivations)] if derivations else []
    write = {"line": showing.as_line, "text": showing.as_text, "term": showing.as_term}[form]
    return [write(derivation) for derivation in derivations]


def emit(arguments: Namespace, items: Iterable[str | Mapping[str, object]]) -> None:
    """Print texts, and mappings as JSON, each ended by a line break."""
    with open_output(arguments.output) as stream:
        for item in items:
            text = item if isinstance(item, str) else json.dumps(item, ensure_ascii=False)
            stream.write(f"{text}\n".encode())


def emit_figures(arguments: Namespace, figures: Mapping[str, float]) -> None:
    """Print figures, a line each or as one object."""
    lines = [f"{name.replace('_', ' '):28}{value}" for name, value in figures.items()]
    emit(arguments, [figures] if arguments.json else lines)
