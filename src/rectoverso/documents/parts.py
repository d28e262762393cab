"""A document as its own source text, with slots where something is to be translated."""

from collections.abc import Iterable, Iterator, Sequence
from enum import Enum, auto
from typing import TYPE_CHECKING, NamedTuple, Protocol, TypeAlias

if TYPE_CHECKING:
    from rectoverso.documents.passage import Passage


class Slot(Protocol):
    """A stretch of a document whose text depends on translations."""

    def passages(self) -> Iterator["Passage"]:
        """Yield what has to be translated, each after any that it contains."""

    def written(self) -> str:
        """Give the stretch's text, once they have been."""


Template: TypeAlias = Sequence[str | Slot]


class Job(NamedTuple):
    """What a format's reader is told."""

    name: str
    """The document's, for messages."""
    source: str
    target: str
    column: str | None = None
    into: str | None = None


class Kind(Enum):
    """What a part of a passage is to the sentence around it."""

    TEXT = auto()
    OPEN = auto()
    CLOSE = auto()
    POINT = auto()
    """Markup that says nothing, such as a comment or an anchor."""
    BREAK = auto()
    """A line break, which ends a sentence unless that plainly goes on."""
    NOUN = auto()
    """Something that is kept as it is and acts as a noun, such as code."""
    NUMBER = auto()
    VALUE = auto()
    """A noun or a number."""
    VARIABLE = auto()
    """A value wherever one could stand, and otherwise a point."""
    OBJECT = auto()
    """A noun only inside a sentence: an image at the edge of one is an ornament."""


class Part(NamedTuple):
    """Some text or markup inside a passage."""

    kind: Kind
    raw: Template
    """As the document has it."""
    plain: str = ""
    """Of text: what it says."""
    key: str = ""
    """What an opening and its closing share."""
    is_link: bool = False
    """Whether it must not lie inside another link."""
    is_positional: bool = False
    """Whether it gets its value by its place among the others, as `%s` does."""
    moved: Template = ()
    """How to write a positional part out of its order, or a closing after its text has changed."""


def text_part(raw: str, plain: str | None = None) -> Part:
    """Make a part of text, which by default says what it spells."""
    return Part(Kind.TEXT, (raw,), raw if plain is None else plain)


def passages_of(template: Iterable[str | Slot]) -> Iterator["Passage"]:
    """Yield the passages of every slot."""
    for each in template:
        if not isinstance(each, str):
            yield from each.passages()


def written(template: Iterable[str | Slot]) -> str:
    """Give a template's text."""
    return "".join(each if isinstance(each, str) else each.written() for each in template)


def edited(text: str, edits: Iterable[tuple[int, int, Template]]) -> list[str | Slot]:
    """Put templates in the place of some spans of a text, which do not overlap."""
    template: list[str | Slot] = []
    done = 0
    for start, end, replacement in sorted(edits, key=lambda edit: edit[:2]):
        template += (text[done:start], *replacement)
        done = end
    return [*template, text[done:]]
