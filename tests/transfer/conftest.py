"""A lexicon made from the text of its files."""

import textwrap

import pytest

from rectoverso.semantics import from_penman, to_penman
from rectoverso.stages import Options
from rectoverso.transfer import TransferLexicon


class Bench(TransferLexicon):
    """A lexicon over one folder, with short ways of asking it things."""

    def __init__(self, folder):
        super().__init__(lambda name: [folder, folder / "packs" / name])
        self.folder = folder

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("format: 1\n" + textwrap.dedent(text).lstrip("\n"), encoding="utf-8")

    def result(self, form, way="en-fr", limit=None, **options):
        form = from_penman(form) if isinstance(form, str) else form
        return self.apply([form], *way.split("-"), Options(limit=limit, **options))[0]

    def ranked(self, form, way="en-fr", **options):
        readings = self.result(form, way, **options).readings
        return [(to_penman(reading.form), reading.cost) for reading in readings]

    def roots(self, form, way="en-fr", **options):
        readings = self.result(form, way, **options).readings
        return [(reading.form.nodes[0].concept, reading.cost) for reading in readings]

    def best(self, form, way="en-fr", **options):
        return self.result(form, way, limit=1, **options).readings[0].form


@pytest.fixture
def lexicon(tmp_path, monkeypatch):
    monkeypatch.setenv("RECTOVERSO_CACHE", str(tmp_path / "cache"))

    def make(text=None):
        bench = Bench(tmp_path / "transfer")
        if text is not None:
            bench.write("entries.yaml", text)
        return bench

    return make
