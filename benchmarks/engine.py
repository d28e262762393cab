"""Measure the engine beside its peers, in CPU time, comparing every answer.

    python benchmarks/engine.py CORPORA [prolog] [nltk] [compile] [curve]

The status is 1 if any answer differs. docs/prolog.md says what each part times.
"""

import argparse
import sys
from pathlib import Path

import engine_compile
import engine_curve
import engine_nltk
import engine_prolog

from rectoverso.machine import COMPILED

PARTS = ("prolog", "nltk", "compile", "curve")


def main() -> int:
    """Run the parts that the command line names."""
    parser = argparse.ArgumentParser(description="Measure the engine beside SWI-Prolog and NLTK.")
    parser.add_argument("corpora", type=Path, help="the folder that holds tatoeba/ and nltk/")
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)} (default: all)")
    parser.add_argument("--sentences", type=int, default=100, help="how many for SWI-Prolog")
    parser.add_argument("--sample", type=int, default=12, help="how many for NLTK")
    arguments = parser.parse_args()
    parts = arguments.parts or PARTS
    if unknown := set(parts) - set(PARTS):
        parser.error(f"no part is called '{min(unknown)}'")
    if not arguments.corpora.is_dir():
        parser.error(f"{arguments.corpora} is not a folder")
    print(f"The machine is {'compiled' if COMPILED else 'pure Python'}.")
    differences = 0
    if "prolog" in parts:
        differences += engine_prolog.report(arguments.corpora, arguments.sentences)
    if "nltk" in parts:
        differences += engine_nltk.report(arguments.corpora, arguments.sample)
    if "compile" in parts:
        engine_compile.report(arguments.corpora)
    if "curve" in parts:
        engine_curve.report()
    return int(differences > 0)


if __name__ == "__main__":
    sys.exit(main())
