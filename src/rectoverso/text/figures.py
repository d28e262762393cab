"""Tokens in digits that have parts, such as `7:20` and `21st`, in both directions."""

import re
from collections.abc import Iterator, Sequence

from rectoverso.text.settings import Settings


class Figures:
    """To a grammar, such a token is a number, a terminal called its mark, and any second number."""

    def __init__(self, rules: Sequence[Settings]) -> None:
        self._rules = [(rule["mark"], re.compile(rule["pattern"]), rule["write"]) for rule in rules]
        self.numbers_of: dict[str, int] = {mark: shape.groups for mark, shape, _ in self._rules}
        """For each mark, how many numbers it joins."""

    def read(self, token: str) -> Iterator[tuple[str, tuple[str, ...]]]:
        """Give each mark that a token may have, with its numbers."""
        matches = ((mark, shape.fullmatch(token)) for mark, shape, _ in self._rules)
        yield from dict.fromkeys((mark, match.groups()) for mark, match in matches if match)

    def write(self, mark: str, numbers: Sequence[str]) -> str | None:
        """Give the first spelling that would be read back, if there is one."""
        for own, shape, template in self._rules:
            if own == mark and template and shape.fullmatch(text := template.format(*numbers)):
                return str(text)
        return None
