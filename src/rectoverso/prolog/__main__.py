"""Write the goal that gives a sentence or a form to the export of a language's grammar."""

import sys
from argparse import ArgumentParser

from rectoverso.errors import RectoversoError
from rectoverso.grammar import LanguageGrammar
from rectoverso.notation.syntax import MODES
from rectoverso.prolog.inputs import generator_input, parser_input
from rectoverso.resources import DOMAINS, GENERAL, LANGUAGES
from rectoverso.semantics import from_penman


def main() -> None:
    """Print a directive that `swipl` can load after the program."""
    parser = ArgumentParser(prog="python -m rectoverso.prolog", description=__doc__)
    parser.add_argument("--lang", choices=LANGUAGES, required=True)
    parser.add_argument("--domain", choices=DOMAINS, default=GENERAL)
    parser.add_argument("--mode", choices=MODES, default="parse")
    parser.add_argument("text", help="a sentence to parse, or a form in PENMAN to generate from")
    arguments = parser.parse_args()
    try:
        grammar = LanguageGrammar(arguments.lang).domain(arguments.domain)
        if arguments.mode == "parse":
            term = parser_input(grammar.parser, grammar.parser.vocabulary.read(arguments.text))
        else:
            term = generator_input(grammar.generator, from_penman(arguments.text))
    except RectoversoError as error:
        parser.exit(2, f"{error}\n")
    sys.stdout.buffer.write(f":- encoding(utf8).\n:- {arguments.mode}({term}).\n".encode())


if __name__ == "__main__":
    main()
