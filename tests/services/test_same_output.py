"""Four real server processes print exactly what one process does."""

import pytest

from processes import run
from rectoverso import Translator

TEXT = "Mary gives Jack a black cat.\n\nThe cat zorbles.  The dog sleeps.\nCat the the.\n"


def both_ways(server, *arguments, stdin):
    local = run(*arguments, stdin=stdin)
    remote = run(*arguments, "--server", server, stdin=stdin)
    assert (remote.returncode, remote.stdout) == (local.returncode, local.stdout)
    assert remote.stderr == local.stderr
    return local


@pytest.mark.parametrize(
    "command",
    [
        "translate --from en --to fr",
        "translate --from en --to fr --lines --json --all --verify --explain --strict",
        "translate --from en --to fr -n 3 --formality informal --domain markets --explain",
        "paraphrase --lang en --lines --json",
        "parse --lang en --lines --json --all",
        "parse --lang en --lines --count",
        "roundtrip - --json",
    ],
)
def test_a_command_prints_the_same_through_the_server(server, command):
    assert both_ways(server, *command.split(), stdin=TEXT).stdout


def test_detection_placeholders_and_typography_cross_the_server(server):
    text = "the child sees %s\nLE CHAT A {n} LIVRES.\nEl gato duerme en la casa.\n"
    arguments = ("translate", "--from", "auto", "--lines", "--json", "--typography", "curly")
    assert "l’enfant voit %s" in both_ways(server, *arguments, stdin=text).stdout


def test_generate_prints_the_same_through_the_server(server):
    forms = run("parse", "--lang", "en", "--lines", stdin=TEXT).stdout
    assert "Jack" in both_ways(server, "generate", "--lang", "en", "--all", stdin=forms).stdout


def test_a_very_long_bulletin_is_unwrapped_and_joined_as_in_process(server):
    text = "Neige cessant. Nuageux par\nla suite.\n\n" * 300
    with Translator(server) as remote:
        result = remote.translate(text, "fr", "en", domain="weather")
    assert result.text == "Snow ending then cloudy.\n\n" * 300
    assert result == Translator().translate(text, "fr", "en", domain="weather")


def test_a_sentence_past_the_engines_bounds_does_not_spoil_its_batch(server):
    texts = ["The dog sleeps.", "the cat and " * 400 + "the dog", "Mary sees the black cat."]
    with Translator(server) as remote:
        first, hard, last = remote.translate_many(texts, "en", "fr")
    assert (first.text, last.text) == ("Le chien dort.", "Mary voit le chat noir.")
    assert hard.truncated


@pytest.mark.parametrize(("source", "column"), [("en", 0), ("fr", 1)])
def test_the_weather_corpus_is_translated_identically(server, corpora, source, column):
    rows = (corpora / "weather" / "dev.tsv").read_text(encoding="utf-8").splitlines()
    text = "".join(row.split("\t")[column] + "\n" for row in rows)
    arguments = ("translate", "--from", source, "--domain", "weather", "--lines", "--json")
    assert both_ways(server, *arguments, stdin=text).stdout.count("\n") == len(rows)
