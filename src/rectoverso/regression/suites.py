"""Reading suites: plain text, tables and YAML, as people save them."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from pathlib import Path

from rectoverso import yamlfile
from rectoverso.delimited import Header, parse_table, plain_words, read_table
from rectoverso.documents.tmx import tmx_pairs
from rectoverso.errors import InputError, Position, SourceError, suggestion
from rectoverso.files import WINDOWS, decode, read_bytes, tidied
from rectoverso.glossary.labels import FIRST, SECOND, labels
from rectoverso.regression.cases import (
    FIELDS,
    LISTS,
    SETTINGS,
    Case,
    Fields,
    cases_of,
    check_settings,
)
from rectoverso.regression.naming import is_suite
from rectoverso.resources import GENERAL, LANGUAGES
from rectoverso.yamlfile import FORMAT, Table, Text, as_items, as_text

USUAL: Fields = {"from": ["en"], "domain": [GENERAL], "formality": ["formal"]}
_ALTERNATIVES = re.compile(r"\s\|\s")
_COMMENT = re.compile(r'\s*"?#(?:\s|$)')
_SETTING = re.compile(r'\s*"?#\s+([A-Za-z]+)\s*:\s*(.*?)["\s,;]*')
_INVISIBLE = str.maketrans("", "", "\ufeff\u200b\x1a")
_UNKNOWN = "?"
_REMARKS = ("notes", "comment", "comments", "remark", "remarks", "id")


def read_suite(name: str, defaults: Fields = USUAL, text: str | None = None) -> list[Case]:
    """Read a file by its extension. A `text` is read in place of the file, as plain text."""
    if text is None:
        cases = list(READERS.get(Path(name).suffix.lower(), _plain_file)(name, defaults))
    else:
        cases = list(_plain(name, text, defaults))
    if not cases:
        raise InputError(f"{name} is empty: a suite has one sentence a line")
    return cases


def suites_in(name: str) -> list[str]:
    """Give a file's own name, or the names of the suites under a folder."""
    if not Path(name).is_dir():
        return [name]
    if found := [str(path) for path in sorted(Path(name).rglob("*")) if is_suite(path)]:
        return found
    raise InputError(f"{name} holds no suite: name one NAME.suite.txt, .tsv, .csv or .yaml")


def _plain_file(name: str, defaults: Fields) -> Iterator[Case]:
    return _plain(name, decode(read_bytes(name), name, WINDOWS), defaults)


def _plain(name: str, text: str, defaults: Fields) -> Iterator[Case]:
    lines = tidied(text).translate(_INVISIBLE).split("\n")
    settings = _settings(name, lines)
    for number, line in enumerate(lines, 1):
        # In a file that names no format, every line is a sentence.
        if line.strip() and (settings is None or not _COMMENT.match(line)):
            fields = {"sentence": [line.strip()]}
            yield from cases_of(name, number, fields, {**defaults, **(settings or {})})


def _table(name: str, defaults: Fields) -> Iterator[Case]:
    header = Header(_column_of, _is_header)
    if name.lower().endswith(".csv"):
        table = read_table(name, header)
    else:
        table = read_table(name, header, delimiter="\t", quoted=False)
    text = tidied(decode(read_bytes(name), name, WINDOWS)).translate(_INVISIBLE)
    if table.delimiter == "\t" and _is_quoted(text):
        table = parse_table(text, name, header, "\t")
    elif "\t" not in text and len(table.columns) < 2:  # Saved as CSV under the old name.
        others = (parse_table(text, name, header, d) for d in ";," if _heads(text, d, header))
        table = next(others, table)
    settings = _settings(name, text.split("\n"))
    columns = _columns(name, table.columns, is_strict=settings is not None)
    for row in table.rows:
        if _COMMENT.match(row.cells[0]):
            continue
        cells = {field: row.cell(index) for field, index in columns.items() if row.cell(index)}
        fields = {
            field: _texts(_ALTERNATIVES.split(cell) if field in LISTS else [cell])
            for field, cell in cells.items()
        }
        if fields.keys() - {"note"}:
            yield from cases_of(name, row.line, fields, {**defaults, **(settings or {})})


def _heads(text: str, delimiter: str, header: Header) -> bool:
    """Say whether a delimiter cuts some line into a header."""
    rows = (line.split(delimiter) for line in text.split("\n") if delimiter in line)
    return any(header.needs({_column_of(plain_words(cell)) for cell in row}) for row in rows)


def _is_quoted(text: str) -> bool:
    """Tell a spreadsheet's quotation marks from those of sentences: it doubles the latter."""
    lines = [line for line in text.split("\n") if line.strip() and not _COMMENT.match(line)]
    cells = [cell.strip() for line in lines for cell in line.split("\t") if cell.strip()]
    marked = [cell for cell in cells if '"' in cell]
    if not marked or not all(re.fullmatch(r'"(?:[^"]|"")*"', cell) for cell in marked):
        return False
    is_needed = (re.search('[",;]', cell[1:-1]) for cell in marked)
    return all(is_needed) or all(cell in marked or cell.isdecimal() for cell in cells)


def _column_of(heading: str) -> str:
    if heading in FIELDS:
        return heading
    if heading in _REMARKS:
        return "note"
    label = labels().column(heading) or ""
    known = {FIRST: "sentence", SECOND: "translation"} | {k: k for k in LANGUAGES}
    return known.get(label, _UNKNOWN + heading)


def _is_header(columns: Collection[str]) -> bool:
    named = set(FIELDS).intersection(columns)
    return len(named) > 1 or (len(columns) == 1 and bool(named & {"sentence", *LANGUAGES}))


def _columns(name: str, columns: dict[str, int], is_strict: bool) -> dict[str, int]:
    """Refuse a heading whose assertions would otherwise be passed over in silence."""
    for heading in (each[1:] for each in columns if each.startswith(_UNKNOWN)):
        if (hint := suggestion(heading, FIELDS)) or is_strict:
            hint = hint or f"; the columns are {', '.join(FIELDS)}"
            if is_strict or _is_a_slip(heading):
                raise InputError(f"{name}: unknown column '{heading}'{hint}")
    known = {field: index for field, index in columns.items() if field in FIELDS}
    return known or {language: index for index, language in enumerate(LANGUAGES)}


def _is_a_slip(heading: str) -> bool:
    from difflib import get_close_matches

    return bool(get_close_matches(heading, [f for f in FIELDS if f != "note"], cutoff=0.85))


def _settings(name: str, lines: list[str]) -> Fields | None:
    """Read the `# key: value` lines at the top. They count only in a file that names its format."""
    found: dict[str, tuple[int, str]] = {}
    for number, line in enumerate(lines, 1):
        if setting := _SETTING.fullmatch(line):
            found[setting[1].lower()] = number, setting[2]
        elif found and line.strip(' \t,;"') and not _COMMENT.match(line):
            break
    if "format" not in found:
        return None
    number, version = found.pop("format")
    if not version.isdecimal():  # A comment such as "format: English, a tab, French".
        return None
    if version != FORMAT:
        message = f"this release reads format {FORMAT}, and the file has format {version}"
        raise InputError(f"{name}:{number}: {message}")
    for key, (number, value) in found.items():
        if key in SETTINGS:
            check_settings(f"{name}:{number}", {key: [value]})
        elif hint := suggestion(key, SETTINGS):
            raise InputError(f"{name}:{number}: unknown setting '{key}'{hint}")
    return {key: [value] for key, (_, value) in found.items() if key in SETTINGS}


def _yaml(name: str, defaults: Fields) -> Iterator[Case]:
    table = yamlfile.load(Path(name))
    table.allow(*SETTINGS, "cases")
    items = table.pop(Text("cases"), None)
    if items is None:
        raise SourceError.at(Position(name, 1, 1), "a suite needs a list of 'cases'")
    for key, value in table.items():
        check_settings(f"{name}:{key.position.line}", {key: _texts(map(as_text, as_items(value)))})
    defaults = {**defaults, **_fields(table)}
    for item in as_items(items) if items != "" else ():
        if isinstance(item, Table):
            item.allow(*FIELDS)
        fields = _fields(item) if isinstance(item, Table) else {"sentence": _texts([as_text(item)])}
        given = {field: values for field, values in fields.items() if values}
        yield from cases_of(name, item.position.line, given, defaults)


def _memory(name: str, defaults: Fields) -> Iterator[Case]:
    for line, english, french in tmx_pairs(read_bytes(name), name):
        yield from cases_of(name, line, {"en": [english], "fr": [french]}, defaults)


def _fields(table: Table) -> Fields:
    return {str(key): _texts(map(as_text, as_items(value))) for key, value in table.items()}


def _texts(values: Iterable[str]) -> list[str]:
    return [str(value).strip() for value in values if value.strip()]


READERS: dict[str, Callable[[str, Fields], Iterator[Case]]] = {
    ".tsv": _table,
    ".csv": _table,
    ".tmx": _memory,
    ".yaml": _yaml,
    ".yml": _yaml,
}
"""By extension. A reader makes each case with `cases_of`. Any other file is plain text."""
