"""Each way of installing gives a command that translates and serves from any folder."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from processes import Serving, run

pytestmark = pytest.mark.installation

REPOSITORY = Path(__file__).resolve().parents[2]
SENTENCE, TRANSLATION = "Mary sees the black cat.", "Mary voit le chat noir.\n"


def call(*command, **settings) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **settings).stdout


@pytest.fixture
def checkout(tmp_path) -> Path:
    """A copy of the work tree as a repository of its own, so that building leaves ours alone."""
    copy = tmp_path / "checkout"
    names = call(
        "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=REPOSITORY
    )
    for name in names.split("\0"):
        if (REPOSITORY / name).is_file():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(REPOSITORY / name, copy / name)
    call("git", "init", "--quiet", cwd=copy)
    call("git", "add", ".", cwd=copy)
    author = ("-c", "user.name=test", "-c", "user.email=test@example.invalid")
    call("git", *author, "commit", "--quiet", "--no-gpg-sign", "--message=Copy", cwd=copy)
    return copy


@pytest.fixture(autouse=True)
def quick_compiler(tmp_path, monkeypatch):
    """Optimising takes half of a build, and the installation that runs these tests has done it."""
    compiler = tmp_path / "quick-cc"
    compiler.write_text('#!/bin/sh\nexec cc "$@" -O0\n')
    compiler.chmod(0o755)
    monkeypatch.setenv("CC", str(compiler))


def install_and_use(requirement: str, checkout: Path) -> None:
    folder = checkout.parent
    call(sys.executable, "-m", "venv", folder / "venv")
    call(folder / "venv/bin/pip", "install", "--quiet", requirement)
    shutil.rmtree(checkout)
    settings = {"command": [folder / "venv/bin/rectoverso"], "cwd": folder}
    assert "(compiled machine)" in run("--version", **settings).stdout
    translate = ("translate", "--from", "en", "--to", "fr", SENTENCE)
    assert run(*translate, **settings).stdout == TRANSLATION
    with Serving("--port", "0", **settings) as serving:
        address = serving.wait_until_ready()
        assert run(*translate, "--server", address, **settings).stdout == TRANSLATION


def test_a_wheel_built_from_the_source_distribution(checkout, tmp_path):
    call(sys.executable, "-m", "build", "--outdir", tmp_path / "dist", checkout)
    (wheel,) = (tmp_path / "dist").glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        assert "rectoverso/data/protos/rectoverso/v1/translator.proto" in archive.namelist()
    install_and_use(str(wheel), checkout)


def test_installing_from_git(checkout):
    install_and_use(f"git+{checkout.as_uri()}", checkout)


def test_make_run_in_a_fresh_checkout_with_no_c_compiler(checkout):
    environment = os.environ | {"CC": "false"}
    make = ("make", "--silent", "run", f"PYTHON={sys.executable}", f"TEXT={SENTENCE}")
    assert call(*make, cwd=checkout, env=environment) == TRANSLATION
    assert "(pure Python machine)" in call(checkout / ".venv/bin/rectoverso", "--version")
