"""A column of a table, and translation memories."""

import csv
import io

import pytest

from rectoverso import Glossary, GlossaryEntry, InputError, Term
from rectoverso.evaluation import rows_in

TABLE = (
    'Our list\n\nID,Text,Note\n1,{cat},The cat.\n,,\n2, "{dog}","a ""b""\nc"\n3\n4,=A1&"The cat"\n'
)
ENGLISH = {"cat": "The cat sleeps.", "dog": "The dog eats."}
FRENCH = {"cat": "Le chat dort.", "dog": "Le chien mange."}


@pytest.mark.parametrize("column", [None, "TEXT", 2])
@pytest.mark.parametrize(("delimiter", "newline"), [(",", "\n"), (";", "\r\n"), ("\t", "\r")])
def test_only_the_column_changes(french, column, delimiter, newline):
    table = TABLE.replace(",", delimiter).replace("\n", newline)
    assert french(table.format(**ENGLISH), "csv", column=column) == table.format(**FRENCH)


def test_translations_can_go_into_another_column_whose_cells_stay(french):
    table = "en\tfr\nThe cat.\tMinou.\nThe dog.\t\nThe man.\n"
    expected = "en\tfr\nThe cat.\tMinou.\nThe dog.\tLe chien.\nThe man.\tL'homme.\n"
    assert french(table, "tsv", into="fr") == expected
    assert french("en,id\nThe cat.,1", "csv", into="fr") == "en,id,fr\nThe cat.,1,Le chat."


def test_a_cell_that_gains_a_delimiter_is_quoted(french):
    text = french("I eat but I sleep.\n", "csv")
    assert list(csv.reader(io.StringIO(text))) == [["Je mange, mais je dors."]]


@pytest.mark.parametrize("sign", "=+-@")
def test_translation_adds_no_formula(french, sign):
    names = Glossary([GlossaryEntry(Term("Acme", "name"), Term(f"{sign}Truc", "name"))])
    text = french("Acme sleeps.\n", "csv", glossary=names)
    assert text == f"'{sign}Truc dort.\n"


def test_a_code_page_is_kept_unless_it_lacks_a_character(translator):
    def translated(**settings):
        data = "clé;text\né;I see a widget.\n".encode("cp1252")
        return translator.translate_document(data, "en", "fr", format="csv", **settings).data

    assert translated(glossary={"widget": "dé"}).decode("cp1252").endswith("un dé.\n")
    assert translated(glossary={"widget": "dő"}).decode().startswith("\ufeffclé")


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({}, "has 2 columns: id, title; say which"),
        ({"column": "body"}, "no column 'body': it begins id, title"),
        ({"column": 3}, "no column 3"),
    ],
)
def test_a_column_that_is_not_there_is_named(french, settings, message):
    with pytest.raises(InputError, match=message):
        french("id,title\n1,The cat\n", "csv", **settings)


def test_the_sample_memories_are_read(corpora):
    first, second = (corpora / "formats" / f"ImportTest{n}.tmx" for n in ("1L", "2A"))
    assert rows_in(first.read_bytes(), "-")[0] == ("Text of the segment.", "Texte du segment.")
    rows = rows_in(second.read_bytes(), "-")
    assert rows[0] == ("The big black cat sleeps.", "Le gros chat noir dors.")
    assert rows[-1] == (
        "Some text with a part highlighted.",
        "Du texte avec une portion délimitée.",
    )
    assert len(rows) == 7


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('<tmx><body><tu><tuv lang="DE"><seg>x</seg></tuv></tu></body></tmx>', "languages are de"),
        ('<!DOCTYPE tmx [<!ENTITY e "x">]><tmx/>', "entity 'e'"),
    ],
)
def test_a_bad_memory_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        rows_in(text.encode(), "memory.tmx")
