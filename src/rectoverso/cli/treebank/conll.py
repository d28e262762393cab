"""Reading CoNLL-U for an action, with a warning for each malformed sentence."""

from argparse import Namespace

from rectoverso.cli.streams import name_of, read_file, warn
from rectoverso.errors import InputError
from rectoverso.files import tidied
from rectoverso.treebank.conll import Sentence, read_sentences


def sentences_in(text: str, name: str, with_heads: bool = True) -> list[Sentence]:
    """Read one input, and refuse it if nothing in it can be used."""

    def report(line: int, problem: str) -> None:
        warn(f"{name}:{line}: {problem}")

    if sentences := list(read_sentences(tidied(text), report, with_heads)):
        return sentences
    raise InputError(f"{name} has no sentence in CoNLL-U")


def treebank_of(arguments: Namespace) -> list[Sentence]:
    """Read the trees of all the files."""
    return [s for name in arguments.files for s in sentences_in(read_file(name), name_of(name))]
