"""Look words up, see their forms, and add them to a pack of your own."""

from argparse import ArgumentParser, Namespace

from rectoverso.cli.arguments import add_domain, add_glossary, glossary_of, language
from rectoverso.cli.report import json_line
from rectoverso.cli.streams import open_output, warn
from rectoverso.packs import chosen_packs
from rectoverso.resources import LANGUAGES
from rectoverso.stages import Options
from rectoverso.terms import GlossaryEntry, Term


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    actions = parser.add_subparsers(dest="action", metavar="ACTION", required=True)

    def action(name: str, summary: str) -> ArgumentParser:
        return actions.add_parser(name, help=summary, description=summary, allow_abbrev=False)

    show = action("show", "list a word's entries and translations, with their files and lines")
    inflect = action("inflect", "list the forms of a word, known or new")
    add = action("add", "add an English and a French word that translate each other")
    remove = action("remove", "take a word out of a pack, with its translations")
    for each in (show, inflect, remove):
        each.add_argument("word", metavar="WORD")
        each.add_argument("--lang", type=language, required=each is inflect, help="en or fr")
    inflect.add_argument("--like", default="", metavar="WORD", help="a word that it inflects like")
    add.add_argument("en", metavar="ENGLISH")
    add.add_argument("fr", metavar="FRENCH")
    add.add_argument(
        "--like",
        nargs=2,
        default=("", ""),
        metavar=("ENGLISH", "FRENCH"),
        help="known words that the two behave like; either may be ''",
    )
    add.add_argument("--gender", default="", help="of the French noun: m or f")
    for code in LANGUAGES:
        add.add_argument(
            f"--{code}-tags", default="", metavar="TAGS", help="as in a lexicon file: 'intr np'"
        )
    add.add_argument("--dry-run", action="store_true", help="show the forms, and save nothing")
    for each in (inflect, add):
        each.add_argument(
            "--as", dest="part", default="", metavar="CLASS", help="noun, verb, adj, adv or name"
        )
    for each in (show, inflect, add, remove):
        add_domain(each)
    for each in (show, inflect, add):
        each.add_argument("--json", action="store_true", help="print a JSON object for each entry")
    for each in (show, inflect):
        add_glossary(each)
    parser.set_defaults(glossary=None)


def run(arguments: Namespace) -> int:
    """Print the entries, and say on standard error which files changed."""
    from rectoverso.translation.checks import check_texts
    from rectoverso.workbench.bench import Bench
    from rectoverso.workbench.showing import path_of

    check_texts(value for value in vars(arguments).values() if isinstance(value, str))
    options = Options(arguments.domain, glossary=glossary_of(arguments))
    bench = Bench(chosen_packs(arguments.packs), options)
    languages = [arguments.lang] if getattr(arguments, "lang", None) else LANGUAGES
    answers, changed = [], []
    if arguments.action == "show":
        answers = bench.show(arguments.word, languages)
    elif arguments.action == "inflect":
        term = Term(arguments.word, arguments.part, model=arguments.like)
        answers = bench.inflect(term, arguments.lang)
    elif arguments.action == "add":
        lessons = bench.lessons(_entry_of(arguments))
        answers = [bench.describe(lesson) for lesson in lessons]
        changed = [] if arguments.dry_run else bench.teach(lessons)
    else:
        changed = bench.forget(arguments.word, languages)
    with open_output(None) as stream:
        for record, lines in answers:
            text = json_line(record) if arguments.json else "\n".join([*lines, ""])
            stream.write(text.encode(errors="backslashreplace"))  # A file's name may be any bytes.
    for path in changed:
        warn(f"saved {path_of(path)}")
    return 0


def _entry_of(arguments: Namespace) -> GlossaryEntry:
    english, french = arguments.like
    return GlossaryEntry(
        Term(arguments.en, arguments.part, model=english, tags=arguments.en_tags),
        Term(arguments.fr, arguments.part, arguments.gender, french, tags=arguments.fr_tags),
    )
