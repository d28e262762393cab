"""The smallest case of each fault that a comparison has found."""

import pytest

from oracle import Case
from rectoverso.compiler.passes import OPTIONAL_PASSES
from rectoverso.grammar.language import LayeredGrammar
from rectoverso.resources import grammar_layers
from rectoverso.semantics import from_penman
from rectoverso.stages import Options


@pytest.mark.parametrize("skipped", [(), OPTIONAL_PASSES])
def test_a_word_gives_its_concept_to_a_node_that_only_a_predicate_mentions(tmp_path, skipped):
    path = tmp_path / "head.rvg"
    path.write_text(
        "lexical Noun; feature sem, f; S -> Noun, head(S, Noun);"
        "head(Mother, Head): Mother.sem = Head.sem; head(_, _): fail;"
    )
    (result,) = Case(path, "parse", [("a",)]).on_machine(skipped)
    assert result.forms == [{from_penman("(a / ant)")}]


def test_a_variable_word_with_no_value_is_never_written(tmp_path):
    (tmp_path / "grammar.rvg").write_text(
        "start Open; Open[sem] -> $Word, {Sem / thing}; Open[sem] -> thing, {Sem / thing}, cost 1;"
    )
    grammar = LayeredGrammar([*grammar_layers("en", "general"), tmp_path], ["Open"])
    realisation = grammar.generator.generate(from_penman("(t / thing)"), Options(limit=None))
    assert [wording.text.lower() for wording in realisation.wordings] == ["thing"]
