"""HTML and Markdown."""

import pytest
from markdown_it import MarkdownIt

from rectoverso import Status

PAGE = """<!DOCTYPE html>
<HTML lang="{lang}"><head><meta charset=utf-8><title>{cat}</title>
<meta name="description" content="{cat}"><meta name="keywords" content="The cat">
<style>p::after {{ content: "The cat" }}</style><script>if (a<b) say("The cat")</script>
</head><body   class = 'The cat'>
<!-- The cat -->
<p>{cat}  {dog}
<p translate=no title="The cat">The cat <span translate=yes>{dog}</span>
<p>{dog}<p class="notranslate">The cat.<p lang="de">The cat.<p lang="{lang}">{cat}
<pre>The cat</pre><textarea placeholder="{cat}">The cat</textarea>
<ul><li><img src="cat.png" alt="{cat}"/> {dog}<li>&copy;&#x20;1999</ul>
<input type=submit value="{cat}"><input value="The cat">
</body></HTML>
"""
NOTES = """---
title: The cat
---
# {cat} #

{dog}
===

> - [ ] {cat}
>
>   1. {dog}[^1]

| {cat} | `a \\| b` |
|---|--:|
| 12 | {dog} |

```
The cat sleeps.
```

    The cat sleeps.

![{cat}](cat.png "{dog}")

<div translate="no">

The cat sleeps.

</div>
<p>{dog}</p>

[^1]: {cat}

[ref]: http://example.org "The cat"
"""
ENGLISH = {"lang": "en", "cat": "The cat sleeps.", "dog": "The dog eats."}
FRENCH = {"lang": "fr", "cat": "Le chat dort.", "dog": "Le chien mange."}


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(("format", "document"), [("html", PAGE), ("markdown", NOTES)])
def test_only_the_words_change(french, format, document, newline):
    document = document.replace("\n", newline)
    assert french(document.format(**ENGLISH), format) == document.format(**FRENCH)


@pytest.mark.parametrize(
    ("encoding", "mark"),
    [("utf-8", ""), ("utf-8", "\ufeff"), ("utf-16-le", "\ufeff"), ("utf-16-be", "\ufeff"),
     ("utf-16-le", ""), ("cp1252", "")],
)  # fmt: skip
@pytest.mark.parametrize("format", ["html", "markdown"])
def test_the_encoding_is_kept(translator, format, encoding, mark):
    data = f"{mark}<!-- é -->\n\nThe cat is old.\n\nThe cat ate.".encode(encoding)
    result = translator.translate_document(data, "en", "fr", format=format)
    assert result.text.endswith("Le chat a mangé.")
    assert result.data == (mark + result.text).encode(encoding)


def test_what_the_declared_encoding_lacks_is_a_reference(translator):
    data = b'<meta charset="us-ascii"><p>The cat ate.'
    assert translator.translate_document(data, "en", "fr", format="html").data.endswith(b"g&#233;.")


@pytest.mark.parametrize("format", ["html", "markdown"])
@pytest.mark.parametrize(
    "data",
    [
        b"",
        b"\xef\xbb\xbf<html lang=en>\r\n<P  CLASS=x>12 &amp &#51;<br/></p ></><code>The cat</CODE",
        b"<html lang=en><p>Zorble&nbsp;<b>frob </b>\n  qu&#117;x</p><![CDATA[ x ]]><?php 1 ?>",
        b"Zorble  *frob*\\\n  qu\\_ux &copy; [blorp][]\t\n\n[blorp]: x\n",
    ],
)
def test_a_document_with_nothing_translatable_comes_out_byte_for_byte(translator, format, data):
    assert translator.translate_document(data, "en", "fr", format=format).data == data


def test_a_sentence_that_is_not_translated_keeps_its_spelling_beside_one_that_is(french):
    junk = "Zorble&#32;<b>frob </b>\n qu&#117;x."
    assert french(f"{junk} The cat sleeps.", "html") == f"{junk} Le chat dort."


@pytest.mark.parametrize(
    ("format", "kept"),
    [
        ("html", "<code>the <b>cat</b></code>"),
        ("html", '<span translate="no">black dog</span>'),
        ("html", '<i lang="la">the dog</i>'),
        ("html", "{{ user.name }}"),
        ("html", "\uf8f01"),
        ("markdown", "`the cat`"),
        ("markdown", "<http://example.org/the_cat>"),
        ("markdown", "<kbd>the cat</kbd>"),
        ("markdown", "$x_1 * y_2$"),
    ],
)
def test_what_is_kept_acts_as_a_noun(translator, format, kept):
    result = translator.translate_document(f"I miss {kept}.", "en", "fr", format=format)
    assert result.status is Status.COMPLETE
    assert result.text.count(kept) == 1
    assert "miss" not in result.text


def test_an_attribute_is_quoted_as_it_needs(french):
    page = "<img alt='The man.' title=Sleep!>"
    assert french(page, "html") == "<img alt='L&#39;homme.' title=\"Dormez\u00a0!\">"


def test_lines_are_wrapped_about_where_they_were(french):
    text = french("> The big black cat\n> eats the red apples.\n", "markdown")
    assert text == "> Le gros chat noir\n> mange les pommes rouges.\n"


@pytest.mark.parametrize(
    ("english", "expected"),
    [
        ("I see a ***black*** cat.", "Je vois un chat ***noir***."),
        ("I see a ~~black~~ [cat](a_b).", "Je vois un [chat](a_b) ~~noir~~."),
        ("I see the _man_.", "Je vois l'_homme_."),
        ("I see **the** man.", "Je vois **l'homme**."),
        ("I see a <b>black</b> cat.", "Je vois un chat <b>noir</b>."),
        ("I see [the cat].\n\n[the cat]: x", "Je vois [le chat][the cat].\n\n[the cat]: x"),
        ("The cat sleeps.  \nThe dog eats.", "Le chat dort.  \nLe chien mange."),
    ],
)
def test_markdown_markup_follows_its_words(french, english, expected):
    assert french(english, "markdown") == expected


def test_translation_adds_no_markup_to_html(french):
    assert "<" not in french("I see &lt;script&gt; and the cat.", "html")
    glossary = {"widget": 'truc<i>"&'}
    text = french('<p title="I see a widget.">I see a widget.</p>', "html", glossary=glossary)
    assert "truc" in text
    assert (text.count("<"), text.count('"')) == (2, 3)


@pytest.mark.parametrize("term", ["*truc*", "<i>truc", "[truc]", "`truc`", "_truc_", "truc|x"])
@pytest.mark.parametrize("block", ["{}", "# {}", "| {} |\n|---|"])
def test_translation_adds_no_markup_to_markdown(french, term, block):
    def markup(text):
        tokens = MarkdownIt().enable("table").parse(text)
        return [t.type for token in tokens for t in (token, *(token.children or ()))]

    source = block.format("I see a widget.") + "\n\n[truc]: x"
    text = french(source, "markdown", glossary={"widget": term})
    assert "vois" in text
    assert markup(text) == markup(source)
