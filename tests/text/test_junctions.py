import pytest

from rectoverso.text.junctions import joined


@pytest.mark.parametrize(
    ("language", "left", "right", "wanted"),
    [
        ("fr", " autre que", " en bateau", " autre qu'en bateau"),
        ("fr", "si", " il pleut", "s'il pleut"),
        ("fr", "si", " elle dort", None),
        ("fr", " de", " les poules", " des poules"),
        ("fr", "jusqu'à", " Paris", None),
        ("fr", "à", " le", "au"),
        ("fr", "le", " héros", None),
        ("fr", "de", " Hugo", None),
        ("fr", "de", " 11 poules", None),
        ("en", " a", " old cat", " an old cat"),
        ("en", " a", " unit", None),
        ("en", "do", " not sleep", None),
    ],
)
def test_texts_are_respelt_where_they_meet(language, left, right, wanted):
    assert joined(left, right, language, opens_with_verb=False) == wanted


def test_a_clitic_is_not_contracted():
    assert joined("de", " le faire", "fr", opens_with_verb=True) is None
