"""A sentence cut into words: which hyphens and slashes are inside one, and which between two."""

import re

from rectoverso.text.known import KnownWords
from rectoverso.text.spelling import Spelling
from rectoverso.text.tokens import HYPHEN, Token, join
from rectoverso.text.verbatim import spans

_JOINERS = (HYPHEN, "/")
_FALSE_APOSTROPHE = re.compile(r"(?<=\w)[´`′](?=\w)")
_LIGATURES = str.maketrans({"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl"})
_MISTYPED = re.compile("[´`′ﬀ-ﬄ]")


class Cutter:
    """Puts "après-midi" and "Jean-Paul" back together, and leaves "dit-il" apart."""

    def __init__(self, spelling: Spelling, known: KnownWords) -> None:
        settings = spelling.settings["tokens"]
        self._split = spelling.tokeniser.split
        self._found = known.by_spelling
        self._apart = re.compile(settings["apart"] or "(?!)")
        self._prefixes = frozenset(settings["prefixes"])
        self._after_hyphen = frozenset(settings["after_hyphen"])

    def tokens(self, text: str) -> list[Token]:
        """Cut a text into tokens, with compounds whole, and what is not translated as it is."""
        tokens, done = [], 0
        for start, end, _, _ in spans(text):
            tokens += self._words(text[done:start], follows=done > 0)
            tokens.append((" " if tokens and text[start - 1].isspace() else "", text[start:end]))
            done = end
        return tokens + self._words(text[done:], follows=done > 0)

    def _words(self, text: str, follows: bool) -> list[Token]:
        if _MISTYPED.search(text):
            text = _FALSE_APOSTROPHE.sub("'", text.translate(_LIGATURES))
        words = self._split(self._apart.sub(" ", text))
        if ("", HYPHEN) in words or "/" in text:
            words = self._regroup(words)
        if follows and words and text[0].isspace():
            words[0] = " ", words[0][1]
        return words

    def _regroup(self, tokens: list[Token]) -> list[Token]:
        """Make one token of each compound."""
        result: list[Token] = []
        done = 0
        for start in [index for index, token in enumerate(tokens[1:]) if token[1] in _JOINERS]:
            if start >= done:
                result += tokens[done:start]
                done = self._chain_end(tokens, start)
                chain = tokens[start:done]
                if len(chain) > 1 and self._is_one_word(chain):
                    chain = [(chain[0][0], join(chain))]
                result += chain
        return result + tokens[done:]

    def _chain_end(self, tokens: list[Token], start: int) -> int:
        end = start + 1
        while end + 1 < len(tokens) and tokens[end][1] in _JOINERS:
            blank, word = tokens[end + 1]
            if tokens[end][0] or blank or word.lower() in self._after_hyphen:
                break
            if not (word[0].isalnum() and tokens[end - 1][1][0].isalnum()):
                break
            end += 3 if word.lower() in self._prefixes else 2
        return min(end, len(tokens))

    def _is_one_word(self, chain: list[Token]) -> bool:
        text = join(chain)
        if self._is_known(text) or self._found[text].followers:
            return True
        parts = [part for _, part in chain if part[0].isalpha()]
        is_name = len(parts) > 1 and parts[0][0].isupper() and parts[-1].istitle()
        return is_name or not all(map(self._is_known, parts))

    def _is_known(self, word: str) -> bool:
        if self._found[word].readings:
            return True
        spellings = (word[0].lower() + word[1:], word.lower(), word.title())
        return any(self._found[spelling].readings for spelling in spellings)
