"""Parallel text: rows of English, a tab, and French; or TMX."""

import random
import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rectoverso.documents.tmx import is_tmx, tmx_pairs
from rectoverso.errors import InputError
from rectoverso.files import WINDOWS, decode

_APOSTROPHES = str.maketrans(dict.fromkeys("\u2019\u02bc", "'"))


class Row(NamedTuple):
    """A text in both languages."""

    en: str
    fr: str

    def side(self, language: str) -> str:
        """Give the text in one language."""
        return self[self._fields.index(language)]


def rows_of(lines: Iterable[str], name: str) -> list[Row]:
    """Read the lines of a file, passing over blank ones and any columns after the second."""
    rows = []
    for number, line in enumerate(lines, 1):
        if line.strip():
            columns = [column.strip() for column in line.split("\t")[:2]]
            if len(columns) < 2 or not all(columns):
                raise InputError(f"{name}:{number}: expected English, a tab, and French")
            rows.append(Row(*columns))
    if not rows:
        raise InputError(f"{name} is empty: each row is English, a tab, and French")
    return rows


def rows_in(data: bytes, name: str) -> list[Row]:
    """Read a file of rows, or a translation memory."""
    if is_tmx(data, name):
        return [Row(english, french) for _, english, french in tmx_pairs(data, name)]
    return rows_of(re.split(r"\r\n|\r|\n", decode(data, name, WINDOWS)), name)


def sample_of(rows: Sequence[Row], size: int, seed: int) -> list[Row]:
    """Draw rows at random, and keep them in their order."""
    chosen = random.Random(seed).sample(range(len(rows)), min(size, len(rows)))
    return [rows[index] for index in sorted(chosen)]


def normalised(text: str) -> str:
    """Give a text with plain blanks, straight apostrophes and composed accents."""
    return " ".join(unicodedata.normalize("NFC", text).translate(_APOSTROPHES).split())
