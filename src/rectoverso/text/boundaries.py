"""Where the sentences of a running text begin and end."""

import functools
import re
import unicodedata
from collections.abc import Iterator
from itertools import pairwise

from rectoverso import resources
from rectoverso.text.settings import load_settings
from rectoverso.text.verbatim import Kind, has_branches, spans

_BREAK = r"(?:\r\n|[\n\r\v\f\x85\u2028\u2029])"
_BLANK = r"[^\S\n\r\v\f\x85\u2028\u2029]"
_LINE = re.compile(r"[^\s\ufeff](?:[^\n\r\v\f\x85\u2028\u2029]*\S)?")
_ONE_BREAK = re.compile(f"{_BLANK}*+{_BREAK}{_BLANK}*+")
_OPAQUE, _PICTURE = "\ue000", "\u2600"
"""What the segmenter sees for each character of a span that is not translated."""
_LIST_MARKER = re.compile(
    r"(?:(?:[-*+•◦▪‣·–—]|>++|#{1,6}|\[[ xX]\]|\(?(?:[0-9]{1,3}|[a-zA-Z]|[ivx]{2,4})\)"
    r"|(?:[0-9]{1,3}\.){1,4}|(?:[a-z]|[ivx]{2,4}|[IVX]{2,4})\.(?= [A-ZÀ-Ý])"
    rf"|[0-9]{{1,2}}\.[0-9]{{1,2}}(?= +[A-ZÀ-Ý][a-zà-ÿ])){_BLANK}++)++"
)
_LETTERED = re.compile(rf"([A-Z]\.){_BLANK}++(?=(\w+))")
_STOP = re.compile(
    r"""(?<![.?!…])([.?!…]++)(?:["'”’)\]*_]|\s?[»?!]){0,8}+"""
    rf"(?=[\s{_PICTURE}])"
)
_CUT = re.compile(
    rf"(?<=\S)(?=\s{{0,4}}{_PICTURE}{{1,99}}+ [A-ZÀ-Ý](?![A-Z]))"  # An emoji for a full stop.
    rf"""|(?<=:)(?=(?:\s[«"“'(]?\s?{_OPAQUE}++\s?[»"”')]?){{1,4}}\.?$)"""  # "Not found: %s".
)
_COLUMN = re.compile(r"(?<=\S)(?= {0,8}\t\s{0,40}+[A-ZÀ-Ý0-9])")
_PREFIX = re.compile(rf"(?:{_OPAQUE}++{_BLANK}?:\s++)*+")
_ESCAPE = "\x1b"
_ORNAMENTS = "=*_~|"
_PICTURED_SUBJECT = re.compile(rf"{_PICTURE}++ [a-zà-ÿ]")
_FULL_LINE = 60
"""A line this long with no stop was ended by the margin, if a stop comes on the next."""
_NEXT_WORD = re.compile(r"""\s*+(?:[-–—"'“‘«(\[]\s?){0,4}(\S)""")
_LAST_WORD = re.compile(r"[\w.]*$")
_DOTTED = re.compile(r"(?:[^\W\d]\.){2,}")
_PICTOGRAM_CATEGORIES = ("So", "Sk", "Mn", "Cf")
_LOOK_BACK = 24
_INITIAL_LENGTH = len("J.")


def sentence_spans(text: str, language: str) -> Iterator[tuple[int, int]]:
    """Give the start and the end of each sentence."""
    return _segmenter(language).sentences(_shadow(text))


def _shadow(text: str) -> str:
    """Blot out what is not translated, so that no stop inside it ends a sentence."""
    parts, done = [], 0
    for start, end, kind, _ in spans(text):
        blot = _PICTURE if kind is Kind.PICTURE else " " if text[start] == _ESCAPE else _OPAQUE
        parts += [
            text[done:start],
            ("X" if has_branches(text[start:end]) else blot) * (end - start),
        ]
        done = end
    return "".join([*parts, text[done:]])


class _Segmenter:
    def __init__(self, language: str) -> None:
        settings = load_settings(resources.grammar_layers(language)[0])
        self._titles = set(settings["abbreviations"]["titles"])
        self._before_numbers = set(settings["abbreviations"]["before_numbers"])
        self._others = set(settings["abbreviations"]["others"])
        self._minor_words = set(settings["capitals"]["minor_words"])

    def sentences(self, text: str) -> Iterator[tuple[int, int]]:
        for start, end in self._blocks(text):
            start = self._after_marker(text, start, end)
            cuts = [s.end() for s in _STOP.finditer(text, start, end) if self._ends(s, start, end)]
            block = text[start:end]
            if _OPAQUE in block or _PICTURE in block:
                cuts += [cut.end() for cut in _CUT.finditer(text, start, end)]
            if "\t" in block and not block.endswith((".", "?", "!")):
                cuts += [cut.end() for cut in _COLUMN.finditer(text, start, end)]
            for left, right in pairwise([start, *sorted(cuts), end]):
                if any(map(str.isalnum, text[left:right])):
                    yield _trimmed(text, left, right)

    def _after_marker(self, text: str, start: int, end: int) -> int:
        if marker := _LIST_MARKER.match(text, start, end):
            return marker.end()
        # "B. The cat" is an item, and "B. Smith" a person.
        letter = _LETTERED.match(text, start, end)
        if letter and letter[1] not in self._titles and letter[2].lower() in self._minor_words:
            return letter.end()
        return start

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
        if line[0][0].isalnum() and "." in line[0] and _is_full(text, end):
            return True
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


def _is_full(text: str, end: int) -> bool:
    """Tell whether the line that ends here is as long as a margin allows, and is no title."""
    line = text[max(end - _FULL_LINE, 0) : end]
    is_long = len(line) == _FULL_LINE and len(line.splitlines()) == 1
    return is_long and line[-1].isalnum() and sum(map(str.islower, line.split())) > _FULL_LINE / 12


def _trimmed(text: str, start: int, end: int) -> tuple[int, int]:
    """Leave out the blanks, pictures and ornaments round a sentence, and a prefix like "%s:"."""
    while _is_layout(text[start]) and not _PICTURED_SUBJECT.match(
        text, start, min(end, start + 20)
    ):
        start += 1
    if prefix := _PREFIX.match(text, start, end):
        start = prefix.end()
    while text[end - 1] in f"{_ORNAMENTS}," or text[end - 1].isspace():
        end -= 1
    return start, end


def _is_layout(character: str) -> bool:
    """Tell whether a character before a sentence is a blank, a pictogram or a part of one."""
    is_pictogram = unicodedata.category(character) in _PICTOGRAM_CATEGORIES
    return is_pictogram or character.isspace() or character in _ORNAMENTS


def _word_before(text: str, start: int, end: int) -> str:
    match = _LAST_WORD.search(text[max(start, end - _LOOK_BACK) : end])
    return match[0] if match else ""


_segmenter = functools.cache(_Segmenter)
