"""Putting a passage's markup around the words of its translation.

Each mark is written exactly once and inside its parent, so the result is always balanced.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

Span = tuple[int, int]

_MOST_WORDS_TAKEN_IN = 2
"""How many grammatical words join a mark that began with one which has no counterpart."""
_FURTHEST_GUESS = 40


class Cell(NamedTuple):
    """A word, a mark or a blank of the output."""

    raw: str
    origins: tuple[Span, ...] = ()
    """The spans of the source that it stands for."""
    is_word: bool = False
    is_copy: bool = False


@dataclass
class Layout:
    """A passage's output, without its markup. Offsets are in the source's plain text."""

    cells: list[Cell] = field(default_factory=list)
    exact: dict[int, int] = field(default_factory=dict)
    """The cell at each offset where nothing has moved."""
    wholes: list[tuple[int, int, range]] = field(default_factory=list)
    """In order, the spans of sentences and of their words alone, each with its cells."""
    dropped: set[int] = field(default_factory=set)
    """Where the words start that have no counterpart."""


@dataclass(eq=False)
class Mark:
    """Markup around a span of the source. A point has an empty one."""

    start: int
    end: int
    opening: str = ""
    closing: str = ""
    closing_if_changed: str = ""
    has_link: bool = False
    children: list["Mark"] = field(default_factory=list)
    cells: range = range(0)

    def tags(self) -> str:
        """Give its markup with no text."""
        return self.opening + "".join(child.tags() for child in self.children) + self.closing


class Placer:
    """Finds each mark's cells."""

    def __init__(self, plain: str, layout: Layout) -> None:
        self._plain = plain
        self._layout = layout
        self._cells = layout.cells
        self._links = sorted(
            (end, start, index)
            for index, cell in enumerate(layout.cells)
            for start, end in cell.origins
        )
        self.has_emptied = False
        """Whether some mark found no word at all."""

    def written(self, root: Mark) -> str:
        """Give the output, with the markup under a mark that spans the whole source."""
        root.cells = range(len(self._cells))
        return "".join(self._written(root))

    def _written(self, mark: Mark) -> Iterator[str]:
        yield mark.opening
        done = mark.cells.start
        for child in sorted(self._placed(mark), key=lambda c: (c.cells.start, bool(c.cells))):
            yield from (cell.raw for cell in self._cells[done : child.cells.start])
            yield from self._written(child) if child.cells else (child.tags(),)
            done = child.cells.stop
        yield from (cell.raw for cell in self._cells[done : mark.cells.stop])
        is_same = all(self._cells[index].is_copy for index in mark.cells if mark.closing_if_changed)
        yield mark.closing if is_same else mark.closing_if_changed

    def _placed(self, parent: Mark) -> list[Mark]:
        """Give each child its cells. One whose words a sibling has is moved into that sibling."""
        own = {child: self._own(child, parent.cells) for child in parent.children}
        claimed = {index for indexes in own.values() for index in indexes}
        taken: dict[int, Mark] = {}
        placed = []
        for child in sorted(own, key=lambda child: not own[child]):
            indexes, child.cells = own[child], range(0)
            has_text = bool(self._plain[child.start : child.end].strip())
            if has_text and not indexes and (aim := self._aim(child, parent.cells)) in taken:
                indexes = [aim]
            if free := [index for index in indexes if index not in taken]:
                child.cells = self._best_run(free, claimed, taken)
                child.cells = self._widened(child, parent.cells, claimed, taken)
            elif indexes and not (child.has_link and taken[indexes[0]].has_link):
                taken[indexes[0]].children.append(child)
                taken[indexes[0]].has_link |= child.has_link
                continue
            elif has_text:
                child.cells = self._guessed(child, parent.cells, claimed, taken)
                self.has_emptied |= not child.cells
            taken.update(dict.fromkeys(child.cells, child))
            placed.append(child)
        earliest = parent.cells.start
        placed.sort(key={child: index for index, child in enumerate(own)}.__getitem__)
        for child in placed:
            if not child.cells:  # Points keep their order, since they may be halves of a pair.
                place = min(max(self._place_of(child.start, parent), earliest), parent.cells.stop)
                if place in taken and taken[place].cells.start < place:
                    place = taken[place].cells.stop
                child.cells, earliest = range(place, place), place
        return placed

    def _own(self, mark: Mark, room: range) -> list[int]:
        if mark.start == mark.end:
            return []
        indexes = set()
        for at in range(bisect_left(self._links, (mark.start + 1,)), len(self._links)):
            _, start, index = self._links[at]
            if start >= mark.end:
                break
            indexes.add(index)
        wholes = self._layout.wholes
        for at in range(bisect_left(wholes, (mark.start,)), bisect_left(wholes, (mark.end,))):
            if wholes[at][1] <= mark.end:
                indexes.update(wholes[at][2])
        return sorted(index for index in indexes if index in room)

    def _best_run(self, own: Sequence[int], claimed: set[int], taken: dict[int, Mark]) -> range:
        """Take in the few words that part a mark's own, or else keep the most of these."""
        runs, strangers, is_blocked = [[own[0]]], 0, False
        for index in own[1:]:
            between = range(runs[-1][-1] + 1, index)
            blocked = any(each in claimed or each in taken for each in between)
            words = sum(self._cells[n].is_word and bool(self._cells[n].origins) for n in between)
            if blocked or words:
                runs.append([])
            runs[-1].append(index)
            strangers, is_blocked = strangers + words, is_blocked or blocked
        if is_blocked or strangers > self._words(own):
            own = max(runs, key=self._words)
        return range(own[0], own[-1] + 1)

    def _widened(self, mark: Mark, room: range, claimed: set[int], taken: dict[int, Mark]) -> range:
        """Let "did not sleep" take in the "n'a" of "n'a pas dormi"."""
        start, left = mark.cells.start, _MOST_WORDS_TAKEN_IN
        for index in reversed(
            range(room.start, start if mark.start in self._layout.dropped else 0)
        ):
            cell = self._cells[index]
            if cell.origins or index in claimed or index in taken or not left:
                break
            if cell.is_word:
                start, left = index, left - 1
        return range(start, mark.cells.stop)

    def _guessed(self, mark: Mark, room: range, claimed: set[int], taken: dict[int, Mark]) -> range:
        """Give a mark whose words have no counterpart the nearest word that is free."""
        aim = self._aim(mark, room)
        for distance in range(min(len(room), _FURTHEST_GUESS)):
            for index in (aim + distance, aim - distance):
                is_free = index in room and index not in claimed and index not in taken
                if is_free and self._cells[index].is_word:
                    return range(index, index + 1)
        return range(0)

    def _aim(self, mark: Mark, room: range) -> int:
        """Give the counterpart of the next word that has one, or a grammatical word before it."""
        aim = min(max(self._before_next(mark.start), room.start), room.stop - 1)
        is_loose = aim - 2 in room and self._cells[aim - 2][1:3] == ((), True)
        return aim - 2 * is_loose

    def _place_of(self, offset: int, parent: Mark) -> int:
        """Keep a point with the word that it ends, or else with the one that follows it."""
        if offset <= parent.start:
            return parent.cells.start
        if offset >= parent.end:
            return parent.cells.stop
        if offset in self._layout.exact:
            return self._layout.exact[offset]
        before = bisect_right(self._links, (offset + 1,)) - 1
        if before >= 0 and self._links[before][0] == offset and not self._plain[offset].isalnum():
            return self._end_of_phrase(self._links[before][2], offset)
        return self._before_next(offset)

    def _end_of_phrase(self, index: int, offset: int) -> int:
        """Pass the words after a cell that came before an offset, as "noir" after "chat"."""
        for later in range(index + 1, len(self._cells)):
            cell = self._cells[later]
            if cell.is_word and cell.origins and max(cell.origins)[1] <= offset:
                index = later
            elif cell.raw.strip():
                break
        return index + 1

    def _before_next(self, offset: int) -> int:
        after = bisect_left(self._links, (offset + 1,))
        return self._links[after][2] if after < len(self._links) else len(self._cells)

    def _words(self, indexes: Sequence[int]) -> int:
        return sum(self._cells[index].is_word for index in indexes)
