"""Adding a pair of words to a pack."""

import contextlib
from pathlib import Path
from typing import NamedTuple

from rectoverso.errors import InputError, Position, SourceError
from rectoverso.glossary.building import Builder, Link
from rectoverso.glossary.dictionary import NAMES, VERBS, Dictionary, Draft
from rectoverso.glossary.pairs import Dictionaries, tidied
from rectoverso.lexicon.words import Entry
from rectoverso.packs import Pack
from rectoverso.packs.folder import TRANSFER
from rectoverso.semantics import lemma_of
from rectoverso.terms import GlossaryEntry, Term, fault_of
from rectoverso.workbench.editing import mapping, scalar
from rectoverso.workbench.pack_files import RULES, PackFiles, alternatives, editing, listed, name_of
from rectoverso.yamlfile import Text

_PHRASAL_COST = "-1"
"""So that "look (at)" is read before "look" with a preposition."""


class Lesson(NamedTuple):
    """One way to read a pair, with each language's entry as it will be."""

    link: Link
    entries: dict[str, Entry]


def lessons_of(entry: GlossaryEntry, dictionaries: Dictionaries, pack: Pack | None) -> list[Lesson]:
    """Work a pair out as a glossary would, except that it may correct a word of the pack."""
    if fault := fault_of(entry):
        raise InputError(fault)
    english, french = (_correcting(pack, dictionaries[k], getattr(entry, k)) for k in dictionaries)
    builder = Builder(dictionaries)
    lessons = []
    for link in builder.links(entry._replace(en=english, fr=french)):
        entries = {
            language: builder.lexicons[language].entries_of(link.section, word.written[0])[0]
            for language, word in link.words.items()
        }
        lessons.append(Lesson(link, entries))
    return lessons


def teach(pack: Pack, lessons: list[Lesson], dictionaries: Dictionaries) -> list[Path]:
    """Write lessons into a pack, and list the files that changed."""
    with editing(pack) as files:
        for link, _ in lessons:
            for language, word in link.words.items():
                if word.draft:
                    _put_word(files, language, _simplest(dictionaries[language], word.draft))
            _put_link(files, link)
        # Words first: if the work is cut short, no transfer entry names a word that is not there.
        return files.save([*dictionaries, TRANSFER])


def _correcting(pack: Pack | None, dictionary: Dictionary, term: Term) -> Term:
    """Make a gender a tag, which replaces the pack's own word rather than naming a homograph."""
    plain = tidied(dictionary, term)
    places = [each.lexeme.position for each in dictionary.spelt(plain.lemma)]
    is_own = pack and any(p and Path(p.file).is_relative_to(pack.folder) for p in places)
    if is_own and plain.gender:
        return plain._replace(gender="", tags=f"{plain.gender} {plain.tags}")
    return term


def _simplest(dictionary: Dictionary, draft: Draft) -> Draft:
    """Leave out a model or a head that changes no form."""
    place = Position("", 1, 1)
    forms = dictionary.entry(draft, place).forms
    for name in ("like", "head"):
        without = draft._replace(fields={k: v for k, v in draft.fields.items() if k != name})
        with contextlib.suppress(SourceError):  # With no model, it may not inflect at all.
            draft = without if dictionary.entry(without, place).forms == forms else draft
    if draft.section == VERBS and "(" in draft.key:
        return draft._replace(fields={**draft.fields, "cost": _PHRASAL_COST})
    return draft


def _put_word(files: PackFiles, language: str, draft: Draft) -> None:
    fields, documents = draft.fields, files.of(language)
    value = scalar(fields["is"]) if list(fields) == ["is"] else mapping(fields) if fields else ""
    for document in documents:
        for key in document.entries(draft.section):
            if name_of(key) == name_of(draft.key):
                document.put(draft.section, key, value)
                return
    documents[0].put(draft.section, draft.key, value)


def _put_link(files: PackFiles, link: Link) -> None:
    concepts = {language: word.written[0] for language, word in link.words.items()}
    english, french = map(lemma_of, concepts.values())
    if "," in english + french:
        raise InputError("a comma parts alternatives in a pack, so put this term in a glossary")
    documents, section = files.of(TRANSFER), link.section
    for change in link.number_changes():
        sides = {
            language: f"(x / {concept}{''.join(f' :{n} {v}' for n, v in change[language])})"
            for language, concept in concepts.items()
        }
        if not any(rule.items() == sides.items() for _, rule in files.rules()):
            documents[0].append(RULES, f"- {mapping(sides)}")
    if link.number_changes() and any(w.is_plural and w.has_singular for w in link.words.values()):
        return  # "Settings" leaves "setting" alone.
    for document in documents:
        for key, old in document.entries(section).items():
            if key == english or (section != NAMES and name_of(key) == name_of(english)):
                if not isinstance(old, Text):
                    raise InputError(f"{key.position}: '{key}' has conditions; edit it by hand")
                others = [each for each in alternatives(old) if name_of(each) != name_of(french)]
                document.put(section, key, listed([french, *others]))
                return
    documents[0].put(section, english, scalar(french))
