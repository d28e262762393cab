"""How a language dresses a sentence: its quotes, capitals, apostrophes and spaces."""

import functools
import re
from typing import NamedTuple

from rectoverso import resources
from rectoverso.text.settings import load_settings

_CLOSERS = {"(": ")", "[": "]", "«": "»", "“": "”", '"': '"', "‘": "’", "'": "'"}
_OPENERS = {closer: opener for opener, closer in _CLOSERS.items()}
_DOUBLE = '«“"»”'
_APOSTROPHE = re.compile(r"(?<=\w)['’](?=\w)")
_WORD = re.compile(r"[^\W\d_]+(?:['’][^\W\d_]+)?")
_LETTERS = re.compile(r"[^\W\d_]+")
_LINE_BREAK = re.compile(r"[^\S\r\n]*+(?:\r\n?|\n)\s*+")
_PLACE_TO_BREAK = re.compile(r" (?=[^\W\d_]|[\uf8f0-\uf8fc])")
_MOST_MARKS_PEELED = 4


class Peeled(NamedTuple):
    """A sentence without the quotes and brackets that belong to the text around it."""

    before: str
    core: str
    after: str


def peel(sentence: str) -> Peeled:
    """Take off brackets round the whole, and marks whose partners are in other sentences."""
    before, core, after = "", sentence, ""
    for _ in range(_MOST_MARKS_PEELED):
        if len(core) < 2 or (core[0] not in _CLOSERS and core.rstrip(".")[-1:] not in _OPENERS):
            break
        plain = _APOSTROPHE.sub("_", core)
        end = len(plain.rstrip(".")) - 1
        first, last = plain[0], plain[end]
        closed_at = plain.find(_CLOSERS[first], 1) if first in _CLOSERS else 0
        # The grammars have their own rule for a whole sentence in double quotes.
        is_wrapped = closed_at == end > 0 and (first not in _DOUBLE or end < len(plain) - 1)
        if closed_at < 0:
            before, core = before + core[0], core[1:].lstrip()
        elif is_wrapped:
            before, core, after = before + core[0], core[1:end].strip(), core[end:] + after
        elif last in _OPENERS and _OPENERS[last] not in plain[:end] and _is_shut(plain, end):
            core, after = core[:end].rstrip(), core[end:] + after
        else:
            break
    return Peeled(before, core, after) if core else Peeled("", sentence, "")


def _is_shut(text: str, end: int) -> bool:
    """Tell a closing mark from the apostrophe of "the dogs'"."""
    return end > 0 and not (text[end] in "'’" and text[end - 1].isalpha())


def is_shouted(sentence: str) -> bool:
    """Tell whether a sentence is all in capitals, and is more than initials or an "OK"."""
    if not sentence.isupper():
        return False
    words = _WORD.findall(sentence)
    is_long = sum(map(len, words)) > 2 or sentence.endswith("!")
    return is_long and any(len(word) > 1 for word in words)


def shouted(text: str) -> str:
    """Write a text in capitals. A word with capitals of its own, like "PdP", keeps its spelling."""
    return _LETTERS.sub(lambda word: word[0] if _has_own_case(word[0]) else word[0].upper(), text)


def _has_own_case(word: str) -> bool:
    return any(map(str.isupper, word[1:]))


def with_final_marks(text: str, source: str) -> str:
    """Keep a source's "!!!" or "…", which a grammar takes for "!" or "..."."""
    if source.endswith("…") and text.endswith("..."):
        return text[:-3] + "…"
    marks = source[len(source.rstrip("?!")) :]
    return text.rstrip("?!") + marks if len(marks) > 1 and text.endswith(("?", "!")) else text


def opens_in_lower_case(sentence: str) -> bool:
    """Tell a phrase or a program's message from a sentence whose writer left out its capital."""
    first = sentence.split(maxsplit=1)[0] if sentence[:1].islower() else ""
    return first.islower() and sentence[-1] not in ".?!"


def with_line_breaks(text: str, source: str) -> str:
    """Break a translation's lines about where its source's were, with the same indentation."""
    if "\n" not in source and "\r" not in source:
        return text
    places = [match.start() for match in _PLACE_TO_BREAK.finditer(text)]
    length = len(_LINE_BREAK.sub(" ", source))
    parts, done, skipped = [], 0, 0
    for line_break in _LINE_BREAK.finditer(source):
        if not places:
            break
        wanted = (line_break.start() - skipped) * len(text) / length
        place = min((abs(each - wanted), each) for each in places)[1]
        parts += [text[done:place], line_break[0]]
        done, skipped = place + 1, skipped + len(line_break[0]) - 1
        places = [each for each in places if each > place]
    return "".join([*parts, text[done:]])


class Conventions:
    """One language's part of spelling.yaml that the pipeline applies to whole sentences."""

    def __init__(self, language: str) -> None:
        settings = load_settings(resources.grammar_layers(language)[0])
        self.opening_quote: str = settings["quotes"]["opening"]
        self.closing_quote: str = settings["quotes"]["closing"]
        self._minor_words = frozenset(settings["capitals"]["minor_words"])
        self._capitalises_titles = settings["capitals"]["titles"] == "each word"
        labels = "|".join(map(re.escape, settings["numbers"]["labels"])) or "(?!)"
        self.labelled = re.compile(
            rf"(?<!\w)(?i:{labels})\s([0-9]++(?:[.,](?![0-9]{{3}}\b)[0-9]++)++)(?![\w%])"
        )
        """Finds the numbers that are no quantities, as in "version 2.10"."""
        self._typography = settings["typography"]

    def with_own_quotes(self, marks: str, quote: str) -> str:
        """Write each double quote among some marks as `quote`."""
        return "".join(quote if mark in _DOUBLE else mark for mark in marks)

    def is_title(self, sentence: str) -> bool:
        """Tell whether each word that matters has a capital, with no full stop at the end."""
        if sentence.endswith("."):
            return False
        count = 0
        for match in _WORD.finditer(sentence):
            if match[0].islower() and match[0] not in self._minor_words:
                return False
            count += 1
        return count > 1

    def as_title(self, text: str, source: str) -> str:
        """Give a title's translation the capitals of a title, unless the source's were names'."""
        if not self._capitalises_titles or _capitals(text) >= _capitals(source):
            return text
        return _WORD.sub(lambda word: self._in_title(word[0], text[: word.start()]), text)

    def _in_title(self, word: str, before: str) -> str:
        is_plain = word.islower() and word not in self._minor_words and not before[-1:].isdigit()
        return word[0].upper() + word[1:] if is_plain else word

    def typeset(self, text: str, typography: str) -> str:
        """Apply some conventions, named with commas between them."""
        for rule in self._typography if typography else ():
            if rule["name"] in typography.split(","):
                text = re.sub(rule["pattern"], rule["write"], text)
        return text


def _capitals(text: str) -> int:
    return sum(not word.islower() for word in _WORD.findall(text))


conventions_of = functools.cache(Conventions)
