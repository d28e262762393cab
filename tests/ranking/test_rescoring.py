"""Fluency and attachment in the pipeline, over stages whose costs the tests choose."""

from dataclasses import replace

from fakes import TableGrammar, TableTransfer, segment
from rectoverso.ranking import Beam, Ranking, Scales
from rectoverso.ranking.tables import Table
from rectoverso.semantics import from_penman
from rectoverso.stages import Options, Reading
from rectoverso.translation import Pipeline
from rectoverso.translation.rescoring import with_attachments

TABLES = {"ngrams": Table.of({"<unknown>": 12.7, "usual": 1.0})}
RANKING = Ranking(TABLES, Scales(fluency=1, length=0), Beam(margin=2, forms=3))


class MarkingTransfer(TableTransfer):
    def __init__(self, entries, marks):
        super().__init__(entries)
        self.marks = marks

    def apply(self, *arguments, **keywords):
        def marked(reading):
            return replace(reading, **self.marks.get(reading.form.nodes[0].concept, {}))

        results = super().apply(*arguments, **keywords)
        return [replace(each, readings=tuple(map(marked, each.readings))) for each in results]


def translate(entries, french=None, marks=None, **options):
    french = french or {name: {f"{name.title()}.": 0} for name in entries}
    grammars = {"en": TableGrammar({"source": {"Source.": 0}}), "fr": TableGrammar(french)}
    transfer = MarkingTransfer({"source": entries}, marks or {})
    pipeline = Pipeline(grammars, transfer, segment, {"en": RANKING})
    return pipeline.translate(["Source."], "en", "fr", Options(**options))[0]


def test_fluency_chooses_within_the_margin_and_not_beyond_it():
    assert translate({"odd": 0, "usual": 2}).text == "Usual."
    assert translate({"odd": 0, "usual": 2.1}).text == "Odd."


def test_fluency_chooses_another_reading_only_in_a_near_tie():
    def best(cost):
        english = TableGrammar({"one": {"Source.": 0}, "other": {"Source.": cost}})
        french = TableGrammar({"odd": {"Odd.": 0}, "usual": {"Usual.": 0}})
        transfer = TableTransfer({"one": {"odd": 0}, "other": {"usual": 0}})
        pipeline = Pipeline({"en": english, "fr": french}, transfer, segment, {"en": RANKING})
        return pipeline.translate(["Source."], "en", "fr", Options())[0].text

    assert (best(0.2), best(0.3)) == ("Usual.", "Odd.")


def test_fluency_looks_at_no_more_forms_than_the_beam_has():
    assert translate({"odd": 0, "rare": 0.1, "strange": 0.2, "usual": 0.3}).text == "Odd."


def test_fluency_does_not_undo_a_firm_choice():
    result = translate({"odd": 0, "usual": 0.1}, marks={"usual": {"concessions": 1}}, limit=2)
    assert (result.text, result.alternatives) == ("Odd.", ("Usual.",))


def test_fluency_leaves_a_packs_sentence_alone():
    assert translate({"odd": 0, "usual": 0.1}, marks={"odd": {"from_pack": True}}).text == "Odd."


def test_fluency_leaves_the_wording_of_a_form_to_the_grammar():
    assert translate({"it": 0}, {"it": {"Odd.": 0, "Usual.": 0.1}}).text == "Odd."


def test_asking_for_more_keeps_the_order_and_costs_still_rise():
    result = translate({"odd": 0, "usual": 1, "rare": 5}, limit=None)
    assert (result.text, *result.alternatives) == ("Usual.", "Odd.", "Rare.")
    costs = [wording.cost for wording in result.sentences[0].wordings]
    assert costs == sorted(costs)


def test_the_explanation_shows_fluency_and_adds_up():
    [sentence] = translate({"odd": 0, "usual": 1}, explain=True).sentences
    chosen = sentence.explanation
    stages = (chosen.parse, chosen.transfer, chosen.generate)
    assert sum(each.cost for each in stages) == sentence.wordings[0].cost
    assert sentence.explanation.generate.trace[-1].startswith("learned: fluency")


def test_a_preposition_costs_less_on_the_head_that_it_often_follows():
    ranking = Ranking({"attachments": Table.of({"cut.v with.prep": -1.0})}, Scales(), Beam())
    phrase = ":ARG1-of (w / with.prep :ARG2 (k / knife.n))"
    forms = [
        f"(c / cut.v :ARG2 (b / bread.n) {phrase})",
        f"(c / cut.v :ARG2 (b / bread.n {phrase}))",
    ]
    high, low = (with_attachments(Reading(from_penman(f), 0, ("rule",)), ranking) for f in forms)
    assert high.cost < low.cost == 0
    assert high.trace[-1].startswith("learned: with.prep modifies cut.v")
