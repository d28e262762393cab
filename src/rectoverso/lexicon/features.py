"""Sets of feature values: narrowing them, and covering cells with few disjoint sets."""

import functools
from collections.abc import Iterable, Mapping
from itertools import product

from rectoverso.lexicon.words import Features

_FREE = ""
_Box = tuple[frozenset[str], ...]


@functools.lru_cache(1 << 15)
def interned(features: Features) -> Features:
    """Give the one object that stands for these features, so that its address can be a key."""
    return features


def freeze(features: Mapping[str, Iterable[str]]) -> Features:
    """Put features in their one sorted form."""
    return tuple((name, tuple(sorted(set(features[name])))) for name in sorted(features))


def narrow(features: Features, by: Features) -> Features | None:
    """Give what both allow, or None if they clash."""
    both = dict(features)
    for name, values in by:
        allowed = both.get(name, values)
        both[name] = allowed = tuple([value for value in allowed if value in values])
        if not allowed:
            return None
    return tuple(both.items() if len(both) == len(features) else sorted(both.items()))


def subtract(features: Features, taken: Features) -> list[Features]:
    """Give disjoint sets for what `features` allows and `taken` does not."""
    if narrow(features, taken) is None:
        return [features]
    rest, parts = dict(features), []
    for name, values in taken:
        if others := [value for value in rest.get(name, ()) if value not in values]:
            parts.append(freeze({**rest, name: others}))
            rest[name] = tuple(value for value in rest[name] if value in values)
    return parts


def fits(features: Features, values: Mapping[str, str]) -> bool:
    """Tell whether the features allow these values. What either side omits is free."""
    return all(values.get(name, allowed[0]) in allowed for name, allowed in features)


def merge(cells: Iterable[Features], whole: Features) -> list[Features]:
    """Narrow `whole` to few disjoint sets that together allow exactly what the cells do."""
    boxes = tuple(cells)
    if len(boxes) > 1:
        names = {name for cell in boxes for name, _ in cell}
        boxes = _cover(boxes, tuple([feature for feature in whole if feature[0] in names]))
    return [interned(narrowed) for box in boxes if (narrowed := narrow(whole, box)) is not None]


@functools.lru_cache(maxsize=4096)
def _cover(cells: tuple[Features, ...], whole: Features) -> tuple[Features, ...]:
    names = sorted({name for cell in cells for name, _ in cell})
    points: set[tuple[str, ...]] = set()
    for cell in cells:
        values = dict(whole + cell)
        points.update(product(*(values.get(name, (_FREE,)) for name in names)))
    wide = [point for point in points if _FREE in point]
    boxes = [
        tuple(frozenset([value]) for value in point)
        for point in sorted(points)
        if not any(_includes(other, point) for other in wide)
    ]
    # The result depends on the feature that is joined first, so each gets a turn.
    covers = [_join(boxes, first) for first in range(len(names))] or [boxes]
    return tuple(
        freeze({name: values for name, values in zip(names, box, strict=True) if all(values)})
        for box in min(covers, key=len)
    )


def _includes(wide: tuple[str, ...], point: tuple[str, ...]) -> bool:
    return wide != point and all(a in (_FREE, b) for a, b in zip(wide, point, strict=True))


def _join(boxes: list[_Box], first: int) -> list[_Box]:
    """Unite the boxes that differ in one feature only, for each feature in turn."""
    width = len(boxes[0])
    for axis in (*range(first, width), *range(first)):
        united: dict[_Box, frozenset[str]] = {}
        for box in boxes:
            others = box[:axis] + box[axis + 1 :]
            united[others] = united.get(others, frozenset()) | box[axis]
        boxes = [(*others[:axis], values, *others[axis:]) for others, values in united.items()]
    return boxes
