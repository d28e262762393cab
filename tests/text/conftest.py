"""The shipped spelling and inflection of both languages, over a few words of the tests' own."""

import shutil
from pathlib import Path

import pytest

from rectoverso import resources
from rectoverso.text import Vocabulary

WORDS = Path(__file__).parent / "words"
TERMINALS = {
    "en": "not n't 's let us km/h of . , ? \" ( ) % $",
    "fr": "de à que si ne pas en y est-ce km/h UV - . , ? ! : « » % $",
}


def _vocabulary(language: str, folder: Path) -> Vocabulary:
    shipped = resources.grammar_layers(language)[0]
    shutil.copytree(shipped / "morphology", folder / "morphology")
    shutil.copy(shipped / "spelling.yaml", folder)
    shutil.copy(WORDS / "word-classes.yaml", folder)
    (folder / "lexicon").mkdir()
    shutil.copy(WORDS / f"{language}.yaml", folder / "lexicon")
    return Vocabulary([folder], TERMINALS[language].split())


@pytest.fixture(scope="session")
def vocabularies(tmp_path_factory: pytest.TempPathFactory) -> dict[str, Vocabulary]:
    return {code: _vocabulary(code, tmp_path_factory.mktemp(code)) for code in TERMINALS}


@pytest.fixture
def en(vocabularies: dict[str, Vocabulary]) -> Vocabulary:
    return vocabularies["en"]


@pytest.fixture
def fr(vocabularies: dict[str, Vocabulary]) -> Vocabulary:
    return vocabularies["fr"]
