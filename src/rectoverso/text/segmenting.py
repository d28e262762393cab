"""Running text, cut into sentences and the layout between them."""

import functools
import re
import unicodedata
from collections.abc import Iterator
from itertools import pairwise

from rectoverso import resources
from rectoverso.text.settings import load_settings

_BREAK = r"(?:\r\n|[\n\r\v\f\x85\u2028\u2029])"
_BLANK = r"[^\S\n\r\v\f\x85\u2028\u2029]"
_LINE = re.compile(r"[^\s\ufeff](?:[^\n\r\v\f\x85\u2028\u2029]*\S)?")
_ONE_BREAK = re.compile(f"{_BLANK}*+{_BREAK}{_BLANK}*+")
_LIST_MARKER = re.compile(rf"(?:[-*•–—]|[0-9]{{1,3}}[.)]|[a-z]\)){_BLANK}+")
_STOP = re.compile(r"""(?<![.?!…])([.?!…]++)(?:["'”’)\]]|\s?[»?!]){0,8}+(?=\s)""")
_NEXT_WORD = re.compile(r"""\s*+(?:[-–—"'“‘«(\[]\s?){0,4}(\S)""")
_LAST_WORD = re.compile(r"[\w.]*$")
_DOTTED = re.compile(r"(?:[^\W\d]\.){2,}")
_PICTOGRAM_CATEGORIES = ("So", "Sk", "Mn", "Cf")
_LOOK_BACK = 24
_INITIAL_LENGTH = len("J.")


def segment(text: str, language: str) -> list[tuple[str, bool]]:
    """Cut a text into pieces that add up to it: True for a sentence, False for layout."""
    segmenter = _segmenter(language)
    pieces, done = [], 0
    for start, end in segmenter.sentences(text):
        if start > done:
            pieces.append((text[done:start], False))
        pieces.append((text[start:end], True))
        done = end
    if done < len(text):
        pieces.append((text[done:], False))
    return pieces


class _Segmenter:
    def __init__(self, language: str) -> None:
        settings = load_settings(resources.grammar_layers(language)[0])
        self._titles = set(settings["abbreviations"]["titles"])
        self._before_numbers = set(settings["abbreviations"]["before_numbers"])
        self._others = set(settings["abbreviations"]["others"])
        self._minor_words = set(settings["capitals"]["minor_words"])

    def sentences(self, text: str) -> Iterator[tuple[int, int]]:
        for start, end in self._blocks(text):
            if marker := _LIST_MARKER.match(text, start, end):
                start = marker.end()
            cuts = [s.end() for s in _STOP.finditer(text, start, end) if self._ends(s, start, end)]
            for left, right in pairwise([start, *cuts, end]):
                if any(map(str.isalnum, text[left:right])):
                    yield next(i for i in range(left, right) if not _is_layout(text[i])), right

    def _blocks(self, text: str) -> Iterator[tuple[int, int]]:
        """Give the stretches that no line break ends."""
        start = end = None
        for line in _LINE.finditer(text):
            if start is None or end is None:
                start = line.start()
            elif not self._continues(text, end, line):
                yield start, end
                start = line.start()
            end = line.end()
        if start is not None and end is not None:
            yield start, end

    def _continues(self, text: str, end: int, line: re.Match[str]) -> bool:
        if not _ONE_BREAK.fullmatch(text, end, line.start()) or _LIST_MARKER.match(line[0]):
            return False
        last = _word_before(text, 0, end)
        if text[end - 1] in ".?!…":
            return last in self._titles or (last in self._others and line[0][0].islower())
        return line[0][0].islower() or text[end - 1] == "," or last in self._minor_words

    def _ends(self, stop: re.Match[str], start: int, end: int) -> bool:
        following = _NEXT_WORD.match(stop.string, stop.end(), end)
        if following is None or following[1] in ",;:":
            return False
        first = following[1]
        if stop[0] != ".":
            return not first.islower() or stop[0] in "?!"
        word = _word_before(stop.string, start, stop.end())
        if word in self._titles or (word in self._before_numbers and first.isdigit()):
            return False
        if word in self._others or _DOTTED.fullmatch(word):
            return first.isupper()
        return not (len(word) == _INITIAL_LENGTH and self._is_initial(word, stop, start))

    def _is_initial(self, word: str, stop: re.Match[str], start: int) -> bool:
        """Tell "John F. Kennedy" and "by J. Smith" from "So do I." and "plan B."."""
        if not word[0].isupper():
            return False
        before = stop.string[max(start, stop.start() - _LOOK_BACK) : stop.start() - 1].split()
        return not before or before[-1] in self._minor_words or before[-1][0].isupper()


def _is_layout(character: str) -> bool:
    """Tell whether a character before a sentence is a blank, a pictogram or a part of one."""
    return character.isspace() or unicodedata.category(character) in _PICTOGRAM_CATEGORIES


def _word_before(text: str, start: int, end: int) -> str:
    match = _LAST_WORD.search(text[max(start, end - _LOOK_BACK) : end])
    return match[0] if match else ""


_segmenter = functools.cache(_Segmenter)
