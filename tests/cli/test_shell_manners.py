"""Usage mistakes, files, encodings, pipes and signals."""

import os
import signal
import socket
import subprocess
import sys

import pytest

import rectoverso
from processes import COMMAND, PATIENCE, run

TRANSLATE = ("translate", "--from", "en", "--to", "fr")
FRENCH, ENGLISH = "L'étudiant est malade.", "The student is sick."
TO_ENGLISH = ("translate", "--from", "fr", "--to", "en")
CAT, CHAT = "Mary sees the black cat.", "Mary voit le chat noir."


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((), "usage:"),
        (("translat",), "did you mean 'translate'?"),
        (("translate", "Hello."), "--from en --to fr"),
        (("translate", "--from", "de", "Hallo."), "unknown language 'de'"),
        (("translate", "--from", "en", "--to", "en", "Hello."), "both 'en'"),
        ((*TRANSLATE, "--domain", "law", "Hello."), "'law'"),
        ((*TRANSLATE, "-n", "0", "Hello."), "1 or more"),
        ((*TRANSLATE, "-n", "9" * 12, "Hello."), "cannot give"),
        ((*TRANSLATE, "-i", "absent.txt"), "cannot read absent.txt"),
        ((*TRANSLATE, "-o", "absent/out.txt", "Hello."), "cannot write absent/out.txt"),
        ((*TRANSLATE, "--server", "nowhere", "Hello."), "HOST:PORT"),
        ((*TRANSLATE, " \n"), "the input is empty"),
        (TRANSLATE, "the input is empty"),
        ((*TRANSLATE, b"caf\xe9"), "not UTF-8"),
        (("generate", "--lang", "en", "# nothing"), "no form"),
        (("parse", "--lang", "en", "--start", "S", "Hello."), "--start needs --grammar"),
        (("parse", "--grammar", "absent.grammar", "one"), "cannot read"),
        (("serve", "--port", "70000"), "not a port"),
    ],
)
def test_a_mistake_is_named_and_exits_with_2(arguments, cause, tmp_path):
    done = run(*arguments, cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr


def test_a_server_that_is_not_there_is_named():
    with socket.socket() as not_listening:
        not_listening.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{not_listening.getsockname()[1]}"
        done = run(*TRANSLATE, "--server", address, CAT)
    assert done.returncode == 2
    assert f"{address} is unavailable" in done.stderr


def test_help_and_version():
    assert "\n  serve " in run("--help").stdout
    assert run("--version").stdout.startswith(f"rectoverso {rectoverso.__version__} (")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_the_usual_encodings_are_read(encoding):
    assert run(*TO_ENGLISH, stdin=FRENCH.encode(encoding)).stdout == f"{ENGLISH}\n"


def test_another_encoding_is_refused_with_its_line():
    done = run(*TO_ENGLISH, stdin=f"\n{FRENCH}".encode("mac_roman"))
    assert done.returncode == 2
    assert "standard input:2: this is not UTF-8" in done.stderr


def test_an_ascii_locale_changes_nothing():
    ascii_only = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert run(*TO_ENGLISH, FRENCH, env=ascii_only).stdout == f"{ENGLISH}\n"
    assert run(*TRANSLATE, ENGLISH, env=ascii_only).stdout == f"{FRENCH}\n"


def test_a_file_may_be_its_own_output_and_keeps_its_mode_and_links(tmp_path):
    text, link = tmp_path / "text", tmp_path / "link"
    text.write_text(CAT)
    text.chmod(0o600)
    link.symlink_to(text)
    assert run(*TRANSLATE, "-i", text, "-o", link).stdout == ""
    assert (text.read_text(), text.stat().st_mode & 0o777) == (f"{CHAT}\n", 0o600)
    assert sorted(tmp_path.iterdir()) == [link, text]


def test_a_failed_run_leaves_the_output_file_alone(tmp_path):
    output = tmp_path / "output"
    output.write_text("earlier")
    assert run("parse", "--grammar", tmp_path / "absent", "-o", output, "one").returncode == 2
    assert (list(tmp_path.iterdir()), output.read_text()) == ([output], "earlier")


@pytest.mark.parametrize("output", ["/dev/stdout", "/dev/fd/1", "-"])
def test_standard_output_can_be_named(output):
    assert run(*TRANSLATE, "-o", output, CAT).stdout == f"{CHAT}\n"


@pytest.mark.parametrize(("ending", "status"), [("closed pipe", 141), ("Ctrl-C", 130)])
def test_a_long_run_ends_quietly(tmp_path, ending, status):
    text = tmp_path / "text"
    text.write_text(f"{CAT}\n" * 20_000)
    command = [*COMMAND, *TRANSLATE, "--lines", "--json", "-i", text]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        if ending == "Ctrl-C":
            process.send_signal(signal.SIGINT)
            process.stdout.read()
        process.stdout.close()
        assert (process.wait(PATIENCE), process.stderr.read()) == (status, b"")


def test_a_warm_translation_imports_nothing_heavy():
    run(*TRANSLATE, CAT)
    done = run(*TRANSLATE, CAT, command=[sys.executable, "-v", "-m", "rectoverso"])
    imported = {
        line.split("'")[1] for line in done.stderr.split("\n") if line.startswith("import '")
    }
    assert "rectoverso.cli.commands.translate" in imported
    heavy = {"grpc", "google.protobuf", "lark", "yaml", "penman", "structlog", "importlib.metadata"}
    assert not imported & heavy
