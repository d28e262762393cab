"""The cache never gives a stale or a damaged image, however little it reads."""

import os
import time

import pytest

from rectoverso import cache

COPIES = 50_000


@pytest.fixture
def source(tmp_path, monkeypatch):
    monkeypatch.setenv("RECTOVERSO_CACHE", str(tmp_path / "cache"))
    (path := tmp_path / "words.yaml").write_text("one")
    return path


@pytest.fixture
def settled(monkeypatch):
    """Take every file to be old enough for a receipt."""
    monkeypatch.setattr(cache, "_SETTLED_AFTER_NS", 0)


def image_of(source):
    return cache.mapped("words", [source], lambda: source.read_bytes() * COPIES)[:]


def overwrite(path, data):
    """Change a file in place, and hide that as well as a program can."""
    before = path.stat()
    while path.stat().st_ctime_ns == before.st_ctime_ns:
        time.sleep(0.01)
        with path.open("r+b") as stream:
            stream.write(data)
        os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def test_untouched_sources_are_not_read_again(source, settled, monkeypatch):
    image_of(source)
    monkeypatch.delattr(cache, "fingerprint")
    assert image_of(source) == b"one" * COPIES


def test_an_edit_that_keeps_the_size_and_the_date_is_seen(source, settled):
    image_of(source)
    overwrite(source, b"two")
    assert image_of(source) == b"two" * COPIES


def test_a_fresh_file_is_read_since_its_times_may_hide_an_edit(source, monkeypatch):
    monkeypatch.setattr(cache, "_SETTLED_AFTER_NS", 10**15)
    monkeypatch.setattr(cache, "_stamp", lambda status: "rounded")
    image_of(source)
    source.write_text("two")
    assert image_of(source) == b"two" * COPIES


def test_a_file_that_is_only_touched_is_not_compiled_again(source, settled):
    image_of(source)
    overwrite(source, b"one")
    assert cache.cached("words", [source], lambda: b"built again") == b"one" * COPIES


@pytest.mark.parametrize("pattern", ["*.image", "receipts/*"])
@pytest.mark.parametrize(
    "damage",
    [lambda path: overwrite(path, b"\xff\0"), lambda path: path.write_bytes(b""), os.unlink],
)
def test_damage_is_mended(source, settled, pattern, damage):
    image_of(source)
    [path] = cache.directory().glob(pattern)
    damage(path)
    assert image_of(source) == b"one" * COPIES


def test_files_are_listed_in_order_without_hidden_or_skipped_ones(tmp_path):
    for name in ("b.yaml", "a/z.yaml", "a.yaml", ".a.yaml", "a.txt", "packs/c.yaml"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    listed = cache.files_under(tmp_path, ".yaml", skipped=["packs"])
    assert listed == [tmp_path / name for name in ("a/z.yaml", "a.yaml", "b.yaml")]
