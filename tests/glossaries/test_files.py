"""Glossary files as people save them give the same entries, or a message that names the cause."""

import pytest

from processes import run
from rectoverso import GlossaryEntry, InputError, Term, load_glossary

ROWS = "widget,pièce maîtresse\nheart,cœur\n"
PAIRS = [("widget", "pièce maîtresse"), ("heart", "cœur")]
TBX = """<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE martif SYSTEM "TBXcoreStructV02.dtd">
<martif type="TBX"><text><body>{}</body></text></martif>"""


@pytest.fixture
def load(tmp_path):
    def read(content):
        path = tmp_path / "terms.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return load_glossary(path).entries

    return read


def lemmas(entries):
    return [(entry.en.lemma, entry.fr.lemma) for entry in entries]


@pytest.mark.parametrize(
    "content",
    [
        ROWS,
        *(ROWS.encode(e) for e in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")),
        *(ROWS.replace("\n", end) for end in ("\r\n", "\r", "\n\n,\n", ",,\n")),
        *(ROWS.replace(",", mark) for mark in (";", "\t", " , ", "|", " = ")),
        *(f"{header}\n{ROWS}" for header in ("en,fr", "ENGLISH,French", "Anglais,Français")),
        *(f"{header}\n{ROWS}" for header in ("source,target", "en-US,fr_CA", "Term,French term")),
        f"Our terms, 2024\n\nEnglish;French\n{ROWS.replace(',', ';')}",
        f"Our terms\n{ROWS}",
        f"# Ours, with care\n{ROWS}",
        f"sep=;\n{ROWS.replace(',', ';')}",
        '"widget" ,"pièce maîtresse"\n"heart", "cœur"',
        "widget,pie\u0300ce\u00a0maîtresse\nheart,cœur",
        'widget,"pièce\nmaîtresse"\nheart,cœur',
        ",widget,pièce maîtresse\n,heart,cœur\n",
        "pièce maîtresse,widget\ncœur,heart\n",
        'id,French,English,Note\n1,pièce maîtresse,widget,"a, b\nc"\n2,cœur,heart,\n',
    ],
)
def test_every_way_of_saving_gives_the_same_terms(load, content):
    assert lemmas(load(content)) == PAIRS


def test_columns_give_what_would_be_guessed(load):
    header = "English,French,Part of speech,Gender,Model,English model,Do not translate\n"
    assert load(header + "ewe,brebis,noun,f,souris,cow,\nAcme,,,,,,yes\n") == (
        GlossaryEntry(Term("ewe", "noun", model="cow"), Term("brebis", "noun", "f", "souris")),
        GlossaryEntry(Term("Acme"), Term(""), do_not_translate=True),
    )


def test_cells_with_no_header_are_known_by_what_they_hold(load):
    [entry] = load("tower,tour,f,see the manual,noun")
    assert (entry.fr.gender, entry.fr.part_of_speech) == ("f", "noun")


def test_a_list_of_terms_to_keep_and_a_cell_of_synonyms(load):
    assert [(e.en.lemma, e.do_not_translate) for e in load("Do not translate\ngit\nAcme")] == [
        ("git", True),
        ("Acme", True),
    ]
    assert lemmas(load("en,fr\ncar / auto,char; bagnole")) == [
        ("car", "char"),
        ("auto", "char"),
        ("car", "bagnole"),
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "has no terms"),
        ("en,fr\n", "has no terms"),
        ("cat,chat\ndog,\n", "csv:2: 'dog' has no French"),
        ("cat chat\n", "csv:1: 'cat chat' has no French"),
        ("en,fr\ncat,chat, matou\n", "csv:2: this row has more cells"),
        ('cat,chat\ndog,"chien\ncow,vache\n', "csv:2: a quotation mark here is never closed"),
        ("cat,chat;matou\n", "semicolons or commas"),
        ("en,fr,gender\ncat,chat,x\n", "csv:2: unknown gender 'x'"),
        ("en,fr,dnt\ncat,chat,maybe\n", "csv:2: write yes or no"),
        ("en,fr\ncat,<b>chat</b>\n", "csv:2: '</b>' is markup"),
        ("English,German\ncat,Katze\n", "no column for French"),
        *((ROWS.replace("œ", "oe").encode(e), "not UTF-8") for e in ("mac-roman", "cp850")),
        ("tea,thé\n".encode() + "coffee,café\n".encode("cp1252"), "csv:2: this is not UTF-8"),
        (b"PK\x03\x04...", "save its sheet as CSV"),
        (bytes(range(128)), "binary"),
        ("<tbx><text>", "bad XML"),
        ("<?xml version='1.0'?><tmx/>", "not TBX"),
        ("<tbx>" + "<a>" * 1000, "nested too deeply"),
        ('<!DOCTYPE tbx [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><tbx>&b;</tbx>', "entity 'a'"),
        (TBX.format("&nbsp;"), "entity 'nbsp'"),
    ],
)
def test_a_file_that_cannot_be_read_names_the_cause(load, content, message):
    with pytest.raises(InputError, match=message):
        load(content)


def test_an_entity_reads_no_file(load, tmp_path):
    (own := tmp_path / "own.txt").write_text("private")
    with pytest.raises(InputError, match="the entity 'file' is not read"):
        load(f'<!DOCTYPE tbx [<!ENTITY file SYSTEM "{own.as_uri()}">]><tbx>&file;</tbx>')


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_tbx_gives_preferred_terms_first_and_no_deprecated_one(load, encoding):
    def tig(term, kind, note):
        return f'<tig><term>{term}</term><termNote type="{kind}">{note}</termNote></tig>'

    french = (
        tig("bidule", "administrativeStatus", "admittedTerm-admn-sts")
        + tig("machin", "administrativeStatus", "deprecatedTerm-admn-sts")
        + tig("pièce <hi>maîtresse</hi>", "administrativeStatus", "preferredTerm-admn-sts")
    )
    english = f'<langSet xml:lang="en-US">{tig("widget", "partOfSpeech", "noun")}</langSet>'
    entry = f'<termEntry>{english}<langSet xml:lang="fr">{french}</langSet></termEntry>'
    entries = load(TBX.format(entry).encode(encoding))
    assert lemmas(entries) == [("widget", "pièce maîtresse"), ("widget", "bidule")]
    assert entries[0].en.part_of_speech == "noun"


@pytest.mark.parametrize(
    ("name", "language", "first"),
    [
        ("basic_good.tbx", "es", "open cluster"),
        ("sampleTBXfile.tbx", "hu", "alpha smoothing factor"),
    ],
)
def test_the_public_samples_are_read(load, corpora, name, language, first):
    text = (corpora / "formats" / name).read_text(encoding="utf-8")
    with pytest.raises(InputError, match=f"its languages are en, {language}"):
        load(text)
    assert load(text.replace(f'lang="{language}"', 'lang="fr"'))[0].en.lemma == first


def test_the_command_prefers_the_later_file(tmp_path):
    (tmp_path / "a.csv").write_text("cat,minou\nzorble,zorblon\n")
    (tmp_path / "b.tsv").write_text("cat\tmatou\n")
    flags = ("--glossary", "a.csv", "--glossary", "b.tsv")
    done = run("translate", "--from", "en", *flags, "The cat sees a zorble.", cwd=tmp_path)
    assert done.stdout == "Le matou voit un zorblon.\n"
