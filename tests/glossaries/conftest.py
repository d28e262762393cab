import pytest

from rectoverso import Translator


@pytest.fixture(scope="session")
def translator():
    return Translator()
