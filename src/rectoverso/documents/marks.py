"""What a passage's markup is to its sentences, and the tree that the markup makes."""

from collections import Counter
from collections.abc import Sequence

from rectoverso.documents.parts import Kind, Part, text_part, written
from rectoverso.documents.placing import Mark
from rectoverso.documents.stand_ins import KEPT

_DEEPEST = 50
_STOPS = ".?!…"
_APART = "\n\n"
"""Plain text that no sentence runs across."""
_LOOKS_KEPT = "x"
"""How something that is kept looks to its neighbours."""
_LOOK = 40


def resolved(parts: Sequence[Part]) -> list[Part]:
    """Pair openings with closings, and decide what breaks, objects and variables are here."""
    parts = _paired(parts)
    looks = [_LOOKS_KEPT if p.kind in KEPT else p.plain for p in parts]
    looks = ["\n" if p.kind is Kind.BREAK else look for p, look in zip(parts, looks, strict=True)]
    text, offset = "".join(looks), 0
    links = {part.key for part in parts if part.is_link}
    is_menu = _is_menu(parts)
    result: list[Part] = []
    for part, look in zip(parts, looks, strict=True):
        before = text[max(offset - _LOOK, 0) : offset]
        offset += len(look)
        after = text[offset : offset + _LOOK]
        if part.kind is Kind.BREAK:
            last = before.rstrip(" ")[-1:]
            goes_on = after.lstrip(" ")[:1].islower() and last not in _STOPS + ":\n"
            part = Part(Kind.TEXT, part.raw, " " if goes_on else _APART)
        elif part.kind in (Kind.VARIABLE, Kind.OBJECT):
            kind = Kind.NOUN if part.kind is Kind.OBJECT else Kind.VALUE
            part = part._replace(kind=kind if _is_noun(before, after, part.kind) else Kind.POINT)
        elif part.kind is Kind.OPEN and result:
            # Elements that a style sheet sets apart need no blank between them.
            abuts = result[-1].kind is Kind.CLOSE and before[-1:].islower() and after[:1].isupper()
            if abuts or (is_menu and part.is_link):
                result.append(text_part("", _APART))
        result.append(part)
        if is_menu and part.kind is Kind.CLOSE and part.key in links:
            result.append(text_part("", _APART))
    return result


def mark_tree(parts: Sequence[Part]) -> Mark:
    """Give the markup of resolved parts, under a mark that spans them all."""
    stack, offset = [Mark(0, 0)], 0
    for part in parts:
        if part.kind in (Kind.OPEN, Kind.POINT):
            mark = Mark(offset, offset, written(part.raw), has_link=part.is_link)
            stack[-1].children.append(mark)
            if part.kind is Kind.OPEN:
                stack.append(mark)
        elif part.kind is Kind.CLOSE:
            mark = stack.pop()
            mark.end, mark.closing = offset, written(part.raw)
            mark.closing_if_changed = written(part.moved)
            stack[-1].has_link |= mark.has_link
        offset += len(part.plain)
    stack[0].end = offset
    return stack[0]


def _paired(parts: Sequence[Part]) -> list[Part]:
    """Make a point of each opening or closing that has no partner, or whose pair crosses one."""
    result = [
        p._replace(kind=Kind.POINT) if p.kind in (Kind.OPEN, Kind.CLOSE) else p for p in parts
    ]
    stack: list[int] = []
    waiting = Counter[str]()
    for index, part in enumerate(parts):
        if part.kind is Kind.OPEN:
            stack.append(index)
            waiting[part.key] += 1
        elif part.kind is Kind.CLOSE and waiting[part.key]:
            while parts[opening := stack.pop()].key != part.key:
                waiting[parts[opening].key] -= 1
            waiting[part.key] -= 1
            if len(stack) < _DEEPEST:
                result[opening], result[index] = parts[opening], part
    return result


def _is_menu(parts: Sequence[Part]) -> bool:
    """Tell whether every word is in a link, with no more than a separator between links."""
    depth = 0
    for part in parts:
        if part.kind is Kind.OPEN and (depth or part.is_link):
            depth += 1
        elif part.kind is Kind.CLOSE and depth:
            depth -= 1
        elif not depth and any(c.isalnum() or c in _STOPS for c in part.plain):
            return False
    return True


def _is_noun(before: str, after: str, kind: Kind) -> bool:
    if before[-1:].isalnum() or after[:1].isalnum():
        return False
    if before.rstrip(" ")[-1:] in _STOPS + "\n":  # Or nothing at all.
        return after.lstrip(" '’")[:1].islower()
    return kind is Kind.VARIABLE or after.lstrip(" ")[:1] not in "\n"
