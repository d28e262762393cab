"""The tests that write themselves, on the shipped grammars. docs/regression.md has the commands."""

from dataclasses import replace
from pathlib import Path

import pytest

from rectoverso.regression import coverage, trips, words
from rectoverso.regression.cases import Check
from rectoverso.regression.reports import text_of
from rectoverso.regression.running import run_in
from rectoverso.regression.setting import Setting, stages_of
from rectoverso.regression.suites import read_suite, suites_in
from rectoverso.resources import LANGUAGES
from rectoverso.stages import Options

SHIPPED = Setting(packs=())
SUITES = Path(__file__).parents[1] / "suites"
TRIPS_A_LANGUAGE = 1000
MOST_SHOWN = 20


def assert_clean(results):
    failed = [result for result in results if result.failures]
    shown = "".join(map(text_of, failed[:MOST_SHOWN]))
    assert not len(failed), f"{len(failed)} of {len(results)} failed\n{shown}"


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_carrier_parses(language):
    assert_clean(words.unread_carriers(SHIPPED, language))


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_entry_gets_through_transfer_and_generation(language):
    concepts = words.concepts_to_check(SHIPPED, language)
    assert len(concepts) > 10_000
    assert_clean(words.check_words(SHIPPED, language, False, concepts))


@pytest.mark.parametrize("language", LANGUAGES)
def test_random_sentences_survive_the_round_trip(language):
    results = trips.random_trips(SHIPPED, language, 0, False, range(1, TRIPS_A_LANGUAGE + 1))
    assert len({result.source for result in results}) > 0.95 * TRIPS_A_LANGUAGE
    first = [result.line for result in results if result.failures][:MOST_SHOWN]
    shrunk = {each.line: each for each in trips.random_trips(SHIPPED, language, 0, True, first)}
    assert_clean([shrunk.get(result.line, result) for result in results])


def without_spare_work(case):
    """The cases that were written for rules use them without being translated."""
    if Path(case.file).parent.name != "rules":
        return case
    return replace(case, translations=(), checks=case.checks - {Check.TRANSLATES})


def test_every_rule_of_the_grammars_is_used_by_a_case():
    cases = [case for suite in suites_in(str(SUITES)) for case in read_suite(suite)]
    results = run_in(Setting(Options(explain=True), ()), [*map(without_spare_work, cases)])
    used = {place for result in results for place in result.places}
    rules = coverage.coverage(stages_of(SHIPPED), cases, used, [coverage.Kind.RULES])
    unused = [f"{rule.file}:{rule.line}: {rule.text}" for rule in rules if not rule.is_used]
    assert len(rules) > 500
    assert not len(unused), "\n".join(unused)
