"""Where the inline markup of Markdown is. markdown-it-py does not say, so its rules are watched."""

import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any, NamedTuple

from markdown_it import MarkdownIt, rules_inline
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

_Rule = Callable[[StateInline, bool], bool]

_WATCHED: dict[str, _Rule] = {
    "newline": rules_inline.newline,
    "escape": rules_inline.escape,
    "backticks": rules_inline.backtick,
    "strikethrough": rules_inline.strikethrough.tokenize,
    "emphasis": rules_inline.emphasis.tokenize,
    "link": rules_inline.link,
    "image": rules_inline.image,
    "autolink": rules_inline.autolink,
    "html_inline": rules_inline.html_inline,
    "entity": rules_inline.entity,
}
_EXTENSION = re.compile(
    r"(?P<opening>\A(?:\[[ xX]\] |\[![A-Za-z]+\]\n?|\[\^[^\]\s]+\]:|(?:!!!|:::+) ?\w*\n?))"
    r"|(?P<point>\[\^[^\]\s]+\]|\{[#.:%][^{}\n]{0,200}\}|\{\{[<%][^{}\n]{0,200}\}\})"
    r"|(?P<noun>\$\$[^$]+\$\$|(?<![\w$])\$[^\s$](?:[^$\n]{0,200}[^\s$])?\$(?!\w)"
    r"|\[\[[^\[\]\n]+\]\](?![(\[])|\{\{[^{}\n]{0,200}\}\}|(?<!\S):[a-z0-9_+-]+:(?!\w))"
)
"""What common dialects add: tasks, alerts, notes, attributes, templates, formulas and emoji."""


class Spanned(NamedTuple):
    """Some markup, with the type of its token."""

    start: int
    end: int
    type: str
    content: str = ""


def parser() -> MarkdownIt:
    """Make a parser of the dialect that is read."""
    return MarkdownIt("commonmark", {"maxNesting": 50}).enable(["table", "strikethrough"])


def inline_spans(text: str, env: dict[str, Any]) -> list[Spanned]:
    """List in order all that is not plain text in a block's content."""
    watching = _watching_parser()
    spans = []
    for token in watching.inline.parse(text, watching, env, []):
        if token.type != "text" and "span" in token.meta:
            start, end = token.meta["span"]
            # Strong emphasis is made of the inner one of two marks.
            start -= token.type == "strong_open"
            end += token.type == "strong_close"
            spans.append(Spanned(start, end, token.meta.get("type", token.type), token.content))
    return sorted(spans)


@cache
def _watching_parser() -> MarkdownIt:
    watching = parser()
    watching.inline.ruler2.disable("fragments_join")
    for name, rule in _WATCHED.items():
        watching.inline.ruler.at(name, _watched(name, rule))
    watching.inline.ruler.before("link", "extension", _extension)
    return watching


def _watched(name: str, rule: _Rule) -> _Rule:
    def watch(state: StateInline, silent: bool) -> bool:
        start, first = state.pos, len(state.tokens) + bool(state.pending)
        if not rule(state, silent):
            return False
        if not silent:
            if name == "newline":  # It trims the pending text, which may then be none.
                first = len(state.tokens) - 1
            for token, span in _spans(name, state, start, state.tokens[first:]):
                token.meta["span"] = span
        return True

    return watch


def _spans(
    name: str, state: StateInline, start: int, tokens: list[Token]
) -> Iterator[tuple[Token, tuple[int, int]]]:
    if name in ("emphasis", "strikethrough"):
        for token in tokens:
            yield token, (start, start + len(token.content))
            start += len(token.content)
    elif name == "link":
        yield tokens[0], (start, start + 1)
        yield tokens[-1], (state.md.helpers.parseLinkLabel(state, start, True), state.pos)
    elif tokens:
        if name == "autolink":
            tokens[0].meta["type"] = name
        while name == "newline" and start and state.src[start - 1] == " ":
            start -= 1
        yield tokens[0], (start, state.pos)


def _extension(state: StateInline, silent: bool) -> bool:
    found = None if silent else _EXTENSION.match(state.src, state.pos, state.posMax)
    if found:
        state.push(str(found.lastgroup), "", 0).meta["span"] = found.span()
        state.pos = found.end()
    return bool(found)
