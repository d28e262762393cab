"""A program's message or a table's cell: text with placeholders, and perhaps some HTML."""

import html
import re
from collections.abc import Collection, Iterator

from rectoverso.documents import elements
from rectoverso.documents.parts import Kind, Part, text_part
from rectoverso.text import verbatim

_PRINTF = (
    r"%(?P<name>\([^()]*\)|[0-9]+\$)?(?P<flags>[-+#0'{blank}]*(?:\*|[0-9]+)?(?:\.(?:\*|[0-9]+))?)"
    r"(?:hh?|ll?|[Lqjzt])?(?P<type>[diouxXeEfFgGaAcspr@m]|<PRI\w+>)"
)
_OTHERS = (
    r"|(?P<percent>%%)|(?P<address>\b[a-z]+://[^\s<>\"]*[^\s<>\".,;:!?)'])"
    r"|(?P<code>``[^`\n]+``|(?::[\w:-]+:)?`[^`'\n]+`_{0,2})"
    r"|(?P<tag></?(?P<element>[A-Za-z][\w:.-]*)(?:\s[^<>]{0,2000})?/?>)"
    r"|(?P<reference>&#?\w{1,32};)|(?P<point>[\U000f0000-\U000ffffd](?:\[[0-9;]*m)?|\x1b\[[0-9;]*m)"
)
_BRACES = r"|(?P<brace>\{\{|\}\})|(?P<field>\{(?P<key>[^{}]*)(?:\{[^{}]*\}[^{}]*)?\})"
_FIELDS = r"|(?P<field>\{\{[^{}]{1,200}\}\}|[$%#]?\{(?P<key>[\w.\[\]!:,<>^-]*)\}|%L?[1-9n]\b)"
_LITERALS = (
    r"""|(?P<literal>(?<!\w)(?:[`'][a-z_][\w.:/-]*'|"[a-z_][\w.:/-]*"|:[a-z][\w-]*:)(?!\w))"""
)
"""In a program's messages, one quoted word in small letters is something to be typed."""
_SHORTCUT = re.compile(r"&(?=[^\W\d_])(?!\w+;)|(?<!\S)_(?=[A-Z][a-z]+\b)")
_NUMBERS = "diueEfFgG"
_NUMBERABLE = ("c-format", "objc-format", "php-format", "perl-format", "javascript-format")
_BRACED = ("python-brace-format", "csharp-format", "c++-format", "rust-format")
_BLOCKS = elements.VOID | elements.CLOSED_BY.keys()


class Message:
    """Reads a message as gettext's format flags describe it. With none, it goes by looks."""

    def __init__(self, flags: Collection[str] = (), is_interface: bool = False) -> None:
        self._is_printf = any(flag in (*_NUMBERABLE, "python-format") for flag in flags)
        self._is_numberable = any(flag in _NUMBERABLE for flag in flags)
        self._is_braced = any(flag in _BRACED for flag in flags)
        self._is_interface = is_interface
        # Without a flag, "50% of" and "50%off" are not placeholders.
        printf = _PRINTF.format(blank=" " * self._is_printf)
        printf = printf if self._is_printf else rf"(?<![0-9]){printf}(?![a-z]{{2}})"
        fields = _BRACES if self._is_braced else _FIELDS
        literals = _LITERALS * is_interface
        self._special = re.compile(f"(?P<printf>{printf}){_OTHERS}{fields}{literals}")

    def escape(self, text: str) -> str:
        """Write text so that it is no placeholder."""
        text = text.replace("%", "%%") if self._is_printf else text
        return text.replace("{", "{{").replace("}", "}}") if self._is_braced else text

    def parts(self, text: str) -> list[Part]:
        """Cut a message into parts."""
        parts: list[Part] = []
        done = positional = 0
        has_shortcut = self._is_interface and len(_SHORTCUT.findall(text)) == 1
        for found in self._special.finditer(text):
            parts += _text_parts(text[done : found.start()], has_shortcut)
            parts.append(self._part(found, positional, text))
            done, positional = found.end(), positional + parts[-1].is_positional
        parts += _text_parts(text[done:], has_shortcut)
        return _with_code_kept([part for part in parts if part.raw[0]])

    def _part(self, found: re.Match[str], positional: int, text: str) -> Part:
        raw, group = found[0], found.lastgroup
        if group == "printf":
            kind = Kind.NUMBER if found["type"] in _NUMBERS else Kind.VALUE
            can_move = self._is_numberable and "*" not in text and "%m" not in text
            moved = (f"%{positional + 1}${raw[1:]}",) if can_move else ()
            return Part(kind, (raw,), is_positional=not found["name"], moved=moved)
        if group == "field":
            is_positional = found["key"] is not None and found["key"][:1] in "!:"
            kind = Kind.NUMBER if verbatim.kind_of(raw) is verbatim.Kind.NUMBER else Kind.VALUE
            return Part(kind, (raw,), is_positional=is_positional)
        if group == "tag":
            return _tag(raw, found["element"].lower(), text)
        if group == "reference":
            return text_part(raw, html.unescape(raw))
        if group in ("percent", "brace"):
            return text_part(raw, raw[0])
        return Part(Kind.POINT if group == "point" else Kind.NOUN, (raw,))


def _tag(raw: str, name: str, text: str) -> Part:
    if name in elements.KINDS:
        return Part(elements.KINDS[name], (raw,))
    if name in _BLOCKS and (name in elements.VOID or f"</{name}" in text.lower()):
        return text_part(raw, "\n\n")
    if raw.startswith("</") or f"</{name}" in text.lower():
        kind = Kind.CLOSE if raw.startswith("</") else Kind.OPEN
        return Part(kind, (raw,), key=name, is_link=name == "a")
    return Part(Kind.NOUN, (raw,))  # As in "usage: run <file>".


def _text_parts(text: str, has_shortcut: bool) -> Iterator[Part]:
    if has_shortcut and (found := _SHORTCUT.search(text)):
        yield text_part(text[: found.start()])
        yield Part(Kind.POINT, (found[0],))
        text = text[found.end() :]
    yield text_part(text)


def _with_code_kept(parts: list[Part]) -> list[Part]:
    """Make one noun of each HTML element that is code, or that says translate="no"."""
    result: list[Part] = []
    start, depth = 0, 0
    for part in parts:
        result.append(part)
        if depth and part.key == result[start].key:
            depth += 1 if part.kind is Kind.OPEN else -1
            if not depth:
                result[start:] = [Part(Kind.NOUN, [raw for p in result[start:] for raw in p.raw])]
        elif not depth and part.kind is Kind.OPEN and _is_kept(part):
            start, depth = len(result) - 1, 1
    return result


def _is_kept(opening: Part) -> bool:
    says_so = re.search(r"""translate\s*=\s*["']?no\b|notranslate""", str(opening.raw[0]))
    return opening.key in elements.KEPT or bool(says_so)
