"""The flags that several commands share."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from typing import TYPE_CHECKING

from rectoverso.cli import first_run
from rectoverso.cli.streams import warn
from rectoverso.errors import InputError
from rectoverso.packs import chosen_packs
from rectoverso.resources import AUTO, DOMAINS, GENERAL, LANGUAGES, check_language
from rectoverso.stages import FORMALITIES, TYPOGRAPHIES, Options
from rectoverso.terms import NO_GLOSSARY, Glossary

if TYPE_CHECKING:
    from rectoverso.translation import Engine


def add_text_arguments(parser: ArgumentParser, text_help: str, usual_limit: int = 1) -> None:
    """Declare where the input is, how it is cut up, and what is printed for it."""
    origin = parser.add_mutually_exclusive_group()
    origin.add_argument("text", nargs="?", help=f"{text_help} (default: standard input)")
    origin.add_argument("-i", "--input", metavar="FILE", help="read the input from a file")
    add_output(parser)
    parser.add_argument(
        "--lines", action="store_true", help="make each line one item, with one line of output"
    )
    parser.add_argument("--json", action="store_true", help="print a JSON object for each item")
    add_amount(parser, usual_limit)
    add_domain(parser)
    add_glossary(parser)
    add_server(parser)


def add_amount(parser: ArgumentParser, usual_limit: int = 1) -> None:
    """Declare -n and --all."""
    amount = parser.add_mutually_exclusive_group()
    amount.add_argument(
        "-n", type=count, metavar="K", help=f"give the K best results (default: {usual_limit})"
    )
    amount.add_argument("--all", action="store_true", help="give all the results")
    parser.set_defaults(usual_limit=usual_limit)


def add_output(parser: ArgumentParser) -> None:
    """Declare -o."""
    parser.add_argument("-o", "--output", metavar="FILE", help="write the output to a file")


def add_domain(parser: ArgumentParser) -> None:
    """Declare --domain, and --pack for what lies over it."""
    parser.add_argument(
        "--domain", choices=DOMAINS, default=GENERAL, help="the domain pack (default: general)"
    )
    add_packs(parser)


def add_packs(parser: ArgumentParser, destination: str = "packs") -> None:
    """Declare --pack."""
    parser.add_argument(
        "--pack",
        action="append",
        dest=destination,
        metavar="DIR",
        help="lay a pack of your own on top; may be repeated (default: RECTOVERSO_PACKS)",
    )


def add_glossary(parser: ArgumentParser) -> None:
    """Declare --glossary."""
    parser.add_argument(
        "--glossary",
        action="append",
        metavar="FILE",
        help="terms in CSV, TSV or TBX that outrank the lexicon; may be repeated",
    )


def add_server(parser: ArgumentParser) -> None:
    """Declare --server, and --weights for work that is done in this process instead."""
    parser.add_argument("--server", metavar="HOST:PORT", help="send the work to a running service")
    add_weights(parser)


def add_weights(parser: ArgumentParser, default: str | None = None) -> None:
    """Declare --weights."""
    parser.add_argument(
        "--weights",
        metavar="FILE",
        default=default,
        help="rank with weights of your own, or 'none' (default: the shipped ones)",
    )


def add_formality(parser: ArgumentParser) -> None:
    """Declare --formality."""
    parser.add_argument(
        "--formality", choices=FORMALITIES, default="formal", help="vous or tu (default: formal)"
    )


def add_typography(parser: ArgumentParser) -> None:
    """Declare --typography."""
    parser.add_argument(
        "--typography",
        default="",
        metavar="NAMES",
        help=f"apostrophes and spaces, with commas between: {', '.join(TYPOGRAPHIES)}",
    )


def add_language(parser: ArgumentParser) -> None:
    """Declare --lang, as a required flag."""
    parser.add_argument("--lang", type=language, required=True, help="the language: en or fr")


def add_language_or_grammar(parser: ArgumentParser) -> None:
    """Declare the choice between a shipped grammar and the user's own file."""
    grammar = parser.add_mutually_exclusive_group(required=True)
    grammar.add_argument("--lang", type=language, help="use a language's grammar: en or fr")
    grammar.add_argument("--grammar", metavar="FILE", help="use the grammar in a file")
    parser.add_argument(
        "--start", metavar="SYMBOL", help="with --grammar: the start symbol (default: the first)"
    )


def check_grammar_choice(arguments: Namespace) -> None:
    """Refuse flags that the chosen kind of grammar would ignore."""
    if arguments.grammar is None and arguments.start is not None:
        raise InputError("--start needs --grammar")
    if arguments.grammar is not None and arguments.domain != GENERAL:
        raise InputError("--domain needs --lang: a grammar file has no domain packs")
    for flag, name in (("--pack", "packs"), ("--glossary", "glossary")):
        if arguments.grammar is not None and getattr(arguments, name, None):
            raise InputError(f"{flag} needs --lang: a grammar file has only its own words")
    if arguments.grammar is not None and getattr(arguments, "server", None) is not None:
        raise InputError("--server needs --lang: a server does not read grammar files")
    if arguments.grammar is not None and getattr(arguments, "weights", None) is not None:
        raise InputError("--weights needs --lang: a grammar file has only its own costs")


def language(code: str) -> str:
    """Read a language code."""
    try:
        check_language(code)
    except InputError as error:
        raise ArgumentTypeError(str(error)) from None
    return code


def language_or_auto(code: str) -> str:
    """Read the code of a language that may be left to detection."""
    return code if code == AUTO else language(code)


def other_language(code: str) -> str:
    """Give the language that `code` is translated into."""
    if code == AUTO:
        return AUTO
    return next(other for other in LANGUAGES if other != code)


def limit_of(arguments: Namespace) -> int | None:
    """Give how many results were asked for, or None for all."""
    limit: int | None = None if arguments.all else arguments.n or arguments.usual_limit
    return limit


def options_of(arguments: Namespace) -> Options:
    """Gather the flags of a text command that the stages need."""
    return Options(
        domain=arguments.domain,
        formality=getattr(arguments, "formality", Options.formality),
        limit=limit_of(arguments),
        explain=getattr(arguments, "explain", False),
        glossary=glossary_of(arguments),
        typography=getattr(arguments, "typography", ""),
    )


def glossary_of(arguments: Namespace) -> Glossary:
    """Read the glossaries. A later file is preferred, as a later pack is."""
    if not arguments.glossary:
        return NO_GLOSSARY
    from rectoverso.glossary.reading import load_glossary

    return Glossary(e for name in reversed(arguments.glossary) for e in load_glossary(name).entries)


def engine_of(arguments: Namespace) -> "Engine":
    """Open the translator that --server, --weights and --pack describe."""
    from rectoverso.client import open_engine

    engine = open_engine(arguments.server, weights=arguments.weights, packs=arguments.packs)
    for pack in chosen_packs(arguments.packs or ()):
        if arguments.domain not in pack.domains:
            warn(f"the pack '{pack.name}' is not used: it is for --domain {pack.domains[0]}")
    return engine


def engine_into(target: str, arguments: Namespace) -> "Engine":
    """Open the translator, with all that it needs to translate into a language loaded."""
    engine = engine_of(arguments)
    if arguments.server is None:
        from rectoverso.client.local import LocalEngine

        if isinstance(engine, LocalEngine):
            first_run.load(engine.loaders(target, arguments.domain))
    return engine


def count(text: str) -> int:
    """Read a whole number of 1 or more."""
    if not text.isdecimal() or int(text) < 1:
        raise ArgumentTypeError(f"'{text}' is not a whole number of 1 or more")
    return int(text)
