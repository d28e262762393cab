"""XML as a tree of spans. No entity is expanded, and no other file is read."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from rectoverso.errors import InputError

_TAG = re.compile(r"""<(?:[^>"']|"[^"]*"|'[^']*')*+>""")
_DEEPEST = 100


@dataclass(eq=False)
class Element:
    """An element, and where it and its content lie in the text."""

    name: str
    """As it is written, with any prefix."""
    attributes: dict[str, str]
    line: int
    start: int
    inner_start: int
    inner_end: int = 0
    end: int = 0
    content: list["str | Element"] = field(default_factory=list)

    @property
    def tag(self) -> str:
        """Its name without a prefix."""
        return self.name.rpartition(":")[2]

    def children(self, *tags: str) -> Iterator["Element"]:
        """Yield the elements directly inside it that have one of some tags."""
        return (each for each in self.content if isinstance(each, Element) and each.tag in tags)


def parse(text: str, name: str) -> Element:
    """Give a document's root."""
    body = text.lstrip()  # A blank line before the declaration is common, though not lawful.
    return _Builder(text, len(text) - len(body), name).root()


class _Builder:
    def __init__(self, text: str, start: int, name: str) -> None:
        self._text, self._name = text, name
        self._data = text[start:].encode()
        self._lines_before = text.count("\n", 0, start)
        self._byte, self._offset = 0, start
        self._open = [Element("", {}, 0, 0, 0)]
        self._parser = parser = expat.ParserCreate("utf-8")
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._characters
        parser.EntityDeclHandler = parser.SkippedEntityHandler = self._refuse_entity
        parser.specified_attributes = True  # A default in the DOCTYPE would be copied to each one.
        parser.buffer_text = True

    def root(self) -> Element:
        try:
            self._parser.Parse(self._data, True)
        except expat.ExpatError as error:
            raise self._mistake(f"bad XML: {expat.ErrorString(error.code)}") from None
        return next(each for each in self._open[0].content if isinstance(each, Element))

    def _line(self) -> int:
        return self._lines_before + self._parser.CurrentLineNumber

    def _here(self) -> int:
        byte = self._parser.CurrentByteIndex
        self._offset += len(self._data[self._byte : byte].decode())
        self._byte = byte
        return self._offset

    def _after_tag(self, start: int) -> int:
        found = _TAG.match(self._text, start)
        assert found is not None
        return found.end()

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        if len(self._open) > _DEEPEST:
            raise self._mistake("this is nested too deeply")
        start = self._here()
        element = Element(name, attributes, self._line(), start, self._after_tag(start))
        self._open[-1].content.append(element)
        self._open.append(element)

    def _end(self, name: str) -> None:
        element = self._open.pop()
        if self._text.endswith("/>", 0, element.inner_start):
            element.inner_end = element.end = element.inner_start
        else:
            element.inner_end = self._here()
            element.end = self._after_tag(element.inner_end)

    def _characters(self, text: str) -> None:
        content = self._open[-1].content
        if content and isinstance(content[-1], str):
            content[-1] += text
        else:
            content.append(text)

    def _refuse_entity(self, entity: str, *_: object) -> None:
        raise self._mistake(f"the entity '{entity}' is not read: write its text out")

    def _mistake(self, reason: str) -> InputError:
        return InputError(f"{self._name}:{self._line()}: {reason}")


def with_attributes(tag: str, values: dict[str, str]) -> str:
    """Set attributes in a start tag, and leave the rest of it as it is. None needs escaping."""
    pending = dict(values)

    def replaced(found: re.Match[str]) -> str:
        return f'{found[1]}"{pending.pop(found[2])}"' if found[2] in pending else found[0]

    tag = re.sub(r"""(([^\s=]+)\s*=\s*)(?:"[^"]*"|'[^']*')""", replaced, tag)
    end = len(tag.removesuffix(">").removesuffix("/").rstrip())
    return tag[:end] + "".join(f' {key}="{value}"' for key, value in pending.items()) + tag[end:]
