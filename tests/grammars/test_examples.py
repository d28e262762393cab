import pytest

from rectoverso.checking.examples import failed_examples
from rectoverso.grammar import LanguageGrammar
from rectoverso.resources import DOMAINS, LANGUAGES


@pytest.mark.parametrize("domain", DOMAINS)
@pytest.mark.parametrize("language", LANGUAGES)
def test_every_example_beside_a_rule_holds(language, domain):
    grammar = LanguageGrammar(language).domain(domain)
    assert len(grammar.programs.source().examples) > 50
    failures = [failure.render() for failure in failed_examples(grammar)]
    assert not failures, "\n".join(failures)
