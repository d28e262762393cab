"""Finding the subcommand, running it, and turning what goes wrong into an exit status."""

import gc
import os
import sys
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Sequence
from contextlib import nullcontext
from importlib import import_module
from pathlib import Path
from typing import Protocol, cast

import rectoverso
from rectoverso.cli.first_run import announcing
from rectoverso.cli.streams import warn
from rectoverso.errors import RectoversoError, SourceError, suggestion

_BUILT_IN = sorted(path.stem for path in Path(__file__).with_name("commands").glob("[a-z]*.py"))
_ENTRY_POINT_GROUP = "rectoverso.commands"

OBJECTS_BETWEEN_COLLECTIONS = 50_000
"""Translation makes many objects and few cycles, so Python's 700 wastes a tenth of the time."""

_UNUSABLE = 2
# What a shell reports for a process that SIGINT or SIGPIPE ended.
_INTERRUPTED = 130
_BROKEN_PIPE = 141


class Command(Protocol):
    """A subcommand's module. Its docstring is its help."""

    def configure(self, parser: ArgumentParser) -> None:
        """Declare the arguments."""

    def run(self, arguments: Namespace) -> int:
        """Do the work, and give the exit status."""


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command line, and give its exit status."""
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    try:
        return _dispatch(list(sys.argv[1:] if argv is None else argv))
    except SourceError as error:
        print(error, file=sys.stderr)  # Editors look for file:line:column at the line's start.
        return _UNUSABLE
    except RectoversoError as error:
        warn(str(error))
        return _UNUSABLE
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        # Python would flush the closed pipe again as it exits, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _BROKEN_PIPE


def _dispatch(argv: list[str]) -> int:
    name = argv[0] if argv else ""
    command = _built_in(name) if name in _BUILT_IN else _plugins().get(name)
    if command is None:
        return _answer_without_command(argv)
    # An abbreviation that works today would break a script when a flag is added.
    parser = ArgumentParser(f"rectoverso {name}", description=command.__doc__, allow_abbrev=False)
    command.configure(parser)
    # Another package's command may keep standard error for a log of its own.
    with announcing() if name in _BUILT_IN else nullcontext():
        return command.run(parser.parse_args(argv[1:]))


def _built_in(name: str) -> Command:
    return cast(Command, import_module(f"rectoverso.cli.commands.{name}"))


def _plugins() -> dict[str, Command]:
    """Load the commands that other packages register. This is slow, so it is done last."""
    from importlib.metadata import entry_points

    return {entry.name: entry.load() for entry in entry_points(group=_ENTRY_POINT_GROUP)}


def _answer_without_command(argv: list[str]) -> int:
    commands = {name: _built_in(name) for name in _BUILT_IN} | _plugins()
    summaries = "".join(f"\n  {name:12}{command.__doc__}" for name, command in commands.items())
    parser = ArgumentParser(
        "rectoverso",
        usage="rectoverso [--help] [--version] COMMAND ...",
        description="English-French translation and paraphrase from reversible grammars.",
        epilog=f"commands:{summaries}\n\nSee 'rectoverso COMMAND --help' for each.",
        formatter_class=RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="store_true", help="show the version and exit")
    if argv and not argv[0].startswith("-"):
        parser.error(f"unknown command '{argv[0]}'{suggestion(argv[0], list(commands))}")
    if not parser.parse_args(argv).version:
        parser.print_help(sys.stderr)
        return _UNUSABLE

    from rectoverso.machine import COMPILED

    machine = "compiled" if COMPILED else "pure Python"
    print(f"rectoverso {rectoverso.__version__} ({machine} machine)")
    return 0
