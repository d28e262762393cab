"""grammars/common/documents.yaml."""

import functools
import re

from rectoverso import resources, yamlfile
from rectoverso.yamlfile import Text, Value, as_items, as_table, as_text


class Facts:
    """What documents need to know of the two languages."""

    def __init__(self) -> None:
        table = yamlfile.load(resources.ROOT / "grammars" / "common" / "documents.yaml")
        self.plural_forms = _texts(table[Text("plural forms")])
        self.singular_zero = as_text(table[Text("singular zero")]).split()
        self.groups: dict[tuple[str, str], set[int]] = {}
        """For a language and one of its grammatical words, the groups of counterparts it is in."""
        for number, group in enumerate(as_items(table[Text("counterparts")])):
            for language, words in _texts(group).items():
                for word in words.split():
                    self.groups.setdefault((language, word), set()).add(number)
        headings = _texts(table[Text("text headings")])
        self.text_headings = {key: labels.split(", ") for key, labels in headings.items()}
        self.headings = set(as_text(table[Text("other headings")]).split(", "))
        self.headings.update(*self.text_headings.values())


facts = functools.cache(Facts)


def language_of(tag: str) -> str:
    """Give the language of a tag or a locale, such as `en-CA` or `fr_FR.UTF-8`."""
    return re.split(r"[-_.@]", tag.strip())[0].lower()


def _texts(value: Value) -> dict[str, str]:
    return {str(key): str(as_text(text)) for key, text in as_table(value).items()}
