"""A sentence with stand-ins for what must not be translated, and the way back."""

import re
from typing import NamedTuple

from rectoverso.text.verbatim import STAND_IN, Kind, Span, has_branches, spans, stand_in

_DIGIT = re.compile("[0-9]")
_OPENING_QUOTE = re.compile(r"""(?<![\w'’])(?:(["“]|«\s?)|['‘])$""")
_CLOSING_QUOTE = re.compile(r"""(["”]|\s?»)|['’](?!\w)""")


class Masked(NamedTuple):
    """A text as the grammars see it."""

    text: str
    originals: dict[str, str]
    """What each stand-in stands for."""
    quoted: frozenset[str] = frozenset()
    """The stand-ins that took a pair of double quotes with them."""

    @property
    def hides_words(self) -> bool:
        """Whether a stand-in hides words that should have been translated."""
        return any(map(has_branches, self.originals.values()))

    def with_quotes(self, text: str, opening: str, closing: str) -> str:
        """Put quotes round the stand-ins that had them."""
        if not self.quoted:
            return text
        return STAND_IN.sub(
            lambda m: opening + m[0] + closing if m[0] in self.quoted else m[0], text
        )

    def restore(self, text: str) -> str:
        """Put the originals back."""
        if not self.originals:
            return text
        return STAND_IN.sub(lambda match: self.originals.get(match[0], match[0]), text)


def mask(text: str, labelled: re.Pattern[str] | None = None) -> Masked:
    """Hide each span, and the group of each match of `labelled`, such as a version's number."""
    found = spans(text)
    if labelled and _DIGIT.search(text):
        found += [Span(*match.span(1), Kind.NOUN) for match in labelled.finditer(text)]
    if not found:
        return Masked(text, {})
    parts: list[str] = []
    originals: dict[str, str] = {}
    quoted, done = set(), 0
    for start, end, kind, positional in sorted(found, key=lambda span: (span.start, -span.end)):
        if start < done:
            continue
        opening = _OPENING_QUOTE.search(text, max(done, start - 2), start)
        closing = opening and _CLOSING_QUOTE.match(text, end)
        is_quoted = opening and closing and bool(opening[1]) == bool(closing[1])
        is_quoted = is_quoted and closing and not text[closing.end() : closing.end() + 1].isdigit()
        token = stand_in(Kind.NOUN if is_quoted else kind, positional, len(originals))
        originals[token] = text[start:end]
        if is_quoted and opening and closing:
            start, end = opening.start(), closing.end()
            if opening[1]:
                quoted.add(token)
            else:
                originals[token] = text[start:end]
        parts += [text[done:start], token]
        done = end
    return Masked("".join([*parts, text[done:]]), originals, frozenset(quoted))
