"""The last check: a translation has its source's quantities, and no others.

It compares the two texts, so it holds whatever a grammar, a pack or a glossary has done.
"""

import re
from collections import Counter
from functools import cached_property
from typing import NamedTuple

from rectoverso.semantics import Form, is_name, is_number, lemma_of
from rectoverso.text.quantities import Figure, quantity_reader

_DIGITS = re.compile("[0-9]+")
_NOON = 12
_SAID = Figure._fields.index("start")
"""How many fields of a figure say what it is, and not where."""


class Side(NamedTuple):
    """A sentence, with the form that it was read as or written from."""

    text: str
    language: str
    form: Form


def has_figures(text: str) -> bool:
    """Tell whether a text has anything to check."""
    return _DIGITS.search(text) is not None


def altered_quantity(source: Side, output: Side) -> str:
    """Say how the output's quantities differ from the source's, if they do."""
    if not (has_figures(source.text) or has_figures(output.text)):
        return ""
    given, made = _Quantities(source, output, False), _Quantities(output, source, True)
    if [each[:_SAID] for each in given.figures] != [each[:_SAID] for each in made.figures] and (
        problem := _unpaired(given, made)
    ):
        return problem
    for one, other in ((given, made), (made, given)):
        for mark in one.language.signs(one.text):
            if one.has_mark(mark) and not other.has_mark(mark):
                return f"the translation would alter an amount in '{mark}'"
    ranges, made_ranges = given.ranges(), made.ranges()
    for low, high in ranges - made_ranges:
        if (high, low) in made_ranges - ranges:
            return f"the translation would reverse '{low}' and '{high}'"
    return ""


def _unpaired(given: "_Quantities", made: "_Quantities") -> str:
    """Name a figure of either side for which the other has nothing."""
    lost, added = list(given.figures), list(made.figures)
    # Figures that agree in every way pair off first, so that equal digits keep their own units.
    for is_same in (_is_identical, _is_compatible):
        for figure in list(lost):
            if twin := next((each for each in added if is_same(figure, each)), None):
                lost.remove(figure)
                added.remove(twin)
    for figure in list(lost):
        if twin := next((e for e in added if given.hours(figure) & made.hours(e)), None):
            lost.remove(figure)
            added.remove(twin)
    if figure_lost := next((f for f in lost if not given.excuses(f, made)), None):
        return f"the translation would lose or alter the figure '{figure_lost.written}'"
    if figure_added := next((f for f in added if not made.excuses(f, given)), None):
        return f"the translation would add the figure '{figure_added.written}'"
    return ""


class _Quantities:
    """What one side of a translation says in figures and in words."""

    def __init__(self, side: Side, other: Side, is_ours: bool) -> None:
        self.language = quantity_reader(side.language)
        self._form, self._other_form = side.form, other.form
        text = side.text
        # A name that passes through, such as an address, follows neither language's convention.
        if names := [node.concept for node in side.form.nodes if is_name(node.concept)]:
            kept = map(lemma_of, self._translated.intersection(names))
            for name in sorted(kept, key=len, reverse=True):
                if _DIGITS.search(name) and text.count(name) == other.text.count(name):
                    text = text.replace(name, "\ufffc")
        self.text = self.language.normalised(text, is_ours)
        self.figures = self.language.find(self.text)

    @cached_property
    def in_words(self) -> set[int]:
        """The values of its number words."""
        return set(self.language.in_words(self.text))

    @cached_property
    def _translated(self) -> set[str]:
        return {node.concept for node in self._other_form.nodes}

    @cached_property
    def _in_terms(self) -> Counter[str]:
        return Counter(
            digits
            for node in self._form.nodes
            if node.concept not in self._translated and not is_number(node.concept)
            for digits in _DIGITS.findall(node.concept)
        )

    def has_mark(self, mark: str) -> bool:
        """Tell whether it has a currency or a percentage, as a sign or in words."""
        return self.language.has_mark(self.text, mark)

    def ranges(self) -> set[tuple[str | None, str | None]]:
        """Give the two ends of each range."""
        return self.language.ranges(self.text, self.figures)

    def hours(self, figure: Figure) -> set[int]:
        """Give the hours, out of 24, that a figure may be."""
        if figure.scale or figure.unit or not figure.written.isdigit():
            return set()
        return self.clock(int(figure.written)) if len(figure.written) <= len("24") else set()

    def clock(self, hour: int) -> set[int]:
        """Give the hours, out of 24, that this text may mean by one."""
        hours = {hour}
        if hour < _NOON and self.language.is_afternoon(self.text):
            hours.add(hour + _NOON)
        if hour == _NOON and self.language.is_morning(self.text):
            hours |= {0, 2 * _NOON}
        return hours

    def excuses(self, figure: Figure, other: "_Quantities") -> bool:
        """Tell whether a figure is part of a term, as in "omega-3", or is in the other's words."""
        if self._in_terms[figure.written]:
            self._in_terms[figure.written] -= 1
            return True
        spelt = {hour for value in other.in_words for hour in other.clock(value)}
        return bool(self.hours(figure) & spelt)


def _has_same_digits(one: Figure, other: Figure) -> bool:
    if one.value is None or other.value is None:
        return one.written == other.written
    return one.value == other.value


def _is_identical(one: Figure, other: Figure) -> bool:
    return _has_same_digits(one, other) and (one.scale, one.unit) == (other.scale, other.unit)


def _is_compatible(one: Figure, other: Figure) -> bool:
    """Allow for a unit that one side gives elsewhere, or in a word that is not listed."""
    is_same_number = _has_same_digits(one, other) and one.scale == other.scale
    return is_same_number and not (one.unit and other.unit)
