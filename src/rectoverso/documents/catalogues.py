"""gettext catalogues and templates. polib reads them. Only the lines that change are written."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count

import polib

from rectoverso.documents.encodings import code_page
from rectoverso.documents.facts import facts, language_of
from rectoverso.documents.lines import Lines
from rectoverso.documents.messages import Message
from rectoverso.documents.parts import Job, Template, edited
from rectoverso.documents.passage import Passage, Style
from rectoverso.documents.stand_ins import KEPT
from rectoverso.errors import InputError

_STRING = re.compile(r'(msgctxt|msgid|msgid_plural|msgstr(?:\[[0-9]\])?)?\s*("(?:[^"\\]|\\.)*")')
_UNREAD = re.compile(
    r'\\(?:[\\"ntr]|([0-7]{1,3}|x[0-9a-fA-F]+|.))|([\v\f\x1c-\x1e\x85\u2028\u2029])'
)
"""The escapes that polib would not write back, and what it would take for the end of a line."""
_FIRST_MASK = 0xF0000
_WIDTH = 79
_ADDED_FIELDS = {
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=UTF-8",
    "Content-Transfer-Encoding": "8bit",
}


@dataclass
class _Place:
    """The lines of an entry, counted from 0."""

    head: int
    """Where a line of flags would go."""
    flags: int | None
    first_string: int = 0
    """The first line of its translation."""
    last: int = 0


def read(text: str, job: Job) -> Template:
    """Read a catalogue, with a slot for each message that has no translation."""
    catalogue = _Catalogue(text, job)
    entries = [entry for entry in catalogue.entries() if entry.is_wanted]
    edits = [(*entry.span, (entry,)) for entry in entries]
    if not edits:
        return (text,)
    header = _Header(catalogue, entries)
    return edited(text, [(*header.span, (header,)), *edits])


class _Catalogue:
    def __init__(self, text: str, job: Job) -> None:
        self.text, self.job, self.lines = text, job, Lines(text)
        self._masks: dict[str, str] = {}
        self._free = (chr(code) for code in count(_FIRST_MASK) if chr(code) not in text)
        self.places: list[_Place] = []
        self.header: _Place | None = None
        # The blank line stops polib from taking a short text for the name of a file.
        source = "\n" + "\n".join(self._scanned())
        try:
            self.file = polib.pofile(source, encoding="utf-8")
        except OSError as error:
            line = re.search(r"line ([0-9]+)", str(error))
            raise self._mistake(int(line[1]) - 2 if line else 0) from None
        messages = [entry for entry in self.file if not entry.obsolete]
        if len(self.places) == len(messages) + 1:
            self.header = self.places.pop(0)
        unfinished = next((place for place in self.places if not place.first_string), None)
        if unfinished or len(self.places) != len(messages):
            raise self._mistake(unfinished.head if unfinished else len(self.lines.starts) - 1)
        self._messages = messages
        self.fields = {key.lower(): value for key, value in self.file.metadata.items()}
        self.language = language_of(self.fields.get("language", ""))
        is_begun = any(each.msgstr or any(each.msgstr_plural.values()) for each in messages)
        if is_begun and self.language not in ("", "language", job.target):
            raise InputError(
                f"{job.name} already has translations into '{self.language}', not '{job.target}'"
            )
        stated = re.search(r"nplurals\s*=\s*([1-9])\b", self.fields.get("plural-forms", ""))
        self.keeps_rule = bool(stated) and (is_begun or self.language == job.target)
        self.plurals = int(stated[1]) if stated and self.keeps_rule else 2

    def entries(self) -> Iterator["_Entry"]:
        for message, place in zip(self._messages, self.places, strict=True):
            yield _Entry(self, message, place)

    def line(self, number: int) -> str:
        return self.text[self.lines.starts[number] : self.lines.ends[number]]

    def span(self, place: _Place) -> tuple[int, int]:
        first = place.head if place.flags is None else place.flags
        return self.lines.starts[first], self.lines.ends[place.last]

    def unmasked(self, text: str) -> str:
        return text.translate({ord(mask): raw for raw, mask in self._masks.items()})

    def _scanned(self) -> Iterator[str]:
        """Yield each line as polib can read it, and note where the entries are."""
        flags = previous = None
        keyword = "msgstr"
        for number in range(len(self.lines.starts)):
            line = self.line(number).strip(" \t\x1a")
            if not line or line.startswith("#"):
                if line.startswith("#~"):
                    flags = previous = None
                elif line.startswith("#,"):
                    flags = number
                elif line.startswith("#|") and previous is None:
                    previous = number
                is_read = line.startswith(("#,", "#~ "))
                yield _UNREAD.sub(self._masked, line.replace("#,", "#, ", 1)) if is_read else ""
                continue
            if not (found := _STRING.fullmatch(line)):
                raise self._mistake(number)
            if found[1] in ("msgctxt", "msgid") and keyword != "msgctxt":
                self.places.append(_Place(number if previous is None else previous, flags))
                flags = previous = None
            keyword = found[1] or keyword
            if not self.places:
                raise self._mistake(number)
            if keyword.startswith("msgstr"):
                self.places[-1].first_string = self.places[-1].first_string or number
                self.places[-1].last = number
            yield f"{found[1] or ''} {_UNREAD.sub(self._masked, found[2])}"

    def _masked(self, found: re.Match[str]) -> str:
        if found.lastindex and found[0] not in self._masks:
            self._masks[found[0]] = next(self._free)
        return self._masks.get(found[0], found[0])

    def _mistake(self, line: int) -> InputError:
        return InputError(f"{self.job.name}:{line + 1}: this is not part of a gettext entry")


class _Entry:
    """Implements `Slot`, from an entry's flags to the end of its translation."""

    def __init__(self, catalogue: _Catalogue, message: polib.POEntry, place: _Place) -> None:
        self._catalogue, self._message, self._place = catalogue, message, place
        self.span = catalogue.span(place)
        forms = range(catalogue.plurals) if message.msgid_plural else ()
        self._existing = [message.msgstr_plural.get(n, "") for n in forms] or [message.msgstr]
        self.is_wanted = bool(message.msgid) and not all(self._existing)
        if not self.is_wanted:
            return
        reader = Message(message.flags, is_interface=True)
        ids = [reader.parts(text) for text in (message.msgid, message.msgid_plural) if text]
        self._passages = [Passage(parts, place.head + 1, [Style(reader.escape)]) for parts in ids]
        kept = [{str(p.raw) for p in parts if p.kind in KEPT} for parts in ids]
        # "One file" would also be shown for none.
        self._is_doubtful = kept[0] < kept[-1] and catalogue.job.target in facts().singular_zero
        self._is_doubtful |= any(self._existing)

    def passages(self) -> Iterator[Passage]:
        for passage in self._passages:
            yield from passage.passages()

    def translations(self) -> list[str]:
        texts = [passage.written() for passage in self._passages]
        is_singular = len(self._existing) > 1 or len(texts) == 1
        return [
            existing or texts[0 if is_singular and not index else -1]
            for index, existing in enumerate(self._existing)
        ]

    def written(self) -> str:
        catalogue, place = self._catalogue, self._place
        first = place.head if place.flags is None else place.flags
        lines = [catalogue.line(number) for number in range(first, place.first_string)]
        reports = [each.report for each in self._passages if each.report]
        is_fuzzy = self._is_doubtful or any(report.problem for report in reports)
        if is_fuzzy and "fuzzy" not in self._message.flags:
            flags = "" if place.flags is None else ", " + lines.pop(0).strip()[2:].strip()
            lines.insert(0, "#, fuzzy" + flags.rstrip(", "))
        for index, text in enumerate(self.translations()):
            keyword = f"msgstr[{index}]" if self._message.msgid_plural else "msgstr"
            lines += _string_lines(keyword, text)
        return catalogue.unmasked(catalogue.lines.newline.join(lines))


class _Header:
    """Implements `Slot`. It states the language, the plural rule and the character set."""

    def __init__(self, catalogue: _Catalogue, entries: Sequence[_Entry]) -> None:
        self._catalogue, self._entries = catalogue, entries
        self.span = catalogue.span(catalogue.header) if catalogue.header else (0, 0)

    def passages(self) -> Iterator[Passage]:
        return iter(())

    def written(self) -> str:
        catalogue, place = self._catalogue, self._catalogue.header
        newline, changes = catalogue.lines.newline, self._changes()
        if place is None:
            fields = "".join(f"{k}: {v}\n" for k, v in (_ADDED_FIELDS | changes).items())
            return newline.join(['msgid ""', *_string_lines("msgstr", fields), "", ""])
        text = catalogue.text[slice(*self.span)]
        # Babel passes over a catalogue whose header is fuzzy, as every template's is.
        text = re.sub(r"\A#, *fuzzy[ \t]*[\r\n]+", "", text)
        for key, value in changes.items():
            field = rf'(?i)(?<="){key}:(?:[^"\\]|"\s+")*(?:\\n|(?="\s*\Z))'
            text, replaced = re.subn(field, rf"{key}: {value}\\n", text, count=1)
            text += "" if replaced else f'{newline}"{key}: {value}\\n"'
        return text

    def _changes(self) -> dict[str, str]:
        catalogue, target = self._catalogue, self._catalogue.job.target
        changes = {} if catalogue.language == target else {"Language": target}
        if not catalogue.keeps_rule:
            changes["Plural-Forms"] = facts().plural_forms[target]
        charset = catalogue.fields.get("content-type", "").partition("charset=")[2].strip()
        if charset.upper() != "UTF-8" and not self._fits(code_page(charset)):
            changes["Content-Type"] = _ADDED_FIELDS["Content-Type"]
        return changes

    def _fits(self, encoding: str | None) -> bool:
        texts = (text for entry in self._entries for text in entry.translations())
        try:
            return bool(encoding and self._catalogue.unmasked("".join(texts)).encode(encoding))
        except UnicodeEncodeError:
            return False


def _string_lines(keyword: str, text: str) -> list[str]:
    """Write a string as gettext does: on one line if it fits, and otherwise wrapped at blanks."""
    if "\n" not in text[:-1] and len(line := f'{keyword} "{polib.escape(text)}"') <= _WIDTH:
        return [line]
    lines = [""]
    for word in re.findall(r"[^ \n]*(?: +\n?|\n)|[^ \n]+", text):
        if lines[-1].endswith("\n") or len(polib.escape(lines[-1] + word)) > _WIDTH - len('""'):
            lines.append("")
        lines[-1] += word
    return [f'{keyword} ""', *(f'"{polib.escape(line)}"' for line in lines if line)]
