"""Which translation wins, how far the search goes for it, and when it admits a cut."""

import itertools
import random
from dataclasses import replace

import pytest

from fakes import TableGrammar, TableTransfer, pipeline_of
from rectoverso.semantics import Form
from rectoverso.stages import Options
from rectoverso.translation import Status, limits


class HintingTransfer(TableTransfer):
    """Gives each form a hint of its own, which a generator might reward."""

    def apply(self, *arguments, **keywords):
        def hinted(reading):
            [node] = reading.form.nodes
            return replace(reading, form=Form([node._replace(hints=(("of", node.concept),))]))

        results = super().apply(*arguments, **keywords)
        return [replace(each, readings=tuple(map(hinted, each.readings))) for each in results]


class World:
    """The sentence "S." with its readings, their transfers and their wordings."""

    def __init__(self, readings, transfers, wordings, transfer=HintingTransfer):
        self.english = TableGrammar(readings={"S.": readings})
        self.transfer = transfer(transfers)
        self.french = TableGrammar(wordings)
        self.pipeline = pipeline_of(self.english, self.transfer, self.french)

    def translate(self, limit=1):
        return self.pipeline.translate(["S."], "en", "fr", Options(limit=limit))[0]


def ladder(prefix, length, step=1.0):
    return {f"{prefix}{rank}": rank * step for rank in range(length)}


def texts_of(length):
    """A ladder of wordings with no figures, which the check on quantities would refuse."""
    letters = str.maketrans("0123456789", "abcdefghij")
    return {name.translate(letters): cost for name, cost in ladder("w", length).items()}


def test_the_least_total_cost_wins_rather_than_the_best_reading():
    world = World(
        {"a": 0, "b": 1}, {"a": {"x": 3}, "b": {"y": 0}}, {"x": {"X.": 0}, "y": {"Y.": 1}}
    )
    assert world.translate().text == "Y."


def test_a_dearer_candidate_with_the_same_hints_is_not_generated():
    wordings = {"x": {"X.": 0}, "y": {"Y.": -0.5}}
    world = World({"a": 0}, {"a": {"x": 0, "y": 0.2}}, wordings, TableTransfer)
    assert world.translate().text == "X."


def test_a_candidate_that_follows_its_hints_overtakes_a_slightly_cheaper_one():
    world = World({"a": 0}, {"a": {"x": 0, "y": 0.2}}, {"x": {"X.": 0}, "y": {"Y.": -0.5}})
    assert world.translate().text == "Y."


def test_candidates_that_cannot_win_are_not_generated():
    forms = ladder("x", 20, step=5)
    world = World({"a": 0}, {"a": forms}, {name: {name: 0} for name in forms})
    result = world.translate()
    assert (result.text, result.truncated) == ("x0", False)
    assert world.french.asked("generate") == ["x0"]
    assert len(world.transfer.calls) == 1


def test_a_sentence_left_with_nothing_gets_a_wider_round_without_repeating_work():
    world = World({"a": 0}, {"a": ladder("x", 40)}, {"x30": {"Late.": 0}})
    result = world.translate()
    assert (result.text, result.truncated) == ("Late.", False)
    generated = world.french.asked("generate")
    assert len(generated) == len(set(generated))


def test_the_wider_round_reaches_later_readings():
    world = World(ladder("a", 12), {"a10": {"x": 0}}, {"x": {"Late.": 0}})
    assert world.translate().text == "Late."


def test_a_costly_reading_does_not_win_while_cheaper_transfers_are_unseen():
    transfers = {"a": ladder("x", 12, step=0.1), "b": {"y": 0}}
    world = World({"a": 0, "b": 5}, transfers, {"x10": {"Right.": 0}, "y": {"Wrong.": 0}})
    assert world.translate().text == "Right."


@pytest.mark.parametrize(("transfers", "truncated"), [(20, False), (100, True)])
def test_a_failure_is_truncated_only_if_candidates_were_left(transfers, truncated):
    result = World({"a": 0}, {"a": ladder("x", transfers)}, {}).translate()
    assert (result.status, result.truncated) == (Status.UNTRANSLATED, truncated)


def test_the_generator_is_given_a_bounded_number_of_forms():
    readings = ladder("a", 16)
    world = World(readings, {name: ladder(f"{name}x", 60) for name in readings}, {})
    assert world.translate().truncated
    assert len(world.french.asked("generate")) <= len(limits.ROUNDS) * limits.MOST_ATTEMPTS


def test_a_sentence_that_keeps_exhausting_the_generator_is_given_up():
    forms = ladder("x", 40)
    world = World({"a": 0}, {"a": forms}, {})
    world.french.out_of_budget.update(forms)
    assert world.translate().truncated
    assert len(world.french.asked("generate")) == limits.MOST_OVERRUNS


def test_rivals_of_a_translation_in_hand_get_a_bounded_effort(monkeypatch):
    monkeypatch.setattr(limits, "RIVAL_NODES", 3)
    forms = ladder("x", 8, step=0)
    world = World({"a": 0}, {"a": forms}, {name: {name: 0} for name in forms})
    result = world.translate()
    assert (result.text, result.truncated) == ("x0", True)
    assert len(world.french.asked("generate")) == 1 + 3


@pytest.mark.parametrize("limit", [1, 5, None])
@pytest.mark.parametrize(("stage", "key"), [("english", "S."), ("transfer", "a"), ("french", "x")])
def test_a_stage_that_runs_out_of_budget_makes_the_result_truncated(stage, key, limit):
    world = World({"a": 0}, {"a": {"x": 0, "y": 0}}, {"y": {"Y.": 0}})
    assert not world.translate(limit).truncated
    getattr(world, stage).out_of_budget.add(key)
    assert world.translate(limit).truncated


@pytest.mark.parametrize(
    ("limit", "alternatives", "truncated"),
    [(1, (), False), (2, ("B.",), True), (3, ("B.", "C."), False), (None, ("B.", "C."), False)],
)
def test_alternatives_are_distinct_and_best_first(limit, alternatives, truncated):
    wordings = {"x": {"A.": 0, "C.": 5}, "y": {"A.": 0, "B.": 1}}
    result = World({"a": 0}, {"a": {"x": 0, "y": 1}}, wordings).translate(limit)
    assert (result.text, result.alternatives, result.truncated) == ("A.", alternatives, truncated)


def test_alternatives_come_only_from_readings_near_the_one_that_won():
    near, far = 10 + limits.READING_MARGIN, 11 + limits.READING_MARGIN
    readings = {"untranslatable": 0, "a": 10, "b": near, "c": far}
    transfers = {name: {name: 0} for name in "abc"}
    result = World(readings, transfers, {name: {name: 0} for name in "abc"}).translate(None)
    assert (result.text, result.alternatives, result.truncated) == ("a", ("b",), False)


def test_all_stops_at_its_cap_and_says_so():
    wordings = {"x": texts_of(limits.MOST_RESULTS + 5)}
    result = World({"a": 0}, {"a": {"x": 0}}, wordings).translate(None)
    assert (1 + len(result.alternatives), result.truncated) == (limits.MOST_RESULTS, True)


@pytest.mark.parametrize("seed", range(40))
def test_the_lazy_search_agrees_with_trying_everything(seed):
    chance = random.Random(seed)

    def table(keys, results, most, low, high):
        def row():
            names = chance.sample(results, chance.randint(0, most))
            return {name: round(chance.uniform(low, high), 4) for name in names}

        return {key: row() for key in keys}

    forms, texts = list(ladder("x", 20)), list(texts_of(30))
    readings = {name: round(chance.uniform(0, limits.READING_MARGIN), 4) for name in "abcd"}
    transfers = table(readings, forms, 8, 0, 6)
    wordings = table(forms, texts, 3, -limits.GENERATION_MARGIN, 3)
    totals = sorted(
        (readings[reading] + transfers[reading][form] + cost, text)
        for reading, form in itertools.product(readings, forms)
        if form in transfers[reading]
        for text, cost in wordings[form].items()
    )
    expected = list(dict.fromkeys(text for _, text in totals)) or ["S."]
    for limit in (1, 3, None):
        result = World(readings, transfers, wordings).translate(limit)
        assert [result.text, *result.alternatives] == expected[:limit]
