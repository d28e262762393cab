"""Both languages, every domain and the transfer lexicon have nothing to report."""

from processes import run
from rectoverso.grammar import LanguageGrammar
from rectoverso.resources import LANGUAGES


def test_the_shipped_files_are_clean():
    """This also runs the examples beside the rules, in every domain."""
    for language in LANGUAGES:
        assert len(LanguageGrammar(language).domain().programs.source().examples) > 50
    done = run("check")
    assert done.returncode == 0, done.stdout + done.stderr
