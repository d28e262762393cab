"""Markdown: CommonMark, with GitHub's tables and strikethrough, read by markdown-it-py."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from markdown_it.common.utils import unescapeAll
from markdown_it.token import Token

from rectoverso.documents.lines import Lines
from rectoverso.documents.markdown_spans import Spanned, inline_spans, parser
from rectoverso.documents.pages import Page, html_passage
from rectoverso.documents.parts import Job, Kind, Part, Slot, Template, text_part, written
from rectoverso.documents.passage import Passage, Style

_FRONT_MATTER = re.compile(
    r"(---|\+\+\+)[ \t]*[\r\n]+(?=[\w#\[]).*?[\r\n](?:\1|\.\.\.)[ \t]*(?=[\r\n]|\Z)", re.S
)
_TITLE = re.compile(r"""(?s)(\]\(\s*(?:<[^>]*>|\S+)\s+(["']))(.+)(\2\s*\))""")
_PUNCTUATION = re.compile(r"[\\`*_\[\]<>&~|#!+=.)$-]")
_ESCAPE = re.compile(r"\\[!-/:-@\[-`{-~]|&#?\w+;")
_LINE_BREAK = re.compile(r"(?:\r\n|\r|\n)[ \t>]*")


def _escaped(text: str) -> str:
    return _PUNCTUATION.sub(r"\\\g<0>", text)


def _least_escaped(text: str) -> str:
    return re.sub(r"[*`\[\]<|~\\]", r"\\\g<0>", text)


_STYLES = (Style(), Style(_least_escaped), Style(whole_words=True), Style(_escaped, True))


_parser = cache(parser)


def read(text: str, job: Job) -> Template:
    """Read a document."""
    return _Reader(text, job).template()


class _Content:
    """A block's inline content, with one line feed wherever the source changes line."""

    def __init__(self, text: str, spans: Sequence[tuple[int, int]]) -> None:
        self._source = text
        self.start, self.end = spans[0][0], spans[-1][1]
        self.text = "\n".join(text[start:end] for start, end in spans)
        self._starts, self._shifts, offset = [], [], 0
        for start, end in spans:
            self._starts.append(offset)
            self._shifts.append(start - offset)
            offset += end - start + 1

    def raw(self, start: int, end: int) -> str:
        """Give the source of a span, with the indentation and quotation marks of its lines."""
        first, last = (at + self._shifts[bisect_right(self._starts, at) - 1] for at in (start, end))
        return self._source[first:last]


class _Reader:
    def __init__(self, text: str, job: Job) -> None:
        self._text, self._job = text, job
        self._lines = Lines(text)
        self._page = Page(job)
        self._env: dict[str, Any] = {}
        self._done = 0

    def template(self) -> Template:
        text = self._text
        if matter := _FRONT_MATTER.match(text):
            text = re.sub(r"[^\r\n]", " ", matter[0]) + text[matter.end() :]
        tokens = _parser().parse(text, self._env)
        for before, token in zip([None, *tokens], tokens, strict=False):
            if token.map and token.type == "html_block":
                self._add_html(token.map)
            elif token.map and token.type == "inline" and token.content and before:
                is_cell = before.type in ("th_open", "td_open")
                if spans := self._spans_of(token, is_cell, before.type == "paragraph_open"):
                    is_underlined = before.markup in ("=", "-")  # It is read as a paragraph first.
                    block = "paragraph_open" if is_underlined else before.type
                    self._add_inline(_Content(self._text, spans), block)
        self._skip_to(len(self._text))
        return self._page.finished()

    def _skip_to(self, offset: int) -> None:
        self._page.add_between(self._text[self._done : offset])
        self._page.line, self._done = self._lines.number_at(offset), offset

    def _add_html(self, lines: Sequence[int]) -> None:
        start, end = self._lines.starts[lines[0]], self._lines.ends[lines[1] - 1]
        opening = self._text.index("<", start)
        if ">" in self._text[start:opening] and lines[1] - lines[0] > 1:
            return  # The quotation's own marks would be read as HTML.
        self._skip_to(opening)
        self._page.make_passage = html_passage
        self._page.add_html(self._text[opening:end])
        self._page.add_between()
        self._done = end

    def _spans_of(self, token: Token, is_cell: bool, ends_lines: bool) -> list[tuple[int, int]]:
        """Find each line of a block's content in the source. Give none if one is not there."""
        assert token.map is not None
        content = token.content.replace("|", "\\|") if is_cell else token.content
        find = self._text.rfind if ends_lines else self._text.find
        spans = []
        for number, line in enumerate(content.split("\n"), token.map[0]):
            line = line.lstrip(" \t")
            start = find(
                line, max(self._lines.starts[number], self._done), self._lines.ends[number]
            )
            if start < 0:
                return []
            spans.append((start, start + len(line)))
        return spans

    def _add_inline(self, content: _Content, block: str) -> None:
        self._skip_to(content.start)
        self._page.make_passage = lambda parts, line: self._passage(parts, line, block)
        self._add_spans(content, 0, len(content.text), self._page)
        self._page.close_inline_elements()
        self._done = content.end

    def _add_spans(self, content: _Content, start: int, end: int, page: Page) -> None:
        done, label = start, 0
        for span in inline_spans(content.text[start:end], self._env):
            span = span._replace(start=start + span.start, end=start + span.end)
            page.add(text_part(content.raw(done, span.start)))
            raw, done = content.raw(span.start, span.end), span.end
            if span.type == "html_inline":
                page.add_markup(raw)
            elif span.type == "image":
                page.add(Part(Kind.OBJECT, self._image(content, span, page)))
            elif span.type == "link_close":
                moved = _full_reference(raw, content.text[label : span.start])
                closing = self._target(raw, page)
                page.add(Part(Kind.CLOSE, closing, key="markdown link", moved=moved))
            else:
                label = span.end if span.type == "link_open" else label
                page.add(_part(span, raw))
        page.add(text_part(content.raw(done, end)))

    def _image(self, content: _Content, span: Spanned, page: Page) -> Template:
        start = span.start + len("![")
        end = start + len(span.content)
        closing = content.raw(end, span.end)
        if not page.is_translating or _full_reference(closing, span.content):
            return (content.raw(span.start, span.end),)  # The description is then its label too.
        inner = Page(self._job)
        inner.line = page.line
        inner.make_passage = lambda parts, line: Passage(parts, line, [Style(_least_escaped)])
        self._add_spans(content, start, end, inner)
        return ("![", *inner.finished(), *self._target(closing, page))

    def _target(self, raw: str, page: Page) -> Template:
        """Give what follows a link's text, with a slot for any title."""
        found = _TITLE.fullmatch(raw)
        if found is None or not page.is_translating:
            return (raw,)
        special = re.compile(rf"[\\&|{found[2]}]")
        style = Style(lambda text: special.sub(r"\\\g<0>", text))
        return found[1], Passage(list(_title_parts(found[3])), page.line, [style]), found[4]

    def _passage(self, parts: Sequence[Part], line: int, block: str) -> Slot:
        def accepts(text: str) -> bool:
            source = "".join(written(part.raw) for part in parts)
            return self._markup(text, block) == self._markup(source, block)

        return Passage(parts, line, _STYLES, accepts)

    def _markup(self, text: str, block: str) -> Counter[str]:
        """Count the markup that a reader would find in a block's content."""
        text = _LINE_BREAK.sub("\n", text)
        found = Counter[str]()
        if block != "paragraph_open":
            found["|"] = len(re.findall(r"(?<!\\)\|", text))
            text = "x " + text  # No block can start inside a heading or a cell.
        for token in _parser().parse(text, {"references": self._env.get("references", {})}):
            found.update(each.type for each in (token, *(token.children or ())))
        del found["text"], found["softbreak"]
        return found


def _part(span: Spanned, raw: str) -> Part:
    name, _, side = span.type.rpartition("_")
    if side in ("open", "close"):
        return Part(Kind[side.upper()], (raw,), key=f"markdown {name}", is_link=name == "link")
    if span.type in ("text_special", "softbreak", "opening"):
        plain = {"softbreak": " ", "opening": "\n\n"}.get(span.type, span.content)
        return text_part(raw, plain)
    kinds = {"hardbreak": Kind.BREAK, "point": Kind.POINT}
    return Part(kinds.get(span.type, Kind.NOUN), (raw,))


def _full_reference(closing: str, label: str) -> Template:
    """Give the closing that names a link's reference, if its text was doing that."""
    return (f"][{' '.join(label.split())}]",) if closing in ("]", "][]") else ()


def _title_parts(raw: str) -> Iterator[Part]:
    done = 0
    for found in _ESCAPE.finditer(raw):
        yield text_part(raw[done : found.start()])
        yield text_part(found[0], unescapeAll(found[0]))
        done = found.end()
    yield text_part(raw[done:])
