"""layout.yaml: how the texts of a domain depart from running prose."""

import functools
import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from rectoverso import cache, resources
from rectoverso.errors import SourceError
from rectoverso.text.segmenting import segment

if TYPE_CHECKING:
    from rectoverso.yamlfile import Value

FILE = "layout.yaml"

_BLANKS = re.compile(r"[^\S\u00a0\u202f]+")


@dataclass(frozen=True)
class BulletinStyle:
    """One language's patterns. They only cut and group text: the grammar still has to accept it."""

    headings: tuple[re.Pattern[str], ...]
    """What opens a paragraph and runs on into its first sentence."""
    frames: tuple[re.Pattern[str], ...]
    """Whole sentences of which only the groups are translated."""
    joins: tuple[tuple[re.Pattern[str], re.Pattern[str]], ...]
    """The beginnings of two sentences that the other language may say as one."""

    def has_heading(self, text: str) -> bool:
        """Tell whether a text opens with a heading."""
        return self._heading(" ".join(text.split())) is not None

    def parts(self, sentence: str) -> list[tuple[str, bool]]:
        """Cut a sentence, with its blanks normalised, into parts: True for those to translate."""
        rest, parts = _with_plain_blanks(sentence), []
        if heading := self._heading(rest):
            rest, parts = rest[heading.end() :], _groups(heading)
        for each in self.frames:
            if frame := each.fullmatch(rest):
                return parts + _groups(frame)
        return [*parts, (rest, True)] if rest else parts

    def continues(self, first: str, second: str) -> bool:
        """Tell whether a sentence may be the second half of the one before it."""
        first, second = " ".join(first.split()), " ".join(second.split())
        if self._heading(second):
            return False
        if heading := self._heading(first):
            first = first[heading.end() :]
        return any(one.match(first) and other.match(second) for one, other in self.joins)

    def _heading(self, text: str) -> re.Match[str] | None:
        for each in self.headings:
            if heading := each.match(text):
                return heading
        return None


@functools.cache
def style_of(language: str, domain: str) -> BulletinStyle | None:
    """Give the style of a domain's texts, or None if they are running prose."""
    path = resources.grammar_layers(language, domain)[-1] / FILE
    if not path.is_file():
        return None
    image = cache.cached(f"layout-{language}-{domain}", [Path(__file__), path], lambda: _read(path))
    headings, frames, joins = json.loads(image)
    return BulletinStyle(
        tuple(map(_compiled, headings)),
        tuple(map(_compiled, frames)),
        tuple((_compiled(first), _compiled(second)) for first, second in joins),
    )


def styled_like(source: str, translation: str, language: str) -> str:
    """Keep a source's capitals and dashes, and open each sentence that it was split into."""
    if " - " in source:
        translation = translation.replace(" – ", " - ")
    if source.isupper():
        return re.sub(r"\w+", lambda word: _shouted(word[0]), translation)
    if "." not in translation[:-1]:
        return translation
    pieces = [piece for piece, _ in segment(translation, language)]
    for index in range(2, len(pieces)):
        if pieces[index - 2].endswith("."):
            pieces[index] = pieces[index][0].upper() + pieces[index][1:]
    return "".join(pieces)


def _shouted(word: str) -> str:
    """A word with capitals of its own, like "kPa", keeps its spelling."""
    return word.upper() if word[1:] == word[1:].lower() else word


def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.VERBOSE)


def _with_plain_blanks(text: str) -> str:
    return text if text.isprintable() and "  " not in text else _BLANKS.sub(" ", text)


def _groups(match: re.Match[str]) -> list[tuple[str, bool]]:
    parts, done = [], 0
    for start, end in sorted(map(match.span, range(1, match.re.groups + 1))):
        if start >= done:
            parts += [(match.string[done:start], False), (match.string[start:end], True)]
            done = end
    parts.append((match.string[done : match.end()], False))
    return [part for part in parts if part[0]]


def _read(path: Path) -> bytes:
    from rectoverso import yamlfile

    def pattern(value: "Value") -> str:
        text = yamlfile.as_text(value)
        try:
            return _compiled(text).pattern
        except re.error as error:
            raise SourceError.at(text.position, f"bad regular expression: {error.msg}") from None

    def listed(key: str) -> list["Value"]:
        value = table.find(key)
        return list(yamlfile.as_items(value)) if value else []

    table = yamlfile.load(path)
    table.allow("headings", "frames", "joins")
    joins = []
    for join in map(yamlfile.as_table, listed("joins")):
        join.allow("first", "second")
        halves = join.find("first"), join.find("second")
        joins.append([pattern(half) if half else "" for half in halves])
    headings, frames = ([pattern(each) for each in listed(key)] for key in ("headings", "frames"))
    return json.dumps([headings, frames, joins]).encode()
