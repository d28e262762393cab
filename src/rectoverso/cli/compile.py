"""Show the program that a grammar compiles to."""

from argparse import ArgumentParser, Namespace

from rectoverso.cli.arguments import (
    add_domain,
    add_language_or_grammar,
    add_output,
    check_grammar_choice,
)
from rectoverso.cli.streams import open_output


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    add_language_or_grammar(parser)
    parser.add_argument(
        "--emit", choices=("parse", "generate"), required=True, help="which program to show"
    )
    add_domain(parser)
    add_output(parser)


def run(arguments: Namespace) -> int:
    """Print the listing."""
    from rectoverso.grammar import GrammarFile, LanguageGrammar

    check_grammar_choice(arguments)
    if arguments.grammar is None:
        listing = LanguageGrammar(arguments.lang).listing(arguments.emit, arguments.domain)
    else:
        listing = GrammarFile(arguments.grammar, arguments.start).listing(arguments.emit)
    with open_output(arguments.output) as stream:
        stream.write(listing.rstrip("\n").encode() + b"\n")
    return 0
