"""The smallest case of each fault that a comparison has found."""

import pytest

from oracle import Case
from rectoverso.compiler.passes import OPTIONAL_PASSES
from rectoverso.semantics import from_penman


@pytest.mark.parametrize("skipped", [(), OPTIONAL_PASSES])
def test_a_word_gives_its_concept_to_a_node_that_only_a_predicate_mentions(tmp_path, skipped):
    path = tmp_path / "head.rvg"
    path.write_text(
        "lexical Noun; feature sem, f; S -> Noun, head(S, Noun);"
        "head(Mother, Head): Mother.sem = Head.sem; head(_, _): fail;"
    )
    (result,) = Case(path, "parse", [("a",)]).on_machine(skipped)
    assert result.forms == [{from_penman("(a / ant)")}]
