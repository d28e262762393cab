"""gettext and XLIFF."""

import shutil
import subprocess
from xml.etree import ElementTree

import polib
import pytest

from rectoverso import InputError

TEMPLATE_HEADER = r"""# A title.
#, fuzzy
msgid ""
msgstr ""
"Project-Id-Version: cats\n"
"Language: \n"
"Content-Type: text/plain; charset=CHARSET\n"
"Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\n"
"""
FRENCH_HEADER = r"""# A title.
msgid ""
msgstr ""
"Project-Id-Version: cats\n"
"Language: fr\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=2; plural=(n > 1);\n"
"""
MESSAGES = r"""
#comment
#: cat.c:1
msgctxt "The cat"
msgid ""
"The cat "
"sleeps.\n"
msgstr "{0}"

#, fuzzy
msgid "The dog eats."
msgstr  "Le toutou"
  " bouffe."

#, c-format
msgid "I see %d black cat."
msgid_plural "I see %d black cats."
msgstr[0] "{1}"
msgstr[1] "{2}"

#, fuzzy
#~ msgid "The cat."
#~ msgstr ""
"""
TRANSLATIONS = (r"Le chat dort.\n", "Je vois %d chat noir.", "Je vois %d chats noirs.")


def entry_for(french, message, flags=""):
    entry = polib.POEntry(msgid=message, flags=flags.split())
    return polib.pofile(french(f"{FRENCH_HEADER}\n{entry}", "po"))[0]


def check(path, *flags):
    if not shutil.which("msgfmt"):
        pytest.skip("msgfmt, of the gettext package, is not installed")
    done = subprocess.run(
        ["msgfmt", "--check", *flags, "-o", path.with_suffix(".mo"), path], capture_output=True
    )
    assert done.returncode == 0, done.stderr.decode()


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_a_template_becomes_a_catalogue_and_nothing_else_changes(french, newline):
    template = (TEMPLATE_HEADER + MESSAGES.format("", "", "")).replace("\n", newline)
    expected = (FRENCH_HEADER + MESSAGES.format(*TRANSLATIONS)).replace("\n", newline)
    assert french(template, "po") == expected


def test_what_is_not_complete_is_fuzzy(french):
    text = french(f'{FRENCH_HEADER}\n#: a.c:1\n#| msgid "x"\nmsgid "zorble qux"\nmsgstr ""\n', "po")
    assert text.endswith(
        '#: a.c:1\n#, fuzzy\n#| msgid "x"\nmsgid "zorble qux"\nmsgstr "zorble qux"\n'
    )
    assert entry_for(french, "I see %s zorble.", "c-format").flags == ["fuzzy", "c-format"]


def test_a_catalogues_own_plural_rule_is_followed(french):
    header = FRENCH_HEADER.replace("nplurals=2; plural=(n > 1)", "nplurals=3; plural=n%3")
    message = 'msgid "I see a cat."\nmsgid_plural "I see %d cats."\nmsgstr[0] ""\nmsgstr[1] ""\n'
    entry = polib.pofile(french(f"{header}\n{message}", "po"))[0]
    assert list(entry.msgstr_plural.values()) == ["Je vois un chat.", *["Je vois %d chats."] * 2]
    assert entry.fuzzy  # French would say the first of no cat at all.


@pytest.mark.parametrize(
    ("message", "flags", "expected"),
    [
        ("%(a)s's %(b)s sleeps.", "python-format", "Le %(b)s de %(a)s dort."),
        ("%s's %-5s sleeps.", "c-format", "Le %2$-5s de %1$s dort."),
        ("I see {name!r}.", "python-brace-format", "Je vois {name!r}."),
        ('I see <a href="%(x)s">a black</a> cat.', "", 'Je vois <a href="%(x)s">un chat noir</a>.'),
        ("I see 'cat' and cat_%s.", "c-format", "Je vois 'cat' et cat_%s."),
        ("&The cat", "", "&Le chat"),
    ],
)
def test_placeholders_and_markup_stay_intact(french, message, flags, expected):
    entry = entry_for(french, message, flags)
    assert (entry.msgstr, entry.fuzzy) == (expected, False)


def test_placeholders_that_cannot_be_numbered_keep_their_order(french):
    text = entry_for(french, "%s's %r sleeps.", "python-format").msgstr
    assert text.index("%s") < text.index("%r")


def test_every_escape_is_written_back(french):
    text = french(f'{FRENCH_HEADER}\nmsgid "\\033[1mThe cat\\x07\u2028\\t"\nmsgstr ""\n', "po")
    assert text.endswith('msgstr "\\033[1mLe chat\\x07\u2028\\t"\n')


@pytest.mark.parametrize(("charset", "written"), [("ISO-8859-1", "ISO-8859-1"), ("ASCII", "UTF-8")])
def test_the_character_set_changes_only_if_it_must(translator, charset, written):
    data = f'{FRENCH_HEADER}\nmsgid "The cat ate."\nmsgstr ""\n'.replace("UTF-8", charset).encode()
    text = translator.translate_document(data, "en", "fr", format="po").data.decode(written)
    assert f"charset={written}" in text
    assert "Le chat a mangé." in text


def test_a_catalogue_with_no_header_gets_one(french, tmp_path):
    path = tmp_path / "fr.po"
    path.write_text(french('msgid "The cat ate."\nmsgstr ""', "po"), encoding="utf-8")
    assert polib.pofile(path).metadata["Language"] == "fr"
    check(path)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('msgid "The cat\nmsgstr ""\n', ":1: this is not part"),
        ('msgid "a"\nmsgstr ""\n\nmsgid "b"\n', ":4: this is not part"),
        ('msgid "a"\nmsgstr ""\nmsgstr ""\n', ":3: this is not part"),
        (FRENCH_HEADER.replace(": fr", ": de") + 'msgid "a"\nmsgstr "b"\n', "into 'de'"),
    ],
)
def test_a_bad_catalogue_is_refused_with_its_cause(french, text, message):
    with pytest.raises(InputError, match=message):
        french(text, "po")


def test_a_real_catalogue_keeps_its_translations_and_compiles(translator, corpora, tmp_path):
    catalogue = polib.pofile(corpora / "formats" / "sphinx.po")
    translated = catalogue.translated_entries()
    catalogue[:] = translated
    whole = str(catalogue).encode()
    assert translator.translate_document(whole, "en", "fr", format="po").data == whole
    blanked = [*translated[::12], *(entry for entry in translated if entry.msgid_plural)]
    for entry in blanked:
        entry.msgstr, entry.msgstr_plural = "", dict.fromkeys(entry.msgstr_plural, "")
    path = tmp_path / "sphinx.po"
    catalogue.save(path)
    path.write_bytes(translator.translate_document(path, "en", "fr").data)
    check(path)
    check(path, "--use-fuzzy")
    for before, after in zip(catalogue, polib.pofile(path), strict=True):
        assert after.msgstr == before.msgstr or before in blanked
        assert after.msgstr or all(after.msgstr_plural.values())


FIRST = """<?xml version='1.0'?>
<!DOCTYPE xliff SYSTEM "xliff.dtd">
<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
 <file source-language="en-US"{}><body>
  <trans-unit id="é">
    <source>I see a <g id="1">black</g> cat.</source>{}
    <alt-trans><source>The cat.</source></alt-trans>
  </trans-unit>
  <trans-unit id="2"><source>The cat.</source><target>Minou.</target></trans-unit>
  <group translate="no"><trans-unit id="3"><source>The cat.</source></trans-unit></group>
  <trans-unit id="4"><source><![CDATA[Zorble & frob.]]></source>{}</trans-unit>
 </body></file>
</xliff>
"""
SECOND = """<xliff version="2.0" srcLang="en"{}><file id="f">
 <unit id="1"><segment{}><source>I see a <pc id="1">black</pc> cat.</source>{}</segment>
  <ignorable><source> </source></ignorable><segment{}><source>zorble qux</source>{}</segment></unit>
 <unit id="2" translate="no"><segment><source>The cat.</source></segment></unit>
</file></xliff>"""


def test_xliff_1_gets_targets_and_states(french):
    assert french(FIRST.format("", "", "<target state='new' />"), "xliff") == FIRST.format(
        ' target-language="fr"',
        '\n    <target state="translated">Je vois un chat <g id="1">noir</g>.</target>',
        '<target state="needs-review-translation">Zorble &amp; frob.</target>',
    )


def test_xliff_2_gets_targets_and_states(french):
    assert french(SECOND.format(*[""] * 5), "xliff") == SECOND.format(
        ' trgLang="fr"',
        ' state="translated"',
        '<target>Je vois un chat <pc id="1">noir</pc>.</target>',
        ' state="initial" subState="rectoverso:needs-review"',
        "<target>zorble qux</target>",
    )


@pytest.mark.parametrize(
    "codes",
    [
        '<bpt id="1">&lt;b></bpt>|<ept id="1">&lt;/b></ept>',
        '<bx id="1" rid="a"/>|<ex id="2" rid="a"/>',
        '<sc id="1"/>|<ec startRef="1"/>',
        '<x id="START_BOLD_TEXT"/>|<x id="CLOSE_BOLD_TEXT"/>',
        "&lt;b&gt;|&lt;/b&gt;",
    ],
)
def test_paired_codes_follow_their_words(french, codes):
    opening, closing = codes.split("|")
    unit = f"<trans-unit><source>I see a {opening}black{closing} cat.</source></trans-unit>"
    text = french(f"<xliff><file><body>{unit}</body></file></xliff>", "xliff")
    assert f">Je vois un chat {opening}noir{closing}.</target>" in text


@pytest.mark.parametrize(
    "kept",
    [
        '<x id="1"/>',
        '<ph id="1">{0}</ph>',
        '<mrk mtype="protected">the dog</mrk>',
        '<sm id="1" translate="no"/>the dog<em startRef="1"/>',
    ],
)
def test_a_code_acts_as_a_noun(french, kept):
    unit = f"<trans-unit><source>I see {kept}.</source></trans-unit>"
    text = french(f"<xliff><file><body>{unit}</body></file></xliff>", "xliff")
    assert f'<target state="translated">Je vois {kept}.</target>' in text


def test_the_segments_of_xliff_1_are_kept(french):
    segments = '<mrk mtype="seg" mid="1">The cat</mrk> <mrk mtype="seg" mid="2">The dog</mrk>'
    unit = f"<trans-unit><source>x</source><seg-source>{segments}</seg-source></trans-unit>"
    root = ElementTree.fromstring(french(f"<xliff><file>{unit}</file></xliff>", "xliff"))
    assert [mark.text for mark in root.find(".//target")] == ["Le chat", "Le chien"]


def test_bad_xliff_is_refused_with_its_cause(french, tmp_path):
    secret = tmp_path / "secret"
    secret.write_text("The cat.")
    laughs = "".join(f'<!ENTITY a{n + 1} "{f"&a{n};" * 10}">' for n in range(10))
    for text, message in [
        (f'<!DOCTYPE x [<!ENTITY e SYSTEM "{secret.as_uri()}">]><xliff>&e;</xliff>', "entity 'e'"),
        (f'<!DOCTYPE x [<!ENTITY a0 "ha">{laughs}]><xliff>&a10;</xliff>', "entity 'a0'"),
        ("<xliff>" * 500, "nested too deeply"),
        ("<xliff>\n<file></xliff>", ":2: bad XML"),
        ("<html/>", "is not XLIFF"),
        ('<xliff version="2.0" srcLang="de"/>', "srcLang is 'de'"),
    ]:
        with pytest.raises(InputError, match=message):
            french(text, "xliff")
