"""CSV and TSV files as people save them: any delimiter, a header or none, a title, blank rows."""

import csv
import io
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from rectoverso.errors import InputError
from rectoverso.files import WINDOWS, decode, read_bytes, tidied

_DELIMITERS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", "=": "equals signs"}
_RARE_DELIMITERS = "|="
_DECLARATION = re.compile(r'"?sep=(.)"?[ \t,;]*\n', re.IGNORECASE)  # Excel reads and obeys this.
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_INVISIBLE = str.maketrans("", "", "\ufeff\u200b\x1a")
_ROWS_ABOVE_HEADER = 20
_ROWS_SAMPLED = 500


class Row(NamedTuple):
    """A row that is not blank. Its cells have no blanks at their ends."""

    line: int
    cells: tuple[str, ...]

    def cell(self, index: int | None) -> str:
        """Give a cell, or nothing if the row or the table has no such column."""
        return self.cells[index] if index is not None and index < len(self.cells) else ""


class Table(NamedTuple):
    """The rows below the header, or all of them if there is none."""

    rows: list[Row]
    columns: dict[str, int]
    """Where each column that the header names is. Empty if there is no header."""
    delimiter: str


class Header(NamedTuple):
    """How to know a header."""

    column_of: Callable[[str], str | None]
    """Gives the caller's name for a heading, which it gets as `plain_words` leaves it."""
    needs: Callable[[Collection[str]], bool]
    """Tells whether a row that names these columns is the header."""


def plain_words(text: str) -> str:
    """Give a heading or a label in lower case, with no accents and single blanks for marks."""
    letters = (c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+", "".join(letters).casefold()))


def read_table(
    path: str | Path, header: Header, delimiter: str | None = None, quoted: bool = True
) -> Table:
    """Read a file in UTF-8, UTF-16 or Windows-1252. See `parse_table`."""
    data = read_bytes(path)
    if data.startswith(_WORKBOOKS):
        raise InputError(f"{path} is a workbook or an archive: save its sheet as CSV")
    return parse_table(decode(data, str(path), WINDOWS), str(path), header, delimiter, quoted)


def parse_table(
    text: str, name: str, header: Header, delimiter: str | None = None, quoted: bool = True
) -> Table:
    """Find the delimiter, unless it is given, and the header. A row that begins `# ` is a comment.

    Without `quoted`, quotation marks between tabs are text, as they are in rows of sentences.
    """
    text = tidied(text).translate(_INVISIBLE)
    if declared := _DECLARATION.match(text):
        delimiter, text = declared[1], "\n" + text[declared.end() :]
    delimiter = delimiter or _delimiter_of(text, name, header)
    try:
        rows = list(_rows(text, name, delimiter, quoted or delimiter != "\t"))
    except InputError:
        if delimiter != "\t":
            raise
        rows = list(_rows(text, name, delimiter, quoted=False))  # Most TSV has no quoting.
    place = _header_place(rows, header)
    if place is None:
        margin = min((_first_filled(row) for row in rows), default=0)
        return Table([Row(line, cells[margin:]) for line, cells in rows], {}, delimiter)
    headings = rows[place].cells
    body = [row for row in rows[place + 1 :] if row.cells != headings]
    for row in body:
        if any(row.cells[len(headings) :]):
            raise InputError(
                f"{name}:{row.line}: this row has more cells than the header; put quotation "
                f"marks around a cell that has {_DELIMITERS.get(delimiter, delimiter)}"
            )
    return Table(body, _columns(rows[place], header), delimiter)


def _rows(text: str, name: str, delimiter: str, quoted: bool, strict: bool = True) -> Iterator[Row]:
    reader = csv.reader(
        io.StringIO(text),
        delimiter=delimiter,
        quoting=csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE,
        skipinitialspace=True,
        strict=strict and delimiter == "\t",  # Elsewhere, a blank may follow a closing mark.
    )
    line = 1
    try:
        for cells in reader:
            if strict and reader.line_num > line and _is_unclosed(text, line, reader.line_num):
                raise InputError(f"{name}:{line}: a quotation mark here is never closed")
            row = Row(line, tuple(cell.strip() for cell in cells))
            if any(row.cells) and row.cells[0][:2] not in ("#", "# "):
                yield row
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{name}:{line}: this row cannot be read: {error}") from None


def _is_unclosed(text: str, first: int, last: int) -> bool:
    """Tell whether a row of several lines ran on to the end of the file for want of a mark."""
    if last < text.count("\n"):
        return False
    return text.split("\n", first - 1)[-1].count('"') % 2 == 1


def _delimiter_of(text: str, name: str, header: Header) -> str:
    """Choose the delimiter that shows a header, or else the one that cuts most rows alike."""
    scores = {}
    for delimiter in filter(text.__contains__, _DELIMITERS):
        rows = list(islice(_rows(text, name, delimiter, True, strict=False), _ROWS_SAMPLED))
        place = _header_place(rows, header)
        if place is not None and len(rows[place].cells) > 1:
            return delimiter
        widths = Counter(len(row.cells) for row in rows if len(row.cells) > 1)
        if delimiter == "\t" and widths and 2 * widths.total() >= len(rows):
            return delimiter  # Nobody types a tab inside a cell.
        scores[delimiter] = (widths.total(), max(widths.values(), default=0))
    best = [each for each in scores if scores[each] == max(scores.values()) and scores[each][0]]
    usual = [each for each in best if each not in _RARE_DELIMITERS]
    if len(usual) > 1:
        kinds = " or ".join(_DELIMITERS[each] for each in usual)
        raise InputError(f"{name}: cannot tell whether {kinds} part its columns; add a header row")
    return best[0] if best else "\t"


def _header_place(rows: list[Row], header: Header) -> int | None:
    above = enumerate(rows[: _ROWS_ABOVE_HEADER + 1])
    return next((place for place, row in above if header.needs(_columns(row, header))), None)


def _columns(row: Row, header: Header) -> dict[str, int]:
    columns: dict[str, int] = {}
    for index, heading in enumerate(row.cells):
        if heading and (column := header.column_of(plain_words(heading))):
            columns.setdefault(column, index)
    return columns


def _first_filled(row: Row) -> int:
    return next(index for index, cell in enumerate(row.cells) if cell)
