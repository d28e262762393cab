"""What is recognised as not to be translated."""

import random
import re

import pytest

from rectoverso.text import verbatim
from rectoverso.text.masking import mask
from rectoverso.text.verbatim import Kind, keeps_stand_ins, kind_of, spans

POSITIONAL = ["%s", "%-10s", "%.2f", "%lld", "%@", "{}", "{:d}", "%s:%d", "%d%%", "file%d"]
WORDS = """
    %(name)s %1$s %1 %{n} %HOME% {0} {name!r} {{user}} ${x} $(x) $HOME `a` ``a`` :py:func:`a`
    `a`_ |name| https://a.org/b_(c) www.a.org <https://a.org> a.b@c.org /usr/bin ~/a ./a C:\\a
    a/b.txt README.md *.py main.c .gitignore a_b f() --dry-run -v @bob #tag &amp; v2.10 1.2.3-rc1
    🙂 👨‍👩‍👧 ❤️ 1️⃣ :-) \ue00012
"""
OTHERS = [*WORDS.split(), "{{ a | b }}", "{% if a %}", "{n, plural, one {# a}}", "`a. B`"]


@pytest.mark.parametrize("written", POSITIONAL + OTHERS)
def test_a_span_is_found_whole(written):
    for frame in ("See {} now.", "See {}.", "{}, then."):
        text = frame.replace("{}", written)
        [span] = spans(text)
        assert (text[span.start : span.end], span.positional) == (written, written in POSITIONAL)


@pytest.mark.parametrize(
    "text",
    [
        "50% of them, 20 % de plus, 10%off",
        "and/or he/she/it at 5 km/h on 1/2/2020",
        "e.g. the U.S.A., a Ph.D., at 8 p.m., c.-à-d. lui",
        "It costs $5.50 -- or -3.5... well, {unclosed",
        "don`t and can`t",
        "Dit-il : a-t-elle 2 < 3 > 1 ?",
    ],
)
def test_prose_has_none(text):
    assert spans(text) == []


def test_a_placeholder_says_whether_it_is_a_number():
    assert {kind_of(each) for each in ("%d", "%(n)s", "{count}", "{0:.2f}")} == {Kind.NUMBER}
    assert {kind_of(each) for each in ("%s", "%(id)s", "{name}", "{0}")} == {Kind.EITHER}
    assert (kind_of("`a`"), kind_of("a"), kind_of("a %s")) == (Kind.NOUN, None, None)


def test_the_last_check_wants_each_once_and_the_positional_in_order():
    first, second, named = mask("%s %s {a}").text.split()
    source = f"{first} {second} {named}"
    assert keeps_stand_ins(source, f"{named} {first} {second}")
    assert not keeps_stand_ins(source, f"{second} {first} {named}")
    assert not keeps_stand_ins(source, f"{first} {second}")
    assert not keeps_stand_ins(source, f"{source} {named}")


def test_masking_loses_nothing():
    parts = [*"a1 .:/{}%`'<>_@$🙂\ue000\uf8f0\uf8f9\n", "%s", "http://", "\uf8f00"]
    generator = random.Random(1)
    for _ in range(5000):
        text = "".join(generator.choices(parts, k=generator.randint(0, 12)))
        masked = mask(text)
        assert masked.restore(masked.text) == text
        assert len(spans(text)) == len(masked.originals)


def test_the_quick_search_for_signs_misses_no_span(monkeypatch):
    parts = ["mailto", "www", "py", "--", *"adsDP12/%.,:;-()*~=' "]
    generator = random.Random(1)
    texts = ["".join(generator.choices(parts, k=generator.randint(2, 6))) for _ in range(20_000)]
    found = [*map(verbatim.spans, texts)]
    monkeypatch.setattr(verbatim, "_SIGN", re.compile(""))
    assert [t for t, spans in zip(texts, found, strict=True) if spans != verbatim.spans(t)] == []
