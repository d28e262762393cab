"""One column of a CSV or TSV file. `delimited` finds its rows, and each cell is edited in place."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from rectoverso.delimited import Header, Table, parse_table, plain_words
from rectoverso.documents.facts import facts
from rectoverso.documents.lines import Lines
from rectoverso.documents.messages import Message
from rectoverso.documents.parts import Job, Template, edited
from rectoverso.documents.passage import Passage
from rectoverso.errors import InputError

_FORMULA = re.compile(r"\s*(?:=|[-+@]\S*[(|!])")
_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


class _Cell(NamedTuple):
    """A cell's span, with its quotation marks, and what it holds."""

    start: int
    end: int
    value: str
    is_quoted: bool = False


def read_csv(text: str, job: Job) -> Template:
    """Read a table with any delimiter."""
    return _Reader(text, job, is_csv=True).template()


def read_tsv(text: str, job: Job) -> Template:
    """Read a table with tabs."""
    return _Reader(text, job, is_csv=False).template()


class _Reader:
    def __init__(self, text: str, job: Job, is_csv: bool) -> None:
        self._text, self._job, self._lines = text, job, Lines(text)
        self._table = self._parsed(None if is_csv else "\t")
        delimiter = self._table.delimiter
        is_lone = is_csv and delimiter not in text
        self._delimiter = "," if is_lone else delimiter
        self.needs_quotes = re.compile(
            f'[{re.escape(delimiter)}\r\n]|\\A"' + '|"' * (is_csv) + "|[,;]" * is_lone
        )
        stop = re.escape(delimiter)
        self._cell = re.compile(rf' *("(?:[^"]|"")*+") *(?=[{stop}\r\n]|\Z)|[^{stop}\r\n]*')

    def template(self) -> Template:
        rows = self._table.rows
        if not rows:
            return (self._text,)
        column = self._column()
        into = self._into(column)
        message = Message()
        edits: list[tuple[int, int, Template]] = []
        starts = [self._lines.starts[row.line - 1] for row in rows]
        for row, start, end in zip(rows, starts, [*starts[1:], len(self._text)], strict=True):
            cells = self._cells(start, end)
            value = cells[column].value if column < len(cells) else ""
            passage = Passage(message.parts("" if _FORMULA.match(value) else value), row.line)
            padding = self._delimiter * (into + 1 - len(cells))
            old = _Cell(cells[-1].end, cells[-1].end, "") if padding else cells[into]
            if into == column:
                if passage.has_words:
                    edits.append((old.start, old.end, (_Slot(self, passage, old),)))
            elif not old.value.strip():
                edits.append((old.start, old.end, (padding, _Slot(self, passage, old))))
        if self._job.into and self._table.columns and self._is_new(self._job.into):
            edits.append(self._new_heading(self._job.into))
        return edited(self._text, edits)

    def raw(self, cell: _Cell) -> str:
        return self._text[cell.start : cell.end]

    def _parsed(self, delimiter: str | None) -> Table:
        """Find the header by the column's name, or else by the headings that tables often have."""
        column = self._job.column
        is_named = bool(column and not column.isdecimal())
        known = {plain_words(column or "")} if is_named else facts().headings

        def needs(columns: Collection[str]) -> bool:
            return not known.isdisjoint(columns)

        table = parse_table(self._text, self._job.name, Header(str, needs), delimiter)
        if is_named and table.rows and not table.columns:
            first = max(table.rows[:3], key=lambda row: len(row.cells)).cells
            raise InputError(
                f"{self._job.name} has no column '{column}': it begins {', '.join(first)[:200]}"
            )
        return table

    def _column(self) -> int:
        job, table = self._job, self._table
        width = max(len(self._cells(self._lines.starts[r.line - 1])) for r in table.rows[:100])
        if job.column:
            index = self._index(job.column)
            if job.column.isdecimal() and not 0 <= index < width:
                raise InputError(f"{job.name} has no column {job.column}: it has 1 to {width}")
            return index
        for heading in (*facts().text_headings[job.source], *facts().text_headings["any"]):
            if heading in table.columns:
                return table.columns[heading]
        if width > 1:
            named = f": {', '.join(table.columns)}" if table.columns else ""
            raise InputError(
                f"{job.name} has {width} columns{named}; say which to translate with --column"
            )
        return 0

    def _into(self, column: int) -> int:
        into = self._job.into
        if not into:
            return column
        if not (into.isdecimal() or self._table.columns):
            raise InputError(f"{self._job.name} has no header: give --into a column's number")
        if into.isdecimal():
            width = max(len(row.cells) for row in self._table.rows) + column + 1
            if not 1 <= int(into) <= width:
                raise InputError(f"{self._job.name} has no column {into}")
        return len(self._header()) if self._is_new(into) else self._index(into)

    def _is_new(self, name: str) -> bool:
        return not name.isdecimal() and plain_words(name) not in self._table.columns

    def _index(self, name: str) -> int:
        return int(name) - 1 if name.isdecimal() else self._table.columns[plain_words(name)]

    def _header(self) -> list[_Cell]:
        rows = map(self._cells, self._lines.starts[: self._table.rows[0].line - 1])
        columns = self._table.columns.keys()
        return max(rows, key=lambda cells: len(columns & {plain_words(c.value) for c in cells}))

    def _new_heading(self, name: str) -> tuple[int, int, Template]:
        last = self._header()[-1]
        return last.end, last.end, (self._delimiter, self.quoted(name, last.is_quoted))

    def quoted(self, value: str, is_quoted: bool) -> str:
        if is_quoted or self.needs_quotes.search(value):
            return '"' + value.replace('"', '""') + '"'
        return value

    def _cells(self, start: int, end: int | None = None) -> list[_Cell]:
        cells = []
        while found := self._cell.match(self._text, start, end or len(self._text)):
            if found[1]:
                cells.append(_Cell(*found.span(1), found[1][1:-1].replace('""', '"'), True))
            else:
                blanks = len(found[0]) - len(found[0].lstrip(" "))
                cells.append(_Cell(found.start() + blanks, found.end(), found[0][blanks:]))
            if not self._text.startswith(self._table.delimiter, found.end()):
                break
            start = found.end() + 1
        return cells


class _Slot:
    """Implements `Slot`, for the cell that a translation goes into."""

    def __init__(self, reader: _Reader, passage: Passage, old: _Cell) -> None:
        self._reader, self._passage, self._old = reader, passage, old

    def passages(self) -> Iterator[Passage]:
        return self._passage.passages()

    def written(self) -> str:
        value, old = self._passage.written(), self._old
        if value == old.value:
            return self._reader.raw(old)
        first = value.lstrip()[:1]
        is_as_before = first == old.value.lstrip()[:1] and not _FORMULA.match(value)
        if first in _FORMULA_STARTS and not is_as_before:
            value = "'" + value  # A spreadsheet then shows it, and does not run it.
        return self._reader.quoted(value, old.is_quoted)
