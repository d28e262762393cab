"""A small copy of the grammars, which compiles in a moment and in which faults can be planted."""

import io
import json
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest

from rectoverso import resources
from rectoverso.cli import main
from rectoverso.compiler import encoding
from rectoverso.regression import setting

SMALL = Path(__file__).with_name("small")


class Bench:
    """Runs commands in this process, in a folder of its own, on the small grammars."""

    def __init__(self, root, capfd, monkeypatch):
        self.root, self.capfd, self.monkeypatch = root, capfd, monkeypatch

    def plant(self, name, old, new):
        path = self.root / name
        text = path.read_text(encoding="utf-8")
        assert text.count(old) == 1
        path.write_text(text.replace(old, new), encoding="utf-8")

    def write(self, name, text):
        Path(name).write_text(text, encoding="utf-8")
        return name

    def command(self, *arguments, typed=""):
        forget_grammars()
        self.monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(typed.encode())))
        status = main(arguments)
        out, err = self.capfd.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    def run(self, *arguments, typed=""):
        return self.command("roundtrip", *arguments, typed=typed)

    def records(self, *arguments):
        done = self.run(*arguments, "--json")
        assert done.status in (0, 1), done.err
        return [json.loads(line) for line in done.out.splitlines()]

    def failures(self, *arguments):
        return [record for record in self.records(*arguments) if record["status"] == "failed"]


def forget_grammars():
    setting.stages_of.cache_clear()
    setting._engine.cache_clear()


@pytest.fixture(scope="session")
def small_root(tmp_path_factory):
    """The shipped spelling, classes and morphology, with none of their rules or words."""
    root = tmp_path_factory.mktemp("small").resolve()
    left_out = shutil.ignore_patterns("*.rvg", "lexicon", "packs")
    shutil.copytree(resources.ROOT / "grammars", root / "grammars", ignore=left_out)
    return root


@pytest.fixture
def bench(small_root, tmp_path, capfd, monkeypatch):
    shutil.copytree(SMALL, small_root, dirs_exist_ok=True)
    monkeypatch.setattr(resources, "ROOT", small_root)
    monkeypatch.setattr(encoding, "INSTALLATION", small_root)
    monkeypatch.setenv("RECTOVERSO_CACHE", str(small_root / "cache"))
    monkeypatch.setenv("RECTOVERSO_WEIGHTS", "none")
    monkeypatch.chdir(tmp_path)
    yield Bench(small_root, capfd, monkeypatch)
    forget_grammars()
