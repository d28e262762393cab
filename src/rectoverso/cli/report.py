"""Printing a text command's results, one item at a time, in the shape that the flags ask for."""

import json
from argparse import Namespace
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import BinaryIO, TypeVar

from rectoverso.cli.streams import lines_of, open_output, read_input, warn
from rectoverso.translation.batches import batches

Input = TypeVar("Input")
Result = TypeVar("Result")

# JSON allows these in a string, but many readers of JSON Lines take them for line ends.
_HIDDEN_LINE_ENDS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}


def read_items(arguments: Namespace, keep_layout: bool = False) -> list[str]:
    """Give the input's lines under --lines, and otherwise the whole of it."""
    text = read_input(arguments)
    if arguments.lines:
        return lines_of(text)
    return [text if keep_layout else text.strip()]


def results_of(
    call: Callable[[Sequence[Input]], list[Result]], items: Sequence[Input], limit: int | None
) -> Iterator[Result]:
    """Work through the items a batch at a time, so that output starts before the end."""
    for batch in batches(items, limit):
        yield from call(batch)


def json_line(record: Mapping[str, object]) -> str:
    """Write an object as one line of JSON Lines."""
    return json.dumps(record, ensure_ascii=False).translate(_HIDDEN_LINE_ENDS) + "\n"


class Report:
    """The output of a text command."""

    def __init__(self, stream: BinaryIO, arguments: Namespace) -> None:
        self._stream = stream
        self._arguments = arguments
        self._items = 0

    def item(self, record: Mapping[str, object], texts: Sequence[str]) -> None:
        """Print the next item: its record under --json, and otherwise its texts."""
        self._items += 1
        if self._arguments.json:
            self.write(json_line(record))
        elif self._arguments.lines:
            self.write("\t".join(texts) + "\n")
        else:
            self.write("".join(t if t.endswith(("\n", "\r")) else t + "\n" for t in texts))
        if self._arguments.all and record.get("truncated"):
            self.warn("a limit cut the results short")

    def warn(self, message: str) -> None:
        """Say something of the item just printed, with its line number if it has one."""
        place = f"line {self._items}: " if self._arguments.lines else ""
        for line in filter(None, message.split("\n")):
            self._stream.flush()  # On a terminal, a message then follows its item.
            warn(place + line)

    def write(self, text: str) -> None:
        """Print text as it is."""
        self._stream.write(text.encode())

    def write_bytes(self, data: bytes) -> None:
        """Print what is already encoded."""
        self._stream.write(data)


@contextmanager
def open_report(arguments: Namespace) -> Iterator[Report]:
    """Open the output that -o names."""
    with open_output(arguments.output) as stream:
        yield Report(stream, arguments)
