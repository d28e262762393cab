"""Users' files: their encodings, their size, and what they must not make a reader do."""

import random
from itertools import count, islice

import pytest

from fakes import small_world
from processes import records, run
from rectoverso import yamlfile
from rectoverso.cli import main
from rectoverso.cli.streams import read_blocks
from rectoverso.errors import InputError, SourceError
from rectoverso.files import decode, decode_blocks
from rectoverso.text import segment
from rectoverso.text.passages import passages
from rectoverso.translation import Pipeline

FRENCH = "L’élève a un œuf.\r\n"


def chunks_of(text, size):
    return [text[start : start + size] for start in range(0, len(text), size)]


def sentences_of(text):
    return [piece for piece, is_sentence in segment(text, "en") if is_sentence]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_long_file_is_decoded_though_it_opens_in_ascii(tmp_path, encoding):
    text = "Il dort.\r\n" * 9000 + FRENCH * 9000
    path = tmp_path / "text.txt"
    path.write_bytes(text.encode(encoding))
    assert "".join(decode_blocks(read_blocks(str(path)), "text.txt")) == text


@pytest.mark.parametrize(
    ("blocks", "message"),
    [
        ([FRENCH.encode(), FRENCH.encode("cp1252")], "x:2: this is not UTF-8"),
        ([FRENCH.encode("cp1252"), FRENCH.encode()], "x:2: this is not UTF-8"),
        ([b"a\n", "Кошка спит".encode("cp1251")], "x:2: this is not UTF-8"),
        ([random.Random(1).randbytes(5000)], "x: this is binary data"),
        ([b"a\n", b"a\0b\n"], "x: this is binary data"),
    ],
)
def test_mixed_encodings_and_junk_are_refused(blocks, message):
    with pytest.raises(InputError, match=message):
        list(decode_blocks(blocks, "x"))


def test_a_file_that_may_be_latin_1_keeps_the_letters_of_windows():
    assert decode(FRENCH.encode("cp1252"), "x", "latin-1") == FRENCH


@pytest.mark.parametrize("size", [7, 50, 333])
def test_passages_hold_the_sentences_of_the_whole(size):
    text = "Mr. Smith paid 3.50. He left for\nToronto. Go! See `a. B`.\n2. Why?\n\nI see. " * 20
    cut = list(passages(chunks_of(text, size), "en"))
    assert "".join(cut) == text
    assert [sentence for each in cut for sentence in sentences_of(each)] == sentences_of(text)


@pytest.mark.parametrize("chunk", ["The cat sleeps. " * 100, "no stop " * 10_000])
def test_an_endless_text_gives_passages_of_bounded_length(chunk):
    read = count()
    endless = (chunk for _ in read)
    given = [len(each) for each in islice(passages(endless, "en"), 4)]
    assert max(given) <= (1 << 18) + len(chunk)
    assert next(read) * len(chunk) - sum(given) <= 2 * len(chunk)


@pytest.mark.parametrize("flags", [[], ["--lines"]])
def test_a_long_file_reaches_the_engine_in_parts(tmp_path, monkeypatch, flags):
    english, transfer, french = small_world()
    engine, sizes = Pipeline({"en": english, "fr": french}, transfer, segment), []
    translate = engine.translate
    monkeypatch.setattr(
        engine,
        "translate",
        lambda texts, **more: sizes.append(sum(map(len, texts))) or translate(texts, **more),
    )
    monkeypatch.setattr("rectoverso.client.open_engine", lambda *_, **__: engine)
    indent = " " * 100
    source, target = tmp_path / "in.txt", tmp_path / "out.txt"
    source.write_text(f"{indent}Hello. Bye.\n" * 2000)
    flags = ["--jobs", "1", *flags]  # So that the calls are made in this process.
    assert main(["translate", "--from", "en", "-i", str(source), "-o", str(target), *flags]) == 0
    assert target.read_text() == f"{indent}Bonjour. Adieu.\n" * 2000
    assert max(sizes) < source.stat().st_size / 3


def test_a_text_with_nothing_to_translate_comes_out_byte_for_byte(tmp_path):
    source, target = tmp_path / "in.txt", tmp_path / "out.txt"
    source.write_bytes("https://a.org/b\r\n\r\n--- 🙂\r\n42\t%s".encode("utf-16"))
    assert run("translate", "--from", "en", "-i", source, "-o", target, "--strict").returncode == 0
    assert target.read_bytes() == source.read_bytes()


def test_the_command_reports_each_line_s_language():
    lines = "The child sleeps.\nLa voiture est rouge.\nEl gato duerme en la casa.\n"
    found = records("translate", "--from", "auto", "--lines", "--typography", "curly", stdin=lines)
    assert [(each["language"], each["text"]) for each in found] == [
        ("en", "L’enfant dort."),
        ("fr", "The car is red."),
        ("es", "El gato duerme en la casa."),
    ]


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("a: !!python/object/apply:builtins.open [other.yaml]", "tags are not read"),
        ("a: !include other.yaml", "tags are not read"),
        ("a: &a [x, x]\nb: [*a, *a]", "aliases are not read"),
        ("a: " + "[" * 100, "nested too deeply"),
        ("```", "Markdown fence"),
    ],
    ids=["object", "include", "alias", "depth", "fence"],
)
def test_yaml_only_holds_text(tmp_path, body, message):
    path = tmp_path / "words.yaml"
    path.write_text(f"format: 1\n{body}\n")
    with pytest.raises(SourceError, match=message):
        yamlfile.load(path)
