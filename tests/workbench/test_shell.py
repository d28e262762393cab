"""The shell, through a real terminal."""

import os
import select
import subprocess

import pytest

from processes import COMMAND, PATIENCE, run

pty = pytest.importorskip("pty")
pytest.importorskip("readline")

UP, CONTROL_D = "\x1b[A", "\x04"


class Terminal:
    """A person at the prompt."""

    def __init__(self, folder, *arguments):
        self._keyboard, screen = pty.openpty()
        settings = {"RECTOVERSO_HISTORY": "history", "TERM": "dumb", "INPUTRC": os.devnull}
        self.process = subprocess.Popen(
            [*COMMAND, "shell", *arguments],
            **dict.fromkeys(("stdin", "stdout", "stderr"), screen),
            cwd=folder,
            env=os.environ | settings | {"LC_ALL": "C.UTF-8", "COLUMNS": "200"},
        )
        os.close(screen)
        self._until_prompt()

    def type(self, keys):
        os.write(self._keyboard, f"{keys}\n".encode())
        return self._until_prompt()

    def leave(self):
        os.write(self._keyboard, CONTROL_D.encode())
        shown = self._until_prompt()
        assert self.process.wait(PATIENCE) == 0
        return shown

    def _until_prompt(self):
        shown = b""
        while not shown.endswith((b"\nen> ", b"\nfr> ")):
            assert select.select([self._keyboard], [], [], PATIENCE)[0], shown
            try:
                more = os.read(self._keyboard, 4096)
            except OSError:
                more = b""
            if not more:
                break
            shown += more
        assert b"Traceback" not in shown, shown.decode()
        return shown.decode()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        os.close(self._keyboard)


def test_words_are_corrected_added_and_kept_without_restarting(tmp_path):
    with Terminal(tmp_path) as shell:
        assert "did you mean house" in shell.type("The hosue is black.")
        assert "La maison est noire." in shell.type(":fix")
        assert ":add zeifers = ..." in shell.type("The zeifers are black.")
        taught = shell.type(":add zeifer like cow = zénisson like vache")
        assert "zénisson, zénissons" in taught
        assert "Les zénissons sont noires." in taught
        assert "-> zénisson.n" in shell.type(":show zeifers")
        assert "zeifer.n -> zénisson.n" in shell.type(":expl\t")
        assert "there is no pack" in shell.type(":save")
        assert "saved zeifer = zénisson" in shell.type(":save ours")
        shell.type(":add zorble = zorblon")
        assert "did you mean 'show'" in shell.type(":shwo cat")
        shell.type(":swap")
        assert "two zeifers" in shell.type("Je vois deux zénissons.")
        assert "not saved: zorble = zorblon" in shell.leave()
    with Terminal(tmp_path, "--pack", "ours", "--from", "fr") as shell:
        assert "two zeifers" in shell.type(UP)
        assert "unknown word" in shell.type("Je vois deux zorblons.")
        shell.type(":remove zénisson")
        assert "unknown word" in shell.type("Je vois deux zénissons.")
        shell.leave()


def test_a_script_gets_no_prompt_and_goes_on_after_a_mistake():
    lines = [":help", ":fix", "You sleep.", ":formality informal", ":parse", ":back", ":more"]
    lines += [
        ":paraphrase",
        ":inflect zorbir like finir",
        ":domain law",
        ":quit",
        "The cat sleeps.",
    ]
    done = run("shell", stdin="\n".join(lines))
    assert "Vous dormez.\nTu dors.\n(s / sleep.v" in done.stdout
    assert "zorbissons" in done.stdout
    assert "en>" not in done.stdout and "chat" not in done.stdout
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 2)
