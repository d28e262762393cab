"""Make a pack of your own words and rules."""

import shlex
from argparse import ArgumentParser, Namespace
from pathlib import Path

from rectoverso.cli.streams import open_output, warn


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    actions = parser.add_subparsers(dest="action", metavar="ACTION", required=True)
    new = actions.add_parser("new", help="write a small working pack, with its tests")
    new.add_argument("folder", metavar="DIR", help="a folder that is new or empty")
    new.add_argument("--empty", action="store_true", help="leave the example words out")


def run(arguments: Namespace) -> int:
    """List the files that were written."""
    from rectoverso.packs.template import write_pack

    files = write_pack(Path(arguments.folder), examples=not arguments.empty)
    with open_output(None) as stream:
        stream.write("".join(f"{file}\n" for file in files).encode(errors="backslashreplace"))
    for suite in (str(file) for file in files if file.suffix == ".tsv"):
        warn(
            f"test it: {shlex.join(['rectoverso', 'roundtrip', '--pack', arguments.folder, suite])}"
        )
    return 0
