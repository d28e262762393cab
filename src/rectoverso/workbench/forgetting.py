"""Taking a word out of a pack."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from rectoverso.errors import InputError
from rectoverso.glossary.dictionary import Dictionary
from rectoverso.glossary.pairs import Dictionaries
from rectoverso.packs import Pack
from rectoverso.packs.folder import TRANSFER
from rectoverso.resources import LANGUAGES
from rectoverso.semantics import lemma_of, suffix_of
from rectoverso.workbench.editing import Document
from rectoverso.workbench.pack_files import RULES, PackFiles, alternatives, editing, listed, name_of
from rectoverso.yamlfile import Items, Table, Text, Value

_Names = dict[str, set[str]]
"""Words by language, as `name_of` gives them."""


def forget(
    pack: Pack, word: str, languages: Sequence[str], dictionaries: Dictionaries
) -> list[Path]:
    """Take a word out of a pack, with its translations and the words that only they needed."""
    names = {k: _names_of(dictionaries[k], word) if k in languages else set() for k in LANGUAGES}
    with editing(pack) as files:
        before = {language: _named(files, language) for language in LANGUAGES}
        _remove_rules(files, names)
        for document in files.of(TRANSFER):
            for section in list(document.sections):
                for key, value in reversed(document.entries(section).items()):
                    _remove_from_entry(document, section, key, value, names)
        for language in LANGUAGES:
            orphans = before[language] - _named(files, language)
            _remove_words(files, language, names[language] | orphans)
        return files.save([TRANSFER, *LANGUAGES])


def _names_of(dictionary: Dictionary, word: str) -> set[str]:
    concepts = [each.lexeme.concept for each in dictionary.spelt(word) if each.is_lemma]
    # "give" is the lemma of "give (up)" too, which has to be named in full.
    homographs = [lemma_of(each) for each in concepts if each and suffix_of(each) != "v"]
    return {name_of(each) for each in (word, *homographs)}


def _remove_rules(files: PackFiles, names: _Names) -> None:
    """Take out the rules of one node a side, as teaching writes them. Others are the user's."""
    for document, rule in reversed(list(files.rules())):
        sides = {
            k: re.fullmatch(r"\(x / (\S+)(?: :\w+ \w\w+)*\)", str(rule.find(k))) for k in names
        }
        words = {language: name_of(lemma_of(side[1])) for language, side in sides.items() if side}
        if len(words) == len(sides) and any(words[key] in some for key, some in names.items()):
            document.remove(RULES, rule)


def _remove_from_entry(
    document: Document, section: str, key: Text, value: Value, names: _Names
) -> None:
    sides = {"en": alternatives(key), "fr": list(_french_of(value))}
    kept = {k: [word for word in sides[k] if name_of(word) not in names[k]] for k in sides}
    if kept == sides:
        return
    if not all(kept.values()):
        document.remove(section, key)
    elif not isinstance(value, Text):
        raise InputError(f"{key.position}: '{key}' has conditions; edit it by hand")
    elif kept["en"] == sides["en"]:
        document.put(section, key, listed(kept["fr"]))
    elif document.entries(section).find(new_key := ", ".join(kept["en"])) is None:
        document.remove(section, key)
        document.put(section, new_key, listed(kept["fr"]))
    else:
        raise InputError(f"{key.position}: '{new_key}' has an entry already; edit this by hand")


def _french_of(value: Value | None) -> Iterator[str]:
    if isinstance(value, Items):
        for item in value:
            yield from _french_of(item)
    elif isinstance(value, Table):
        yield from _french_of(value.find("fr"))
    elif isinstance(value, Text):
        yield from alternatives(value)


def _named(files: PackFiles, language: str) -> set[str]:
    """Give the words of a language that the pack's transfer entries name."""
    words: list[str] = []
    for document in files.of(TRANSFER):
        for section in document.sections:
            for key, value in document.entries(section).items():
                words += alternatives(key) if language == "en" else _french_of(value)
    for _, rule in files.rules():
        words += map(lemma_of, re.findall(r'/ *("[^"]*"|[^\s()]+)', str(rule.find(language))))
    return set(map(name_of, words))


def _remove_words(files: PackFiles, language: str, names: set[str]) -> None:
    for document in files.of(language):
        for section in list(document.sections):
            for key in reversed(document.entries(section)):
                if name_of(key) in names:
                    document.remove(section, key)
