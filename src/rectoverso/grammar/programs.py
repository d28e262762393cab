"""The compiled programs of some grammar files, from the cache where possible."""

import functools
import re
import sys
import threading
import zlib
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from rectoverso import cache
from rectoverso.files import decode, read_bytes, tidied
from rectoverso.machine.program import Program
from rectoverso.machine.runner import Runner

if TYPE_CHECKING:
    from rectoverso.compiler import Compilation
    from rectoverso.notation.syntax import Mode, Rule, Source

_NLTK_EXTENSIONS = (".cfg", ".fcfg")
_INCLUDE = re.compile(r'\binclude((?:[\s,]++|%.*+|"[^"\n]*+")++)')
_QUOTED = re.compile(r'"([^"\n]+)"')


class Programs:
    """Loads each mode's program when it is first needed. Only a cache miss imports the compiler."""

    def __init__(
        self, name: str, files: Sequence[Path], starts: Sequence[str] = (), anywhere: bool = False
    ) -> None:
        self.name = name
        self.files = files
        self.starts = starts
        self.anywhere = anywhere
        self._source: Source | None = None
        self._runners: dict[Mode, Runner] = {}
        self._lock = threading.RLock()

    def source(self) -> "Source":
        """Read the files."""
        from rectoverso.notation.nltk import read_nltk_grammar
        from rectoverso.notation.reader import read_grammar

        with self._lock:
            if self._source is None and self.files[0].suffix.lower() in _NLTK_EXTENSIONS:
                self._source = read_nltk_grammar(self.files[0])
            self._source = self._source or read_grammar(self.files)
            return self._source

    def compile(self, mode: "Mode") -> "Compilation":
        """Compile the files, whatever the cache holds."""
        from rectoverso.compiler import compile_clauses

        return compile_clauses(self.source(), mode, self.starts, anywhere=self.anywhere)

    def runner_from(self, rule: "Rule", mode: "Mode") -> Runner:
        """Compile the files with one more rule, whose category is the start symbol."""
        from rectoverso.compiler import compile_clauses
        from rectoverso.compiler.symbols import procedure_of

        source = replace(self.source(), rules=[*self.source().rules, rule])
        return Runner(compile_clauses(source, mode, [procedure_of(rule.head)]).program())

    def runner(self, mode: "Mode") -> Runner:
        """Give the runner of one mode's program."""
        with self._lock:
            if mode not in self._runners:
                variant = zlib.crc32(repr((self.starts, self.anywhere, sys.byteorder)).encode())
                image = cache.cached(
                    re.sub(r"[^\w-]", "_", f"{self.name[:100]}-{mode}-{variant:x}"),
                    [*self.every_file(), *cache.code_of("notation", "compiler", "machine")],
                    lambda: self.compile(mode).program().to_bytes(),
                )
                self._runners[mode] = Runner(Program.from_bytes(image))
            return self._runners[mode]

    def every_file(self) -> list[Path]:
        """List the files with those that they include, without the cost of parsing them."""
        found = dict.fromkeys(path.resolve() for path in self.files)
        resolved = functools.cache(Path.resolve)  # Slow, and the files share a few folders.
        unread = list(self.files)
        while unread:
            path = unread.pop()
            for name in _included_by(path):
                included = path.parent / name
                if included.is_symlink():
                    included = included.resolve()
                included = resolved(included.parent) / included.name
                if included not in found and included.is_file():
                    found[included] = None
                    unread.append(included)
        return list(found)


def _included_by(path: Path) -> list[str]:
    data = read_bytes(path)
    if b"include" not in data and b"\0" not in data:  # UTF-16 has to be decoded first.
        return []
    return _QUOTED.findall(" ".join(_INCLUDE.findall(tidied(decode(data, str(path), "latin-1")))))
