"""Show the program that a grammar compiles to."""

from argparse import ArgumentParser, Namespace

from rectoverso.cli.arguments import (
    add_domain,
    add_language_or_grammar,
    add_output,
    check_grammar_choice,
)
from rectoverso.cli.streams import open_output
from rectoverso.errors import InputError
from rectoverso.packs import chosen_packs


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    add_language_or_grammar(parser)
    parser.add_argument(
        "--emit",
        choices=("parse", "generate", "prolog"),
        required=True,
        help="which program to show, or prolog for one that SWI-Prolog runs",
    )
    parser.add_argument(
        "--mode",
        choices=("parse", "generate"),
        help="with --emit prolog: which program to write (default: parse)",
    )
    add_domain(parser)
    add_output(parser)


def run(arguments: Namespace) -> int:
    """Print the listing."""
    from rectoverso.grammar import GrammarFile, LanguageGrammar
    from rectoverso.notation.syntax import Mode
    from rectoverso.prolog import export

    check_grammar_choice(arguments)
    to_prolog = arguments.emit == "prolog"
    if arguments.mode and not to_prolog:
        raise InputError("--mode needs --emit prolog")
    mode: Mode = (arguments.mode or "parse") if to_prolog else arguments.emit
    if arguments.grammar is None:
        grammar = LanguageGrammar(arguments.lang, packs=chosen_packs(arguments.packs))
        compilation = grammar.compilation(mode, arguments.domain)
    else:
        compilation = GrammarFile(arguments.grammar, arguments.start).compilation(mode)
    # Plain backtracking cannot parse with a grammar as large and ambiguous as a language's.
    table_all = arguments.grammar is None and mode == "parse"
    listing = export(compilation, mode, table_all) if to_prolog else compilation.listing()
    with open_output(arguments.output) as stream:
        stream.write(listing.rstrip("\n").encode() + b"\n")
    return 0
