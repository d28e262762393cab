"""A client in another language, made from the protos alone."""

import os
import shutil
from pathlib import Path

import pytest

from processes import run

EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "node"
NODE = ("node", str(EXAMPLE / "translate.js"))

pytestmark = pytest.mark.skipif(
    not (shutil.which("node") and (EXAMPLE / "node_modules").is_dir()),
    reason="needs node, and: npm install --prefix examples/node",
)


def test_node_translates_with_the_shipped_grammars(server):
    done = run(server, "en", "fr", "Mary sees the black cat.", "Xyzzy plugh", command=NODE)
    assert done.stdout.splitlines()[0] == "STATUS_COMPLETE\tMary voit le chat noir."
    assert len(done.stdout.splitlines()) == 2


def test_node_streams_with_a_token_and_is_refused_without(start_cluster):
    address = start_cluster(token="s3cret").address
    text, allowed = "Hello. Bye.\n\n" * 700, os.environ | {"RECTOVERSO_TOKEN": "s3cret"}
    done = run(address, "en", "fr", stdin=text, command=NODE, env=allowed)
    assert (done.returncode, done.stdout) == (0, "Bonjour. Adieu.\n\n" * 700)
    assert run(address, "en", "fr", "Hello.", command=NODE).stderr.startswith("UNAUTHENTICATED")
