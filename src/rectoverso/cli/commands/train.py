"""Learn ranking weights from parallel text."""

import gc
from argparse import ArgumentParser, Namespace

from rectoverso.cli.arguments import add_packs, count
from rectoverso.cli.streams import open_output, read_data, warn
from rectoverso.evaluation import rows_in
from rectoverso.packs import chosen_packs
from rectoverso.ranking.weights import shipped_weights
from rectoverso.training import USUAL_TUNING_ROWS, train

_ALLOCATIONS_A_COLLECTION = 200_000


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    parser.add_argument("files", nargs="+", metavar="FILE", help="rows of English, a tab, French")
    parser.add_argument(
        "-o", "--output", required=True, metavar="WEIGHTS", help="the file to write"
    )
    parser.add_argument(
        "--blend", action="store_true", help="lay the result over the shipped weights"
    )
    parser.add_argument(
        "--tuning-rows",
        type=count,
        default=USUAL_TUNING_ROWS,
        metavar="N",
        help=f"tune on at most N held-out rows (default: {USUAL_TUNING_ROWS})",
    )
    parser.add_argument("--note", default="", help="a credit or a remark, kept in the file")
    add_packs(parser)


def run(arguments: Namespace) -> int:
    """Write the weights."""
    rows = [row for name in arguments.files for row in rows_in(read_data(name), name)]
    base = shipped_weights() if arguments.blend else None
    # Training keeps millions of small objects, which each collection would walk in vain.
    gc.set_threshold(_ALLOCATIONS_A_COLLECTION)
    with open_output(arguments.output) as stream:
        packs = chosen_packs(arguments.packs)
        stream.write(train(rows, base, arguments.tuning_rows, arguments.note, warn, packs).encode())
    return 0
