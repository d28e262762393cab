"""Learned costs inside transfer, and what the entries keep for themselves."""

import pytest

from rectoverso.ranking import Beam, Ranking, Scales
from rectoverso.ranking.model import RULE_CAP, SENSE_CAP
from rectoverso.ranking.tables import Table
from rectoverso.semantics import from_penman
from rectoverso.stages import Options
from rectoverso.transfer import TransferLexicon
from rectoverso.transfer.learning import rule_key, signature

OTHERS = """
  river: rivière
  money: argent
prepositions:
  of: de
rules:
  - {en: "(x :tense past)", fr: "(x :tense past :aspect imperfective)", cost: 0.25}
"""
BANK = "(b / bank.n)"
RIVER_BANK = "(b / bank.n :ARG1-of (o / of.prep :ARG2 (r / river.n)))"


@pytest.fixture
def translate(tmp_path, monkeypatch):
    """Transfer a form, with weights that were trained when `bank` had the entry `trained`."""
    monkeypatch.setenv("RECTOVERSO_CACHE", str(tmp_path / "cache"))
    (tmp_path / "packs").mkdir()
    (tmp_path / "packs" / "own.yaml").write_text("format: 1\nnouns:\n  money: fonds\n")

    def lexicon(entry, rankings=None):
        text = f"format: 1\nnouns:\n  bank: {entry}{OTHERS}"
        (tmp_path / "words.yaml").write_text(text, encoding="utf-8")
        layers = {"general": [tmp_path], "markets": [tmp_path, tmp_path / "packs"]}
        return TransferLexicon(layers.__getitem__, rankings)

    def run(form, trained="banque, rive", edited=None, shore=0.0, rule=0.0, domain="general"):
        index = lexicon(trained).index("en", "fr")
        name = signature("bank.n", index["bank.n"])
        tables = {
            "entries": {name: 1.0},
            "senses": {f"{name} rive.n": shore},
            "neighbours": {"bank.n rive.n river.n": -1.5},
            "rules": {rule_key(index["tense", "past"][0]): rule},
        }
        tables = {name: Table.of(values) for name, values in tables.items()}
        ranking = Ranking(tables, Scales(senses=1, neighbours=1), Beam())
        options = Options(domain, limit=None, explain=True)
        transfer = lexicon(edited or trained, {"en": ranking})
        return transfer.apply([from_penman(form)], "en", "fr", options)[0].readings

    return run


def roots(readings):
    return [(each.form.nodes[0].concept, each.cost) for each in readings]


def test_with_no_evidence_the_stated_costs_stand(translate):
    assert roots(translate(BANK)) == [("banque.n", 0), ("rive.n", 1)]


def test_a_neighbour_beyond_a_preposition_chooses_the_sense(translate):
    readings = translate(RIVER_BANK)
    assert roots(readings) == [("rive.n", 0), ("banque.n", 0.5)]
    assert "bank.n -> rive.n, cost 0 (learned -1)" in readings[0].trace[0]


def test_evidence_short_of_a_clear_lead_brings_no_rival_nearer(translate):
    assert roots(translate(BANK, shore=-1.2)) == [("banque.n", 0), ("rive.n", 1)]
    assert roots(translate(BANK, shore=0.5)) == [("banque.n", 0), ("rive.n", 1.5)]


def test_learning_is_capped(translate):
    assert roots(translate(BANK, shore=-50)) == [("rive.n", 0), ("banque.n", SENSE_CAP)]
    dear = f"[banque, {{fr: rive, cost: {2 * SENSE_CAP}}}]"
    assert roots(translate(BANK, dear, shore=-50))[0][0] == "banque.n"


def test_a_condition_that_holds_wins_by_any_margin(translate):
    entry = '[rive, {fr: banque, cost: -1.1, if_en: "(x :number pl)"}]'
    readings = translate("(b / bank.n :number pl)", entry, shore=-50)
    assert [(each.form.nodes[0].concept, each.concessions) for each in readings] == [
        ("banque.n", 0),
        ("rive.n", 1),
    ]


def test_an_entry_edited_after_training_is_taken_as_written(translate):
    readings = translate(RIVER_BANK, edited="[banque, {fr: rive, cost: 0.1}]", shore=-50)
    assert roots(readings) == [("banque.n", 0), ("rive.n", 1.1)]
    assert readings[1].concessions == 1


def test_nothing_is_learned_where_a_pack_applies(translate):
    form = "(b / bank.n :compound (m / money.n))"
    best = translate(form, shore=-50, domain="markets")[0]
    assert (best.form.nodes[0].concept, best.from_pack) == ("banque.n", True)
    assert roots(translate(BANK, shore=-50, domain="markets"))[0][0] == "rive.n"


def test_a_rule_takes_its_correction(translate):
    form = "(m / money.n :tense past)"
    assert "aspect" not in dict(translate(form)[0].form.nodes[0].attributes)
    best = translate(form, rule=-50)[0]
    assert ("aspect" in dict(best.form.nodes[0].attributes), best.cost) == (True, 0.25 - RULE_CAP)
