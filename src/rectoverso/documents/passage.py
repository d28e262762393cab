"""A run of text with inline markup: what is sent to be translated, and what is written back."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from rectoverso.documents.alignment import align
from rectoverso.documents.marks import mark_tree, resolved
from rectoverso.documents.parts import Job, Kind, Part, passages_of, written
from rectoverso.documents.placing import Cell, Layout, Placer
from rectoverso.documents.results import PassageTranslation
from rectoverso.documents.stand_ins import KEPT, with_stand_ins
from rectoverso.text.verbatim import STAND_IN, keeps_stand_ins
from rectoverso.translation import SentenceTranslation, Status, Translation


class Style(NamedTuple):
    """One way to write a translation into a format."""

    escape: Callable[[str], str] = str
    whole_words: bool = False
    """Whether markup stays out of "l'homme"."""


class _Atom(NamedTuple):
    """A character of the plain text, or several that are spelt as one."""

    start: int
    end: int
    part: Part | None = None


class Passage:
    """Implements `Slot`. The first of its `styles` whose result it `accepts` is used."""

    def __init__(
        self,
        parts: Sequence[Part],
        line: int,
        styles: Sequence[Style] = (Style(),),
        accepts: Callable[[str], bool] | None = None,
    ) -> None:
        self.line = line
        self.report: PassageTranslation | None = None
        """What came of it, once it has been translated."""
        self.is_changed = False
        self._styles, self._accepts = styles, accepts
        self._parts = with_stand_ins(resolved(parts))
        self._kept = {part.plain: part for part in self._parts if part.kind in KEPT}
        self.has_words = any(c.isalpha() for part in self._parts for c in part.plain)
        self.text = "".join(part.plain for part in self._parts)
        """What is sent: no markup, and a placeholder for each thing that is kept."""
        self.has_markup = any(part.kind in (Kind.OPEN, Kind.POINT) for part in self._parts)

    def passages(self) -> Iterator["Passage"]:
        """Yield the passages inside its markup, such as titles, and then itself."""
        for part in self._parts:
            yield from passages_of(part.raw)
        if self.has_words:
            yield self

    def written(self) -> str:
        """Give the translation, or the source until there is one."""
        return self.report.text if self.report else self._source()

    def take(self, translation: Translation, job: Job) -> PassageTranslation:
        """Write a translation of `text` into the passage's format."""
        problems = [each.problem for each in translation.sentences if each.problem]
        status = translation.status
        changed, done = [], 0
        for sentence in translation.sentences:
            start = self.text.index(sentence.source, done)
            done = start + len(sentence.source)
            if not keeps_stand_ins(sentence.source, sentence.text):
                problems.append("the translation would lose, repeat or reorder a placeholder")
                status = Status.UNTRANSLATED
            elif sentence.text != sentence.source:
                changed.append((start, sentence))
        source = text = self._source()
        for style in self._styles if changed else ():
            placer = Placer(self.text, self._layout(changed, style, job))
            attempt = placer.written(mark_tree(self._parts))
            if self._accepts is None or self._accepts(attempt):
                text, self.is_changed = attempt, True
                if placer.has_emptied:
                    problems.append("some markup has no word left to mark")
                    status = max(status, Status.PARTIAL, key=list(Status).index)
                break
        if changed and not self.is_changed:
            problems.append("the translation cannot be written with the same markup")
            status = Status.UNTRANSLATED
        if translation.round_trip is False and not problems:
            problems.append("the output does not lead back")
        problem = STAND_IN.sub(lambda found: self._shown(found[0]), "\n".join(problems))
        self.report = PassageTranslation(
            self.line,
            source,
            text,
            status,
            translation.unknown,
            problem,
            translation.truncated,
            translation.round_trip,
        )
        return self.report

    def _source(self) -> str:
        return "".join(written(part.raw) for part in self._parts)

    def _shown(self, stand_in: str) -> str:
        return written(self._kept[stand_in].raw) if stand_in in self._kept else stand_in

    def _is_reordered(self, sentence: SentenceTranslation) -> bool:
        before, after = (
            [each for each in STAND_IN.findall(text) if self._kept[each].is_positional]
            for text in (sentence.source, sentence.text)
        )
        return before != after

    def _layout(
        self, changed: Sequence[tuple[int, SentenceTranslation]], style: Style, job: Job
    ) -> Layout:
        is_reordered = any(self._is_reordered(sentence) for _, sentence in changed)
        atoms = list(self._atoms(is_reordered))
        # A character that the source spells in its own way, as "&nbsp;", is spelt so again.
        spellings = {
            part.plain: written(part.raw)
            for _, _, part in atoms
            if part and (part.plain in self._kept or part.plain.strip(" \n"))
        }

        def spelt(text: str) -> str:
            if text in spellings:
                return spellings[text]
            runs = groupby(text, spellings.__contains__)
            return "".join(
                "".join(map(spellings.__getitem__, run)) if is_own else style.escape("".join(run))
                for is_own, run in runs
            )

        layout, done = Layout(), 0
        for start, sentence in changed:
            first = bisect_left(atoms, (start,))
            self._copy(atoms[done:first], layout)
            done = bisect_left(atoms, (start + len(sentence.source),))
            cells = self._cells(start, sentence, spelt, layout, job)
            _wrap(cells, list(self._wraps(atoms[first:done])), start, len(sentence.source))
            _add_sentence(_glued(cells) if style.whole_words else cells, start, sentence, layout)
        self._copy(atoms[done:], layout)
        return layout

    def _atoms(self, is_reordered: bool) -> Iterator[_Atom]:
        start = 0
        for part in self._parts:
            end = start + len(part.plain)
            if part.is_positional and is_reordered:
                yield _Atom(start, end, part._replace(raw=part.moved))
            elif part.kind is Kind.TEXT and part.raw == (part.plain,):
                yield from (_Atom(at, at + 1) for at in range(start, end))
            elif part.plain:
                yield _Atom(start, end, part)
            start = end

    def _copy(self, atoms: Sequence[_Atom], layout: Layout) -> None:
        for start, end, part in atoms:
            layout.exact[start] = len(layout.cells)
            raw = written(part.raw) if part else self.text[start]
            layout.cells.append(Cell(raw, ((start, end),), is_copy=True))

    def _cells(
        self,
        offset: int,
        sentence: SentenceTranslation,
        spelt: Callable[[str], str],
        layout: Layout,
        job: Job,
    ) -> list[Cell]:
        source, target, links = align(sentence, job)
        spans = [(offset + start, offset + end) for start, end, _ in source]
        linked = set[int]().union(*links)
        layout.dropped.update(span[0] for at, span in enumerate(spans) if at not in linked)
        cells, done = [], 0
        for (start, end, _), origins in zip(target, links, strict=True):
            if start > done:
                cells.append(Cell(spelt(sentence.text[done:start])))
            word, done = sentence.text[start:end], end
            is_word = any(map(str.isalnum, word))
            cells.append(Cell(spelt(word), tuple(spans[at] for at in origins), is_word))
        return cells

    def _wraps(self, atoms: Sequence[_Atom]) -> Iterator[tuple[int, str]]:
        """Yield the line breaks among some atoms, each with the blanks around it."""
        for is_blank, group in groupby(atoms, lambda atom: self.text[atom.start] == " "):
            run = list(group)
            raw = "".join(written(part.raw) if part else " " for _, _, part in run if is_blank)
            if raw.strip(" \t"):
                yield run[0].start, raw


def _wrap(cells: list[Cell], wraps: Sequence[tuple[int, str]], offset: int, length: int) -> None:
    """Break a translation's lines about where the source's were broken."""
    blanks, done = {}, 0
    for index, cell in enumerate(cells[:-1]):
        # Only before a letter, since a line that begins otherwise may mean something else.
        if cell.raw == " " and cells[index + 1].raw[:1].isalpha():
            blanks[index] = done
        done += len(cell.raw) if cell.raw.isalpha() else 1
    for start, raw in wraps:
        aim = (start - offset) * done / length
        if blanks:
            index = min((abs(place - aim), index) for index, place in blanks.items())[1]
            cells[index] = Cell(raw)
            del blanks[index]
        elif raw.strip(" \t\r\n>") or re.match(" {2,}[\r\n]", raw):  # A break that shows.
            cells.append(Cell(raw))


def _glued(cells: Sequence[Cell]) -> list[Cell]:
    glued: list[Cell] = []
    for cell in cells:
        if glued and glued[-1].is_word and cell.is_word:
            last = glued.pop()
            cell = Cell(last.raw + cell.raw, last.origins + cell.origins, True)
        glued.append(cell)
    return glued


def _add_sentence(
    cells: Sequence[Cell], start: int, sentence: SentenceTranslation, layout: Layout
) -> None:
    first = layout.exact[start] = len(layout.cells)
    layout.cells += cells
    layout.wholes.append((start, start + len(sentence.source), range(first, len(layout.cells))))
    words = [first + index for index, cell in enumerate(cells) if cell.is_word]
    if words and (said := re.search(r"[\w\uf8f0-\uf8ff](?:.*\w)?", sentence.source, re.DOTALL)):
        whole = (start + said.start(), start + said.end(), range(words[0], words[-1] + 1))
        layout.wholes.append(whole)
