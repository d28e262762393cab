"""The committed stubs, and the runtime that they need."""

import re
import subprocess
import sys
import tomllib
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parents[2]
STUBS = REPOSITORY / "src" / "rectoverso" / "v1"


def stubs_in(folder: Path) -> dict[str, str]:
    return {path.name: path.read_text(encoding="utf-8") for path in folder.glob("*_pb2*")}


def test_the_committed_stubs_are_what_the_protos_generate(tmp_path):
    subprocess.run([sys.executable, REPOSITORY / "protos" / "generate.py", tmp_path], check=True)
    assert stubs_in(STUBS) == stubs_in(tmp_path / "rectoverso" / "v1"), "run `make stubs`"


def test_the_declared_minimum_versions_are_those_that_the_stubs_demand():
    stubs = stubs_in(STUBS)
    grpcio = re.search(r"GRPC_GENERATED_VERSION = '(.+)'", stubs["grammar_pb2_grpc.py"])[1]
    protobuf = re.search(r"Protobuf Python Version: (\S+)", stubs["grammar_pb2.py"])[1]
    project = tomllib.loads((REPOSITORY / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert {f"grpcio>={grpcio}", f"protobuf>={protobuf}"} <= set(project["dependencies"])
