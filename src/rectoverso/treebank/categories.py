r"""The types of an AB grammar, as strings that are fully bracketed inside: `(np\s)/np`."""

import re
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from rectoverso.errors import InputError

FORWARD, BACKWARD = "/", "\\"
ATOM = re.compile(r"[^()/\\]+")


class Functor(NamedTuple):
    """A type that takes its argument from the right (`/`) or from the left."""

    result: str
    slash: str
    argument: str


def join(result: str, slash: str, argument: str) -> str:
    """Write a functor's type."""
    result, argument = _bracketed(result), _bracketed(argument)
    return f"{result}/{argument}" if slash == FORWARD else f"{argument}\\{result}"


@cache
def split(category: str) -> Functor | None:
    """Take a type apart at its main slash. An atom gives None."""
    depth = 0
    for index, character in enumerate(category):
        depth += (character == "(") - (character == ")")
        if depth == 0 and character in (FORWARD, BACKWARD):
            left, right = _bare(category[:index]), _bare(category[index + 1 :])
            if character == FORWARD:
                return Functor(left, FORWARD, right)
            return Functor(right, BACKWARD, left)
    return None


def check_type(category: str) -> None:
    """Refuse a type that is not written as `join` would write it."""
    parts = split(category)
    if parts is None and ATOM.fullmatch(category):
        return
    if parts is None or join(*parts) != category:
        raise InputError(f"'{category}' is no type: bracket every inner functor, as in (np\\s)/np")
    check_type(parts.result)
    check_type(parts.argument)


def eliminate(left: str, right: str) -> tuple[str, str] | None:
    """Give the type of two neighbours and the slash that was eliminated, if they combine."""
    for functor, slash, argument in ((left, FORWARD, right), (right, BACKWARD, left)):
        parts = split(functor)
        if parts and parts.slash == slash and parts.argument == argument:
            return parts.result, slash
    return None


def substitute(category: str, value_of: Callable[[str], str]) -> str:
    """Replace each atom."""
    if (parts := split(category)) is None:
        return value_of(category)
    result, argument = substitute(parts.result, value_of), substitute(parts.argument, value_of)
    return join(result, parts.slash, argument)


def match(pattern: str, category: str, bound: dict[str, str]) -> bool:
    """Match a type against one whose capitalised atoms are variables, and bind them."""
    if (wanted := split(pattern)) is None:
        return (bound.setdefault(pattern, category) if pattern.isupper() else pattern) == category
    found = split(category)
    return (
        found is not None
        and found.slash == wanted.slash
        and match(wanted.result, found.result, bound)
        and match(wanted.argument, found.argument, bound)
    )


def _bracketed(category: str) -> str:
    return f"({category})" if FORWARD in category or BACKWARD in category else category


def _bare(category: str) -> str:
    return category[1:-1] if category.startswith("(") and category.endswith(")") else category
