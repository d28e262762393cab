"""Four real server processes print exactly what one process does."""

import pytest

from processes import run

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
    text = "the child's %s\nLE CHAT A {n} LIVRES.\nEl gato duerme en la casa.\n"
    arguments = ("translate", "--from", "auto", "--lines", "--json", "--typography", "curly")
    assert "le %s de l’enfant" in both_ways(server, *arguments, stdin=text).stdout


def test_generate_prints_the_same_through_the_server(server):
    forms = run("parse", "--lang", "en", "--lines", stdin=TEXT).stdout
    assert "Jack" in both_ways(server, "generate", "--lang", "en", "--all", stdin=forms).stdout


@pytest.mark.parametrize(("source", "column"), [("en", 0), ("fr", 1)])
def test_the_weather_corpus_is_translated_identically(server, corpora, source, column):
    rows = (corpora / "weather" / "dev.tsv").read_text(encoding="utf-8").splitlines()
    text = "".join(row.split("\t")[column] + "\n" for row in rows)
    arguments = ("translate", "--from", source, "--domain", "weather", "--lines", "--json")
    assert both_ways(server, *arguments, stdin=text).stdout.count("\n") == len(rows)
