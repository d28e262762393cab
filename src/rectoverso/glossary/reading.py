"""Glossary files: CSV, TSV and TBX."""

import os
import re
from collections.abc import Iterator
from pathlib import Path

from rectoverso import resources
from rectoverso.delimited import Header, Row, Table, plain_words, read_table
from rectoverso.errors import InputError
from rectoverso.files import read_bytes
from rectoverso.glossary.labels import FIRST, SECOND, labels
from rectoverso.terms import Glossary, GlossaryEntry, Term, fault_of

_SYNONYMS = re.compile(r"\s*[;|]\s*|\s+/\s+")
_MARKUP = re.compile(r"</\w+>|<br ?/?>|&(?:[a-z]{2,6}|#\w+);")
_ROWS_TO_TELL_LANGUAGES = 100
_FRENCH_BY_DEFAULT = ("gender", "model", "head", "tags")
"""The columns that are about the French term unless their heading names a language."""


def load_glossary(path: str | os.PathLike[str]) -> Glossary:
    """Read a glossary from a CSV, TSV or TBX file."""
    name, data = os.fspath(path), read_bytes(Path(path))
    if data[:400].translate(None, b"\0\xef\xbb\xbf\xfe\xff").lstrip()[:2] in (
        b"<?",
        b"<!",
        b"<m",
        b"<t",
    ):
        from rectoverso.glossary.tbx import tbx_entries

        found = tbx_entries(data, name)
    else:
        found = _table_entries(read_table(name, Header(labels().column, labels().is_header)), name)
    entries = []
    for line, entry in found:
        if fault := fault_of(entry):
            raise InputError(f"{name}:{line}: {fault}")
        entries.append(entry)
    if not entries:
        raise InputError(f"{name} has no terms: each row is an English term, then its French")
    return Glossary(entries)


def _table_entries(table: Table, name: str) -> Iterator[tuple[int, GlossaryEntry]]:
    rows, columns = table.rows, dict(table.columns)
    if (
        not columns
        and rows
        and not any(rows[0].cells[1:])
        and _says_do_not_translate(rows[0].cell(0))
    ):
        yield from (
            (row.line, GlossaryEntry(Term(row.cell(0)), Term(""), True)) for row in rows[1:]
        )
        return
    if not columns:
        rows = _below_any_title(rows)
    places = [columns.pop(key) for key in (FIRST, SECOND) if key in columns] if columns else [0, 1]
    unnamed = [language for language in resources.LANGUAGES if language not in columns]
    if len(places) < len(unnamed) and "do_not_translate" not in columns:
        language = "English" if unnamed[-1] == "en" else "French"
        raise InputError(f"{name}: the header has no column for {language}")
    if len(places) == len(unnamed) > 1 and _is_french_first(rows, places):
        places.reverse()
    columns |= dict(zip(unnamed, places, strict=False))
    for row in rows:
        try:
            fields = {column: row.cell(index) for column, index in columns.items()}
            fields |= {} if table.columns else _unheaded_fields(row)
            yield from ((row.line, entry) for entry in _entries(fields))
        except InputError as error:
            raise InputError(f"{name}:{row.line}: {error}") from None


def _below_any_title(rows: list[Row]) -> list[Row]:
    """Pass over the lines of one cell that open a table, unless a delimiter follows them."""
    return rows[next((place for place, row in enumerate(rows) if len(row.cells) > 1), 0) :]


def _unheaded_fields(row: Row) -> dict[str, str]:
    """With no header, know the cells after the second by what they hold. The rest are notes."""
    fields = {}
    for cell in filter(None, row.cells[2:]):
        if labels().word_class(cell):
            fields["part_of_speech"] = cell
        elif labels().gender(cell):
            fields["gender"] = cell
        elif _says_do_not_translate(cell):
            fields["do_not_translate"] = "yes"
    return fields


def _entries(fields: dict[str, str]) -> Iterator[GlossaryEntry]:
    spellings = {language: fields.get(language, "") for language in resources.LANGUAGES}
    is_kept = _answer(fields, "do_not_translate") is True or _answer(fields, "translate") is False
    if _says_do_not_translate(fields.get("part_of_speech", "")):
        is_kept, fields["part_of_speech"] = True, ""
    if _says_do_not_translate(spellings["fr"]) and not _says_do_not_translate(spellings["en"]):
        is_kept, spellings["fr"] = True, ""
    given = list(filter(None, spellings.values()))
    if not given:
        return
    if markup := _MARKUP.search(" ".join(given)):
        raise InputError(f"'{markup[0]}' is markup: a term is plain text")
    # A lone name is plainly to be kept, but a lone common word may only be work left undone.
    is_kept |= len(given) == 1 and given[0] != given[0].lower() and "do_not_translate" not in fields
    english, french = (
        [_term(fields, language, each) for each in _SYNONYMS.split(text) if each] or [Term("")]
        for language, text in spellings.items()
    )
    yield from (GlossaryEntry(term, french[0], is_kept) for term in english)
    yield from (GlossaryEntry(english[0], term, is_kept) for term in french[1:])


def _term(fields: dict[str, str], language: str, lemma: str) -> Term:
    def field(column: str) -> str:
        is_shared = language == "fr" or column not in _FRENCH_BY_DEFAULT
        text = fields.get(f"{language} {column}") or (fields.get(column, "") if is_shared else "")
        return text if plain_words(text) not in ("", "n a") else ""

    part, gender = field("part_of_speech"), field("gender")
    if part and not (labels().word_class(part) or labels().gender(part)):
        raise InputError(f"unknown part of speech '{part}': use noun, verb, adj, adv or name")
    if gender and not labels().gender(gender):
        raise InputError(f"unknown gender '{gender}': use m or f")
    return Term(" ".join(lemma.split()), part, gender, field("model"), field("head"), field("tags"))


def _answer(fields: dict[str, str], column: str) -> bool | None:
    cell = fields.get(column, "")
    if cell and labels().answer(cell) is None:
        raise InputError(f"write yes or no under '{column.replace('_', ' ')}', not '{cell}'")
    return labels().answer(cell)


def _says_do_not_translate(cell: str) -> bool:
    return plain_words(cell) != "keep" and labels().column(plain_words(cell)) == "do_not_translate"


def _is_french_first(rows: list[Row], places: list[int]) -> bool:
    """Tell from the known words whether columns with no named language have French first."""
    from rectoverso.text import Vocabulary

    straight = crossed = 0
    for own, language in enumerate(resources.LANGUAGES):
        vocabulary = Vocabulary(resources.grammar_layers(language), ())
        for row in rows[:_ROWS_TO_TELL_LANGUAGES]:
            for side, place in enumerate(places):
                words = row.cell(place).lower().split()
                known = any(vocabulary.lexicon.spelt(vocabulary.key(word)) for word in words)
                straight += known and side == own
                crossed += known and side != own
    return crossed > max(1, 1.5 * straight)
