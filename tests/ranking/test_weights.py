"""Tables, the trigram model, and the weights file."""

from math import exp

import pytest

from rectoverso.errors import InputError
from rectoverso.ranking import Beam, Ranking, Scales, Weights, chosen_weights, load_weights
from rectoverso.ranking.fluency import END, START, Trigrams, words_of
from rectoverso.ranking.tables import Table
from rectoverso.ranking.weights import SHIPPED
from rectoverso.training.ngrams import trigram_tables

TEXTS = ["a b c", "a b c d", "b c a", "d a b", "c c"]


def weights_with(**tables):
    tables = {name: Table.of(values) for name, values in tables.items()}
    return Weights({each: Ranking(tables, Scales(), Beam()) for each in ("en", "fr")}, "a note")


def test_a_table_gives_back_its_values_to_within_a_level():
    values = {f"key {number}": number / 10 - 5 for number in range(200)}
    table = Table.of(values)
    assert {key: table.get(key) for key in values} == pytest.approx(values, abs=table.step / 2)
    assert table.get("absent") is None
    assert Table.of({}).get("absent") is None


@pytest.mark.parametrize("history", [(START, START), ("a", "b"), ("c", "d"), ("new", "new")])
def test_the_words_after_a_history_share_one_probability(history):
    model = Trigrams(*map(Table.of, trigram_tables(TEXTS)))
    known = sum(exp(-model.cost(*history, word)) for word in ("a", "b", "c", "d", END))
    unknown = 50_000 * exp(-model.cost(*history, "new"))
    assert known + unknown == pytest.approx(1, abs=0.05)


def test_typography_and_figures_do_not_make_new_words():
    assert words_of("L\u2019ami a 1\u202f250,5 ans\u00a0!") == words_of("l'ami a 7 ans !")


def test_a_file_keeps_the_values_and_none_of_the_keys(tmp_path):
    data = weights_with(words={"saw saw.n": 3.0}).encode()
    (tmp_path / "own").write_bytes(data)
    loaded = load_weights(tmp_path / "own")
    assert loaded.rankings["en"].rarity("Saw", "saw.n") == pytest.approx(3, abs=0.01)
    assert (loaded.note, loaded.encode()) == ("a note", data)
    assert b"saw" not in data


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda data: data[:-1], "is damaged"),
        (lambda data: data.replace(b"a note", b"a nose"), "is damaged"),
        (lambda data: data.replace(b"weights 1", b"weights 99"), "has format 99"),
        (lambda data: b"", "is not a weights file"),
        (lambda data: b"cat\tchat\n", "is not a weights file"),
    ],
)
def test_a_file_that_cannot_be_used_is_refused(tmp_path, spoil, message):
    (tmp_path / "own").write_bytes(spoil(weights_with(words={"a b": 1.0}).encode()))
    with pytest.raises(InputError, match=message):
        load_weights(tmp_path / "own")


def test_a_named_choice_outranks_the_variable(tmp_path, monkeypatch):
    (tmp_path / "own").write_bytes(weights_with().encode())
    monkeypatch.setenv("RECTOVERSO_WEIGHTS", str(tmp_path / "own"))
    assert chosen_weights().note == "a note"
    assert chosen_weights("none").rankings == {}


def test_the_shipped_weights_are_small_and_give_credit():
    assert SHIPPED.stat().st_size <= 5_000_000
    assert "Tatoeba contributors, CC BY 2.0" in load_weights(SHIPPED).note
