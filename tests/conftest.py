"""Fixtures that all the tests share. Helper modules are in support/."""

import gc
import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

import pytest

from processes import Serving

REPOSITORY = Path(__file__).resolve().parent.parent


def pytest_configure(config: pytest.Config) -> None:
    """Give the run a cache of its own, unless one is named, before any test loads a grammar."""
    os.environ.pop("RECTOVERSO_PACKS", None)
    os.environ["RECTOVERSO_QUIET"] = "1"  # Any test may be the first to need a grammar compiled.
    gc.set_threshold(50_000)  # As the command does.
    if os.environ.get("RECTOVERSO_CACHE"):  # A parallel worker inherits that of its controller.
        return
    cache = os.environ["RECTOVERSO_CACHE"] = tempfile.mkdtemp(prefix="rectoverso-cache-")
    config.add_cleanup(lambda: shutil.rmtree(cache, ignore_errors=True))


@pytest.fixture(scope="session")
def corpora() -> Path:
    """The folder of public corpora, which is not part of the repository."""
    folder = Path(os.environ.get("RECTOVERSO_CORPORA") or REPOSITORY.parent / "shared" / "corpora")
    if not folder.is_dir():
        pytest.skip(f"no corpora in {folder}; RECTOVERSO_CORPORA names their folder")
    return folder


@pytest.fixture(scope="session")
def server() -> Iterator[str]:
    """The address of the translator, among four real server processes."""
    with Serving("--port", "0") as serving:
        yield serving.wait_until_ready()
