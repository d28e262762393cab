"""Texts, statuses, verification, explanations and batches."""

import pytest

from fakes import TableGrammar, TableTransfer, pipeline_of, small_world
from rectoverso import InputError, Stage, Status
from rectoverso.cancellation import Cancellation, Cancelled
from rectoverso.stages import Options
from rectoverso.translation.batches import batches


def translate(text, verify=False, **options):
    return pipeline_of(*small_world()).translate([text], "en", "fr", Options(**options), verify)[0]


def test_layout_is_kept():
    result = translate("  Hello.\r\n\n\tBye.  ")
    assert (result.text, result.status) == ("  Bonjour.\r\n\n\tAdieu.  ", Status.COMPLETE)


@pytest.mark.parametrize("blank", ["", " \t"])
def test_a_blank_text_stays_blank(blank):
    result = translate(blank)
    assert (result.text, result.status, result.problem) == (blank, Status.COMPLETE, "")


@pytest.mark.parametrize(
    ("sentence", "stage", "unknown", "problem"),
    [
        ("Xyzzy.", Stage.PARSE, ("Xyzzy",), "cannot parse: unknown word 'Xyzzy'"),
        ("Gadget.", Stage.TRANSFER, ("gadget",), "cannot transfer: unknown word 'gadget'"),
        ("Odd.", Stage.GENERATE, (), "cannot generate: no frame fits bizarre"),
    ],
)
def test_a_sentence_that_fails_is_copied_and_the_cause_named(sentence, stage, unknown, problem):
    result = translate(f"Hello. {sentence}")
    assert (result.text, result.status) == (f"Bonjour. {sentence}", Status.UNTRANSLATED)
    assert (result.unknown, result.problem) == (unknown, problem)
    assert [each.failed_stage for each in result.sentences] == [None, stage]


def test_alternatives_of_several_sentences_are_the_best_combinations():
    result = translate("Bye. Xyzzy. Hello.", limit=3)
    assert result.text == "Adieu. Xyzzy. Bonjour."
    assert result.alternatives == ("Adieu. Xyzzy. Salut.", "Ciao. Xyzzy. Bonjour.")
    assert result.truncated
    assert not translate("Bye. Xyzzy. Hello.", limit=4).truncated


def test_combinations_are_not_all_enumerated():
    result = translate("Hello. " * 300, limit=5)
    assert [text.count("Salut") for text in result.alternatives] == [1, 1, 1, 1]


def test_verification_is_reported_only_when_asked_for():
    assert translate("Hello.").round_trip is None
    assert translate("Hello.", verify=True).round_trip is True
    assert translate("Hello. Odd.", verify=True).round_trip is False


@pytest.mark.parametrize(
    ("back", "kept"),
    [({"bye": 0}, False), ({f"other{n}": 0 for n in range(20)} | {"hello": 1}, True)],
)
def test_the_output_must_transfer_back_to_the_form_of_the_source(back, kept):
    english, _, french = small_world()
    transfer = TableTransfer({"hello": {"bonjour": 0}}, back={"bonjour": back})
    trip = pipeline_of(english, transfer, french).round_trip(["Hi."], "en", "fr", Options())[0]
    assert (trip.there.round_trip, trip.form_kept) == (kept, kept)
    assert trip.back.text == ("Hello." if kept else "Bye.")


def test_an_explanation_holds_what_each_stage_chose():
    assert translate("Hello.").sentences[0].explanation is None
    done, stopped = translate("Hello. Gadget.", explain=True).sentences
    assert done.wordings[0].cost == 0.3
    assert done.explanation.parse.trace == ("parse rule for Hello.",)
    assert done.explanation.transfer.form.nodes[0].concept == "bonjour"
    assert done.explanation.generate.cost == 0.2
    assert stopped.explanation.transfer is None


def test_many_sentences_cost_one_call_to_each_stage():
    stages = small_world()
    options = Options(domain="weather", formality="informal")
    pipeline_of(*stages).translate(["Hello. Bye."] * 100, "en", "fr", options)
    calls = [call for stage in stages for call in stage.calls]
    assert [name for name, _, _ in calls] == ["parse", "transfer", "generate"]
    assert {(sent.domain, sent.formality) for _, _, sent in calls} == {("weather", "informal")}


def test_a_long_text_goes_in_bounded_batches():
    english, transfer, french = small_world()
    result = pipeline_of(english, transfer, french).translate(
        ["Bye. " * 2000], "en", "fr", Options()
    )
    assert result[0].text == "Adieu. " * 2000
    assert max(len(inputs) for _, inputs, _ in english.calls) <= 512


def test_batches_shrink_for_long_inputs_and_for_many_results():
    assert [len(batch) for batch in batches(["x" * 200_000, "y", "z"], 1)] == [1, 2]
    assert [len(batch) for batch in batches(["x"] * 5, None)] == [4, 1]


def test_cancellation_stops_the_pipeline_between_calls():
    with Cancellation().scope() as cancellation, pytest.raises(Cancelled):
        cancellation.cancel()
        translate("Hello.")


@pytest.mark.parametrize(
    ("text", "source", "target", "options", "message"),
    [
        ("Hello.", "de", "fr", Options(), "unknown language 'de'"),
        ("Hello.", "en", "en", Options(), "both 'en'"),
        ("Hello.", "en", "fr", Options(domain="law"), "unknown domain 'law'"),
        ("Hello.", "en", "fr", Options(formality="rude"), "unknown formality 'rude'"),
        ("Hello.", "en", "fr", Options(limit=0), "cannot give 0 results"),
        ("caf\udce9", "en", "fr", Options(), "lone surrogate"),
    ],
)
def test_a_bad_request_is_refused(text, source, target, options, message):
    pipeline = pipeline_of(TableGrammar(), TableTransfer({}), TableGrammar())
    with pytest.raises(InputError, match=message):
        pipeline.translate([text], source, target, options)
