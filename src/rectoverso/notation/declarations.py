"""What each declaration adds to a grammar."""

from collections.abc import Callable

from rectoverso.errors import SourceError, suggestion
from rectoverso.notation.builder import Directive
from rectoverso.notation.syntax import TOP, Name, Nonterminal, Source, Structure, Value

FORMAT = "1"


def declare(directive: Directive, source: Source) -> None:
    """Record a declaration, or raise SourceError."""
    keyword = directive.keyword
    if keyword.text not in _DECLARATIONS:
        hint = suggestion(keyword.text, [*_DECLARATIONS, "include"])
        hint = hint or "; a rule begins with a capital letter"
        raise SourceError.at(keyword.position, f"unknown declaration '{keyword.text}'{hint}")
    if directive.value and keyword.text not in ("feature", "class", "hierarchy"):
        raise _misuse(directive, "no '='")
    _DECLARATIONS[keyword.text](directive, source)


def names_in(directive: Directive) -> list[Name]:
    """Give the operands of a declaration that takes plain names."""
    names = []
    for operand in directive.operands:
        if isinstance(operand, Nonterminal) and not (operand.structure or operand.hole):
            operand = operand.variable
        if not isinstance(operand, Name):
            raise _misuse(directive, "plain names")
        names.append(operand)
    return names


def _misuse(directive: Directive, wanted: str) -> SourceError:
    return SourceError.at(directive.keyword.position, f"'{directive.keyword.text}' takes {wanted}")


def _values(directive: Directive, source: Source) -> tuple[str, ...]:
    if not isinstance(directive.value, Value):
        raise _misuse(directive, "a name, '=' and values: 'a = b | c'")
    names = (atom.text for atom in directive.value.atoms)
    return tuple(value for name in names for value in source.classes.get(name, (name,)))


def _format(directive: Directive, source: Source) -> None:
    for name in names_in(directive):
        if name.text != FORMAT:
            message = f"this release reads format {FORMAT}, not format {name.text}"
            raise SourceError.at(name.position, message)


def _start(directive: Directive, source: Source) -> None:
    source.starts += names_in(directive)


def _lexical(directive: Directive, source: Source) -> None:
    source.lexical.update((name.text, name.position) for name in names_in(directive))


def _feature(directive: Directive, source: Source) -> None:
    """Declaring a feature again adds to it, as a domain pack may need to."""
    for name in names_in(directive):
        known = source.features.setdefault(name.text, ())
        if isinstance(directive.value, Structure):
            _add_parts(name.text, directive.value, source)
        elif directive.value:
            values = (v for top in _values(directive, source) for v in source.at_or_under(top))
            source.features[name.text] = tuple(dict.fromkeys((*known, *values)))


def _prototype(directive: Directive, source: Source) -> None:
    for operand in directive.operands:
        if not isinstance(operand, Structure):
            raise _misuse(directive, "features in brackets: '[agr, sem]'")
        _add_parts(TOP, operand, source)


def _add_parts(holder: str, structure: Structure, source: Source) -> None:
    for name, content in structure.fields:
        if any(name.text in parts for other, parts in source.parts.items() if other != holder) or (
            name.text == holder
        ):
            raise SourceError.at(
                name.position, f"'{name.text}' has a place in the prototype already"
            )
        source.parts[holder] = tuple(dict.fromkeys((*source.parts.get(holder, ()), name.text)))
        keyword = Name("feature", name.position)
        value = content if isinstance(content, Value | Structure) else None
        _feature(Directive(keyword, (name,), value), source)


def _class(directive: Directive, source: Source) -> None:
    for name in names_in(directive):
        source.classes[name.text] = _values(directive, source)


def _hierarchy(directive: Directive, source: Source) -> None:
    for name in names_in(directive):
        for value in _values(directive, source):
            placed = any(value in under for under in source.hierarchy.values())
            if placed or name.text in source.at_or_under(value):
                raise SourceError.at(name.position, f"'{value}' has a place in a hierarchy already")
            source.hierarchy[name.text] = (*source.hierarchy.get(name.text, ()), value)
        for feature, values in source.features.items():
            if name.text in values:
                under = source.at_or_under(name.text)
                source.features[feature] = tuple(dict.fromkeys((*values, *under)))


def _never(directive: Directive, source: Source) -> None:
    for operand in directive.operands:
        if not isinstance(operand, Structure) or not operand.fields:
            raise _misuse(directive, "values in brackets: '[person = p1, kind = thing]'")
        source.forbidden.append((operand, directive.keyword.position))


def _island(directive: Directive, source: Source) -> None:
    for operand in directive.operands:
        if not isinstance(operand, Nonterminal) or operand.structure:
            raise _misuse(directive, "categories with no features: 'NP' or 'NP / PP'")
        source.islands.append(operand)


def _bridge(directive: Directive, source: Source) -> None:
    for operand in directive.operands:
        if not isinstance(operand, Nonterminal) or not operand.structure:
            raise _misuse(directive, "a category with features: 'NP[function = subject] / Adj'")
        source.bridges.append(operand)


_DECLARATIONS: dict[str, Callable[[Directive, Source], None]] = {
    "format": _format,
    "start": _start,
    "lexical": _lexical,
    "feature": _feature,
    "prototype": _prototype,
    "class": _class,
    "hierarchy": _hierarchy,
    "never": _never,
    "island": _island,
    "bridge": _bridge,
}
