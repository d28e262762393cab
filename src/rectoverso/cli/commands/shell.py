"""Translate at a prompt, and inspect, correct and add words as you go."""

import contextlib
import io
import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator
from pathlib import Path

from rectoverso.cli.arguments import (
    add_domain,
    add_formality,
    add_glossary,
    add_weights,
    glossary_of,
    language,
)
from rectoverso.cli.streams import warn
from rectoverso.errors import RectoversoError
from rectoverso.stages import Options

_LINES_REMEMBERED = 1000


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    parser.add_argument(
        "--from",
        dest="source",
        type=language,
        default="en",
        metavar="LANG",
        help="the language that you type (default: en)",
    )
    add_domain(parser)
    add_glossary(parser)
    add_formality(parser)
    add_weights(parser)


def run(arguments: Namespace) -> int:
    """Answer lines until the input ends. Without a terminal, a line that fails makes it 2."""
    from rectoverso.cli.explanation import text_of
    from rectoverso.workbench.session import HELP, Session

    options = Options(arguments.domain, arguments.formality, glossary=glossary_of(arguments))
    session = Session(arguments.source, options, arguments.packs, arguments.weights, text_of)
    is_terminal = sys.stdin is not None and sys.stdin.isatty()
    for stream in (sys.stdin, sys.stdout):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    has_failed = False
    with _history(HELP) if is_terminal else contextlib.nullcontext():
        if is_terminal:
            print("Type a sentence to translate it, :help for the commands, or :quit.")
        while sys.stdin and not session.has_ended:
            try:
                line = input(f"{session.source}> " * is_terminal)
                for answer in session.answer(line.removeprefix("\ufeff")):
                    print(answer, flush=True)
            except RectoversoError as error:
                has_failed = True
                print(error, file=sys.stderr)
            except KeyboardInterrupt:
                if not is_terminal:
                    raise
                print()
            except EOFError:
                print(end="\n" * is_terminal)
                break
    if unsaved := [f"{each.en.lemma} = {each.fr.lemma}" for each in session.added]:
        warn(f"not saved: {'; '.join(reversed(unsaved))}")
    return 2 if has_failed and not is_terminal else 0


@contextlib.contextmanager
def _history(commands: Iterable[str]) -> Iterator[None]:
    """Edit lines, complete commands, and remember lines from one session to the next."""
    try:
        import readline
    except ImportError:  # Windows has none, and its console keeps a history of its own.
        yield
        return
    from platformdirs import user_state_path

    def complete(text: str, rank: int) -> str | None:
        matches = [f":{name} " for name in commands if text and f":{name}".startswith(text)]
        return matches[rank] if rank < len(matches) else None

    path = Path(os.environ.get("RECTOVERSO_HISTORY") or user_state_path("rectoverso") / "history")
    readline.set_completer_delims(" ")
    readline.set_completer(complete)
    is_libedit = "libedit" in (readline.__doc__ or "")
    readline.parse_and_bind("bind ^I rl_complete" if is_libedit else "tab: complete")
    readline.set_history_length(_LINES_REMEMBERED)
    with contextlib.suppress(OSError):
        readline.read_history_file(path)
    try:
        yield
    finally:
        with contextlib.suppress(OSError):  # A history that cannot be kept is no failure.
            if path.is_file() or not path.exists():  # Readline would replace /dev/null.
                path.parent.mkdir(parents=True, exist_ok=True)
                readline.write_history_file(path)
