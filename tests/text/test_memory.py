"""What is kept by word stays within one bound, and forgetting changes no result."""

from rectoverso.text import memory
from rectoverso.text.memory import Memory


def test_a_fact_is_worked_out_once():
    asked = []
    facts = Memory(asked.append)
    _ = facts["cat"], facts["cat"], facts["dog"]
    assert asked == ["cat", "dog"]


def test_a_long_token_is_not_kept():
    facts = Memory(len)
    assert facts["a" * 1000] == 1000
    assert not facts


def test_all_memories_share_the_bound(monkeypatch):
    monkeypatch.setattr(memory, "FACTS_REMEMBERED", 50)
    memories = [Memory(int) for _ in range(10)]
    for number in range(1000):
        assert memories[number % 10][str(number)] == number
        assert sum(map(len, memories)) <= 50


def test_forgetting_changes_no_lattice(fr, monkeypatch):
    sentence = "L'ami du chat de Blork mange-t-il 12 pommes de terre ?"
    expected = fr.read(sentence, True)
    monkeypatch.setattr(memory, "FACTS_REMEMBERED", 3)
    fr.read("Aucun de ces mots-là ne fut jamais lu.")
    assert fr.read(sentence, True) == expected
