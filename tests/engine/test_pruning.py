"""The outlook and keyed tables save steps, and change no answer."""

import pytest

from rectoverso.compiler import compile_clauses
from rectoverso.machine.queries import Entry, Query
from rectoverso.machine.runner import Runner

FRAMES = [f"f{number}" for number in range(16)]
SELECTING = f"""
feature frame = {" | ".join(FRAMES)};
S -> Verb[frame] Rest[frame];
Verb[frame = f3] -> go;
Rest[frame] -> Rest'[frame] now;
{"".join(f"Rest[frame = {frame}] -> Thing;" for frame in FRAMES)}
Thing -> it;
"""
LATE_WORD = """
S -> List;
S -> Pairs stop;
List -> a;
List -> a List';
Pairs -> a;
Pairs -> Pairs' Pairs'';
"""


def search(grammar, sentence, skipped=()):
    program = compile_clauses(grammar.programs.source(), "parse", skipped=skipped).program()
    query = Query(program)
    words = enumerate(sentence.split(), 1)
    query.lay_out_sentence([[(Entry(query.atom(word), 0, []), end, None)] for end, word in words])
    with Runner(program).search(query, 5_000_000) as machine:
        return machine.count(), machine.steps


def test_a_feature_that_selects_rules_keys_their_table(grammar):
    selecting = grammar(SELECTING)
    count, steps = search(selecting, "go it now now")
    plain_count, plain_steps = search(selecting, "go it now now", ["keying"])
    assert count == plain_count == 1
    assert 3 * steps < plain_steps


def test_a_feature_that_left_recursion_changes_keys_nothing(grammar):
    changing = SELECTING + "Rest[frame = f3] -> Rest'[frame = f4] too;"
    assert search(grammar(changing), "go it too")[0] == 1


def test_a_rule_is_not_begun_if_its_last_word_is_absent(grammar):
    late = grammar(LATE_WORD)
    count, steps = search(late, "a " * 20)
    plain_count, plain_steps = search(late, "a " * 20, ["indexing"])
    assert count == plain_count == 1
    assert 10 * steps < plain_steps


@pytest.mark.parametrize("length", [57, 58, 59, 60, 61, 75])
def test_positions_beyond_the_outlook_s_last_place_lose_no_answer(grammar, length):
    ending = grammar("S -> List b c; List -> a; List -> a List'; List -> a a List';")
    sentence = "a " * length + "b c"
    count, _ = search(ending, sentence)
    assert count == search(ending, sentence, ["indexing"])[0] > 1
