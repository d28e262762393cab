"""Find the faults of a grammar, its lexicon and the transfer lexicon."""

from argparse import ArgumentParser, Namespace

from rectoverso.cli.arguments import add_output, add_packs, check_grammar_choice, language
from rectoverso.cli.report import json_line
from rectoverso.cli.streams import open_output, warn
from rectoverso.packs import chosen_packs
from rectoverso.resources import DOMAINS, GENERAL, LANGUAGES


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    grammar = parser.add_mutually_exclusive_group()
    grammar.add_argument("--lang", type=language, help="check one language (default: both)")
    grammar.add_argument("--grammar", metavar="FILE", help="check the grammar in a file")
    parser.add_argument(
        "--start", metavar="SYMBOL", help="with --grammar: the start symbol (default: the first)"
    )
    parser.add_argument(
        "--domain", choices=DOMAINS, help="the domain pack (default: general with --lang, else all)"
    )
    add_packs(parser)
    parser.add_argument("--json", action="store_true", help="print a JSON object for each finding")
    add_output(parser)


def run(arguments: Namespace) -> int:
    """Print the findings, and count them on standard error."""
    from rectoverso.checking import check_file, check_languages, check_packs

    check_grammar_choice(Namespace(**vars(arguments) | {"domain": arguments.domain or GENERAL}))
    if arguments.grammar is not None:
        findings = check_file(arguments.grammar, arguments.start)
    elif packs := chosen_packs(arguments.packs):
        languages = [arguments.lang] if arguments.lang else LANGUAGES
        findings = check_packs(packs, languages, arguments.domain)
    elif arguments.lang:
        findings = check_languages([arguments.lang], [arguments.domain or GENERAL])
    else:
        findings = check_languages(LANGUAGES, [arguments.domain] if arguments.domain else DOMAINS)
    with open_output(arguments.output) as stream:
        for finding in findings:
            shown = json_line(finding.record()) if arguments.json else finding.render() + "\n"
            stream.write(shown.encode(errors="backslashreplace"))  # A file's name may be any bytes.
    errors = sum(finding.severity == "error" for finding in findings)
    warn(f"{_counted(errors, 'error')}, {_counted(len(findings) - errors, 'warning')}")
    return 1 if findings else 0


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
