"""Edits to a lexicon or transfer file that leave every other line, and every comment, as it is."""

import json
import re
from collections.abc import Mapping
from pathlib import Path

from rectoverso import yamlfile
from rectoverso.errors import InputError, SourceError
from rectoverso.files import WINDOWS, decode, encoding_of, read_bytes, tidied, write_atomically
from rectoverso.yamlfile import Items, Table, Text, Value

_PLAIN = re.compile(r"[\w(](?:[\w ()'./=+-]|:(?=\w))*")
_INDENT = "  "
_TRAILING_COMMENT = re.compile(r"""(?:[^#"]|"(?:[^"\\]|\\.)*+"|(?<=\S)#)*?(\s+#.*)""")


def scalar(text: str) -> str:
    """Write a string as YAML, in quotation marks only if it needs them."""
    return text if _PLAIN.fullmatch(text) else json.dumps(text, ensure_ascii=False)


def mapping(fields: Mapping[str, str]) -> str:
    """Write a mapping as YAML, on one line."""
    return "{" + ", ".join(f"{key}: {scalar(value)}" for key, value in fields.items()) + "}"


class Document:
    """A file of sections, changed in memory until it is saved. It need not exist yet."""

    def __init__(self, path: Path) -> None:
        self.path = path
        data = read_bytes(path) if path.exists() else f"format: {yamlfile.FORMAT}\n".encode()
        text = decode(data, str(path), WINDOWS)
        self._encoding = encoding_of(data, WINDOWS)
        self._line_end = "\r\n" if "\r\n" in text else "\n"
        self._lines = tidied(text).removesuffix("\n").split("\n")
        self.sections = self._parsed()
        self.is_changed = False

    def entries(self, section: str) -> Table:
        """Give a section's entries, if it has any."""
        found = self.sections.find(section)
        return found if isinstance(found, Table) else Table()

    def put(self, section: str, key: str, value: str) -> None:
        """Add an entry at the end of its section, or replace the one with this key."""
        line = f"{scalar(key)}: {value}".rstrip()
        old = next((each for each in self.entries(section) if each == key), None)
        if old is None:
            self.append(section, line)
            return
        start, end = self._span(section, old)
        comment = _TRAILING_COMMENT.fullmatch(self._lines[start])
        indent = " " * (old.position.column - 1)
        self._splice(start, end, [indent + line + (comment[1] if comment else "")])

    def append(self, section: str, line: str) -> None:
        """Add a line at the end of a section, or in a new section at the end of the file."""
        name = next((each for each in self.sections if each == section), None)
        if name is None:
            gap = [""] * bool(self._lines[-1].strip())
            self._splice(len(self._lines), len(self._lines), [*gap, f"{section}:", _INDENT + line])
            return
        self._check_is_block(name)
        start, end = self._lines_of(name.position.line - 1, takes_items=True)
        inner = [each for each in self._lines[start + 1 : end] if _has_content(each)]
        indent = " " * _indent(inner[0] if inner else self._lines[start]) + _INDENT * (not inner)
        self._splice(end, end, [indent + line])

    def remove(self, section: str, place: Value) -> None:
        """Take out the entry whose key, or the rule whose mapping, this is."""
        self._splice(*self._span(section, place), [])

    def save(self) -> None:
        """Replace the file in one step, in the encoding and with the line ends that it had."""
        text = self._line_end.join([*self._lines, ""])
        try:
            data = text.encode(self._encoding)
        except UnicodeEncodeError:
            data = text.encode()
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(self.path, data, durably=True)
        except OSError as error:
            raise InputError(f"cannot write {self.path}: {error.strerror}") from None

    def _parsed(self) -> Table:
        return yamlfile.load(self.path, "\n".join([*self._lines, ""]))

    def _splice(self, start: int, end: int, lines: list[str]) -> None:
        comments = [each for each in self._lines[start:end] if each.lstrip().startswith("#")]
        self._lines[start:end] = [*comments, *lines]
        try:
            self.sections = self._parsed()
        except SourceError:
            message = f"{self.path}:{start + 1}: edit this by hand; its layout is unusual"
            raise InputError(message) from None
        self.is_changed = True

    def _span(self, section: str, place: Value) -> tuple[int, int]:
        self._check_is_block(next(each for each in self.sections if each == section))
        return self._lines_of(place.position.line - 1, takes_items=isinstance(place, Text))

    def _lines_of(self, start: int, takes_items: bool) -> tuple[int, int]:
        """Give a line with those that belong to it, without any comments that follow them."""
        indent, end = _indent(self._lines[start]), start + 1
        for number, line in enumerate(self._lines[end:], end):
            if _has_content(line):
                is_item = takes_items and line.startswith(" " * indent + "- ")
                if _indent(line) <= indent and not is_item:
                    break
                end = number + 1
        return start, end

    def _check_is_block(self, name: Text) -> None:
        value = self.sections[name]
        _, line, column = value.position
        if isinstance(value, Table | Items) and self._lines[line - 1][column - 1] in "{[":
            raise InputError(
                f"{self.path}:{line}: '{name}' is written in brackets; give each entry a line "
                "of its own, or edit it by hand"
            )


def _has_content(line: str) -> bool:
    return line.strip()[:1] not in ("", "#")


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip(" "))
