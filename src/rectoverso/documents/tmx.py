"""Translation memories, as pairs of plain sentences."""

import re

from rectoverso.documents.encodings import decoded
from rectoverso.documents.facts import language_of
from rectoverso.documents.xmltree import Element, parse
from rectoverso.errors import InputError
from rectoverso.files import tidied
from rectoverso.resources import LANGUAGES


def is_tmx(data: bytes, name: str) -> bool:
    """Tell a memory by its extension, or by how it begins."""
    start = data[:4096].replace(b"\0", b"")
    is_xml = re.match(rb"[\xef\xbb\xbf\xfe\xff\s]*<(?:\?xml|tmx|!)", start)
    return name.lower().endswith(".tmx") or bool(is_xml and b"<tmx" in start)


def tmx_pairs(data: bytes, name: str) -> list[tuple[int, str, str]]:
    """Give the line, the English and the French of each unit that has both."""
    root = parse(decoded(data, name, "xml").text, name)
    if root.tag != "tmx":
        raise InputError(f"{name} is not TMX: it begins with <{root.name}>")
    pairs = []
    seen: dict[str, None] = {}
    for unit in (unit for body in root.children("body") for unit in body.children("tu")):
        texts: dict[str, str] = {}
        for variant in unit.children("tuv"):
            values = variant.attributes
            language = language_of(values.get("xml:lang") or values.get("lang", ""))
            seen[language] = None
            text = "".join(map(_text, variant.children("seg")))
            if text.strip():
                texts.setdefault(language, re.sub(r"[ \t\n]+", " ", tidied(text)).strip())
        english, french = (texts.get(language) for language in LANGUAGES)
        if english and french:
            pairs.append((unit.line, english, french))
    if not pairs:
        found = f"; its languages are {', '.join(seen)}" if seen else ""
        raise InputError(f"{name} has no unit in both English and French{found}")
    return pairs


def _text(element: Element) -> str:
    """Give a segment's text. Every inline element but `hi` holds the original format's codes."""
    return "".join(
        each if isinstance(each, str) else _text(each) if each.tag == "hi" else ""
        for each in element.content
    )
