"""Terms among the word classes that a pack declares for itself, such as the weather's phenomena.

Such a word has a concept of its own, which the link between the general words does not reach.
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from rectoverso.glossary.dictionary import PLURAL, SINGULAR, Dictionary, Draft
from rectoverso.glossary.pairs import Dictionaries
from rectoverso.lexicon.words import Entry, Lexeme, WordForm


class Twin(NamedTuple):
    """A term as a word of a pack's class."""

    concept: str
    draft: Draft | None
    """Its line, if the pack lacks it."""


def twins(
    entries: Mapping[str, Entry], dictionaries: Dictionaries
) -> Iterator[tuple[str, dict[str, Twin]]]:
    """Yield each class in which a pack knows either of two words, with both as words of it."""
    sections = [
        section
        for section in next(iter(dictionaries.values())).own_sections
        if all(section in each.own_sections for each in dictionaries.values())
    ]
    for number in (SINGULAR, PLURAL) if sections else ():
        forms = {key: _form(dictionaries[key], entries[key], number) for key in entries}
        spellings = {key: form.spelling for key, form in forms.items() if form}
        for section in sections if len(spellings) == len(forms) else ():
            known = {key: _listed(dictionaries[key], spellings[key], section) for key in spellings}
            lent = [t for k, x in known.items() if x for t in dictionaries[k].written_tags(x)]
            pair = {}
            for key, spelling in spellings.items() if any(known.values()) else ():
                dictionary, lexeme = dictionaries[key], known[key]
                draft = Draft(
                    section, spelling, {"is": _tags(dictionary, entries[key], number, lent)}
                )
                concept = (lexeme and lexeme.concept) or dictionary.concept(section, spelling)
                pair[key] = Twin(concept, None if lexeme else draft)
            if pair:
                yield section, pair


def _form(dictionary: Dictionary, entry: Entry, number: str) -> WordForm | None:
    """Give a noun's form of one number. Any other word has its first form, as a singular."""
    if not _is_noun(dictionary, entry):
        return entry.forms[0] if number == SINGULAR else None
    return next((form for form in entry.forms if dictionary.has(form.features, number)), None)


def _is_noun(dictionary: Dictionary, entry: Entry) -> bool:
    return entry.lexemes[0].category == dictionary.classes.classes["nouns"].category


def _listed(dictionary: Dictionary, spelling: str, section: str) -> Lexeme | None:
    return next(
        (each.lexeme for each in dictionary.known(spelling, section) if each.is_lemma), None
    )


def _tags(dictionary: Dictionary, entry: Entry, number: str, lent: list[str]) -> str:
    own = [*dictionary.habits.genders, SINGULAR, PLURAL]
    tags = [tag for tag in lent if tag not in own and dictionary.classes.has_tag(tag)]
    if _is_noun(dictionary, entry):
        tags += [*dictionary.tags_among(dictionary.habits.genders, entry.lexemes)[:1], number]
    return " ".join(tags)
