"""A pack's lexicon and transfer files, opened together for editing."""

import contextlib
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from rectoverso.lexicon.layers import lexicon_files
from rectoverso.packs import Pack
from rectoverso.packs.folder import MANIFEST, TRANSFER
from rectoverso.transfer.lexicon import transfer_files
from rectoverso.workbench.editing import Document, scalar
from rectoverso.yamlfile import Items, Table

RULES = "rules"

_USUAL_FILE = "words.yaml"


class PackFiles:
    """A pack's files, by language or under `TRANSFER`."""

    def __init__(self, pack: Pack) -> None:
        self._folder = pack.folder
        self._documents: dict[str, list[Document]] = {}

    def of(self, part: str) -> list[Document]:
        """Give a part's files, the one that takes new entries first."""
        if part not in self._documents:
            folder = self._folder / part
            paths = transfer_files(folder) if part == TRANSFER else lexicon_files(folder)
            usual = folder / _USUAL_FILE if part == TRANSFER else folder / "lexicon" / _USUAL_FILE
            self._documents[part] = [Document(path) for path in dict.fromkeys([usual, *paths])]
        return self._documents[part]

    def rules(self) -> Iterator[tuple[Document, Table]]:
        """Yield each transfer rule with its file."""
        for document in self.of(TRANSFER):
            rules = document.sections.find(RULES)
            for rule in rules if isinstance(rules, Items) else ():
                if isinstance(rule, Table):
                    yield document, rule

    def save(self, parts: list[str]) -> list[Path]:
        """Write the files that changed, part by part, and list them."""
        changed = [each for part in parts for each in self.of(part) if each.is_changed]
        for document in changed:
            document.save()
        return [document.path for document in changed]


@contextlib.contextmanager
def editing(pack: Pack) -> Iterator[PackFiles]:
    """Keep other processes from editing a pack meanwhile, where the system has such locks."""
    with contextlib.ExitStack() as held:
        if sys.platform != "win32":
            import fcntl

            with contextlib.suppress(OSError):
                fcntl.flock(held.enter_context((pack.folder / MANIFEST).open("rb")), fcntl.LOCK_EX)
        yield PackFiles(pack)


def name_of(word: str) -> str:
    """Give what a key of either kind of file and a concept's stem have in common."""
    return " ".join(re.sub('[()"]', "", word.replace("’", "'").replace("_", " ")).lower().split())


def alternatives(text: str) -> list[str]:
    """Give the words of one side of a transfer entry."""
    return [each.strip() for each in text.split(",")]


def listed(words: list[str]) -> str:
    """Write one side of a transfer entry."""
    text = ", ".join(words)
    return text if all(scalar(word) == word for word in words) else scalar(text)
