"""Documents on the command line and over gRPC."""

import io

import grpc
import pytest

from processes import records, run
from rectoverso.cli.progress import ProgressBar
from rectoverso.v1.translator_pb2 import STATUS_COMPLETE, TranslateRequest
from rectoverso.v1.translator_pb2_grpc import TranslatorServiceStub

TRANSLATE = ("translate", "--from", "en", "--to", "fr")
CAT, CHAT = "I see a <b>black</b> cat.", "Je vois un chat <b>noir</b>."
MEMORY = """<tmx version="1.4"><body><tu>
<tuv xml:lang="fr-CA"><seg>Le chat <hi>dort</hi>.</seg></tuv>
<tuv xml:lang="EN"><seg>The <ph>&lt;img></ph>cat sleeps.</seg></tuv>
</tu></body></tmx>"""


def test_a_file_is_translated_in_place_with_a_summary(tmp_path, server):
    page = tmp_path / "page.HTM"
    page.write_bytes((f"<p>{CAT}\r\n" * 39 + "<p>Zorble frob.").encode("utf-16"))
    done = run(*TRANSLATE, "-i", page, "-o", page, "--strict", "--server", server)
    assert page.read_bytes() == (f"<p>{CHAT}\r\n" * 39 + "<p>Zorble frob.").encode("utf-16")
    assert (done.returncode, done.stdout) == (1, "")
    assert f"{page}:40: cannot parse" in done.stderr
    assert "40 passages" in done.stderr
    assert "39 complete, 0 partial, 1 untranslated" in done.stderr


def test_json_has_the_usual_fields_and_the_passages():
    [record] = records(*TRANSLATE, "--format", "html", "--verify", stdin=f"\n<p>{CAT}</p>")
    assert (record["text"], record["status"]) == (f"\n<p>{CHAT}</p>", "complete")
    assert record["round_trip"] is True
    assert [(p["line"], p["source"], p["text"]) for p in record["passages"]] == [(2, CAT, CHAT)]


@pytest.mark.parametrize(
    ("content", "flags", "message"),
    [
        (b"<xliff>", (), "bad XML"),
        (b"\0\1\2\xff" * 9, (), "save it as UTF-8"),
        (b"<xliff/>", ("-n", "2"), "-n is for plain text"),
        (b"<xliff/>", ("--column", "a"), "only a table has columns"),
    ],
)
def test_a_failure_leaves_the_output_alone(tmp_path, content, flags, message):
    source, output = tmp_path / "in.xlf", tmp_path / "out.xlf"
    source.write_bytes(content)
    output.write_text("old")
    done = run(*TRANSLATE, "-i", source, "-o", output, *flags)
    assert (done.returncode, output.read_text()) == (2, "old")
    assert message in done.stderr
    assert len(list(tmp_path.iterdir())) == 2


def test_a_memory_is_evaluated_and_round_tripped(tmp_path):
    memory = tmp_path / "memory.tmx"
    memory.write_text(MEMORY, encoding="utf-16")
    assert records("evaluate", "--from", "en", memory)[0]["all_rows"]["identical"] == 1
    assert records("roundtrip", memory)[0]["text"] == "Le chat dort."


def test_the_service_takes_a_media_type(server):
    def translate(text, media_type, **fields):
        request = TranslateRequest(
            texts=[text],
            source_language="en",
            target_language="fr",
            media_type=media_type,
            **fields,
        )
        return TranslatorServiceStub(channel).Translate(request).translations[0]

    with grpc.insecure_channel(server, [("grpc.enable_http_proxy", 0)]) as channel:
        page = translate(CAT, "text/html; charset=utf-8")
        assert (page.text, page.status, len(page.sentences)) == (CHAT, STATUS_COMPLETE, 1)
        assert translate("a,b\nThe cat.,The cat.", "text/csv; column=b").text.endswith(
            "t.,Le chat."
        )
        for fields in ({"media_type": "application/xliff+xml"}, {"options": {"limit": 2}}):
            with pytest.raises(grpc.RpcError) as refusal:
                translate(CAT, **{"media_type": "text/html"} | fields)
            assert refusal.value.code() == grpc.StatusCode.INVALID_ARGUMENT


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_is_drawn_on_a_terminal_alone(translator, is_terminal):
    stream = io.StringIO()
    stream.isatty = lambda: is_terminal
    with ProgressBar(stream, "passages") as bar:
        page = "<p>The cat." * 64
        translator.translate_document(page, "en", "fr", format="html", progress=bar.show)
    assert ("############------------] 32/64 passages" in stream.getvalue()) == is_terminal
    assert stream.getvalue().endswith(" \r") == is_terminal


def test_the_language_of_a_document_is_that_of_its_words(translator):
    page = '<p class="the main text of the page">Je vois le chat <b>noir</b>.</p>'
    text = translator.translate_document(page, "auto", "auto", format="html").text
    assert text.endswith(">I see the <b>black</b> cat.</p>")
