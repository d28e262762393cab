"""The words that a sentence's best translation must have."""

from pathlib import Path

import pytest

from rectoverso import Translator

OTHER = {"en": "fr", "fr": "en"}
TABLES = sorted(Path(__file__).with_name("wording").glob("*.tsv"))
"""Each row is a language, a sentence, and stretches of text, of which the output has one."""


@pytest.fixture(scope="module")
def translator():
    with Translator() as opened:
        yield opened


@pytest.mark.parametrize("table", TABLES, ids=lambda path: path.stem)
def test_wording(translator, table):
    wrong = []
    for row in table.read_text(encoding="utf-8").splitlines():
        language, source, wanted = row.split("\t")
        result = translator.translate(source, language, OTHER[language])
        text = " ".join(result.text.split())
        if result.status != "complete" or not any(each in text for each in wanted.split(" | ")):
            wrong.append(f"{source} => {text} ({result.status}); wanted: {wanted}")
    assert not wrong, "\n".join(wrong)
