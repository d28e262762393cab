import pytest

from rectoverso import Translator


@pytest.fixture(scope="session")
def translator():
    return Translator()


@pytest.fixture(scope="session")
def french(translator):
    """Gives the French text of an English document."""

    def translate(document, format, **settings):
        return translator.translate_document(document, "en", "fr", format=format, **settings).text

    return translate
