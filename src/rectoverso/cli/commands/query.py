"""Solve goals with the predicates of a grammar file."""

from argparse import ArgumentParser, Namespace

from rectoverso.cli.arguments import add_amount, add_output, limit_of
from rectoverso.cli.report import open_report


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    parser.add_argument("--grammar", metavar="FILE", required=True, help="the grammar's file")
    parser.add_argument("goals", help="conditions, as in a rule: 'add(D), D.result = nil'")
    parser.add_argument("--json", action="store_true", help="print a JSON object")
    parser.set_defaults(lines=False)
    add_amount(parser)
    add_output(parser)


def run(arguments: Namespace) -> int:
    """Print the values of the goals' variables in each solution."""
    from rectoverso.grammar import GrammarFile

    analysis = GrammarFile(arguments.grammar).query(arguments.goals, limit_of(arguments))
    solutions = [reading.features for reading in analysis.readings]
    record: dict[str, object] = {"solutions": solutions, "truncated": analysis.truncated}
    if analysis.problem:
        record["problem"] = analysis.problem
    texts = [
        f"# solution {number}\n{reading.structure or 'yes'}"
        for number, reading in enumerate(analysis.readings, 1)
    ]
    with open_report(arguments) as report:
        report.item(record, texts or ([] if analysis.problem else ["no"]))
        report.warn(analysis.problem)
    return 0
