"""Start the gRPC services: all four, or the one that is named."""

from argparse import SUPPRESS, ArgumentParser, ArgumentTypeError, Namespace
from typing import TYPE_CHECKING

from rectoverso.cli.arguments import add_language, add_packs, add_weights
from rectoverso.packs import chosen_packs
from rectoverso.ranking import chosen_weights
from rectoverso.resources import LANGUAGES
from rectoverso_services.launcher import LOOPBACK, Launcher

if TYPE_CHECKING:
    from rectoverso_services.server import Service

_USUAL_PORT = 50051
_PORTS = range(65536)


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    _add_common(parser)
    parser.set_defaults(host=LOOPBACK, port=_USUAL_PORT, log_level="info", weights=None)
    add_packs(parser)
    services = parser.add_subparsers(dest="service", title="one service alone", metavar="[SERVICE]")
    grammar = services.add_parser("grammar", help="Parse and Generate, for one language")
    add_language(grammar)
    transfer = services.add_parser("transfer", help="Transfer, in both directions")
    translator = services.add_parser("translator", help="Translate, Paraphrase and RoundTrip")
    for name in (*LANGUAGES, "transfer"):
        translator.add_argument(
            f"--{name}", required=True, metavar="HOST:PORT", help=f"where the {name} service is"
        )
    for alone in (grammar, transfer, translator):
        _add_common(alone)
        add_packs(alone, "later_packs")
        alone.add_argument(
            "--supervised", action="store_true", help="stop when standard input is closed"
        )


def run(arguments: Namespace) -> int:
    """Serve until Ctrl-C or SIGTERM."""
    if arguments.service is None:
        chosen_weights(arguments.weights)  # A bad file is reported once, not by every service.
        packs = [str(pack.folder) for pack in chosen_packs(arguments.packs)]
        Launcher(
            arguments.host, arguments.port, arguments.log_level, arguments.weights, packs
        ).run()
        return 0

    # Imported here so that neither the launcher nor `rectoverso --help` loads gRPC.
    from rectoverso_services.logs import open_log
    from rectoverso_services.process import run_service

    name = f"{arguments.lang} grammar" if arguments.service == "grammar" else arguments.service
    log = open_log(name, arguments.log_level)
    run_service(_service(arguments), arguments.host, arguments.port, log, arguments.supervised)
    return 0


def _service(arguments: Namespace) -> "Service":
    """Make the service, loading only the part of the library that it runs."""
    rankings = chosen_weights(arguments.weights).rankings
    packs = chosen_packs([*(arguments.packs or ()), *(arguments.later_packs or ())] or None)
    if arguments.service == "grammar":
        from rectoverso.grammar import LanguageGrammar
        from rectoverso_services.grammar import GrammarService

        grammar = LanguageGrammar(arguments.lang, rankings.get(arguments.lang), packs)
        return GrammarService(arguments.lang, grammar)
    if arguments.service == "transfer":
        from rectoverso.transfer import TransferLexicon
        from rectoverso_services.transfer import TransferService

        return TransferService(TransferLexicon(rankings=rankings, packs=packs))

    from rectoverso.text import segment
    from rectoverso_services.backends import Backends
    from rectoverso_services.translator import TranslatorService

    grammar_addresses = {language: getattr(arguments, language) for language in LANGUAGES}
    return TranslatorService(Backends(grammar_addresses, arguments.transfer), segment, rankings)


def _add_common(parser: ArgumentParser) -> None:
    # With no defaults of its own, a service's parser keeps a flag given before its name.
    parser.add_argument(
        "--host", default=SUPPRESS, help=f"the address to listen on (default: {LOOPBACK})"
    )
    parser.add_argument(
        "--port",
        type=_port,
        default=SUPPRESS,
        help=f"the port to listen on, or 0 for any free one (default: {_USUAL_PORT})",
    )
    parser.add_argument(
        "--log-level",
        choices=("debug", "info", "warning", "error"),
        default=SUPPRESS,
        help="debug adds a line for each call (default: info)",
    )
    add_weights(parser, default=SUPPRESS)


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) not in _PORTS:
        raise ArgumentTypeError(f"'{text}' is not a port: use 0 to {_PORTS[-1]}")
    return int(text)
