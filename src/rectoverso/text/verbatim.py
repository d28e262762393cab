"""What passes through any language untouched: placeholders, addresses, paths, code and emoji."""

import functools
import re
from enum import IntEnum
from typing import NamedTuple


class Kind(IntEnum):
    """What a span may stand for in a sentence."""

    NOUN = 0
    NUMBER = 1
    EITHER = 2
    PICTURE = 3
    MARKUP = 4
    """No part of speech, so that a sentence which has one is translated in pieces."""


class Span(NamedTuple):
    """A stretch of text that is not translated."""

    start: int
    end: int
    kind: Kind
    positional: bool = False
    """Whether a program fills it by its place among the others, as it does `%s`."""


PRIVATE_USE = "\ue000-\uf8ff\U000f0000-\U0010fffd"
_FIRST_STAND_IN = 0xF8F0
_POSITIONAL = 8

_PICTOGRAM = "\u231a\u231b\u23e9-\u23fa\u2600-\u27bf\u2b00-\u2bff\U0001f000-\U0001faff"
_EMOJI = (
    rf"(?:[{_PICTOGRAM}]|\S\ufe0f|[0-9#*]\u20e3)"
    r"(?:[\ufe0e\ufe0f\u20e3\U000e0020-\U000e007f]|\u200d\S)*+"
)
_EMOTICON = r"(?<!\S)(?:[:;]-?[()DP]|<3)(?![^\s.,!?])"
PICTURES = rf"(?:{_EMOJI}|{_EMOTICON})(?: ?(?:{_EMOJI}|{_EMOTICON}))*+"

_IN_ADDRESS = r"""[^\s<>"'’“”«»()\[\].,;:!?…]"""
_ADDRESS_END = rf"(?:[.,;:!?']{{0,3}}+(?:{_IN_ADDRESS}|\([^\s()]{{0,99}}\)|\[\w{{0,40}}\]))"
_CONVERSION = r"[-+#0']{0,3}(?:[0-9]+|\*)?(?:\.(?:[0-9]+|\*))?(?:hh|ll|[hlLqjzt](?=[a-zX]))?"
_PATTERNS = {
    "opaque": rf"[{PRIVATE_USE}][0-9]*+",
    "code": (
        r"(?<!`)```\w*+\r?\n(?:[^`]|``?(?!`)){0,5000}+```"
        r"|(?<![\w`]):[\w.+-]{1,40}(?::[\w.+-]{1,40}){0,2}:`[^`]{1,500}+`"
        r"|(?<![\w`])`[^\s`']{1,200}+'(?![^`]{0,200}`(?!\w))"
        r"|(?<![\w`])(?P<ticks>`{1,3}+)(?:[^`\n]|\n(?![^\S\n]*+\n)|`(?<=[^`]`)(?=[^`])){1,500}?"
        r"(?<!`)(?P=ticks)(?!`)_{0,2}"
    ),
    "address": (
        rf"<[a-z]{{2,12}}://[^\s<>]{{1,2000}}+>"
        rf"|(?<![\w+.-])(?:[a-zA-Z][\w+.-]{{1,20}}://|www\.|mailto:){_ADDRESS_END}++"
        r"|<[\w.+-]{1,64}+@[\w.-]{1,255}+>"
        r"|(?<![\w.%+-])[\w.%+-]{1,64}+@[\w-]++(?:\.[\w-]++)*+"
    ),
    "path": (
        rf"(?<![^\s(\[\"'“‘«=])(?:(?:~|\.{{1,2}})?/(?=[\w.~*])|[A-Za-z]:[\\/]|\\\\){_ADDRESS_END}++"
        rf"|(?<![\w./\\*-])(?=[\w./\\*-]{{0,200}}?(?:[\w*/]\.(?:[a-z][a-z0-9]|[ch]\b|7z)|\w\\\w))"
        rf"[\w.*]{_ADDRESS_END}++(?:\(\))?"
        r"|(?<!\S)\.[a-z]{2}\w*+"
    ),
    "printf": (
        rf"%(?:\([\w.-]{{1,80}}\)|<\w{{1,80}}>|[0-9]+\$){_CONVERSION}[a-zA-Z@]"
        r"|%[A-Z_][A-Z0-9_]{1,80}%(?![a-zA-Z])"
        rf"|(?<![0-9])%{_CONVERSION}[a-zA-Z@]|(?<![0-9])%L?[1-9][0-9]?|%%"
    ),
    "brace": r"[$#%]?\{",
    "tag": r"</?[A-Za-z][\w:-]{0,40}+(?:\s[\w:-]++=[^<>]{0,500}+)?\s?/?>",
    "colour": r"(?:\x1b\[[0-9;]{0,40}[A-Za-z])++",
    "version": r"(?<![\w.,])(?:[vV][0-9]++|[0-9]++\.[0-9]++)(?:\.[0-9x]\w*+)++(?:[-+]\w++)?",
    "identifier": (
        r"\$\(\w{1,80}\)|\$[A-Za-z_]\w*+|(?<![\w&])[@#][^\W\d]\w*+|(?<![\w-])--[a-z][\w=-]*+"
        r"|(?<!\S)-[a-zA-Z](?![\w'’-])|\|[\w-]{1,80}\||&#?\w{1,10};"
        r"|(?<!\w)(?=__|[^\W_]++_[^\W_])\w++(?:\(\))?|(?<!\w)\w++\(\)"
    ),
    "picture": PICTURES,
}
_SIGN = re.compile(
    # One class of characters first, for which a search is quickest.
    r"[-.(:;%{$`/\\@#_<&|\x1b\u20e3\u231a-\U0010ffff]"
    r"(?:(?<![-.(:;%/])|(?<=\.)\w|(?<=www\.)|(?<=-)(?<!\w-)[-a-zA-Z]|(?<=\()\)"
    r"|(?<=[:;])(?!(?<=[0-9]:)[0-9])\S|(?<=%)(?:[^\s.,]|\.\S)|(?<=/)(?<![^\W_]/))"
)
"""Every span has one of these, and few sentences do."""
_BRACES = re.compile("[{}]")
_LONGEST_IN_BRACES = 2000
_DEEPEST = 8
_LETTERS = re.compile(r"\w*+")
_DIGITS = re.compile(r"[0-9]*+")
_LINK = re.compile(r"[-:/.,=+]?")
_COUNTED = re.compile(
    r"%.*[diuoxXeEfFgG]$|.*(?::[^}]*[dfgn]\}|, *number\b)"
    r"|\W*+(?i:n|n[bo]|num(?:ber)?|count|total|\w+_count|(?:n|nb|num)_\w+)\b"
)
_UNNAMED = re.compile(r"%(?![(<{%]|[0-9]+\$|L?[0-9]+$|\w\w+%)|\{(?:[:!][^{}]*)?\}|<")
_BRANCHES = re.compile(r"\{\s*\w+\s*,\s*(?:plural|select|selectordinal)\s*,")
STAND_IN = re.compile("[\uf8f0-\uf8fc][0-9]++")


def spans(text: str) -> list[Span]:
    """Find what must not be translated, in order. Spans that touch, as in `%s:%d`, are one."""
    if not _SIGN.search(text):
        return []
    found: list[Span] = []
    position = 0
    while match := _any_span().search(text, position):
        span = _span_of(match, found[-1].end if found else 0)
        position = span.end if span else match.end()
        if span is None:
            continue
        if found and _touch(found[-1], span, text):
            before = found.pop()
            is_number = before.kind is Kind.NUMBER and text[span.start : span.end] == "%%"
            kind = Kind.MARKUP if Kind.MARKUP in (before.kind, span.kind) else Kind.NOUN
            positional = before.positional or span.positional
            span = Span(before.start, span.end, Kind.EITHER if is_number else kind, positional)
        found.append(span)
    return found


def kind_of(token: str) -> Kind | None:
    """Give the kind of a token that is one span, or None for any other."""
    found = () if token.isalpha() else spans(token)
    return found[0].kind if found and found[0].end - found[0].start == len(token) else None


def has_branches(text: str) -> bool:
    """Tell whether a span is an ICU choice, which has words of its own inside it."""
    return _BRANCHES.search(text) is not None


def stand_in(kind: Kind, positional: bool, number: int) -> str:
    """Make the opaque token that takes a span's place while its sentence is translated."""
    return f"{chr(_FIRST_STAND_IN + kind + _POSITIONAL * positional)}{number}"


def keeps_stand_ins(source: str, translation: str) -> bool:
    """Tell whether a translation has each of its source's once, and the positional in order."""
    before, after = STAND_IN.findall(source), STAND_IN.findall(translation)
    if not (before or after):
        return True
    if sorted(before) != sorted(after):
        return False
    first_positional = chr(_FIRST_STAND_IN + _POSITIONAL)
    ordered = [[each for each in side if each >= first_positional] for side in (before, after)]
    return ordered[0] == ordered[1]


@functools.cache
def _any_span() -> re.Pattern[str]:
    """Compile the patterns, which takes long, only when a text may have a span."""
    return re.compile("|".join(f"(?P<{name}>{pattern})" for name, pattern in _PATTERNS.items()))


def _span_of(match: re.Match[str], floor: int) -> Span | None:
    text, (start, end), name = match.string, match.span(), match.lastgroup
    if name == "brace" and not (end := _after_closing_brace(text, end)):
        return None
    written = text[start:end]
    kind, positional = Kind.NOUN, False
    if name == "opaque":
        kind = Kind.EITHER
        if STAND_IN.fullmatch(written):
            code = ord(written[0]) - _FIRST_STAND_IN
            kind, positional = Kind(min(code % _POSITIONAL, Kind.MARKUP)), code >= _POSITIONAL
    elif name == "picture":
        kind = Kind.PICTURE
    elif name == "colour":
        kind, positional = Kind.MARKUP, True
    elif name == "tag":
        is_paired = "/" in written or "</" in text[end : end + _LONGEST_IN_BRACES]
        kind, positional = Kind.MARKUP if is_paired else Kind.NOUN, True
    elif name in ("printf", "brace"):
        kind = Kind.NUMBER if _COUNTED.match(written) else Kind.EITHER
        positional = _UNNAMED.match(written) is not None
        # Letters that touch a placeholder make one word with it: "file%d", "%dpx".
        while start > floor and text[start - 1].isalnum():
            start -= 1
        end = _after(_LETTERS, text, end)
        kind = kind if end - start == len(written) else Kind.EITHER
    return Span(start, _after(_DIGITS, text, end), kind, positional)


def _touch(before: Span, span: Span, text: str) -> bool:
    has_picture = Kind.PICTURE in (before.kind, span.kind)
    return not has_picture and _LINK.fullmatch(text, before.end, span.start) is not None


def _after(pattern: re.Pattern[str], text: str, position: int) -> int:
    match = pattern.match(text, position)
    return match.end() if match else position


def _after_closing_brace(text: str, position: int) -> int:
    """Give the end of the braces that opened just before a position, or 0 if they stay open."""
    depth = 1
    for brace in _BRACES.finditer(text, position, position + _LONGEST_IN_BRACES):
        depth += 1 if brace[0] == "{" else -1
        if depth == 0:
            return brace.end()
        if depth > _DEEPEST:
            break
    return 0
