"""HTML. The standard library's parser finds the tags, and the source's own spans are kept."""

import html
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import NamedTuple

from rectoverso.documents import elements
from rectoverso.documents.facts import language_of
from rectoverso.documents.lines import Lines
from rectoverso.documents.parts import Job, Kind, Part, Slot, Template, edited, text_part
from rectoverso.documents.passage import Passage, Style
from rectoverso.errors import InputError

_ATTRIBUTE = re.compile(r"""([^\s/>=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?""")
_TAG_NAME = re.compile(r"</?([^\s/>]+)")
_SPECIAL = re.compile(
    r"(?P<blank>[ \t\r\n\f]{2,}|[\t\r\n\f])|(?P<reference>&#?\w{1,32};?)"
    r"|(?P<variable>\{\{[^{}]{0,200}\}\})|(?P<point>\{[%#][^{}]{0,200}[%#]\}|</>|<[a-zA-Z/!?].*)",
    re.DOTALL,
)
_NOTE_CALL = re.compile(r"\W*(?:[0-9]+|\[[^\]]*\])\W*")
_DEEPEST_KEPT = 50
_TEXT_STYLES = (Style(lambda text: html.escape(text, quote=False)),)

MakePassage = Callable[[Sequence[Part], int], Slot]


def read(text: str, job: Job) -> Template:
    """Read a page, or a fragment of one."""
    page = Page(job)
    page.add_html(text)
    return page.finished()


def text_parts(raw: str) -> Iterator[Part]:
    """Read character data: its references, its blanks, and the tags of template languages."""
    done = 0
    for found in _SPECIAL.finditer(raw):
        yield text_part(raw[done : found.start()])
        done = found.end()
        if found.lastgroup in ("variable", "point"):
            yield Part(Kind.VALUE if found["variable"] else Kind.POINT, (found[0],))
        else:
            yield text_part(found[0], " " if found["blank"] else html.unescape(found[0]))
    yield text_part(raw[done:])


class _Element(NamedTuple):
    tag: str
    is_wanted: bool
    """False under translate="no", and in code."""
    is_foreign: bool
    has_frame: bool = False


@dataclass
class _Frame:
    """The document, or an inline element that is kept whole in the sentence around it."""

    template: list[str | Slot] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)
    line: int = 1


class Page:
    """Gathers inline content into passages, and follows which elements are to be translated."""

    def __init__(self, job: Job) -> None:
        self.line = 1
        """Where the content that is added next begins."""
        self.make_passage: MakePassage = html_passage
        self._job = job
        self._frames = [_Frame()]
        self._open = [_Element("", is_wanted=True, is_foreign=False)]
        self._counts = Counter[str]()

    @property
    def is_translating(self) -> bool:
        """Whether text at this point is to be translated."""
        return self._open[-1].is_wanted and not self._open[-1].is_foreign

    def add_html(self, text: str) -> None:
        """Add some HTML that begins at `line`."""
        lines, first = Lines(text), self.line - 1
        tokens = _Tokeniser(text, self._job.name).tokens
        for (start, kind), (end, _) in zip(tokens, [*tokens[1:], (len(text), "")], strict=True):
            raw = text[start:end]
            self.line = first + lines.number_at(end - len(raw.lstrip()))
            if kind == "text":
                self.add(*text_parts(raw))
            else:
                self.add_markup(raw)

    def add_markup(self, raw: str) -> None:
        """Add a tag, a comment, a declaration or a processing instruction."""
        name = _TAG_NAME.match(raw)
        if name is None or not name[1][0].isalpha():
            is_program = raw.startswith("<?") and not raw.startswith("<?xml")
            self.add(Part(Kind.VARIABLE if is_program else Kind.POINT, (raw,)))
        elif raw.startswith("</"):
            self._end(name[1].lower(), raw)
        else:
            self._start(name[1].lower(), raw)

    def add(self, *parts: Part) -> None:
        """Add inline content."""
        frame = self._frames[-1]
        for part in parts:
            is_indentation = not frame.parts and part.kind is Kind.TEXT and part.plain.isspace()
            if is_indentation or not self.is_translating:
                frame.template += part.raw
            elif part.plain or part.raw != ("",):
                frame.line = frame.line if frame.parts else self.line
                frame.parts.append(part)

    def add_between(self, *template: str | Slot) -> None:
        """Add something that no passage runs across."""
        frame = self._frames[-1]
        if frame.parts:
            frame.template.append(self.make_passage(frame.parts, frame.line))
            frame.parts = []
        frame.template += template

    def close_inline_elements(self) -> None:
        """End a block, whatever its writer left open."""
        while self._open[-1].tag in elements.INLINE:
            self._pop("")
        self.add_between()

    def finished(self) -> Template:
        """Give the whole document."""
        while len(self._open) > 1:
            self._pop("")
        self.add_between()
        return self._frames[0].template

    def _start(self, tag: str, raw: str) -> None:
        while self._open[-1].tag in elements.CLOSED_BY.get(tag, ()):
            self._pop("")
        found = list(_ATTRIBUTE.finditer(raw, 1 + len(tag)))
        values = {each[1].lower(): _value(each).strip().lower() for each in reversed(found)}
        element = self._element(tag, values)
        template = edited(raw, self._attribute_edits(element, found, values))
        if tag in elements.VOID or raw.rstrip().endswith("/>"):
            if tag in elements.INLINE:
                self.add(Part(elements.KINDS.get(tag, Kind.POINT), template))
            else:
                self.add_between(*template)
            return
        if tag in elements.KEPT and values.get("translate") != "yes":
            element = element._replace(is_wanted=False)
        is_translating = element.is_wanted and not element.is_foreign
        if tag not in elements.INLINE or len(self._frames) > _DEEPEST_KEPT:
            self.add_between(*template)
        elif self.is_translating and not is_translating:
            element = element._replace(has_frame=True)
            self._frames.append(_Frame(template))
        else:
            self.add(Part(Kind.OPEN, template, key=tag, is_link=tag == "a"))
        self._open.append(element)
        self._counts[tag] += 1

    def _element(self, tag: str, values: dict[str, str]) -> _Element:
        _, is_wanted, is_foreign, _ = self._open[-1]
        if values.get("translate") == "no" or "notranslate" in values.get("class", "").split():
            is_wanted = False
        elif values.get("translate") in ("yes", "") and tag not in elements.PROGRAMS:
            is_wanted = True
        # The root's language is often a template's default, and the user has named the real one.
        if tag != "html" and (language := values.get("lang") or values.get("xml:lang")):
            is_foreign = language_of(language) != self._job.source
        return _Element(tag, is_wanted, is_foreign)

    def _attribute_edits(
        self, element: _Element, found: Sequence[re.Match[str]], values: dict[str, str]
    ) -> Iterator[tuple[int, int, Template]]:
        for attribute in found if element.is_wanted and not element.is_foreign else ():
            name, group = attribute[1].lower(), attribute.lastindex or 1
            if group == 1 or not values[name]:
                continue
            if name in ("lang", "xml:lang"):
                is_set = language_of(values[name]) == self._job.target
                if not is_set and element.tag not in elements.KEPT:
                    yield *attribute.span(group), (self._job.target,)
            elif elements.is_text(element.tag, name, values):
                quote = {2: '"', 3: "'"}.get(group, "")
                yield *attribute.span(group), (_Value(attribute[group], quote, self.line),)

    def _end(self, tag: str, raw: str) -> None:
        if self._counts[tag]:
            while self._open[-1].tag != tag:
                self._pop("")
            self._pop(raw)
        elif tag in elements.INLINE:
            self.add(Part(Kind.CLOSE, (raw,), key=tag))
        else:
            self.add_between(raw)

    def _pop(self, raw: str) -> None:
        element = self._open[-1]
        self._counts[element.tag] -= 1
        if element.has_frame:
            self.add_between(raw)
            self._open.pop()
            self.add(Part(elements.KINDS.get(element.tag, Kind.NOUN), self._frames.pop().template))
            return
        if element.tag not in elements.INLINE or element[1:3] != self._open[-2][1:3]:
            self.add_between(raw)
        elif raw:
            self.add(Part(Kind.CLOSE, (raw,), key=element.tag))
            if element.tag in ("sup", "sub"):
                _set_note_call_aside(self._frames[-1].parts, element.tag)
        self._open.pop()


def html_passage(parts: Sequence[Part], line: int) -> Slot:
    """Make a passage of an element's content."""
    return Passage(parts, line, _TEXT_STYLES)


class _Value(Passage):
    """An attribute's value, which gains quotation marks if it had none."""

    def __init__(self, raw: str, quote: str, line: int) -> None:
        def escape(text: str) -> str:
            text = html.escape(text, quote=False)
            return text.replace("'", "&#39;") if quote == "'" else text.replace('"', "&quot;")

        super().__init__([part for part in text_parts(raw) if part.raw[0]], line, [Style(escape)])
        self._quote = quote

    def written(self) -> str:
        text = super().written()
        return text if self._quote or not self.is_changed else f'"{text.replace(chr(34), "&#34;")}"'


def _value(attribute: re.Match[str]) -> str:
    return attribute[2] or attribute[3] or attribute[4] or ""


def _set_note_call_aside(parts: list[Part], tag: str) -> None:
    """Make a point of a raised number that has just ended, which is no part of the word before."""
    recent = reversed(range(max(len(parts) - _DEEPEST_KEPT, 0), len(parts)))
    start = next((at for at in recent if parts[at].kind is Kind.OPEN and parts[at].key == tag), -1)
    if start >= 0 and _NOTE_CALL.fullmatch("".join(part.plain for part in parts[start:])):
        parts[start:] = [Part(Kind.POINT, [each for part in parts[start:] for each in part.raw])]


class _Tokeniser(HTMLParser):
    """Lists where each run of text and each piece of markup starts."""

    def __init__(self, text: str, name: str) -> None:
        super().__init__()
        self.tokens = [(0, "text")]
        self._line_starts = [0, *(found.end() for found in re.finditer("\n", text))]
        try:
            self.feed(text)
            self.close()
        except AssertionError as error:  # How some versions refuse a marked section.
            raise InputError(f"{name}:{self.getpos()[0]}: bad HTML: {error}") from None

    def handle_data(self, data: str) -> None:
        if self.tokens[-1][1] != "text":
            self._note("text")

    def _handle_markup(self, *_: object, **__: object) -> None:
        self._note("markup")

    handle_starttag = handle_startendtag = handle_endtag = _handle_markup
    handle_comment = handle_decl = handle_pi = unknown_decl = _handle_markup

    def _note(self, kind: str) -> None:
        line, column = self.getpos()
        self.tokens.append((self._line_starts[line - 1] + column, kind))
