"""Start the gRPC services: all four, or the one that is named. --http-port adds the web page."""

import os
import sys
from argparse import SUPPRESS, ArgumentParser, Namespace
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from rectoverso.cli.arguments import add_language, add_packs
from rectoverso.errors import InputError
from rectoverso.packs import chosen_packs
from rectoverso.packs.folder import VARIABLE
from rectoverso.ranking import chosen_weights
from rectoverso_services.settings import Settings, add_settings, settings_of

if TYPE_CHECKING:
    from rectoverso_services.loading import Loader
    from rectoverso_services.server import Service
    from rectoverso_services.telemetry import Telemetry

# -P keeps the working folder off the module path.
_COMMAND = (sys.executable, "-P", "-m", "rectoverso", "serve")


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    add_settings(parser)
    add_packs(parser)
    parser.set_defaults(later_packs=None, supervised=False, shared_port=False)
    services = parser.add_subparsers(dest="service", title="one service alone", metavar="[SERVICE]")
    add_service = partial(services.add_parser, allow_abbrev=False)
    grammar = add_service("grammar", help="Parse and Generate, for one language")
    add_language(grammar)
    transfer = add_service("transfer", help="Transfer, in both directions")
    translator = add_service("translator", help="Translate, Paraphrase and RoundTrip")
    gateway = add_service("gateway", help="the web page and the HTTP API, for a translator")
    for alone in (grammar, transfer, translator, gateway):
        add_settings(alone)
        add_packs(alone, "later_packs")
        alone.add_argument(
            "--supervised", action="store_true", help="stop when standard input is closed"
        )
        # For a launcher's children, which bind a port that it has made sure of.
        alone.add_argument("--shared-port", action="store_true", help=SUPPRESS)


def run(arguments: Namespace) -> int:
    """Serve until Ctrl-C or SIGTERM."""
    from rectoverso_services.loading import Loader

    serve(arguments, Loader, _COMMAND)
    return 0


def serve(
    arguments: Namespace,
    loader_of: "Callable[[str | None, Sequence[str]], Loader]",
    command: Sequence[str],
) -> None:
    """Serve what a loader gives. `command` starts a child that does the same."""
    # Imported here so that neither a launcher nor `rectoverso --help` loads gRPC.
    from rectoverso_services import plans, ports
    from rectoverso_services.launcher import launch

    settings = settings_of(arguments)
    if settings.processes > 1 and not ports.CAN_SHARE:
        raise InputError("--processes needs Linux; elsewhere, start replicas on ports of their own")
    folders = [*(arguments.packs or ()), *(arguments.later_packs or ())]
    # A link is followed again at each reload, so that a new pack can be put in place at one stroke.
    packs = folders or [each for each in os.environ.get(VARIABLE, "").split(os.pathsep) if each]
    name = f"{arguments.lang} grammar" if arguments.service == "grammar" else arguments.service
    if not arguments.shared_port:  # A mistake is reported once, not by every child.
        _check(settings, folders, name or "launcher")
        _check_gateway(arguments, settings)
    if name is None:
        launch(plans.all_services(settings, packs), settings, command)
    elif name == "gateway" and settings.processes > 1 and not arguments.shared_port:
        launch(plans.gateway_alone(settings), settings, command, arguments.supervised)
    elif settings.processes > 1 and not arguments.shared_port:
        own = [arguments.service, *(f"--pack={folder}" for folder in packs)]
        own += ["--lang", arguments.lang] if arguments.service == "grammar" else []
        launch(plans.one_service(name, own, settings), settings, command, arguments.supervised)
    else:
        # gRPC's own lines are not JSON, and one comes for every failed handshake.
        os.environ.setdefault("GRPC_VERBOSITY", "ERROR")
        from rectoverso_services.precompiling import TRANSFER, compile_apart
        from rectoverso_services.process import Process
        from rectoverso_services.telemetry import open_telemetry

        telemetry = open_telemetry(name, settings)
        if name == "gateway":
            from rectoverso_services.gateway.process import run_gateway

            run_gateway(settings, telemetry, arguments.supervised, arguments.shared_port)
            return
        service = _service(arguments, loader_of(settings.weights, packs), settings, telemetry)
        part = arguments.lang if arguments.service == "grammar" else TRANSFER
        prepare = partial(compile_apart, part, packs)
        process = Process(service, settings, telemetry, arguments.supervised, prepare)
        process.run(arguments.shared_port)


def _check(settings: Settings, packs: Sequence[str], name: str) -> None:
    from rectoverso_services.logs import open_log
    from rectoverso_services.security import check_security, exposures

    chosen_weights(settings.weights)
    chosen_packs(packs or None)
    check_security(settings)
    if lacks := exposures(settings):
        log = open_log(name, settings.log_level, settings.log_format)
        log.warning(f"open to other hosts, with {' and '.join(lacks)}", host=settings.host)


def _check_gateway(arguments: Namespace, settings: Settings) -> None:
    from rectoverso_services.gateway.headers import origins_of

    origins_of(settings.http_origins)
    if arguments.service == "gateway" and hasattr(arguments, "port"):
        raise InputError("the gateway listens on --http-port, and finds its --translator HOST:PORT")
    if arguments.service not in (None, "gateway") and hasattr(arguments, "http_port"):
        raise InputError("--http-port is for all the services together, or for 'serve gateway'")


def _service(
    arguments: Namespace, loader: "Loader", settings: Settings, telemetry: "Telemetry"
) -> "Service":
    """Make the service, importing only the part of the library that it runs."""
    from rectoverso_services.limits import Limits

    limits = Limits(settings)
    if arguments.service == "grammar":
        from rectoverso_services.grammar import GrammarService

        return GrammarService(arguments.lang, partial(loader.grammar, arguments.lang), limits)
    if arguments.service == "transfer":
        from rectoverso_services.transfer import TransferService

        return TransferService(loader.transfer, limits)

    from rectoverso_services.backends import Backends
    from rectoverso_services.translator import TranslatorService

    return TranslatorService(loader.translator, limits, Backends(settings, telemetry))
