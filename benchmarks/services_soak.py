"""Load `rectoverso serve` on loopback, compare every answer, and follow each process's memory.

    python benchmarks/services_soak.py --requests 50000            # the shipped grammars
    python benchmarks/services_soak.py --requests 50000 --fake     # stages that answer from tables

It needs Linux, for /proc. The exit status is 1 if an answer differs or a process dies.
"""

import sys
import time
from argparse import ArgumentParser
from itertools import product
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests" / "support"))

from measuring import status_of

import fake_serve
from processes import COMMAND, Serving
from rectoverso.client import open_engine
from soak import FAKE_TEXTS, Soak

SAMPLES = 10
PARTS = {
    "en": (
        ("Mary", "The old man", "My sister"),
        ("sees", "did not buy", "wants to sell"),
        ("the black cat.", "two houses.", "it."),
    ),
    "fr": (
        ("Jean", "La jeune femme", "Notre voisin"),
        ("cherche", "n'a pas vu", "veut acheter"),
        ("le chien blanc.", "trois livres.", "une voiture."),
    ),
}


def main() -> int:
    parser = ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--requests", type=int, default=50_000)
    parser.add_argument("--clients", type=int, default=32)
    parser.add_argument("--seconds", type=float, default=3600, help="stop by then in any case")
    parser.add_argument("--processes", default="1", help="for each service")
    parser.add_argument("--fake", action="store_true", help="use stages that answer from tables")
    arguments = parser.parse_args()
    if arguments.fake:
        command, local, texts = fake_serve.COMMAND, fake_serve.in_process(), FAKE_TEXTS
    else:
        texts = {code: list(map(" ".join, product(*parts))) for code, parts in PARTS.items()}
        command, local = COMMAND, open_engine()

    with Serving("--port", "0", "--processes", arguments.processes, command=command) as serving:
        soak = Soak(serving.wait_until_ready(), local, texts)
        children = sorted((each["service"], each["pid"]) for each in serving.events("listening"))
        print(f"{'resident MiB after':>20}", *(f"{name:>12}" for name, _ in children))

        def sample(done: int) -> None:
            if done % max(arguments.requests // SAMPLES, 1) == 0:
                sizes = (f"{status_of(pid)[0]:12.1f}" for _, pid in children)
                print(f"{done:20}", *sizes, flush=True)

        sample(0)
        before, started = [status_of(pid)[1] for _, pid in children], time.monotonic()
        tally = soak.run(arguments.clients, arguments.requests, arguments.seconds, sample)
        spent = (status_of(pid)[1] - was for (_, pid), was in zip(children, before, strict=True))
        print(f"{'CPU seconds':>20}", *(f"{each:12.1f}" for each in spent))
        deaths = len(serving.events("listening")) - len(children)
        errors = len(serving.events("internal error"))

    print(f"{tally.kinds.total()} requests from {arguments.clients} clients: {dict(tally.kinds)}")
    print(f"{time.monotonic() - started:.0f} s, and {time.process_time():.0f} CPU s in the clients")
    print(f"{len(tally.faults)} lost or different, {deaths} deaths, {errors} internal errors")
    print(*tally.faults[:SAMPLES], sep="\n", end="")
    return 1 if tally.faults or deaths or errors else 0


if __name__ == "__main__":
    sys.exit(main())
