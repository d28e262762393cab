"""Packs of a user's own, outside the installation."""

import os
import re
import shlex
import signal
import subprocess
from pathlib import Path

import grpc
import pytest

from processes import COMMAND, Serving, run, wait_for
from rectoverso import Glossary, GlossaryEntry, InputError, RectoversoError, Term, Translator
from rectoverso.packs.template import write_pack
from rectoverso.v1 import options_pb2
from rectoverso.v1.translator_pb2 import TranslateRequest
from rectoverso.v1.translator_pb2_grpc import TranslatorServiceStub

GUIDE = Path(__file__).parents[2] / "docs" / "packs.md"
CAT = "The cat sleeps."


def pack_of(folder, files):
    write_pack(folder, examples=False)
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(f"format: 1\n{text}\n", encoding="utf-8")
    return folder


def naming_the_cat(folder, word):
    files = {
        "fr/lexicon/a.yaml": f"nouns: {{{word}: m}}",
        "transfer/a.yaml": f"nouns: {{cat: {word}}}",
    }
    return pack_of(folder, files)


def french(sentence, packs, **options):
    return Translator(packs=packs).translate(sentence, "en", "fr", **options).text


def images():
    """The images of lexicons. Tests that run meanwhile keep replacing those of grammar files."""
    names = (path.name for path in Path(os.environ["RECTOVERSO_CACHE"]).glob("*.image"))
    return {name for name in names if not name.startswith("file-")}


def test_the_guide_works_as_it_is_written(tmp_path):
    blocks = re.findall(r"```console\n(.*?)```", GUIDE.read_text(encoding="utf-8"), re.DOTALL)
    steps = re.findall(
        r"^\$ (.*<<'EOF'\n[\s\S]*?^EOF\n|.*\n)((?:(?!\$ ).*\n)*)", "".join(blocks), re.M
    )
    assert len(steps) > 8
    for command, shown in steps:
        script = f'exec 2>&1; rectoverso() {{ {shlex.join(COMMAND)} "$@"; }}\n{command}'
        done = subprocess.run(["sh", "-c", script], cwd=tmp_path, capture_output=True, text=True)
        assert (done.stdout, done.returncode) == (shown, "should be" in shown), command


def test_a_few_words_recompile_nothing_shipped_and_change_no_other_sentence(tmp_path):
    sentences = ["Je ne sais pas.", "Elle n'a pas vu le fleuve.", "Il prend une douche chaude."]
    plain = [each.text for each in Translator().translate_many(sentences, "fr", "en")]
    assert "n't" in plain[0]
    before = images()
    write_pack(tmp_path / "ours")
    translator = Translator(packs=[tmp_path / "ours"])
    assert [each.text for each in translator.translate_many(sentences, "fr", "en")] == plain
    assert before < images()
    for name in images() - before:
        assert re.match(r"(lexicon-(en|fr)-|transfer-|preferences-)?[0-9a-f]{8}[.-]", name)


def test_a_pack_may_prefer_no_contractions(tmp_path):
    formal = pack_of(tmp_path / "formal", {"en/preferences.yaml": "contractions: no"})
    assert (
        Translator(packs=[formal]).translate("Je ne sais pas.", "fr", "en").text == "I do not know."
    )


def test_a_later_pack_outranks_an_earlier_one_and_a_glossary_both(tmp_path):
    one, two = naming_the_cat(tmp_path / "1", "minou"), naming_the_cat(tmp_path / "2", "matou")
    assert french(CAT, [one, two]) == "Le matou dort."
    assert french(CAT, [two, one]) == "Le minou dort."
    assert french(CAT, [two, one], glossary={"cat": "mistigri"}) == "Le mistigri dort."


def test_a_pack_lies_over_a_domain_or_over_only_those_that_it_names(tmp_path):
    folder = naming_the_cat(tmp_path / "ours", "minou")
    with (folder / "pack.yaml").open("a") as manifest:
        manifest.write("domains: markets\n")
    assert french(CAT, [folder], domain="markets") == "Le minou dort."
    assert french(CAT, [folder]) == "Le chat dort."


def test_packs_of_one_name_keep_their_own_images(tmp_path):
    words = ["minou", "matou", "mistigri", "greffier", "minet"]
    packs = [naming_the_cat(tmp_path / word / "ours", word) for word in words]
    kept = set()
    for word, folder in zip(words, packs, strict=True):
        assert french(CAT, [folder]) == f"Le {word} dort."
        assert kept <= images()
        kept = images()


def test_the_variable_names_packs_unless_some_are_given(tmp_path, monkeypatch):
    monkeypatch.setenv("RECTOVERSO_PACKS", str(naming_the_cat(tmp_path / "ours", "minou")))
    assert (french(CAT, None), french(CAT, [])) == ("Le minou dort.", "Le chat dort.")
    monkeypatch.setenv("RECTOVERSO_PACKS", str(tmp_path / "gone"))
    with pytest.raises(InputError, match="RECTOVERSO_PACKS: there is no pack at"):
        Translator()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_may_be_saved_on_windows(tmp_path, encoding):
    folder = naming_the_cat(tmp_path / "ours", "félidé")
    for path in folder.rglob("*.yaml"):
        path.write_bytes(path.read_text(encoding="utf-8").replace("\n", "\r\n").encode(encoding))
    assert french(CAT, [folder]) == "Le félidé dort."


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("pack.yaml", "name: ours", "needs a 'version'"),
        ("pack.yaml", "nmae: ours", "did you mean 'name'"),
        ("pack.yaml", "name: a\nversion: 1\ndomains: wether", "did you mean 'weather'"),
        ("en/words.yaml", "", "words go in en/lexicon/"),
        ("lexicon/words.yaml", "", "would not be read"),
        ("transfer/words.yml", "", "end its name in .yaml"),
        ("en/rules.rvg", "", "include it from en/grammar.rvg"),
        ("fr/preferences.yaml", "contractions: seldom", r"yaml:2:15: 'contractions' is yes or no"),
        ("fr/lexicon/a.yaml", "nouns: {zorblon: count}", r"a.yaml:2:9: 'zorblon' needs its gender"),
    ],
)
def test_a_malformed_pack_names_its_fault(tmp_path, name, text, message):
    with pytest.raises(RectoversoError, match=message):
        french(CAT, [pack_of(tmp_path / "ours", {name: text})])


def test_what_is_not_a_pack_is_refused(tmp_path):
    (tmp_path / "file").write_text("")
    for place, message in [("gone", "no pack at"), ("file", "is a file"), (".", "no pack.yaml")]:
        with pytest.raises(InputError, match=message):
            Translator(packs=[tmp_path / place])
    with pytest.raises(InputError, match="is not empty"):
        write_pack(tmp_path)
    with pytest.raises(InputError, match="a server has its own packs"):
        Translator("127.0.0.1:1", packs=[tmp_path])


def test_check_reports_the_faults_of_a_pack(tmp_path):
    pack_of(tmp_path / "ours", {"transfer/a.yaml": "nouns: {zorble: chat}"})
    done = run("check", "--lang", "en", "--pack", "ours", cwd=tmp_path)
    assert done.returncode == 1
    assert "a.yaml:2:" in done.stdout and "has 'zorble.n'" in done.stdout
    assert "1 error, 0 warnings" in done.stderr


def test_servers_take_packs_and_each_request_its_own_glossary(tmp_path):
    folder = naming_the_cat(tmp_path / "ours", "minou")
    entry = GlossaryEntry(Term("zorble"), Term("zorblon", gender="f"))
    options = {"glossary": Glossary([entry]), "explain": True, "verify": True}
    sentence = "The cat sees the zorbles."
    with Serving("--port", "0", "--pack", str(folder)) as serving:
        address = serving.wait_until_ready()
        with Translator(address) as remote:
            result = remote.translate(sentence, "en", "fr", **options)
            assert result.text == "Le minou voit les zorblons."
            assert result == Translator(packs=[folder]).translate(sentence, "en", "fr", **options)
            assert remote.translate(sentence, "en", "fr").unknown == ("zorbles",)
            with pytest.raises(InputError, match="unknown gender"):
                remote.translate(
                    CAT, "en", "fr", glossary=Glossary([entry._replace(fr=Term("a", gender="x"))])
                )
        term = options_pb2.Term(language="de", lemma="Katze")
        wire = options_pb2.Options(glossary=[options_pb2.GlossaryEntry(terms=[term])])
        request = TranslateRequest(
            texts=[CAT], source_language="en", target_language="fr", options=wire
        )
        with grpc.insecure_channel(address, [("grpc.enable_http_proxy", 0)]) as channel:
            with pytest.raises(grpc.RpcError, match="entry 1: unknown language 'de'") as refusal:
                TranslatorServiceStub(channel).Translate(request)
            assert refusal.value.code() is grpc.StatusCode.INVALID_ARGUMENT

        def reload(words, outcome, count):
            (folder / "fr/lexicon/a.yaml").write_text(f"format: 1\nnouns: {words}\n")
            serving.process.send_signal(signal.SIGHUP)
            wait_for(lambda: serving.log().count(outcome) == count, pause=0.2)
            with Translator(address) as remote:
                return remote.translate(sentence, "en", "fr", glossary=Glossary([entry])).text

        assert reload("{minou: [", "reload abandoned", 1) == "Le minou voit les zorblons."
        assert "lexicon/a.yaml:" in serving.log()
        assert reload("{minou: f}", '"reloaded"', 4) == "La minou voit les zorblons."
