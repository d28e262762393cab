"""What a command does when the cache lacks something."""

import gc
import os

import pytest

from rectoverso import cache
from rectoverso.cli import first_run, workers


@pytest.fixture
def parts(tmp_path, monkeypatch):
    """Two parts with large sources. Each notes the process that built its image."""
    monkeypatch.setenv("RECTOVERSO_CACHE", str(tmp_path / "cache"))
    monkeypatch.delenv(first_run.QUIET)
    monkeypatch.setattr(first_run, "usable_cores", lambda: 2)
    monkeypatch.setattr(workers, "can_fork", lambda: True)
    (source := tmp_path / "words.yaml").write_bytes(b"#" * 200_000)
    yield {
        name: lambda name=name: int(cache.cached(name, [source], lambda: b"%d" % os.getpid()))
        for name in ("one", "two")
    }
    gc.unfreeze()


def test_parts_are_compiled_side_by_side_once_with_a_message(parts, capsys):
    first_run.load(parts)
    assert "compiling one, two; later runs" in capsys.readouterr().err
    assert len({os.getpid(), *(part() for part in parts.values())}) == 3
    first_run.load(parts)
    assert capsys.readouterr().err == ""


def test_any_other_long_compilation_is_announced_unless_quiet(parts, capsys, monkeypatch):
    with first_run.announcing():
        parts["one"]()
        monkeypatch.setenv(first_run.QUIET, "1")
        parts["two"]()
    assert capsys.readouterr().err == "rectoverso: compiling one for the cache\n"
