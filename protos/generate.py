"""Write the Python stubs of the protos: `python protos/generate.py [FOLDER]`."""

import os
import subprocess
import sys
import sysconfig
from pathlib import Path

PROTOS = Path(__file__).resolve().parent


def generate(destination: Path) -> None:
    """Write the stubs under `destination`, in the folders of their package."""
    sources = sorted(path.relative_to(PROTOS).as_posix() for path in PROTOS.rglob("*.proto"))
    outputs = [
        f"--{kind}_out={destination}" for kind in ("python", "grpc_python", "mypy", "mypy_grpc")
    ]
    plugins_first = os.pathsep.join([sysconfig.get_path("scripts"), os.environ.get("PATH", "")])
    subprocess.run(
        [sys.executable, "-m", "grpc_tools.protoc", "--proto_path=.", *outputs,
         "--mypy_opt=quiet", "--mypy_grpc_opt=quiet,only_sync", *sources],
        cwd=PROTOS,
        env=os.environ | {"PATH": plugins_first},
        check=True,
    )  # fmt: skip
    for source in sources:
        if "\nservice " not in (PROTOS / source).read_text(encoding="utf-8"):
            for empty in destination.glob(source.replace(".proto", "_pb2_grpc.py*")):
                empty.unlink()


if __name__ == "__main__":
    generate(Path(sys.argv[1]).resolve() if sys.argv[1:] else PROTOS.parent / "src")
