"""Sentences, and the layout between them."""

import random

import pytest

from rectoverso.errors import InputError
from rectoverso.text import segment
from rectoverso.text.boundaries import sentence_spans


@pytest.mark.parametrize(
    ("language", "marked"),
    [
        ("en", "[I sleep.] [She sings!]  [Why?]\n"),
        ("en", "[Mr. Smith paid 3.50 in Bay St. Lawrence.] [He left.]"),
        ("en", "[John F. Kennedy spoke.] [So did I.] [He won.]"),
        ("en", "[See No. 5.] [I said no.] [Cats, etc. are fine, etc.] [Go.]"),
        ("en", "[The U.S. market fell at 5 p.m.] [It rose.]"),
        ("en", '["Go."] ["Why?" he asked.] [Wait... what?]'),
        ("en", "[Cloudy.] [60 percent chance of showers.] [Low 8.] [Windy.]"),
        ("en", "[the cat sleeps.] [the dog sings.]"),
        ("en", "\ufeff  [A title]\r\n[The cat\r\n  sleeps in\nToronto.]\n\n[and then]\n \n[more]"),
        ("en", "[Buy]\n- [milk]\n  2. [eggs]\n***\n"),
        ("en", "[I sleep.] 🙂 [She sings.] 🙂"),
        ("en", "[Type `a. B` or {{ x. Y }}.] https://a.org/?B.\n%s: [not found:] '%s'"),
        ("en", "# 1.2. [One]\n> * (iv) [Two]\nB. [The end]\n[B. Smith]\n== [Three] =="),
        ("fr", "[M. Dupont dort.] [« Pourquoi ? » dit-il.] [« Viens. »] [Il a 3,5 ans\u00a0!]"),
        ("fr", "[Quoi ?!] [À demain…] [Écoute.]"),
    ],
)
def test_sentences_are_found(language, marked):
    pieces = segment(marked.replace("[", "").replace("]", ""), language)
    assert "".join(f"[{text}]" if sentence else text for text, sentence in pieces) == marked


def test_the_pieces_add_up_to_the_text():
    parts = [*'aB.?!…«»"-1)🙂  \n\u00a0\x1c', "Mr.", "\r\n"]
    generator = random.Random(1)
    for _ in range(5000):
        text = "".join(generator.choices(parts, k=generator.randint(0, 14)))
        pieces = segment(text, "en")
        assert "".join(piece for piece, _ in pieces) == text
        assert all(piece and (piece == piece.strip() or not real) for piece, real in pieces)


def test_an_unknown_language_is_refused():
    with pytest.raises(InputError, match="unknown language 'de'"):
        segment("Hallo.", "de")


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_short_cut_for_one_sentence_agrees_with_the_rules(language):
    parts = ["Mr", "--", *"AadiÉ1-'’,.%/\u00a0    "]
    generator = random.Random(1)
    for _ in range(3000):
        text = "".join([*generator.choices(parts, k=5), generator.choice(".?!")])
        sentences = [piece for piece, is_sentence in segment(text, language) if is_sentence]
        assert sentences == [text[start:end] for start, end in sentence_spans(text, language)]
