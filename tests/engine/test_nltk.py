import re

import pytest

from rectoverso.errors import SourceError
from rectoverso.grammar import GrammarFile

AGREEMENT = """\
% start S
NP[AGR=?a] -> Det[AGR=?a] N[AGR=?a]
S -> NP[AGR=?a] V[AGR=?a, +FIN] \\
     | Wh S/NP
S/?x -> NP[AGR=?a] V[AGR=?a, +FIN, +TR] NP/?x
NP/NP ->
Wh -> 'who'
Det[AGR=[NUM=sg]] -> 'a'
Det -> 'the' | "the"
N[AGR=[NUM=sg, PER=3]] -> 'hen'
N[AGR=[NUM=pl, PER=3]] -> 'hens'
V[AGR=[NUM=sg], +FIN, -TR] -> 'lays'
V[AGR=[NUM=pl], +FIN, -TR] -> 'lay'
V[-FIN] -> 'laid'
V[+FIN, +TR] -> 'saw' Never
V[+FIN, +TR] -> 'pecked'
"""


def published(path):
    lines = path.read_text("latin-1").split("\n")
    rows = filter(None, (re.fullmatch(r"(\d+)\s*:\s*(.*)", line) for line in lines))
    return [(int(row[1]), row[2]) for row in rows]


def test_features_and_slashes(grammar):
    hens = grammar(AGREEMENT, "hens.fcfg")
    good = ["the hens lay", "a hen lays", "who the hen pecked"]
    bad = ["a hens lay", "the hen lay", "the hen laid", "who the hen lays", "lays"]
    assert [hens.parse(text).count for text in good + bad] == [1] * 3 + [0] * 5


def test_generation_respects_agreement(grammar):
    phrases = grammar(AGREEMENT, "hens.fcfg", "NP").generate(limit=None)
    assert {wording.text for wording in phrases.wordings} == {"a hen", "the hen", "the hens"}
    plural = grammar(AGREEMENT, "hens.fcfg", "NP").generate("[AGR = [NUM = pl]]", None)
    assert [wording.text for wording in plural.wordings] == ["the hens"]


def test_reentrancy_tags(grammar):
    tagged = grammar("S[A=(1)[X=a], B->(1)] -> 'w'", "tags.fcfg")
    assert tagged.parse("w").readings[0].structure == "A: <1>\n  X: a\nB: <1>"


def test_latin_1_comments(tmp_path):
    path = tmp_path / "old.cfg"
    path.write_bytes("# Écrit à la main\r\nS -> S S | 'a'\r\n".encode("latin-1"))
    assert GrammarFile(path).parse("a a a a").count == 5


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("g.fcfg", "S[SEM=<\\x.p(x)>] -> 'a'", "g.fcfg:1:7: lambda expressions"),
        ("g.fcfg", "S -> 'a'\nS[A=b -> 'a'", "g.fcfg:2:7: syntax error: expected ',' or ']'"),
        ("g.cfg", "S[A=b] -> 'a'", "has the extension .fcfg"),
    ],
)
def test_refusals(grammar, name, text, message):
    with pytest.raises(SourceError, match=re.escape(message)):
        grammar(text, name).parse("a")


def test_atis_counts(corpora):
    atis = GrammarFile(corpora / "nltk" / "atis.cfg")
    rows = published(corpora / "nltk" / "atis_sentences.txt")
    assert len(rows) == 98
    assert [atis.parse(sentence, 0).count for _, sentence in rows] == [count for count, _ in rows]


def test_alvey_counts(corpora):
    alvey = GrammarFile(corpora / "nltk" / "alvey.fcfg")
    rows = published(corpora / "nltk" / "alvey_sentences.txt")
    assert len(rows) == 229
    found = [(count, alvey.parse(sentence, 0).count) for count, sentence in rows]
    # For three sentences NLTK's own feature chart parser differs from the file in the same way.
    assert [pair for pair in found if pair[0] != pair[1]] == [(447, 375), (320, 360), (52, 62)]
