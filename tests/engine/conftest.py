from pathlib import Path

import pytest

from rectoverso.grammar import GrammarFile

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


@pytest.fixture
def grammar(tmp_path):
    """Makes a grammar from its text."""

    def make(text, name="test.rvg", start=None):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return GrammarFile(tmp_path / name, start)

    return make


@pytest.fixture
def example():
    """Opens one of the example grammars."""
    return lambda name, start=None: GrammarFile(EXAMPLES / f"{name}.rvg", start)
