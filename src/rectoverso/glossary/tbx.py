"""TermBase eXchange files, of both editions. No entity is expanded, and no other file is read."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from rectoverso.errors import InputError
from rectoverso.files import WINDOWS, decode, tidied
from rectoverso.glossary.labels import labels
from rectoverso.resources import LANGUAGES
from rectoverso.terms import GlossaryEntry, Term

_ENTRIES = ("termEntry", "conceptEntry")
_LANGUAGES = ("langSet", "langSec")
_TERMS = ("tig", "ntig", "termSec")
_STATUSES = ("administrativestatus", "usagestatus", "normativeauthorization")
_REJECTED = ("deprecated", "superseded", "notrecommended", "obsolete", "forbidden")
_DECLARED = re.compile(rb"""<\?xml[^>]*encoding=["']([\w.-]+)""")
_DEEPEST = 100
_LINE = " line"


def tbx_entries(data: bytes, name: str) -> Iterator[tuple[int, GlossaryEntry]]:
    """Yield each English and French pair with its line, preferred terms first."""
    root = _parsed(_decoded(data, name), name)
    if root.tag not in ("tbx", "martif"):
        raise InputError(f"{name} is not TBX: it begins with <{root.tag}>")
    seen: dict[str, None] = {}
    is_empty = True
    for entry in (element for element in root.iter() if element.tag in _ENTRIES):
        terms: dict[str, list[Term]] = {}
        for section in (child for child in entry if child.tag in _LANGUAGES):
            language = re.split("[-_]", section.get("lang", ""))[0].lower()
            seen[language] = None
            terms.setdefault(language, []).extend(_terms(section, _notes(entry, _LANGUAGES)))
        english, french = (terms.get(language, []) for language in LANGUAGES)
        pairs = [GlossaryEntry(en, fr) for en in english for fr in french[:1]]
        pairs += [GlossaryEntry(en, fr) for en in english[:1] for fr in french[1:]]
        notes = _notes(entry, ())
        if labels().answer(notes.get("translatable", "")) is False:
            pairs = [GlossaryEntry(term, do_not_translate=True) for term in english or french]
        is_empty &= not pairs
        yield from ((int(entry.attrib[_LINE]), pair) for pair in pairs)
    if is_empty:
        found = f"; its languages are {', '.join(seen)}" if seen else ""
        raise InputError(f"{name} has no entry with both an English and a French term{found}")


def _terms(section: Element, of_entry: dict[str, str]) -> list[Term]:
    ranked = []
    for group in (child for child in section if child.tag in _TERMS):
        notes = of_entry | _notes(group, ())
        status = " ".join(notes.get(kind, "") for kind in _STATUSES).lower()
        text = next((_text(element) for element in group.iter("term")), "")
        if text and not any(word in status for word in _REJECTED):
            # TBX has values, "other" and "neuter", that are better left to be guessed.
            part = notes.get("partofspeech", "")
            gender = notes.get("grammaticalgender", notes.get("gender", ""))
            term = Term(
                text, part * bool(labels().word_class(part)), gender * bool(labels().gender(gender))
            )
            ranked.append(("preferred" not in status, term))
    return [term for _, term in sorted(ranked, key=lambda each: each[0])]


def _notes(element: Element, passed_over: tuple[str, ...]) -> dict[str, str]:
    """Gather data categories, whether they are written as attributes or as tags."""
    notes = {}
    for child in element:
        if child.tag not in passed_over:
            notes[child.get("type", child.tag).lower()] = (child.text or "").strip()
            notes |= _notes(child, passed_over)
    return notes


def _text(element: Element) -> str:
    return " ".join("".join(element.itertext()).split())


def _decoded(data: bytes, name: str) -> str:
    """Trust a declared code page only if the bytes are not UTF-8: editors convert files."""
    declared = _DECLARED.match(data)
    encoding = declared[1].decode().lower() if declared else ""
    is_code_page = re.fullmatch(r"iso-8859-(?:[2-9]|1[35])|macintosh", encoding)
    return tidied(decode(data, name, encoding if is_code_page else WINDOWS)).lstrip(" \t")


def _parsed(text: str, name: str) -> Element:
    builder, parser = TreeBuilder(), expat.ParserCreate()
    depth = 0

    def refuse(reason: str) -> None:
        raise InputError(f"{name}:{parser.CurrentLineNumber}: {reason}")

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        if (depth := depth + 1) > _DEEPEST:
            refuse("this is nested too deeply")
        plain = {key.rpartition(":")[2]: value for key, value in attributes.items()}
        builder.start(tag.rpartition(":")[2], plain | {_LINE: str(parser.CurrentLineNumber)})

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag.rpartition(":")[2])

    def refuse_entity(entity: str, *_: object) -> None:
        refuse(f"the entity '{entity}' is not read: write its text out")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = builder.data
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse_entity
    parser.specified_attributes = True  # A default in the DOCTYPE would be copied to each element.
    try:
        parser.Parse(text.lstrip("\n") if text.lstrip().startswith("<?xml") else text, True)
    except expat.ExpatError as error:
        raise InputError(
            f"{name}:{error.lineno}: bad XML: {expat.ErrorString(error.code)}"
        ) from None
    return builder.close()
