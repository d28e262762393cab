"""The opaque tokens that are sent in the place of code and placeholders."""

import re
from collections.abc import Iterator, Sequence

from rectoverso.documents.parts import Kind, Part, text_part
from rectoverso.text import verbatim

KEPT = {
    Kind.NOUN: verbatim.Kind.NOUN,
    Kind.NUMBER: verbatim.Kind.NUMBER,
    Kind.VALUE: verbatim.Kind.EITHER,
}

_LOOKALIKE = re.compile("([\uf8f0-\uf8fc])")
_LETTERS = re.compile(r"\w*")


def with_stand_ins(parts: Sequence[Part]) -> list[Part]:
    """Give each part that is kept a token of its own as its plain text."""
    result: list[Part] = []
    follows_token = False
    for part in _with_letters_joined(list(_without_lookalikes(parts))):
        if part.kind in KEPT:
            stays = part.is_positional and not part.moved
            part = part._replace(plain=verbatim.stand_in(KEPT[part.kind], stays, len(result)))
        elif follows_token and part.plain[:1].isdigit():
            result.append(text_part("", " "))  # Or the digits would run on from the token's own.
        follows_token = part.kind in KEPT if part.plain else follows_token
        result.append(part)
    return result


def _with_letters_joined(parts: list[Part]) -> list[Part]:
    """Keep the letters that touch what is kept, as in `imgmath_%s`."""
    for index, part in enumerate(parts):
        if part.kind in KEPT:
            before = after = ""
            if index and _is_literal(left := parts[index - 1]):
                before = _letters(left.plain[::-1])[::-1]
                parts[index - 1] = text_part(left.plain.removesuffix(before))
            if index + 1 < len(parts) and _is_literal(right := parts[index + 1]):
                after = _letters(right.plain)
                parts[index + 1] = text_part(right.plain.removeprefix(after))
            moved = (before, *part.moved, after) if part.moved else ()
            parts[index] = part._replace(raw=(before, *part.raw, after), moved=moved)
    return parts


def _is_literal(part: Part) -> bool:
    return part.kind is Kind.TEXT and part.raw == (part.plain,)


def _letters(text: str) -> str:
    found = _LETTERS.match(text)
    return found[0] if found else ""


def _without_lookalikes(parts: Sequence[Part]) -> Iterator[Part]:
    """Keep a document's own use of these characters, as for icons, from passing for a token."""
    for part in parts:
        if not _LOOKALIKE.search(part.plain):
            yield part
        elif not _is_literal(part):
            yield Part(Kind.NOUN, part.raw)
        else:
            for index, run in enumerate(_LOOKALIKE.split(part.plain)):
                yield Part(Kind.NOUN, (run,)) if index % 2 else text_part(run)
