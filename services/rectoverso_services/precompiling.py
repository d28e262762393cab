"""Filling the cache from another process, so that no service keeps the compiler's memory."""

import atexit
import subprocess
import sys
from collections.abc import Sequence

TRANSFER = "transfer"


def compile_apart(part: str, packs: Sequence[str]) -> None:
    """Compile a language or the transfer lexicon. The service meets any mistake itself, later."""
    command = [sys.executable, "-m", __name__, part, *packs]
    nothing = subprocess.DEVNULL
    with subprocess.Popen(command, stdin=nothing, stdout=nothing, stderr=nothing) as child:
        atexit.register(child.kill)
        child.wait()
        atexit.unregister(child.kill)


def _compile(part: str, *packs: str) -> None:
    from rectoverso_services.loading import Loader

    loader = Loader("none", packs)
    if part == TRANSFER:
        loader.transfer()
    else:
        loader.grammar(part)


if __name__ == "__main__":
    _compile(*sys.argv[1:])
