"""XLIFF 1.2 and 2. Each source that has no translation gets a target, with its inline codes."""

import html
import re
from collections.abc import Iterator
from functools import partial

from rectoverso.documents.facts import language_of
from rectoverso.documents.lines import Lines
from rectoverso.documents.messages import Message
from rectoverso.documents.parts import Job, Kind, Part, Template, edited, text_part, written
from rectoverso.documents.passage import Passage, Style
from rectoverso.documents.xmltree import Element, parse, with_attributes
from rectoverso.errors import InputError

_Edit = tuple[int, int, Template]

_CONTAINERS = ("file", "body", "group", "unit", "trans-unit", "segment")
_WAITING = ("new", "needs-translation")
"""The states of XLIFF 1.2 in which a target may be a mere copy of its source."""
_OPENINGS, _CLOSINGS = ("bx", "bpt", "sc", "sm"), ("ex", "ept", "ec", "em")
_ANGULAR_TAG = re.compile(r"(START|CLOSE)_(\w+?)(?:_[0-9]+)?")
_WRAP = re.compile(r"( *\n[ \t]+)")
_XML_ESCAPED = re.compile(r"([&<>\r])")
_REVIEW = "rectoverso:needs-review"


def read(text: str, job: Job) -> Template:
    """Read a file of either version."""
    root = parse(text, job.name)
    if root.tag != "xliff":
        raise InputError(f"{job.name} is not XLIFF: it begins with <{root.name}>")
    reader = _Reader(text, job, root.attributes.get("version", "1.2").startswith("2"))
    if reader.is_second:
        return edited(text, reader.edits(root, "srcLang", "trgLang"))
    files = root.children("file")
    edits = (reader.edits(file, "source-language", "target-language") for file in files)
    return edited(text, [edit for some in edits for edit in some])


def _escape(text: str) -> str:
    return html.escape(text, quote=False).replace("\r", "&#13;")


class _Reader:
    def __init__(self, text: str, job: Job, is_second: bool) -> None:
        self.text, self.job, self.is_second = text, job, is_second
        self.newline = Lines(text).newline
        self._message = Message()

    def edits(self, element: Element, source_key: str, target_key: str) -> list[_Edit]:
        """Give the edits inside the element that states the languages."""
        edits = list(self._walk(element, is_wanted=True))
        for key, wanted in ((source_key, self.job.source), (target_key, self.job.target)):
            stated = element.attributes.get(key, "")
            if stated and language_of(stated) != wanted:
                raise InputError(
                    f"{self.job.name}:{element.line}: {key} is '{stated}', not '{wanted}'"
                )
        if edits and not element.attributes.get(target_key):
            tag = with_attributes(self.opening(element), {target_key: self.job.target})
            edits.append((element.start, element.inner_start, (tag,)))
        return edits

    def opening(self, element: Element) -> str:
        return self.text[element.start : element.inner_start]

    def _walk(self, element: Element, is_wanted: bool) -> Iterator[_Edit]:
        is_wanted = element.attributes.get("translate", "yes" if is_wanted else "no") != "no"
        if element.tag not in ("trans-unit", "segment"):
            for child in element.children(*_CONTAINERS):
                yield from self._walk(child, is_wanted)
            return
        sources = list(element.children("source", "seg-source"))
        target = next(element.children("target"), None)
        if is_wanted and sources and sources[0].content and self._is_waiting(sources[0], target):
            source = sources[-1]
            passage = Passage(list(self._parts(source)), source.line, [Style(_escape)])
            unit = _Unit(self, element, source, target, passage)
            yield element.start, element.end, (unit,)

    def _is_waiting(self, source: Element, target: Element | None) -> bool:
        if target is None or _is_blank(target):
            return True
        is_copy = self._inner(source) == self._inner(target)
        return is_copy and target.attributes.get("state") in _WAITING

    def _inner(self, element: Element) -> str:
        return self.text[element.inner_start : element.inner_end]

    def _parts(self, element: Element) -> Iterator[Part]:
        kept: list[str] = []
        until = None
        for each in element.content:
            if until is not None:  # Between the markers of a stretch that is not translated.
                kept.append(_escape(each) if isinstance(each, str) else self._whole(each))
                if isinstance(each, Element) and each.attributes.get("startRef") == until:
                    yield Part(Kind.NOUN, kept)
                    kept, until = [], None
            elif isinstance(each, str):
                yield from self._text_parts(each)
            elif each.tag == "sm" and each.attributes.get("translate") == "no":
                kept, until = [self._whole(each)], each.attributes.get("id", "")
            else:
                yield from self._inline(each)
        if kept:
            yield Part(Kind.NOUN, kept)

    def _whole(self, element: Element) -> str:
        return self.text[element.start : element.end]

    def _text_parts(self, text: str) -> Iterator[Part]:
        for part in self._message.parts(text):
            raw = written(part.raw)
            if part.plain != raw:
                yield part._replace(raw=(_escape(raw),))
                continue
            for index, run in enumerate(_WRAP.split(raw)):
                if index % 2:
                    yield text_part(run.replace("\n", self.newline), " ")
                else:
                    yield from (text_part(_escape(s), s) for s in _XML_ESCAPED.split(run) if s)

    def _inline(self, element: Element) -> Iterator[Part]:
        values, whole = element.attributes, (self._whole(element),)
        kind = values.get("ctype") or values.get("subType") or values.get("type", "")
        part = partial(Part, is_link="link" in kind, is_positional=values.get("canReorder") == "no")
        if values.get("translate") == "no" or values.get("mtype") == "protected":
            yield Part(Kind.NOUN, whole)
        elif element.tag in ("g", "pc", "mrk") and element.content:
            closing = self.text[element.inner_end : element.end]
            is_segment = values.get("mtype") == "seg"
            key = str(element.start)
            opening = (self.opening(element),)
            yield text_part(*opening, "\n\n") if is_segment else part(Kind.OPEN, opening, key=key)
            yield from self._parts(element)
            yield (
                text_part(closing, "\n\n") if is_segment else Part(Kind.CLOSE, (closing,), key=key)
            )
        elif element.tag in (*_OPENINGS, *_CLOSINGS):
            key = values.get("rid") or values.get("startRef") or values.get("id", "")
            yield part(Kind.OPEN if element.tag in _OPENINGS else Kind.CLOSE, whole, key=key)
        elif tag := _ANGULAR_TAG.fullmatch(values.get("id", "")):
            kind_of_tag = Kind.OPEN if tag[1] == "START" else Kind.CLOSE
            yield Part(kind_of_tag, whole, key=tag[2], is_link=tag[2] == "LINK")
        elif kind in ("lb", "pb", "xlf:lb", "xlf:pb"):
            yield Part(Kind.BREAK, whole)
        elif element.tag in ("x", "ph") and kind != "fmt":
            yield part(Kind.OBJECT if kind == "image" else Kind.VARIABLE, whole)
        else:
            yield Part(Kind.POINT, whole)


class _Unit:
    """Implements `Slot`, for a trans-unit or a segment."""

    def __init__(
        self,
        reader: _Reader,
        element: Element,
        source: Element,
        target: Element | None,
        passage: Passage,
    ) -> None:
        self._reader, self._element, self._passage = reader, element, passage
        self._source, self._target = source, target

    def passages(self) -> Iterator[Passage]:
        return self._passage.passages()

    def written(self) -> str:
        reader, element, source, target = self._reader, self._element, self._source, self._target
        text, report = reader.text, self._passage.report
        needs_review = bool(report and report.problem)
        name = target.name if target else source.name.removesuffix(source.tag) + "target"
        opening = reader.opening(element)
        tag = re.sub(r"\s*/>\Z", ">", reader.opening(target)) if target else f"<{name}>"
        if not target and (space := source.attributes.get("xml:space")) == "preserve":
            tag = with_attributes(tag, {"xml:space": space})
        if not reader.is_second:
            state = "needs-review-translation" if needs_review else "translated"
            tag = with_attributes(tag, {"state": state})
        elif needs_review:
            opening = with_attributes(opening, {"state": "initial", "subState": _REVIEW})
        else:
            opening = re.sub(r"""\s+subState\s*=\s*(?:"[^"]*"|'[^']*')""", "", opening)
            opening = with_attributes(opening, {"state": "translated"})
        if target:
            before, after = text[element.inner_start : target.start], target.end
        else:
            above = text[element.inner_start : source.start]
            indentation = re.search(r"(?:\r\n|\r|\n)[ \t]*\Z", above)
            before = text[element.inner_start : source.end] + (
                indentation[0] if indentation else ""
            )
            after = source.end
        return (
            f"{opening}{before}{tag}{self._passage.written()}</{name}>{text[after : element.end]}"
        )


def _is_blank(element: Element) -> bool:
    """Tell whether an element holds nothing but blanks, and markers of empty segments."""
    return all(
        not each.strip() if isinstance(each, str) else each.tag == "mrk" and _is_blank(each)
        for each in element.content
    )
