"""The named values of a request, from JSON, a form or a query string."""

import json
import re
from collections.abc import Iterable, Mapping
from email.parser import BytesParser
from email.utils import collapse_rfc2231_value
from typing import NamedTuple
from urllib.parse import parse_qsl

from rectoverso.errors import InputError, suggestion
from rectoverso.translation.checks import check_texts

_URL_ENCODED = "application/x-www-form-urlencoded"
_MULTIPART = "multipart/form-data"
_INTEGER = re.compile(r"\s*[-+]?[0-9]{1,18}\s*")


class Body(NamedTuple):
    """What a request carries, still encoded."""

    content_type: str
    data: bytes
    query: str

    @property
    def media_type(self) -> str:
        """The content type without its parameters."""
        return self.content_type.partition(";")[0].strip().lower()

    @property
    def is_json(self) -> bool:
        """Whether the data is said to be JSON."""
        return self.media_type == "application/json" or self.media_type.endswith("+json")


class Fields:
    """Reads values by name and kind. A null counts as left out."""

    def __init__(self, values: Mapping[str, object]) -> None:
        self._values = {name: value for name, value in values.items() if value is not None}
        self._asked: set[str] = set()
        self.user_texts: list[str] = []
        """What `texts` has given, for a log that is asked to hold it."""

    def get(self, name: str) -> object:
        """Give a value of any kind, or None."""
        self._asked.add(name)
        return self._values.get(name)

    def string(self, name: str, default: str | None = None) -> str:
        """Give a string, which is required unless it has a default."""
        value = self.get(name)
        if value in (None, ""):
            if default is None:
                raise _missing(name)
            return default
        if not isinstance(value, str):
            raise _invalid(name, "is not a string")
        check_texts([value])
        return value

    def texts(self, name: str) -> tuple[list[str], bool]:
        """Give a string or an array of strings as a list, and say whether it was an array."""
        if (value := self.get(name)) is None:
            raise _missing(name)
        given = value if isinstance(value, list) else [value]
        if len(texts := [each for each in given if isinstance(each, str)]) < len(given):
            raise _invalid(name, "is neither a string nor an array of strings")
        check_texts(texts)
        self.user_texts += texts
        return texts, isinstance(value, list)

    def integer(self, name: str, default: int) -> int:
        """Give a whole number. A form can only spell one."""
        value = self.get(name)
        if value in (None, ""):
            return default
        if isinstance(value, int | str) and _INTEGER.fullmatch(str(value)):
            return int(value)
        raise _invalid(name, "is not a number")

    def flag(self, name: str) -> bool:
        """Give true or false, by default false."""
        if not isinstance(value := self.get(name), bool | None):
            raise _invalid(name, "is neither true nor false")
        return bool(value)

    def refuse_the_rest(self) -> None:
        """Refuse any field that has not been asked for: a misspelt one would be lost in silence."""
        for name in self._values.keys() - self._asked:
            known = sorted(self._asked)
            hint = suggestion(name[:100], known) or f": use {', '.join(known)}"
            raise InputError(f"Invalid request: unknown parameter '{name[:100]}'{hint}")


def json_fields(data: bytes) -> dict[str, object]:
    """Read a JSON object."""
    try:
        values = json.loads(data)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise InputError(f"Invalid request: the body is not JSON, at {place}") from None
    except (ValueError, RecursionError):
        raise InputError("Invalid request: the body is not JSON that can be read") from None
    if not isinstance(values, dict):
        raise InputError("Invalid request: the body is not a JSON object")
    return values


def any_fields(body: Body) -> dict[str, object]:
    """Read the query string, and over it a body of JSON or of either kind of form."""
    try:
        values = _gathered(_url_encoded(body.query))
        if body.is_json and body.data:
            return values | json_fields(body.data)
        if body.media_type in ("", _URL_ENCODED):
            return values | _gathered(_url_encoded(body.data.decode()))
        if body.media_type == _MULTIPART:
            return values | _gathered(_parts(body))
    except UnicodeError:
        raise InputError("Invalid request: the form is not in UTF-8") from None
    return values


def _url_encoded(text: str) -> list[tuple[str, str]]:
    return parse_qsl(text, keep_blank_values=True, errors="strict")


def _parts(body: Body) -> Iterable[tuple[str, str]]:
    heading = f"Content-Type: {body.content_type}\r\n\r\n".encode()
    try:
        message = BytesParser().parsebytes(heading + body.data)
    except RecursionError:
        message = None
    if message is None or message.defects:
        raise InputError("Invalid request: the multipart form is malformed")
    for part in message.walk():
        name = part.get_param("name", header="Content-Disposition")
        if name and isinstance(content := part.get_payload(decode=True), bytes):
            yield collapse_rfc2231_value(name), content.decode()


def _gathered(pairs: Iterable[tuple[str, str]]) -> dict[str, object]:
    """A name that is repeated, or written `q[]`, holds an array."""
    lists: dict[str, list[str]] = {}
    for name, value in pairs:
        lists.setdefault(name, []).append(value)
    return {
        name.removesuffix("[]"): values if len(values) > 1 or name.endswith("[]") else values[0]
        for name, values in lists.items()
    }


def _missing(name: str) -> InputError:
    return InputError(f"Invalid request: missing {name} parameter")


def _invalid(name: str, problem: str) -> InputError:
    return InputError(f"Invalid request: {name} parameter {problem}")
