"""Measure rectoverso beside its peers: python benchmarks/run.py CORPORA [PART...]

docs/benchmarks.md says what each part measures. The status is 1 if any answer differs.
"""

import argparse
import compileall
import platform
import sys
import time
from importlib import import_module
from pathlib import Path

from measuring import apart
from samples import Setup

import rectoverso
from rectoverso.cli.arguments import count
from rectoverso.cli.cores import usable_cores
from rectoverso.machine import COMPILED
from rectoverso.resources import DOMAINS, LANGUAGES

PARTS = {
    "throughput": "throughput",
    "stages": "stage_times",
    "latency": "latency",
    "services": "services_cost",
    "cores": "two_cores",
    "start": "start_up",
    "first": "first_run",
    "input": "longer_input",
    "lexicon": "larger_lexicon",
    "prolog": "engine_prolog",
    "nltk": "engine_nltk",
    "curve": "engine_curve",
    "compile": "engine_compile",
}
"""The module of each part. Its `report` prints figures, and may count answers that differ."""
ON_REQUEST = ("prolog", "nltk", "curve", "compile")
"""These measure the engine alone, and take minutes whatever the sample."""
ALL = "all"

_SIZES = {
    "rows": "rows of each dev.tsv for throughput",
    "sample": "sentences for stages, latency, services and lexicon",
    "large": "sentences for cores and input",
    "times": "how many times as large the input and the lexicon are made",
    "processes": "processes for each service on two cores",
    "prolog": "sentences for SWI-Prolog",
    "nltk": "sentences for NLTK",
}


def main() -> int:
    """Run the parts that the command line names, each in a process of its own."""
    parts, setup = _read_arguments()
    machine = "compiled" if COMPILED else "pure Python"
    print(f"Python {platform.python_version()}, {machine} machine, {usable_cores()} cores")
    started = time.monotonic()
    apart(_prepare)
    differences = sum(apart(_report, PARTS[part], setup) for part in parts)
    print(f"\n{differences} answers differ. The run took {time.monotonic() - started:.0f} s.")
    return int(differences > 0)


def _read_arguments() -> tuple[list[str], Setup]:
    parser = argparse.ArgumentParser(description="Measure rectoverso beside its peers.")
    parser.add_argument("corpora", type=Path, help="the folder with tatoeba/, weather/ and nltk/")
    usual_parts = [part for part in PARTS if part not in ON_REQUEST]
    choices = f"{', '.join(usual_parts)} (the default), {', '.join(ON_REQUEST)}; or {ALL}"
    parser.add_argument("parts", nargs="*", help=f"any of {choices}")
    for name, purpose in _SIZES.items():
        usual = Setup._field_defaults[name]
        described = f"{purpose} (default: {usual or 'all'})"
        parser.add_argument(f"--{name}", type=count, default=usual, metavar="N", help=described)
    arguments = vars(parser.parse_intermixed_args())
    parts = arguments.pop("parts") or usual_parts
    if unknown := set(parts) - {*PARTS, ALL}:
        parser.error(f"no part is called '{min(unknown)}'")
    if not (arguments["corpora"] / "tatoeba").is_dir():
        parser.error(f"{arguments['corpora']} has no folder tatoeba/")
    return list(PARTS) if ALL in parts else parts, Setup(**arguments)


def _prepare() -> None:
    """Compile the modules, as pip does, and the grammars, so that no part pays for either."""
    from rectoverso.client.local import LocalEngine

    compileall.compile_dir(Path(rectoverso.__file__).parent, quiet=2)
    engine = LocalEngine()
    for domain in DOMAINS:
        engine.lexicon.warm(domain)
        for language in LANGUAGES:
            engine.grammars[language].warm(domain)


def _report(module: str, setup: Setup) -> int:
    return import_module(module).report(setup) or 0


if __name__ == "__main__":
    sys.exit(main())
