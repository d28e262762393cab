"""Loading, caching, mistakes in files and in requests, and explanations."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from rectoverso import resources
from rectoverso.cancellation import Cancellation, Cancelled
from rectoverso.errors import InputError, SourceError
from rectoverso.semantics import Form, Node
from rectoverso.stages import Options
from rectoverso.transfer import TransferLexicon

CAT = Form([Node("cat.n")])


def mistakes_of(bench):
    with pytest.raises(SourceError) as caught:
        bench.warm()
    return caught.value.diagnostics


@pytest.mark.parametrize(
    ("text", "column", "message"),
    [
        ("nuons: {cat: chat}", 1, "unknown section 'nuons'; did you mean 'nouns'?"),
        ("nouns: [cat]", 8, "expected 'key: value'"),
        ("nouns: {cat: 'chat,'}", 14, "a word is missing"),
        ("nouns: {cat: []}", 14, "a word is missing"),
        ("nouns: {cat: {cost: 1}}", 14, "needs the key 'fr'"),
        ("nouns: {cat: {fr: chat, matou}}", 25, "quote alternatives"),
        ("nouns: {cat: {fr: chat, cots: 1}}", 25, "did you mean 'cost'?"),
        ("nouns: {cat: {fr: chat, cost: low}}", 31, "a cost is a number"),
        ("nouns: {cat: {fr: chat, cost: nan}}", 31, "a cost is a number"),
        ("nouns: {cat: {fr: chat, cost: {en: 1}}}", 32, "unknown key 'en'"),
        ("nouns: {cat: {fr: chat, only: de}}", 31, "unknown direction 'de'"),
        ("nouns: {cat: {fr: chat, formality: tu}}", 36, "unknown formality 'tu'"),
        ("nouns: {cat: {fr: chat, required: both}}", 25, "unknown key 'required'"),
        ('nouns: {cat: {fr: chat, if_en: "(x :of (y)"}}', 33, "never closed"),
        ('rules: [{en: "(x :a b)"}]', 9, "needs the key 'fr'"),
        ('rules: [{en: "", fr: "(x)"}]', 14, "expected one pattern"),
        ('rules: [{en: "(x :of (verb))", fr: "(x)"}]', 22, "'verb' is not a variable"),
        ('rules: [{en: "(x / *.v)", fr: "(x / a.v)"}]', 15, "only a condition"),
        ('rules: [{en: "(x :det def|)", fr: "(x)"}]', 15, "empty alternative"),
        ('rules: [{en: "(x / a.v :of (x / b.v))", fr: "(x)"}]', 28, "already has a concept"),
        ('rules: [{en: "(x :hint-of (y))", fr: "(x)"}]', 15, "takes a value"),
        ('rules: [{en: "(x / a.v)", fr: "(x :det def)"}]', 31, "so it needs one here"),
        ('rules: [{en: "(x :det d)", fr: "(x :det def)"}]', 14, "add 'only: en-fr'"),
    ],
)
def test_a_mistake_is_located(lexicon, text, column, message):
    [mistake] = mistakes_of(lexicon(text))
    assert mistake.position[1:] == (2, column)
    assert message in mistake.message


def test_all_mistakes_are_reported_together(lexicon):
    bench = lexicon("nouns:\n  cat: {fr: chat, cost: x, only: y}\n  dog:\nrules: [{en: (, fr: )}]")
    bench.write("more/broken.yaml", "nouns: {cat")
    (bench.folder / "more" / "latin.yaml").write_bytes("nouns: {tea: thé}".encode("latin-1"))
    files = [mistake.position.file.rpartition("/")[2] for mistake in mistakes_of(bench)]
    assert files == ["entries.yaml"] * 5 + ["broken.yaml", "latin.yaml"]


@pytest.mark.parametrize(
    ("source", "target", "options", "message"),
    [
        ("de", "fr", Options(), "unknown language 'de'"),
        ("en", "EN", Options(), "unknown language 'EN'"),
        ("en", "en", Options(), "must differ"),
        ("en", "fr", Options(domain="law"), "unknown domain 'law'"),
        ("en", "fr", Options(formality="rude"), "unknown formality 'rude'"),
        ("en", "fr", Options(limit=0), "at least 1"),
    ],
)
def test_a_bad_request_is_refused(source, target, options, message):
    with pytest.raises(InputError, match=message):
        TransferLexicon().apply([CAT], source, target, options)


def test_a_bad_form_fails_alone(lexicon):
    bad, good = lexicon("nouns: {cat: chat}").apply([Form([]), CAT], "en", "fr", Options())
    assert "at least one node" in bad.problem
    assert good.readings


def test_cancellation(lexicon):
    bench = lexicon("nouns: {cat: chat}")
    with Cancellation().scope() as flag, pytest.raises(Cancelled):
        flag.cancel()
        bench.result(CAT)


def test_a_trace_names_each_entry(lexicon, monkeypatch):
    bench = lexicon("""
        nouns:
          cat: {fr: chat, cost: 0.5}
        rules:
          - {en: "(x :number pl)", fr: "(x :number sg)"}
    """)
    monkeypatch.setattr(resources, "ROOT", bench.folder.parent)
    assert bench.result("(c / cat.n :number pl)", explain=True).readings[0].trace == (
        "transfer/entries.yaml:3: cat.n -> chat.n, cost 0.5",
        "transfer/entries.yaml:5: (x :number pl) -> (x :number sg), cost 0",
    )
    assert bench.result(CAT).readings[0].trace == ()


def test_concepts_are_listed_by_language(lexicon):
    bench = lexicon("""
        nouns:
          cat: {fr: chat, only: en-fr, if_fr: "(v / voir.v|*.adj :ARG2 x)"}
        rules:
          - {en: "(x / like.v|love.v)", fr: "(x / plaire.v)"}
    """)
    lines = {concept: position.line for concept, position in bench.concepts("en").items()}
    assert lines == {"cat.n": 3, "like.v": 5, "love.v": 5}
    assert set(bench.concepts("fr")) == {"chat.n", "voir.v", "plaire.v"}


def test_an_edit_changes_the_version_and_the_result(lexicon):
    version = lexicon("nouns: {cat: chat}").version()
    assert lexicon().version() == version
    edited = lexicon("nouns: {cat: matou}")
    assert edited.version() != version
    assert edited.roots(CAT) == [("matou.n", 0)]


def test_a_warm_start_imports_no_reader(lexicon):
    bench = lexicon("nouns: {cat: chat}")
    bench.warm()
    script = f"""
import pathlib, sys
from rectoverso.transfer import TransferLexicon
TransferLexicon(lambda domain: [pathlib.Path({str(bench.folder)!r})]).warm()
print(sorted({{"yaml", "penman"}} & set(sys.modules)))
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "[]\n"


def test_threads_share_one_lexicon(lexicon):
    bench = lexicon("nouns:\n" + "".join(f"  a{n}: b{n}\n" for n in range(200)))
    with ThreadPoolExecutor(8) as pool:
        results = list(pool.map(lambda n: bench.roots(Form([Node(f"a{n // 4}.n")])), range(800)))
    assert results == [[(f"b{n // 4}.n", 0)] for n in range(800)]


@pytest.mark.parametrize("domain", resources.DOMAINS)
def test_the_shipped_files_load(domain):
    [result] = TransferLexicon().apply([CAT], "en", "fr", Options(domain))
    assert result.readings[0].form == Form([Node("chat.n")])
