"""The command's input, output and messages. Output is UTF-8, whatever the locale."""

import os
import re
import stat
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import BinaryIO

from rectoverso.errors import InputError
from rectoverso.files import WINDOWS, decode

EMPTY = "the input is empty: give a text, -i FILE or standard input"

_BLOCK_SIZE = 1 << 15
# Not str.splitlines, which also cuts at form feeds and would miscount the lines.
_LINE_END = re.compile(r"\r\n|\r|\n")


def warn(message: str) -> None:
    """Tell the user something, apart from the output."""
    if sys.stderr is not None:
        print(f"rectoverso: {message}", file=sys.stderr)


def read_input(arguments: Namespace) -> str:
    """Read the positional text, the -i file or standard input, and refuse an empty one."""
    text = _given_input(arguments)
    if not (text if arguments.lines else text.strip()):
        raise InputError(EMPTY)
    return text


def read_optional_input(arguments: Namespace) -> str:
    """Read any input that there is, without waiting for a person at a terminal."""
    if arguments.text is None and arguments.input is None and sys.stdin and sys.stdin.isatty():
        return ""
    return _given_input(arguments)


def _given_input(arguments: Namespace) -> str:
    if arguments.text is not None:
        return _decode_argument(arguments.text)
    return read_file("-" if arguments.input is None else arguments.input)


def read_file(name: str) -> str:
    """Read a file, or standard input for `-`."""
    return decode(read_data(name), name_of(name), WINDOWS)


def read_blocks(name: str) -> Iterator[bytes]:
    """Read a file, or standard input for `-`, in blocks that seldom end inside a character."""
    if name == "-" and not sys.stdin:
        return
    try:
        with nullcontext(sys.stdin.buffer) if name == "-" else Path(name).open("rb") as stream:
            while block := stream.read(_BLOCK_SIZE):
                if len(block) < _BLOCK_SIZE:  # At a terminal, to read again would be to wait.
                    yield block
                    return
                yield block + stream.readline(_BLOCK_SIZE)
    except OSError as error:
        raise InputError(f"cannot read {name_of(name)}: {error.strerror}") from None


def name_of(name: str) -> str:
    """Give an input's name as messages show it."""
    return "standard input" if name == "-" else name


def read_data(name: str) -> bytes:
    """Read the bytes of a file, or of standard input for `-`."""
    return b"".join(read_blocks(name))


def lines_of(text: str) -> list[str]:
    """Cut a text at its line ends. A final line end starts no new line."""
    lines = _LINE_END.split(text)
    return lines if lines[-1] else lines[:-1]


def on_one_line(text: str) -> str:
    """Join the lines of an indented text."""
    return " ".join(line.strip() for line in lines_of(text))


@contextmanager
def open_output(name: str | None) -> Iterator[BinaryIO]:
    """Open standard output, or a file that is only replaced once the block has succeeded."""
    to_file = name not in (None, "-", "/dev/stdout")
    try:
        if name is not None and to_file:
            with _open_file(Path(name)) as stream:
                yield stream
        elif sys.stdout is None:
            raise InputError("cannot write standard output: it is closed")
        else:
            # Our own buffer, so that Python has nothing to flush again after a failure.
            with open(sys.stdout.fileno(), "wb", closefd=False) as stream:
                yield stream
    except BrokenPipeError:
        raise
    except OSError as error:
        shown = name if to_file else "standard output"
        raise InputError(f"cannot write {shown}: {error.strerror}") from None


@contextmanager
def _open_file(path: Path) -> Iterator[BinaryIO]:
    if path.exists() and not path.is_file():  # A device or a pipe must not be replaced.
        with path.open("wb") as stream:
            yield stream
        return
    path = Path(os.path.realpath(path))
    draft = path.with_name(f".rectoverso.{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as stream:
            if path.exists():
                draft.chmod(stat.S_IMODE(path.stat().st_mode))
            yield stream
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _decode_argument(text: str) -> str:
    """Take bytes that the locale could not decode as UTF-8."""
    try:
        text.encode()
    except UnicodeEncodeError:
        return decode(os.fsencode(text), "the command line")
    return text.removeprefix("\ufeff")
