"""What the elements and attributes of HTML are to a translator."""

from collections.abc import Mapping

from rectoverso.documents.parts import Kind


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


INLINE = _names(
    "a abbr acronym b bdi bdo big br cite code data del dfn em font i img input ins kbd mark math "
    "nobr output q rp rt ruby s samp small span strike strong sub sup svg time tt u var wbr"
)
"""A sentence runs through these, and ends at any other element."""
VOID = _names("area base br col embed hr img input link meta param source track wbr")
PROGRAMS = _names("script style")
KEPT = PROGRAMS | _names("code kbd math pre rp rt samp svg textarea tt var xmp")
"""Their content is not translated."""
KINDS = {
    "br": Kind.BREAK,
    "rp": Kind.POINT,
    "rt": Kind.POINT,
    **dict.fromkeys(("img", "input", "svg"), Kind.OBJECT),
}

_ENDING_A_PARAGRAPH = _names(
    "address article aside blockquote details div dl fieldset figure footer form h1 h2 h3 h4 h5 "
    "h6 header hr main menu nav ol p pre section table ul"
)
CLOSED_BY = {
    **dict.fromkeys(_ENDING_A_PARAGRAPH, _names("p")),
    **dict.fromkeys(("dd", "dt"), _names("p dd dt")),
    **dict.fromkeys(("td", "th"), _names("p td th")),
    **dict.fromkeys(("tbody", "tfoot"), _names("p td th tr thead tbody")),
    "tr": _names("p td th tr"),
    "li": _names("p li"),
    "option": _names("option"),
    "optgroup": _names("option optgroup"),
    "body": _names("head"),
}
"""For a start tag, the open elements whose end it implies."""

_TEXT_ATTRIBUTES = _names(
    "alt title placeholder aria-label aria-description aria-placeholder aria-roledescription "
    "aria-valuetext"
)
_DESCRIPTIONS = _names("description og:title og:description twitter:title twitter:description")


def is_text(tag: str, attribute: str, values: Mapping[str, str]) -> bool:
    """Tell whether an attribute is there for people to read."""
    if attribute == "content":
        return tag == "meta" and (values.get("name") or values.get("property")) in _DESCRIPTIONS
    if attribute == "value":  # A button with a name sends its value to the server.
        is_button = tag == "input" and values.get("type") in ("button", "reset", "submit")
        return is_button and "name" not in values
    if attribute == "label":
        return tag in ("option", "optgroup", "track")
    return attribute in _TEXT_ATTRIBUTES and tag not in PROGRAMS and tag != "link"
