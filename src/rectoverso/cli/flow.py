"""Text that flows through `translate` in flat memory: lines, or the passages of running text."""

from argparse import Namespace
from collections.abc import Iterable, Iterator
from itertools import chain

from rectoverso.cli.report import Report, read_items
from rectoverso.cli.streams import EMPTY, lines_of, name_of, read_blocks
from rectoverso.errors import InputError
from rectoverso.files import decode_blocks
from rectoverso.resources import AUTO, LANGUAGES
from rectoverso.text.masking import mask
from rectoverso.text.passages import passages
from rectoverso.translation import Translation


class Flow:
    """The input in groups of items. Its beginning is read at once, so that a bad one is refused."""

    def __init__(self, arguments: Namespace, language: str) -> None:
        has_one_result = not (arguments.all or (arguments.n or 1) > 1)
        is_plain = has_one_result and not (arguments.json or arguments.explain or arguments.lines)
        self.in_passages = is_plain and arguments.text is None
        """Whether the items are the parts of one text, which go to `write`."""
        self._bytes: list[bytes] | None = [] if self.in_passages else None
        """All that was read, for as long as there has been nothing to translate."""
        self._held: list[str] = []
        self._last = "\n"
        self.groups: Iterable[list[str]]
        if arguments.text is not None or not (arguments.lines or is_plain):
            self.groups = [read_items(arguments, keep_layout=True)]
            return
        name = "-" if arguments.input is None else arguments.input
        chunks = _not_empty(decode_blocks(self._blocks(name), name_of(name)), arguments.lines)
        language = LANGUAGES[0] if language == AUTO else language
        self.groups = (
            _lines(chunks) if arguments.lines else ([p] for p in passages(chunks, language))
        )

    def write(self, translation: Translation, report: Report) -> None:
        """Print the next passage."""
        self._held.append(translation.text)
        prose = (mask(each.source).text for each in translation.sentences)
        has_words = any(any(map(str.isalpha, text)) for text in prose)
        if self._bytes is None or has_words or translation.text != translation.source:
            report.write("".join(self._held))
            self._bytes, self._held, self._last = None, [], translation.text[-1:]

    def finish(self, report: Report) -> None:
        """End the last line, or copy a text in which there was nothing to translate."""
        if self._bytes is not None:
            report.write_bytes(b"".join(self._bytes))
        elif self._last not in "\r\n":
            report.write("\n")

    def _blocks(self, name: str) -> Iterator[bytes]:
        for block in read_blocks(name):
            if self._bytes is not None:
                self._bytes.append(block)
            yield block


def _not_empty(chunks: Iterator[str], blanks_count: bool) -> Iterator[str]:
    opening = []
    for chunk in chunks:
        opening.append(chunk)
        if chunk if blanks_count else chunk.strip():
            return chain(opening, chunks)
    raise InputError(EMPTY)


def _lines(chunks: Iterable[str]) -> Iterator[list[str]]:
    unfinished: list[str] = []
    for chunk in chunks:
        # A final carriage return waits for the line feed that may follow it.
        if end := max(chunk.rfind("\n"), chunk.rfind("\r", 0, -1)) + 1:
            yield lines_of("".join([*unfinished, chunk[:end]]))
            unfinished = []
        unfinished.append(chunk[end:])
    yield lines_of("".join(unfinished))
