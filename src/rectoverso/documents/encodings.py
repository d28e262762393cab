"""Reading a document's bytes so that the same bytes can be written again."""

import codecs
import re
from typing import NamedTuple

from rectoverso import files
from rectoverso.errors import InputError

_MARKED = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be", "utf-8")
_MARK = "\ufeff"
_ARCHIVES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_XML_DECLARATION = rb"""\A\s*<\?xml[^>]*encoding=["']"""
_DECLARATIONS = {
    "html": rb"""(?i)(?:<meta\s[^>]{0,200}?charset\s*=\s*["']?|%s)([\w-]+)""" % _XML_DECLARATION,
    "xml": _XML_DECLARATION + rb"([\w-]+)",
    "xliff": _XML_DECLARATION + rb"([\w-]+)",
    "po": rb"(?i)Content-Type:[^\n]{0,80}?charset=([\w-]+)",
}
_CODE_PAGE = re.compile(r"ascii|iso8859-\d+|cp(?:125\d|437|850)|mac-roman")


class Decoded(NamedTuple):
    """A document's text, and how it was encoded."""

    text: str
    encoding: str = "utf-8"
    mark: str = ""

    def encode(self, text: str, has_references: bool) -> bytes:
        """Encode another text in the same way. Raise UnicodeEncodeError if that cannot be done."""
        errors = "xmlcharrefreplace" if has_references else "strict"
        return (self.mark + text).encode(self.encoding, errors)


def decoded(content: bytes | str, name: str, kind: str) -> Decoded:
    """Go by a byte-order mark, then by the bytes being UTF-8, then by what the file declares."""
    if isinstance(content, str):
        text = content.removeprefix(_MARK)
        return Decoded(text, mark=content[: len(content) - len(text)])
    if content.startswith(_ARCHIVES):
        raise InputError(f"{name} is a workbook or an archive: export it as text first")
    marked = next((each for each in _MARKED if content.startswith(_MARK.encode(each))), None)
    declared = None if marked or b"\0" in content else _declared(content, kind)
    if declared and content.isascii():
        return Decoded(content.decode(), declared)
    fallback = declared if declared and declared != "ascii" else files.WINDOWS
    text = files.decode(content, name, fallback)
    return Decoded(text, marked or files.encoding_of(content, fallback), _MARK if marked else "")


def code_page(label: str) -> str | None:
    """Give Python's name for an encoding of one byte a character, or None for any other label."""
    try:
        name = codecs.lookup(label).name
    except (LookupError, ValueError):
        return None
    return name if _CODE_PAGE.fullmatch(name) else None


def _declared(data: bytes, kind: str) -> str | None:
    found = re.search(_DECLARATIONS[kind], data) if kind in _DECLARATIONS else None
    name = code_page(found[1].decode()) if found else None
    return files.WINDOWS if kind == "html" and name == "iso8859-1" else name  # As browsers do.
